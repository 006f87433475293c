import type { Numeric } from '../../types/digits/literal.js';

// Every double is a whole number of quanta, a quantum being the least double, 2 ** -1074. Counted
// so, doubles and bigints add up without rounding.

/** A finite value, exactly. */
export const toQuanta = (value: Numeric, places = 1074n): bigint =>
  typeof value === 'number' && value % 1
    ? toQuanta(value * 2, places - 1n)
    : BigInt(value) << places;

/** The double nearest to `count * 2 ** exponent`: by default, to a count of quanta. */
export function fromQuanta(count: bigint, exponent = -1074): number {
  if (Number.isFinite(Number(count))) return Number(count) * 2 ** exponent;
  // Count in larger units. An odd count stands for a remainder, so that `Number` sees no false tie.
  return fromQuanta((count >> 512n) | (count % 2n ** 512n && 1n), exponent + 512);
}
