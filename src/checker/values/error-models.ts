// A double that `+`, `-`, `*` and `/` have computed, as an exact polynomial in the inputs and a bound
// on what rounding has added. Before its last rounding `t * (2 - t)` is at most 1 + 2⁻⁵³, so it is
// at most 1.
import { TOLERANCE } from './approximate.js';
import * as bernstein from './bernstein.js';
import { FRACTION_BITS, MAX_DEGREE, ONE, type Polynomial } from './bernstein.js';
import { doubleAfter, greater, type Interval } from './intervals.js';

export interface Model {
  readonly polynomial: Polynomial;
  /** The most by which the double differs from the polynomial, in fixed point. */
  readonly error: bigint;
  /** Holds the double. */
  readonly bounds: Interval;
  /** A power of two of which the double is a multiple, or 0 if none is known. */
  readonly quantum: number;
}

/** Larger operands have no model, so that nothing overflows. */
const MAX_MAGNITUDE = 2 ** 100;
const MAX_COEFFICIENTS = 64;
const SCALE = 2 ** Number(FRACTION_BITS);

const below = (value: number): bigint => BigInt(Math.floor(value * SCALE));
const above = (value: number): bigint => BigInt(Math.ceil(value * SCALE));
/** `Number` rounds as the operators do: to the nearest, and a tie to even. */
const nearest = (value: bigint): number => Number(value) / SCALE;
const magnitudeOf = ({ min, max }: Interval): number => Math.max(-min, max);
const timesUp = (a: bigint, b: bigint): bigint => (a * b + ONE - 1n) >> FRACTION_BITS;

/** The gap between the doubles nearest to zero, or the lowest set bit of a constant. */
function quantumOf({ min, max }: Interval, isWhole: boolean): number {
  const least = Math.max(min, -max, 0);
  let quantum = least > 0 ? doubleAfter(least) - least : 0;
  while (min === max && quantum > 0 && least % (2 * quantum) === 0) quantum *= 2;
  return Math.max(quantum, Number(isWhole));
}

/** An input that is the variable of this index, unless it is a constant. */
export function inputModel(index: number, bounds: Interval, isWhole: boolean): Model | undefined {
  if (!(magnitudeOf(bounds) <= MAX_MAGNITUDE)) return undefined;
  const [min, max] = [below(bounds.min), above(bounds.max)];
  const quantum = quantumOf(bounds, isWhole);
  if (bounds.min === bounds.max)
    return { polynomial: bernstein.constant(min), error: max - min, bounds, quantum };
  return index < bernstein.MAX_VARIABLES
    ? { polynomial: bernstein.variable(index, { min, max }), error: 0n, bounds, quantum }
    : undefined;
}

/** Rounds an exact result, which is within `error` of the polynomial and a multiple of `quantum`. */
function rounded(polynomial: Polynomial, error: bigint, quantum: number): Model | undefined {
  if (polynomial.coefficients.size > MAX_COEFFICIENTS) return undefined;
  const { min, max } = bernstein.enclosure(polynomial);
  const bounds = { min: nearest(min - error), max: nearest(max + error) };
  if (magnitudeOf(bounds) > MAX_MAGNITUDE) return undefined;
  const magnitude = greater(-min, max) + error;
  const isExact = magnitude <= below(quantum * 2 ** 53);
  // Up to 2ⁿ, doubles are at most 2ⁿ⁻⁵³ apart.
  const halfGap = (): bigint => 1n << BigInt(Math.max((magnitude - 1n).toString(2).length - 54, 0));
  return {
    polynomial,
    error: isExact ? error : error + halfGap(),
    bounds,
    quantum: Math.min(quantum, MAX_MAGNITUDE),
  };
}

export const negate = (a: Model): Model => ({
  ...a,
  polynomial: bernstein.scaled(a.polynomial, -1n, 1n).polynomial,
  bounds: { min: -a.bounds.max, max: -a.bounds.min },
});

export const add = (a: Model, b: Model): Model | undefined =>
  rounded(
    bernstein.sum(a.polynomial, b.polynomial),
    a.error + b.error,
    Math.min(a.quantum, b.quantum),
  );

export const subtract = (a: Model, b: Model): Model | undefined => add(a, negate(b));

export function multiply(a: Model, b: Model): Model | undefined {
  const { degrees } = b.polynomial;
  if (a.polynomial.degrees.some((degree, index) => degree + degrees[index]! > MAX_DEGREE))
    return undefined;
  const { polynomial, error } = bernstein.product(a.polynomial, b.polynomial);
  // With a = A + α and b = B + β, ab − AB is aβ + bα − αβ.
  const carried =
    timesUp(above(magnitudeOf(a.bounds)), b.error) +
    timesUp(above(magnitudeOf(b.bounds)), a.error) +
    timesUp(a.error, b.error);
  return rounded(polynomial, error + carried, a.quantum * b.quantum);
}

/** Only a quotient by a constant is a polynomial. */
export function divide(a: Model, { bounds: { min, max } }: Model): Model | undefined {
  const divisor = below(min);
  if (divisor === 0n || divisor !== above(max)) return undefined;
  const { polynomial, error } = bernstein.scaled(a.polynomial, ONE, divisor);
  const size = greater(divisor, -divisor);
  return rounded(polynomial, error + (a.error * ONE + size - 1n) / size, 0);
}

/** A power by a small whole constant. An engine may miss the product by what approximate.ts allows. */
export function power(base: Model, { bounds: { min, max } }: Model): Model | undefined {
  if (min !== max || !Number.isInteger(min) || min < 1 || min > MAX_DEGREE) return undefined;
  let result: Model | undefined = base;
  for (let count = 1; result && count < min; count++) result = multiply(result, base);
  if (!result) return undefined;
  const slack = above(magnitudeOf(result.bounds) * 2 * TOLERANCE) + 1n;
  return rounded(result.polynomial, result.error + slack, 0);
}
