import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bigints, dates, integers, ordered, Range, subrange, Uint8 } from 'ts-subrange';
import { arbitrary, arbitraryRange, arbitraryRangeSet } from 'ts-subrange/fast-check';

const { MAX_SAFE_INTEGER: SAFE, MAX_VALUE: MAX, MIN_VALUE: TINY } = Number;
const isInt = Number.isSafeInteger;
const define = subrange as (text: string) => any;

/** Notation, membership in plain arithmetic, and the members at the ends. */
const cases: [string, (value: any) => boolean, (number | bigint)[]][] = [
  ['1..6', (x) => isInt(x) && x >= 1 && x <= 6, [1, 6]],
  ['7', (x) => x === 7, [7]],
  ['0<..<1000000', (x) => isInt(x) && x > 0 && x < 1e6, [1, 999_999]],
  ['..', isInt, [-SAFE, SAFE]],
  ['..0', (x) => isInt(x) && x <= 0, [-SAFE, 0]],
  ['[0, 1)', (x) => x >= 0 && x < 1, [0, 1 - 2 ** -53]],
  ['[-1, 0]', (x) => x >= -1 && x <= 0, [-1, 0]],
  ['[-1, 0)', (x) => x >= -1 && x < 0, [-1, -TINY]],
  ['[0.1, 0.1]', (x) => x === 0.1, [0.1]],
  ['(0, inf)', (x) => x > 0 && x < Infinity, [TINY, MAX]],
  ['(-inf, inf)', Number.isFinite, [-MAX, MAX]],
  ['(-inf, 0) | (0, inf)', (x) => Number.isFinite(x) && x !== 0, [-MAX, -TINY, TINY, MAX]],
  [
    '1..4 | [10, 20] | 99',
    (x) => [1, 2, 3, 4, 99].includes(x) || (x >= 10 && x <= 20),
    [1, 4, 10, 20, 99],
  ],
  [
    '0n..18446744073709551615n',
    (x) => typeof x === 'bigint' && x >= 0 && x < 2n ** 64n,
    [0n, 2n ** 64n - 1n],
  ],
  ['..-5n', (x) => typeof x === 'bigint' && x <= -5, [-5n]],
];

describe.each(cases)('%s', (text, isMember, ends) => {
  const members = arbitrary(define(text));

  test('gives members only, and favours the ends', () => {
    const values = fc.sample(members, 2000);
    expect(values.filter((value) => !isMember(value) || Object.is(value, -0))).toEqual([]);
    for (const end of ends)
      expect(values.filter((value) => value === end).length).toBeGreaterThan(30);
  });

  test('tries members only while shrinking', () => {
    const tried: unknown[] = [];
    for (let seed = 0; seed < 20; seed++) {
      const failsSometimes = (value: unknown): boolean => tried.push(value) % 4 !== 0;
      expect(fc.check(fc.property(members, failsSometimes), { seed }).failed).toBe(true);
    }
    expect(tried.filter((value) => !isMember(value) || Object.is(value, -0))).toEqual([]);
  });

  test('gives ranges inside the definition', () => {
    for (const range of fc.sample(arbitraryRange(define(text)), 300)) {
      for (const value of [...ends, -1, 0, 0.5, 1.5, 5, 7, 50, 1e6, -4n, -1n, 2n ** 64n]) {
        expect([`${range}`, range.contains(value) && !isMember(value)]).toEqual([
          `${range}`,
          false,
        ]);
      }
    }
  });
});

test.each<[string, (value: any) => boolean, number | bigint]>([
  ['10..1000000', (x) => x < 500, 500],
  ['10..1000000', () => false, 10],
  ['-1000..-10', () => false, -10],
  ['1..4 | 10..20', (x) => x < 3, 3],
  ['-9..9 | 100..200', () => false, 0],
  ['(0, 100]', () => false, TINY],
  ['[0, 100]', (x) => x < 42.5, 42.5],
  ['5n..', (x) => x < 77n, 77n],
])('%s shrinks to the least failure (%#)', (text, holds, least) => {
  for (let seed = 0; seed < 10; seed++) {
    const { counterexample } = fc.check(fc.property(arbitrary(define(text)), holds), { seed });
    expect(counterexample).toEqual([least]);
  }
});

test('a given example shrinks too', () => {
  const property = fc.property(arbitrary(Uint8), (value) => value < 9);
  expect(fc.check(property, { examples: [[200]], numRuns: 1 }).counterexample).toEqual([9]);
});

test('reals spread over the range, and not only near zero', () => {
  const values = fc.sample(arbitrary(subrange('[0, 1]')), 1000);
  expect(values.filter((value) => value > 0.25 && value < 0.75).length).toBeGreaterThan(150);
});

test('ranges come in every shape', () => {
  const ranges = fc.sample(arbitraryRange(fc.integer({ min: 0, max: 99 })), 1000);
  const bounded = ranges.filter(({ lower, upper }) => lower !== undefined && upper !== undefined);
  expect(new Set(bounded.map(({ edges }) => edges))).toEqual(new Set(['[]', '[)', '(]', '()']));
  expect(bounded.some(({ lower, upper }) => lower === upper)).toBe(true);
  expect(ranges.some(({ isEmpty }) => isEmpty)).toBe(true);
  expect(ranges.some((range) => range.equals(Range.all()))).toBe(true);
});

test('ranges and sets have the right domain, when empty too', () => {
  const words = ordered<string>((a, b) => (a < b ? -1 : +(a > b)));
  for (const [ranges, domain] of [
    [arbitraryRange(Uint8), integers],
    [arbitraryRange(fc.bigInt()), bigints],
    [arbitraryRange(fc.date({ noInvalidDate: true })), dates],
    [arbitraryRange(fc.string(), words), words],
  ] as [fc.Arbitrary<Range<unknown>>, unknown][]) {
    const sets = fc.sample(arbitraryRangeSet(ranges, { maxLength: 4 }), 200);
    expect([...new Set([...fc.sample(ranges, 200), ...sets].map((value) => value.domain))]).toEqual(
      [domain],
    );
    const sizes = sets.map((set) => set.ranges.length);
    expect(Math.min(...sizes)).toBe(0);
    expect([2, 3, 4]).toContain(Math.max(...sizes));
  }
});

test('sets of a definition lie inside it', () => {
  const sets = fc.sample(arbitraryRangeSet(Uint8), 100);
  expect(sets.filter((set) => !Range.from(Uint8).encloses(set))).toEqual([]);
  expect(sets.some((set) => set.ranges.length > 1)).toBe(true);
});

test('bad arguments are named', () => {
  expect(() => arbitrary('1..6' as never)).toThrow('expected a definition');
  expect(() => arbitraryRange(undefined as never)).toThrow('got undefined');
  expect(() => fc.sample(arbitraryRange(fc.constant(NaN)))).toThrow('NaN is not in the domain');
});
