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
      expect([min(values), max(values)]).toEqual([sorted[0], sorted.at(-1)]);
    }),
  );
});

test('a list may be longer than a call has room for', () => {
  expect(max(Array.from({ length: 500_000 }, (_, index) => index))).toBe(499_999);
});

test('as a callback they take no index for a value', () => {
  const asIteratorDoes = (values, step) => values.reduce((a, b, index) => step(a, b, index));
  expect([-5, -4, -3].reduce(max)).toBe(-3);
  expect(asIteratorDoes([-5, -4, -3], max)).toBe(-3);
  expect(asIteratorDoes([5n, 4n, 3n], min)).toBe(3n);
  expect([[-5, -4], [-3]].map(max as any)).toEqual([-4, -3]);
  expect([min.length, max.length]).toEqual([2, 2]);
});

test('a bad value is refused wherever it stands', () => {
  const loose: any = max;
  expect(() => max([1, NaN, 2])).toThrow(OutOfRangeError);
  expect(() => min([1, 2, -Infinity])).toThrow(OutOfRangeError);
  expect(max([-Infinity, -Infinity, 1])).toBe(1);
  expect(() => loose([1, 2, 3n])).toThrow('max(2, 3n): the operands must be all numbers or all');
  expect(() => loose([1, '2', 3])).toThrow(TypeError);
  expect(() => loose(1)).toThrow(TypeError);
  expect(() => loose([])).toThrow('max([]): the list is empty');
});
