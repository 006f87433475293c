import { describe, expect, test } from 'vitest';
import {
  bigints,
  dates,
  DisjointRangeError,
  integers,
  InvalidRangeError,
  Range,
  RangeMap,
  RangeSet,
  reals,
} from '../../../src/index.js';
import { thrown } from './model.js';

const MAX = Number.MAX_SAFE_INTEGER;
const int = (text: string) => Range.parse(text, integers);
const real = (text: string) => Range.parse(text, reals);
const day = (date: number) => new Date(Date.UTC(2024, 0, date));

describe('results', () => {
  test.each<[() => unknown, string]>([
    [() => Range.between(10, 1), '[1, 10]'],
    [() => Range.between(10n, 1n), '1n..10n'],
    [() => Range.closedOpen(16, 16), 'empty'],
    [() => Range.open(16, 16), 'empty'],
    [() => Range.open(1, 2, integers), 'empty'],
    [() => Range.point(3, integers), '3'],
    [() => Range.atLeast(1), '[1, inf)'],
    [() => Range.above(1, integers), '2..'],
    [() => Range.atMost(1n), '..1n'],
    [() => Range.below(1), '(-inf, 1)'],
    [() => Range.closed(-Infinity, Infinity), '(-inf, inf)'],
    [() => Range.ofLength(5, 3), '[5, 8)'],
    [() => Range.ofLength(5, 3, integers), '5..7'],
    [() => Range.ofLength(5n, 0n), 'empty'],
    [() => Range.ofLength(5n, 2n), '5n..6n'],
    [() => Range.ofLength(day(1), 1), '[2024-01-01T00:00:00.000Z, 2024-01-01T00:00:00.001Z)'],
    [() => int('(1, 5]').equals(int('[2, 6)')), 'true'],
    [() => real('[1, 10)').isAdjacentTo(real('[10, 20)')), 'true'],
    [() => real('[1, 10)').overlaps(real('[10, 20)')), 'false'],
    [() => int('[1, 5]').union(int('[6, 10]')), '1..10'],
    [() => RangeSet.of([real('[1, 5]'), real('[6, 10]')]), '[1, 5] | [6, 10]'],
    [() => real('[0, 2]').union(real('(0, 2)')), '[0, 2]'],
    [() => int('[1, 2]').union(int('[3, 4)')).equals(int('[1, 4)')), 'true'],
    [() => int('[70, 71)').intersection(int('(70, 71]')), 'empty'],
    [
      () => [real('[1, 10)'), Range.empty(), Range.all()].map((r) => real('[1, 10)').encloses(r)),
      'true,true,false',
    ],
    [() => real('[0, 20)').clampTo(real('[10, 1000)')), '[10, 20)'],
    [() => real('[0, 5)').clampTo(real('[10, 1000)')), 'empty'],
    [() => [real('[0, 10)').locate(10), real('(0, 10]').locate(0)], '1,-1'],
    [() => real('(5, 10)').width(), '5'],
    [() => [int('1..10').width(), int('empty').width(), int('1..').width()], '10,0,Infinity'],
    [() => Range.closed(day(1), day(2)).width(), '86400000'],
    [() => real('(15, 25)').shift(-10), '(5, 15)'],
    [() => Range.atLeast(1n).shift(2n ** 64n), '18446744073709551617n..'],
    [() => [int('1..10').nextPage(), int('1..10').previousPage()], '11..20,-9..0'],
    [() => [real('[0, 5)').nextPage(), real('[0, 5)').previousPage()], '[5, 10),[-5, 0)'],
    [() => [real('[0, 5]').nextPage(), real('[0, 5]').previousPage()], '(5, 10],[-5, 0)'],
    [() => Range.closed(1n, 3n).nextPage(), '4n..6n'],
    [
      () => [real('[1, 2)').midpoint(), int('-2..1').midpoint(), Range.closed(1n, 4n).midpoint()],
      '1.5,-1,2',
    ],
    [() => Range.closed(1e308, 1.5e308).midpoint(), '1.25e+308'],
    [() => Range.closed(day(1), day(3)).midpoint().toJSON(), '2024-01-02T00:00:00.000Z'],
    [() => real('(1, 2]').map((bound) => bound * 10), '(10, 20]'],
    [() => int('1..').map(BigInt, bigints), '1n..'],
    [() => [-5, 3, 50].map((value) => int('[0, 10)').clamp(value)), '0,3,9'],
    [() => [-5, 5].map((value) => real('(0, 1)').clamp(value)), `5e-324,${1 - 2 ** -53}`],
    [() => real('(-1, 0)').clamp(-2), `${-1 + 2 ** -53}`],
    [() => +day(2) - +Range.closedOpen(day(1), day(2)).clamp(day(9)), '1'],
    [
      () => [int('1..5').containsAll([1, 5]), int('1..5').containsAll(new Set([1, 6]))],
      'true,false',
    ],
    [
      () => [real('[1, 5)').startsWith(1), real('[1, 5)').endsWith(5), int('[1, 5)').endsWith(4)],
      'true,false,true',
    ],
    [
      () => [real('[1, 5)').isBefore(5), real('[1, 5]').isBefore(5), real('[1, 5)').isAfter(0)],
      'true,false,true',
    ],
    [
      () => real('[1, 2.5)').format('{left}{lower}; {upper}{right}', (n) => n.toFixed(2)),
      '[1.00; 2.50)',
    ],
    [() => int('1..').format('from {lower} to {upper}'), 'from 1 to inf'],
    [() => [...int('0..10').by(5)], '0,5,10'],
  ])('%s', (compute, expected) => expect(String(compute())).toBe(expected));

  test('a split result carries its pieces', () => {
    const error = thrown(() => real('[1, 10)').difference(real('[2, 8)')));
    expect(error).toBeInstanceOf(DisjointRangeError);
    expect(error.pieces.map(String)).toEqual(['[1, 2)', '[8, 10)']);
    expect(error.message).toBe('[1, 2) | [8, 10) is not one range: use a RangeSet');
  });

  test('zero is +0, and an empty bigint range has a bigint width', () => {
    expect(Range.closed(-0, 1).lower).toBe(0);
    expect(Range.closed(-1, 1).clamp(-0)).toBe(0);
    expect(Range.below(0, integers).shift(1).upper).toBe(0);
    expect(Range.empty(bigints).width()).toBe(0n);
  });

  test.each([NaN, Infinity, '5', undefined, null, 5n, Object(5), Symbol()])(
    'contains(%o) is false',
    (value) => {
      expect(Range.all().contains(value)).toBe(false);
      expect(RangeSet.parse('..').contains(value)).toBe(false);
    },
  );

  test('there is one empty range, and it fits every domain', () => {
    expect(Range.empty(dates).equals(int('[3, 3)'))).toBe(true);
    expect(Range.empty().union(int('1..2')).domain).toBe(integers);
    expect(real('[1, 1]').equals(int('1'))).toBe(false);
  });

  test('deep equality tells ranges apart', () => {
    expect(int('(1, 5]')).toEqual(int('2..5'));
    expect(int('(1, 5]')).not.toEqual(int('2..6'));
    expect(RangeSet.parse('1..2 | 3')).toEqual(RangeSet.parse('1..3'));
    expect(RangeSet.parse('1 | 3 | 9')).not.toEqual(RangeSet.parse('1 | 4 | 9'));
  });
});

