const SIGNIFICAND_BITS = 53;
const LEAST_EXPONENT = -1074;
const MAX_SAFE = 9007199254740991n;

const bitLength = (value: bigint): number => value.toString(2).length;

/** The double nearest to an exact ratio; of two, the even one. The denominator is above 0. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator < 0n) return 0 - nearestDouble(-numerator, denominator);
  if (numerator <= MAX_SAFE && denominator <= MAX_SAFE) {
    return Number(numerator) / Number(denominator);
  }
  // Scale by a power of two until the whole part of the ratio is the significand.
  let exponent = Math.max(
    bitLength(numerator) - bitLength(denominator) - SIGNIFICAND_BITS,
    LEAST_EXPONENT,
  );
  if (exponent < 0) numerator <<= BigInt(-exponent);
  else denominator <<= BigInt(exponent);
  let significand = numerator / denominator;
  if (significand > MAX_SAFE) {
    significand /= 2n;
    denominator *= 2n;
    exponent++;
  }
  const pastHalf = 2n * (numerator - significand * denominator) - denominator;
  const roundsUp = pastHalf > 0n || (pastHalf === 0n && significand % 2n === 1n);
  return Number(roundsUp ? significand + 1n : significand) * 2 ** exponent;
}

/** Finite values as numerators over one denominator, a power of two. */
export function toCommonDenominator<const Values extends readonly (number | bigint)[]>(
  values: Values,
): { numerators: { [Index in keyof Values]: bigint }; denominator: bigint };
export function toCommonDenominator(values: readonly (number | bigint)[]): {
  numerators: readonly bigint[];
  denominator: bigint;
} {
  const fractions = values.map((value) => {
    let places = 0;
    for (; typeof value === 'number' && !Number.isInteger(value); places++) value *= 2;
    return { numerator: BigInt(value), places };
  });
  const most = fractions.reduce((found, { places }) => Math.max(found, places), 0);
  return {
    numerators: fractions.map(({ numerator, places }) => numerator << BigInt(most - places)),
    denominator: 1n << BigInt(most),
  };
}
