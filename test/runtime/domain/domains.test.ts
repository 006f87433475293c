import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ordered, Range, RangeSet, units } from '../../../src/index.js';
import { thrown } from '../range/model.js';

describe('ordered', () => {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const versions = ordered<string>(compare);

  test.each<[string, (a: string, b: string) => number]>([
    ['a collator', compare],
    ['localeCompare', (a, b) => a.localeCompare(b, 'en', { numeric: true })],
    ['split', (a, b) => +a.split('.')[1]! - +b.split('.')[1]!],
  ])('bare bounds are strings in an order of text: %s', (_, order) => {
    const { lower, upper } = Range.parse('[1.9, 1.11)', ordered(order));
    expect([lower, upper]).toEqual(['1.9', '1.11']);
  });

  test.each<[string, (a: number, b: number) => number]>([
    ['subtraction', (a, b) => a - b],
    ['operators', (a, b) => (a === b ? 0 : a < b ? -1 : 1)],
    ['methods', (a, b) => +a.toFixed() - +b.toFixed()],
    ['a table', (a, b) => ({ 9: 0, 10: 1 })[a]! - { 9: 0, 10: 1 }[b]!],
  ])('bare bounds are numbers in an order of numbers: %s', (_, order) => {
    const { lower, upper } = Range.parse('[9, 10)', ordered(order));
    expect([lower, upper]).toEqual([9, 10]);
  });

  test('versions', () => {
    const supported = RangeSet.of([
      Range.closed('1.1.0', '1.2.1', versions),
      Range.closedOpen('1.3', '1.4', versions),
      Range.closedOpen('1.4', '1.4.2', versions),
    ]);
    expect(supported.ranges).toHaveLength(2);
    expect([supported.contains('1.3.5'), supported.contains('1.5')]).toEqual([true, false]);
    expect(supported.contains(undefined)).toBe(false);
  });

  test('one comparator makes one domain', () => {
    const range = Range.atLeast('2', versions);
    expect(range.overlaps(Range.atLeast('3', ordered<string>(compare)))).toBe(true);
    const other = ordered<string>((a, b) => compare(b, a));
    expect(thrown(() => range.overlaps(Range.atLeast('3', other))).reason).toBe('mixed-domains');
  });

  test('has no distances unless it is given them', () => {
    expect(thrown(() => Range.closed('1', '2', versions).width()).reason).toBe('unsupported');
    expect(thrown(() => Range.open('1', '2', versions).clamp('3')).reason).toBe('unsupported');
  });

  test('refuses NaN, and half of a pair of options', () => {
    expect(
      thrown(() =>
        Range.point(
          NaN,
          ordered<number>((a, b) => a - b),
        ),
      ).reason,
    ).toBe('invalid-value');
    expect(() => ordered(compare, { next: (value) => value })).toThrow('next with previous');
  });

  test('a finite discrete domain', () => {
    const names = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
    const index = (name: string) => names.indexOf(name);
    const week = ordered<string>((a, b) => index(a) - index(b), {
      is: (value) => names.includes(value as string),
      next: (name) => names[index(name) + 1],
      previous: (name) => names[index(name) - 1],
      min: 'mon',
      max: 'sun',
      toBase: index,
      fromBase: (place) => names[Number(place)]!,
    });
    const work = RangeSet.of([Range.closed('mon', 'tue', week), Range.open('tue', 'sat', week)]);
    expect(`${work}`).toBe('[mon, fri]');
    expect([...work.complement().values()]).toEqual(['sat', 'sun']);
    expect([...Range.all(week).values()]).toEqual(names);
    expect(work.complement().complement().equals(work)).toBe(true);
    expect(work.span().width()).toBe(5);
    expect(`${Range.ofLength('mon', 2, week).nextPage()}`).toBe('[wed, thu]');
  });
});

describe('units', () => {
  const length = units({ m: 1, cm: 0.01, km: 1000 });
  const mass = units({ kg: 1, g: 0.001 });
  const range = Range.closed('1 cm', '10 km', length);

  test('compare across units', () => {
    expect(['1987 m', '9 km', '0.009 m', 1987].map((value) => range.contains(value))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const posts = Range.closed('0 m', '10000 m', length).by('1 km').toArray();
    expect(posts).toEqual(Array.from({ length: 11 }, (_, index) => `${index * 1000} m`));
  });

  test('convert decimals exactly', () => {
    expect(length.compare('100 cm', '1 m')).toBe(0);
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), (count) => {
        expect(length.toBase(`${count} cm`)).toBe(Number(`${count}e-2`));
        expect(length.fromBase(Number(`${count}e-2`), 'cm')).toBe(`${count} cm`);
      }),
    );
  });

  test('measure exactly, and bounds keep their units', () => {
    expect(Range.closed('10 cm', '0.3 m', length).width()).toBe('0.2 m');
    expect(Range.closed('10 cm', '0.2 m', length).midpoint()).toBe('0.15 m');
    expect(`${Range.closed('10 cm', '0.2 m', length).shift('0.1 m')}`).toBe('[20 cm, 0.3 m]');
    expect(`${Range.ofLength('1 km', '500 m', length).nextPage()}`).toBe('[1.5 km, 2 km)');
  });

  test.each([
    () => range.contains('5 kg'),
    () => Range.all(length).contains('5 kg'),
    () => range.contains('5 toString'),
    () => range.shift('5 kg' as never),
    () => Range.closed('1 m', '5 kg' as never, length),
    () => range.overlaps(Range.atLeast('5 kg', mass) as never),
  ])('%s mixes dimensions', (action) => {
    expect(thrown(action)).toMatchObject({
      reason: 'mixed-domains',
      message: expect.stringMatching(/"\[?5 /),
    });
  });

  test('refuse what would be rounded, and bad sizes', () => {
    expect(() => length.toBase('9007199254740993 m')).toThrow('would be rounded');
    expect(() => length.toBase('1e308 km')).toThrow('would be rounded');
    expect(() => units({ m: 0 })).toThrow('the unit "m" needs a size above 0, got 0');
    expect(() => units({})).toThrow('needs a size');
  });
});

test('two calls of units with the same sizes make one domain', () => {
  const span = (km: number) => Range.closed('1 m', '2 km', units({ m: 1, km }));
  expect(span(1000).equals(span(1000))).toBe(true);
  expect(() => span(1000).overlaps(span(1024))).toThrow('different domains');
});
