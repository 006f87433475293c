import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Finite,
  Int,
  Int32,
  Int64,
  Longitude,
  OutOfRangeError,
  Percent,
  Positive,
  PositiveInt,
  rescale,
  subrange,
  Uint8,
  Uint64,
  UnitInterval,
} from '../../../src/index.js';
import { adjacent, modelOf, realBound } from '../../support/model.js';
import { rounds } from '../../support/rounds.js';
import { anyDouble, exact, expectNearest, minus, over, plus, times } from '../rational.js';

describe('rescale', () => {
  test('maps end to end', () => {
    expect([0, 0.5, 1].map((value) => rescale(value, UnitInterval, Uint8))).toEqual([0, 128, 255]);
    expect(rescale(37, Percent, subrange('[32, 212]'))).toBeCloseTo(98.6, 12);
    expect(rescale(100, Percent, subrange('[0, 1)'))).toBe(adjacent(1, -1));
    expect([
      rescale(1, Uint8, Uint64),
      rescale(100, Percent, Uint64),
      rescale(0n, Int64, Uint8),
    ]).toEqual([0x0101010101010101n, 2n ** 64n - 1n, 128]);
    expect(rescale(0, subrange('[-1e308, 1e308]'), subrange('[-1.5e308, 1.5e308]'))).toBe(0);
  });

  test('keeps the digits of large bigints', () => {
    const Far = subrange.bigint(10n ** 20n, 10n ** 20n + 10n);
    const Vast = subrange.bigint(0n, 10n ** 400n);
    expect([
      rescale(10n ** 20n + 5n, Far, UnitInterval),
      rescale(10n ** 399n, Vast, Percent),
    ]).toEqual([0.5, 10]);
    expect([rescale(0.5, UnitInterval, Far), rescale(25, Percent, Vast)]).toEqual([
      10n ** 20n + 5n,
      25n * 10n ** 398n,
    ]);
  });

  test('never leaves the target, and keeps the order', () => {
    const bounded = modelOf('real', realBound)
      .filter(({ min, max }) => min < max && Number.isFinite(min) && Number.isFinite(max))
      .map(({ min, max, edges }) => subrange.real(min, max, edges));
    const target = fc.oneof(
      bounded,
      fc.constantFrom(Uint8, Int, PositiveInt, Int32, Int64, subrange('1..4 | 8..9')),
    );
    fc.assert(
      fc.property(bounded, target, (From, To) => {
        const results = [0, 0.25, 0.75, 1].map((at) =>
          rescale(
            From.random(() => at),
            From,
            To,
          ),
        );
        expect(results.every(To.is)).toBe(true);
        expect(results.every((result, index) => index === 0 || result >= results[index - 1])).toBe(
          true,
        );
      }),
      { numRuns: rounds(100, 1000) },
    );
  });

  test('an answer that is a double comes out exactly', () => {
    expect([0.1, -180, 0, 180].map((value) => rescale(value, Longitude, Longitude))).toEqual([
      0.1, -180, 0, 180,
    ]);
    expect(rescale(37, Percent, subrange('[32, 212]'))).toBe(98.6);
    expect(rescale(0.15, UnitInterval, subrange('0..10'))).toBe(2);
    expect([0, 1, 2].map((value) => rescale(value, subrange('0..2'), subrange('-4..-1')))).toEqual([
      -4, -2, -1,
    ]);
  });

  test('a real is the double nearest to the exact answer', () => {
    const ordered = (count) =>
      fc
        .uniqueArray(anyDouble, { minLength: count, maxLength: count })
        .map((all) => all.sort((a, b) => a - b));
    fc.assert(
      fc.property(ordered(3), ordered(2), ([start, value, end], [min, max]) => {
        const [From, To] = [subrange.real(start, end), subrange.real(min, max)];
        const share = over(minus(exact(value), exact(start)), minus(exact(end), exact(start)));
        const answer = plus(exact(min), times(share, minus(exact(max), exact(min))));
        expectNearest(rescale(value, From, To), answer);
        expect([start, end].map((each) => rescale(each, From, To))).toEqual([min, max]);
        expect(rescale(value, From, From)).toBe(value);
      }),
      { numRuns: rounds(200, 5000) },
    );
  });

  test('the end of the safe integers is no bound of a source', () => {
    expect(() => rescale(5, PositiveInt, Percent)).toThrow('the unbounded 1..');
    expect(() => rescale(5, Int, Int)).toThrow('unbounded');
    expect(() => rescale(5, subrange('[0, 1] | 5..'), Percent)).toThrow('unbounded');
  });

  test('the end of the safe integers bounds a target', () => {
    const max = Number.MAX_SAFE_INTEGER;
    expect([0, 0.5, 1].map((value) => rescale(value, UnitInterval, Int))).toEqual([-max, 0, max]);
    expect([0, 50, 100].map((value) => rescale(value, Percent, PositiveInt))).toEqual([
      1,
      2 ** 52,
      max,
    ]);
    expect(rescale(255, Uint8, subrange('[0, 1] | 5..'))).toBe(max);
    expect(rescale(0n, Uint64, subrange('..-1'))).toBe(-max);
    expect(() => rescale(1, Uint8, subrange('0n..'))).toThrow('the unbounded 0n..');
  });

  test('refuses what it cannot map', () => {
    expect(() => rescale(1, Positive, Uint8)).toThrow('the unbounded (0, inf)');
    expect(() => rescale(1, Uint8, Finite)).toThrow('unbounded');
    expect(() => rescale(1, subrange('1'), Uint8)).toThrow('the single value 1');
    expect(() => rescale(101, Percent, Uint8)).toThrow(OutOfRangeError);
  });
});