describe('the edge of the safe integers', () => {
  const top = Range.closed(MAX - 1, MAX, integers);
  const bottom = Range.closed(-MAX, 1 - MAX, integers);

  test('is reached and not passed', () => {
    expect([...top.values()]).toEqual([MAX - 1, MAX]);
    expect([...Range.atMost(1 - MAX, integers).values()]).toEqual([1 - MAX, -MAX]);
    expect([top.upper, top.width(), top.midpoint(), bottom.lower]).toEqual([MAX, 2, MAX - 1, -MAX]);
    expect([top.contains(MAX), top.contains(MAX + 1)]).toEqual([true, false]);
    expect(Range.above(MAX, integers).isEmpty).toBe(true);
    expect(Range.below(-MAX, integers).isEmpty).toBe(true);
    expect(Range.ofLength(MAX - 1, 2, integers).equals(top)).toBe(true);
    expect(`${RangeSet.of([top, bottom]).complement()}`).toBe(`${2 - MAX}..${MAX - 2}`);
    expect(top.span(bottom).equals(Range.all(integers))).toBe(true);
  });

  test.each([
    () => top.shift(1),
    () => top.nextPage(),
    () => bottom.previousPage(),
    () => top.span(bottom).width(),
    () => Range.point(1e308).shift(1e308),
  ])('%s overflows', (compute) => expect(thrown(compute).reason).toBe('overflow'));
});

test('ranges are immutable, also through Dates', () => {
  const [start, end] = [day(1), day(5)];
  const range = Range.closed(start, end);
  const set = RangeSet.of([range]);
  const before = `${range}`;
  for (const date of [start, end, range.lower!, range.upper!, range.clamp(day(9)), set.lower!])
    date.setTime(0);
  range.map((bound) => (bound.setTime(0), bound));
  expect([`${range}`, `${set}`]).toEqual([before, before]);
  expect(() => Object.assign(range, { isEmpty: true })).toThrow(TypeError);
  expect(() => (set.ranges as unknown[]).pop()).toThrow(TypeError);
});

