import { expect, test } from 'vitest';
import {
  Finite,
  Int,
  integers,
  ordered,
  Positive,
  PositiveInt,
  Range,
  RangeSet,
  reals,
} from '../../../src/index.js';
import { allSpecs, thrown, toRange } from './model.js';

test.each([reals, integers])('an infinity lies beyond every range and set of $name', (domain) => {
  const ranges = allSpecs([1, 5]).map((spec) => toRange(spec, domain));
  for (const range of ranges.filter(({ isEmpty }) => !isEmpty)) {
    for (const each of [range, RangeSet.of([range])]) {
      for (const sign of [1, -1]) {
        const infinity = sign * Infinity;
        const neither = [
          'contains',
          'encloses',
          'overlaps',
          'isAdjacentTo',
          'startsWith',
          'endsWith',
          'equals',
        ];
        expect(neither.filter((name) => each[name](infinity))).toEqual([]);
        expect([each.locate(infinity), each.compare(infinity)]).toEqual([sign, -sign]);
        expect([each.isBefore(infinity), each.doesNotExtendRightOf(infinity)]).toEqual([
          sign > 0,
          sign > 0,
        ]);
        expect([each.isAfter(infinity), each.doesNotExtendLeftOf(infinity)]).toEqual([
          sign < 0,
          sign < 0,
        ]);
      }
    }
  }
  expect(Range.empty(domain).isBefore(Infinity)).toBe(false);
});

test('clamp gives the nearest member, as a definition does', () => {
  expect([Infinity, -Infinity].map((value) => Range.closed(1, 5).clamp(value))).toEqual([5, 1]);
  expect(Range.closed(1n, 5n).clamp(Infinity as never)).toBe(5n);
  for (const Defined of [Finite, Int, Positive, PositiveInt]) {
    for (const value of [Infinity, -Infinity]) {
      expect(Range.from(Defined).clamp(value)).toBe(Defined.clamp(value));
    }
  }
  expect(() => Range.atLeast(1n).clamp(Infinity as never)).toThrow('1n.. has no member nearest');
});

test('an infinity takes a bound away, or leaves nothing', () => {
  const range = Range.closed(1, 5);
  expect([Infinity, -Infinity].map((value) => `${range.extend(value)}`)).toEqual([
    '[1, inf)',
    '(-inf, 5]',
  ]);
  expect([range.clipLower(Infinity), range.clipUpper(-Infinity)].join()).toBe('empty,empty');
  expect([range.clipLower(-Infinity), range.clipUpper(Infinity)]).toEqual([range, range]);
  expect(`${Range.ofLength(1, Infinity, integers)}`).toBe('1..');
  expect(thrown(() => range.isBefore(NaN)).reason).toBe('invalid-value');
});

test('in a domain that holds the infinities, they are ordinary values', () => {
  const extended = ordered<number>((a, b) => (a < b ? -1 : a > b ? 1 : 0), {
    toBase: Number,
    fromBase: Number,
  });
  const range = Range.closed(0, Infinity, extended);
  expect([range.isBefore(Infinity), range.endsWith(Infinity)]).toEqual([false, true]);
});
