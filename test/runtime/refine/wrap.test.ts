import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Longitude, subrange } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { anyDouble, exact, expectNearest, floor, minus, over, times } from '../rational.js';

test('one period away is exact', () => {
  expect([190.1, -190.1, 540].map(Longitude.wrap)).toEqual([-169.9, 169.9, -180]);
  expect(subrange('[0, 360)').wrap(-1e-20)).toBe(359.99999999999994);
});

test('a real wraps to the double nearest to the exact answer', () => {
  fc.assert(
    fc.property(anyDouble, anyDouble, anyDouble, (a, b, value) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      fc.pre(min < max && (value < min || value > max));
      const period = minus(exact(max), exact(min));
      const turns = floor(over(minus(exact(value), exact(min)), period));
      expectNearest(subrange.real(min, max).wrap(value), minus(exact(value), times(turns, period)));
    }),
    { numRuns: rounds(300, 10_000) },
  );
});

test('a remainder far below the last digit still breaks a tie', () => {
  // The answers lie 5e-324 to either side of halfway between two doubles.
  const [below, above] = [5e-324, -5e-324].map((min) => subrange.real(min, 1).wrap(-(2 ** -54)));
  expect([below, above]).toEqual([1 - 2 ** -53, 1]);
  expect(subrange.real(5e-324, 1).wrap(-3 * 2 ** -54)).toBe(1 - 2 ** -52);
  expect(subrange.real(-5e-324, 1).wrap(-3 * 2 ** -54)).toBe(1 - 2 ** -53);
});