describe('bad input', () => {
  const loose = Range as any;
  test.each<[() => unknown, string, string]>([
    [() => loose.closed(10, 1), 'reversed', 'the lower bound 10 is above the upper bound 1'],
    [() => Range.open(day(2), day(1)), 'reversed', '2024-01-02T00:00:00.000Z is above'],
    [() => Range.ofLength(5, -1), 'reversed', '5 is above the upper bound 4'],
    [() => real('[1, 2]').map((bound) => -bound), 'reversed', '-1 is above'],
    [() => Range.closed(NaN, 1), 'invalid-value', 'NaN is not in the domain "reals"'],
    [() => Range.atLeast(Infinity), 'invalid-value', 'Infinity'],
    [
      () => Range.atLeast(new Date(NaN)),
      'invalid-value',
      'Invalid Date is not in the domain "dates"',
    ],
    [() => Range.closed(1.5, 3, integers), 'invalid-value', '1.5 is not in the domain "integers"'],
    [() => Range.atMost(2 ** 53, integers), 'invalid-value', '9007199254740992'],
    [() => loose.closed(1, 5n), 'invalid-value', '1 is not in the domain "bigints"'],
    [() => loose.closed(undefined, 5), 'invalid-value', 'undefined'],
    [() => loose.closed('a', 'b'), 'invalid-value', '"a" is not in the domain "reals"'],
    [() => loose.closed(1, 2, '[)'), 'invalid-value', '"[)" is not a domain'],
    [() => loose.of(1, 2, '[', reals), 'invalid-value', 'edges must be'],
    [() => Range.all().contains(Range.all()), 'invalid-value', 'use encloses'],
    [() => loose.from('1..4'), 'invalid-value', '"1..4" is not a definition'],
    [() => loose.all().union(5), 'invalid-value', '5 is not a Range'],
    [() => RangeSet.of([{}] as any), 'invalid-value', 'is not a Range'],
    [() => RangeSet.of([[1, 2, 3]] as any, reals), 'invalid-value', '[1,2,3] is not a pair'],
    [() => RangeSet.of([[2, 1]], integers), 'reversed', '2 is above'],
    [() => RangeSet.of([[1, 2.5]], integers), 'invalid-value', '2.5'],
    [() => RangeSet.of([[NaN, 1]], reals), 'invalid-value', 'NaN'],
    [() => real('[1, 2]').clamp(NaN), 'invalid-value', 'NaN'],
    [() => real('[1, 2]').shift(NaN), 'invalid-value', 'NaN'],
    [() => Range.all().shift(NaN), 'invalid-value', 'NaN'],
    [() => int('1..2').shift(0.5), 'invalid-value', '0.5 is not a distance'],
    [() => Range.point(day(1)).shift(0.5), 'invalid-value', '0.5 is not a distance'],
    [() => loose.point(1).shift('1'), 'invalid-value', '"1" is not a distance'],
    [() => loose.ofLength(1, '2', integers), 'invalid-value', '"2" is not a distance'],
    [
      () => int('1..5').overlaps(real('[1, 5]')),
      'mixed-domains',
      '"1..5" (integers) and "[1, 5]" (reals)',
    ],
    [() => int('1..5').span(real('[1, 5]')), 'mixed-domains', '1..5'],
    [() => RangeSet.of([int('1'), real('[1, 5]')]), 'mixed-domains', '[1, 5]'],
    [() => RangeSet.of([int('1')], reals), 'mixed-domains', 'integers'],
    [() => RangeSet.parse('1').union(real('[1, 5]')), 'mixed-domains', '[1, 5]'],
    [() => Range.empty().clamp(1), 'unsupported', 'empty'],
    [() => Range.open(1, 1 + 2 ** -52).clamp(0), 'unsupported', 'no member'],
    [() => Range.atLeast(1).midpoint(), 'unsupported', '[1, inf) has no midpoint'],
    [() => Range.atLeast(1n).width(), 'unsupported', '1n.. has no width'],
    [() => Range.empty().nextPage(), 'unsupported', 'empty has no next page'],
    [() => real('[1, 2]').values(), 'unsupported', 'not discrete'],
  ])('%s', (action, reason, message) => {
    const error = thrown(action);
    expect(error).toBeInstanceOf(InvalidRangeError);
    expect(error.message).toContain(message);
    expect(error.reason).toBe(reason);
  });

  test.each([Range, RangeSet, RangeMap])('new $name points to the constructors', (Class: any) => {
    expect(() => new Class(1, undefined)).toThrow(`use ${Class.name}.`);
  });

  test('the error carries the values', () => {
    expect(thrown(() => loose.closed(10, 1)).values).toEqual([10, 1]);
  });
});

test('between takes an infinity as no bound, in either place', () => {
  expect(`${Range.between(Infinity, 0)}`).toBe('[0, inf)');
  expect(`${Range.between(0, Infinity)}`).toBe('[0, inf)');
  expect(`${Range.between(3, -Infinity, integers)}`).toBe('..3');
  expect(`${Range.between(Infinity, -Infinity)}`).toBe('(-inf, inf)');
  expect(() => Range.between(Infinity, Infinity)).toThrow('Infinity is not in the domain');
});

test('of takes numbers as reals', () => {
  expect(`${Range.of(1, undefined, '()')}`).toBe('(1, inf)');
});

test('a bad distance is an error even where no bound moves', () => {
  expect(() => Range.all().shift('5' as never)).toThrow('"5" is not a distance');
});

test('a set in place of a range is named', () => {
  const set = RangeSet.parse('[1, 2]');
  expect(() => real('[0, 5]').span(set as never)).toThrow('the set "[1, 2]" is not a Range');
});

test('a part in another domain is named with the domain that was asked for', () => {
  expect(() => RangeSet.of([Range.closed(1, 5)], integers)).toThrow(
    '"[1, 5]" (reals) is not in the domain "integers"',
  );
});
