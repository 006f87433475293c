import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bigints, dates, integers, ordered, Range, subrange, Uint8 } from 'ts-subrange';
import { arbitrary, arbitraryRange, arbitraryRangeSet } from 'ts-subrange/fast-check';

// The package check runs this file on each tested fast-check. These two work on all of them.

const sample = async (values: fc.Arbitrary<any>, numRuns: number) =>
  fc.sample(values, { numRuns, seed: fc.readConfigureGlobal()?.seed ?? 1 });

/** The counterexample that fast-check shrinks to, which is the last value to fail. */
async function findFailure(values: fc.Arbitrary<any>, holds: (value: any) => boolean, settings) {
  const failures: unknown[] = [];
  const property = fc.property(values, (value) => {
    if (holds(value)) return true;
    failures.push(value);
    return false;
  });
  await expect(async () => fc.assert(property, settings)).rejects.toThrow('Property failed');
  return failures.at(-1);
}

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

  test('gives members only, and favours the ends', async () => {
    const values = await sample(members, 2000);
    expect(values.filter((value) => !isMember(value) || Object.is(value, -0))).toEqual([]);
    for (const end of ends)
      expect(values.filter((value) => value === end).length).toBeGreaterThan(30);
  });

  test('tries members only while shrinking', async () => {
    const tried: unknown[] = [];
    for (let seed = 0; seed < 20; seed++) {
      const failsSometimes = (value: unknown): boolean => tried.push(value) % 4 !== 0;
      expect(await findFailure(members, failsSometimes, { seed })).toBeDefined();
    }
    expect(tried.filter((value) => !isMember(value) || Object.is(value, -0))).toEqual([]);
  });

  test('gives ranges inside the definition', async () => {
    for (const range of await sample(arbitraryRange(define(text)), 300)) {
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
])('%s shrinks to the least failure (%#)', async (text, holds, least) => {
  for (let seed = 0; seed < 10; seed++) {
    expect(await findFailure(arbitrary(define(text)), holds, { seed })).toBe(least);
  }
});

test('a given example shrinks too', async () => {
  const settings = { examples: [[200]], numRuns: 1 };
  expect(await findFailure(arbitrary(Uint8), (value) => value < 9, settings)).toBe(9);
});

test('reals spread over the range, and not only near zero', async () => {
  const values = await sample(arbitrary(subrange('[0, 1]')), 1000);
  expect(values.filter((value) => value > 0.25 && value < 0.75).length).toBeGreaterThan(150);
});

test('ranges come in every shape', async () => {
  const ranges = await sample(arbitraryRange(fc.integer({ min: 0, max: 99 })), 1000);
  const bounded = ranges.filter(({ lower, upper }) => lower !== undefined && upper !== undefined);
  expect(new Set(bounded.map(({ edges }) => edges))).toEqual(new Set(['[]', '[)', '(]', '()']));
  expect(bounded.some(({ lower, upper }) => lower === upper)).toBe(true);
  expect(ranges.some(({ isEmpty }) => isEmpty)).toBe(true);
  expect(ranges.some((range) => range.equals(Range.all()))).toBe(true);
});

test('ranges and sets have the right domain, when empty too', async () => {
  const words = ordered<string>((a, b) => (a < b ? -1 : +(a > b)));
  for (const [ranges, domain] of [
    [arbitraryRange(Uint8), integers],
    [arbitraryRange(fc.bigInt()), bigints],
    [arbitraryRange(fc.date({ noInvalidDate: true })), dates],
    [arbitraryRange(fc.string(), words), words],
  ] as [fc.Arbitrary<Range<unknown>>, unknown][]) {
    const sets = await sample(arbitraryRangeSet(ranges, { maxLength: 4 }), 200);
    expect([
      ...new Set([...(await sample(ranges, 200)), ...sets].map((value) => value.domain)),
    ]).toEqual([domain]);
    const sizes = sets.map((set) => set.ranges.length);
    expect(Math.min(...sizes)).toBe(0);
    expect([2, 3, 4]).toContain(Math.max(...sizes));
  }
});

test('sets of a definition lie inside it', async () => {
  const sets = await sample(arbitraryRangeSet(Uint8), 100);
  expect(sets.filter((set) => !Range.from(Uint8).encloses(set))).toEqual([]);
  expect(sets.some((set) => set.ranges.length > 1)).toBe(true);
});

test('bad arguments are named', async () => {
  expect(() => arbitrary('1..6' as never)).toThrow('expected a definition');
  expect(() => arbitraryRange(undefined as never)).toThrow('got undefined');
  await expect(async () => sample(arbitraryRange(fc.constant(NaN)), 1)).rejects.toThrow(
    'NaN is not in the domain',
  );
});
