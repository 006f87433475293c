// Exact fractions, written apart from the library, to check its rounding against.
import fc from 'fast-check';
import { expect } from 'vitest';
import { adjacent } from '../support/model.js';

/** The denominator is above 0. */
export interface Rational {
  top: bigint;
  bottom: bigint;
}

/** A double, from its bits. */
export function exact(value: number): Rational {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const exponent = (bits >> 52n) & 0x7ffn;
  const fraction = bits & (2n ** 52n - 1n);
  const size = exponent === 0n ? fraction : (2n ** 52n + fraction) << (exponent - 1n);
  return { top: value < 0 ? -size : size, bottom: 2n ** 1074n };
}

export const plus = (a: Rational, b: Rational): Rational =>
  a.bottom === b.bottom
    ? { top: a.top + b.top, bottom: a.bottom }
    : { top: a.top * b.bottom + b.top * a.bottom, bottom: a.bottom * b.bottom };
export const minus = (a: Rational, b: Rational) => plus(a, { top: -b.top, bottom: b.bottom });
export const times = (a: Rational, b: Rational) => ({
  top: a.top * b.top,
  bottom: a.bottom * b.bottom,
});
/** `b` is above 0. */
export const over = (a: Rational, b: Rational) => times(a, { top: b.bottom, bottom: b.top });
export const whole = (top: number | bigint): Rational => ({ top: BigInt(top), bottom: 1n });
export const floor = ({ top, bottom }: Rational) =>
  whole(top / bottom - (top % bottom < 0n ? 1n : 0n));

function distance(value: number, to: Rational): Rational {
  const { top, bottom } = minus(exact(value), to);
  return { top: top < 0n ? -top : top, bottom };
}

/** Requires that neither neighbour of `value` is nearer to `answer`. */
export function expectNearest(value: number, answer: Rational): void {
  const nearer = [adjacent(value, -1), adjacent(value, 1)]
    .filter(Number.isFinite)
    .filter((other) => minus(distance(other, answer), distance(value, answer)).top < 0n);
  expect(nearer, `nearer than ${value}`).toEqual([]);
}

/** Everyday numbers, and doubles of every size. Never −0. */
export const anyDouble = fc
  .oneof(
    fc.integer({ min: -400, max: 400 }),
    fc.integer({ min: -400_000, max: 400_000 }).map((value) => value / 1000),
    fc.integer().map((value) => value / 7e6),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  )
  .map((value) => value + 0);
