import fc from 'fast-check';
import { expect, test } from 'vitest';
import { max, min, OutOfRangeError } from '../../../src/index.js';

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const doubles = fc.array(fc.double({ min: -1e9, max: 1e9, noNaN: true }), { minLength: 1 });
const bigints = fc.array(fc.bigInt(), { minLength: 1 });

test('min and max give the ends of a sorted list', () => {
  fc.assert(
    fc.property(fc.oneof(doubles, bigints), (values: any[]) => {
      const sorted = values.toSorted(ascending).map((value) => (value === 0 ? 0 : value));
      const [first, ...rest] = values;
      expect([min(first, ...rest), max(first, ...rest)]).toEqual([sorted[0], sorted.at(-1)]);
    }),
  );
});

test('as the callback of reduce they take no index for a value', () => {
  expect([-5, -4, -3].reduce(max)).toBe(-3);
  expect(Float64Array.of(5, 4, 3).reduce(min)).toBe(3);
  expect([-5n, -4n].reduce(max as any)).toBe(-4n);
  expect(max(-5, -4, 1, 0)).toBe(1);
});

test('a bad value is refused wherever it stands', () => {
  const loose: any = max;
  expect(() => max(1, 2, NaN)).toThrow(OutOfRangeError);
  expect(() => min(1, 2, -Infinity)).toThrow(OutOfRangeError);
  expect(() => loose(1, 2, 3n)).toThrow('max(1, 2, 3n): the operands must be all numbers or all');
  expect(() => loose(1, 2, 3, '4')).toThrow(TypeError);
  expect(() => loose(1, 2, [3])).toThrow(TypeError);
  expect(() => loose()).toThrow(TypeError);
});
