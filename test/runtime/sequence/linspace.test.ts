import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Sequence } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { anyDouble, exact, expectNearest, minus, plus, times, type Rational } from '../rational.js';

test('a zero or a half on the way is exact', () => {
  expect(Sequence.linspace(-1, 1, 99).at(49)).toBe(0);
  expect(Sequence.linspace(0, 1, 99).at(49)).toBe(0.5);
  expect(Sequence.linspace(-0.3, 0.1, 13).at(9)).toBe(0);
  expect(Sequence.linspace(-Math.PI, Math.PI, 99).indexOf(0)).toBe(49);
  expect(Sequence.linspace(-1.7e308, 1.7e308, 7).at(3)).toBe(0);
});

interface End {
  value: number;
  meaning: Rational;
}

/** Short decimals count as written. */
const short = fc
  .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.nat(30))
  .map(([digits, places]): End => ({
    value: Number(`${digits}e-${places}`),
    meaning: { top: BigInt(digits), bottom: 10n ** BigInt(places) },
  }));
const asDouble = (value: number): End => ({ value, meaning: exact(value) });
const long = anyDouble
  .filter((value) => Number(value.toPrecision(15)) !== value && !Number.isSafeInteger(value))
  .map(asDouble);

test('each element is the double nearest to its exact share, and the text reads back', () => {
  const ends = fc.oneof(fc.tuple(short, short), fc.tuple(long, anyDouble.map(asDouble)));
  const size = fc.oneof(fc.integer({ min: 2, max: 200 }), fc.integer({ min: 2, max: 1e9 }));
  let made = 0;
  fc.assert(
    fc.property(ends, size, fc.nat(), ([start, end], count, pick) => {
      let sequence: Sequence;
      try {
        sequence = Sequence.linspace(start.value, end.value, count);
      } catch (error) {
        expect(`${error}`).toMatch(/RangeError: .*(distinct elements|too large for a step)/);
        return;
      }
      made++;
      const index = pick % count;
      const share = { top: BigInt(index), bottom: BigInt(count - 1) };
      const element = sequence.at(index)!;
      expectNearest(element, plus(start.meaning, times(share, minus(end.meaning, start.meaning))));
      expect([sequence.first, sequence.last]).toEqual([start.value, end.value]);
      expect(sequence.indexOf(element)).toBe(index);
      expect(Sequence.parse(`${sequence.slice(index).reverse()}`).last).toBe(element);
    }),
    { numRuns: rounds(300, 10_000) },
  );
  expect(made).toBeGreaterThan(rounds(200, 7000));
});
