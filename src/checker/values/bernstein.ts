// Polynomials over a box, in Bernstein form: the values lie between the least and the greatest
// coefficient. For t·(2 − t) on [0, 1] those are 0, 1 and 1, where intervals would give up to 2.
import { greater, lesser, type Interval } from './intervals.js';

/** Coefficients are in fixed point, with so many bits after the point. */
export const FRACTION_BITS = 256n;
export const ONE: bigint = 1n << FRACTION_BITS;

/** A key holds the exponent of each variable as one digit in this base. */
const RADIX = 16;
export const MAX_DEGREE: number = RADIX - 1;
export const MAX_VARIABLES = 8;

type Coefficients = ReadonlyMap<number, bigint>;

/**
 * A sum of `coefficient · uⁱ(1 − u)ⁿ⁻ⁱ`, with one such factor for each variable `u` from 0 to 1. The
 * binomials are left in the coefficients, so that a product is a convolution.
 */
export interface Polynomial {
  readonly degrees: readonly number[];
  readonly coefficients: Coefficients;
}

const NO_DEGREES: readonly number[] = Array.from({ length: MAX_VARIABLES }, () => 0);

export const constant = (value: bigint): Polynomial => ({
  degrees: NO_DEGREES,
  coefficients: new Map([[0, value]]),
});

export const variable = (index: number, { min, max }: Interval<bigint>): Polynomial => ({
  degrees: NO_DEGREES.map((_, each) => Number(each === index)),
  coefficients: new Map([
    [0, min],
    [RADIX ** index, max],
  ]),
});

function convolve(a: Coefficients, b: Coefficients): Coefficients {
  const result = new Map<number, bigint>();
  for (const [i, x] of a)
    for (const [j, y] of b) result.set(i + j, (result.get(i + j) ?? 0n) + x * y);
  return result;
}

/** The coefficients of the constant 1 at these degrees. */
function binomials(degrees: readonly number[]): Coefficients {
  let result: Coefficients = new Map([[0, 1n]]);
  degrees.forEach((degree, index) => {
    for (let count = 0; count < degree; count++)
      result = convolve(result, variable(index, { min: 1n, max: 1n }).coefficients);
  });
  return result;
}

export function sum(a: Polynomial, b: Polynomial): Polynomial {
  const degrees = a.degrees.map((degree, index) => Math.max(degree, b.degrees[index]!));
  const elevated = (each: Polynomial): Coefficients =>
    convolve(each.coefficients, binomials(degrees.map((degree, i) => degree - each.degrees[i]!)));
  const others = elevated(b);
  const entries = [...elevated(a)].map(([key, value]) => [key, value + others.get(key)!] as const);
  return { degrees, coefficients: new Map(entries) };
}

/** Each coefficient times a fraction. `error` is the most by which truncation has moved a value. */
export function scaled(
  { degrees, coefficients }: Polynomial,
  numerator: bigint,
  denominator: bigint,
): { polynomial: Polynomial; error: bigint } {
  const result = new Map<number, bigint>();
  let error = 0n;
  for (const [key, value] of coefficients) {
    if ((value * numerator) % denominator !== 0n) error = 1n;
    result.set(key, (value * numerator) / denominator);
  }
  return { polynomial: { degrees, coefficients: result }, error };
}

/** No degree of the result may be above `MAX_DEGREE`. */
export function product(a: Polynomial, b: Polynomial): ReturnType<typeof scaled> {
  const degrees = a.degrees.map((degree, index) => degree + b.degrees[index]!);
  return scaled({ degrees, coefficients: convolve(a.coefficients, b.coefficients) }, 1n, ONE);
}

/** An interval that holds every value on the box. */
export function enclosure({ degrees, coefficients }: Polynomial): Interval<bigint> {
  const ends = [...binomials(degrees)].flatMap(([key, weight]) => {
    const value = coefficients.get(key)!;
    const quotient = value / weight;
    return value % weight === 0n ? quotient : [quotient - 1n, quotient + 1n];
  });
  return { min: ends.reduce(lesser), max: ends.reduce(greater) };
}
