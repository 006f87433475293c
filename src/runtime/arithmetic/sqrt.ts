import type { Sqrt } from '../../types/operators.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Radicand } from './parameters.js';
import { calculate, impossible } from './calculate.js';

/** Newton's method, from a power of two at or above the root. */
function wholeRoot(value: bigint): bigint {
  let root = 1n << BigInt(value.toString(16).length * 2);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

/**
 * The square root, typed with its range; a bigint drops its fraction. A value that may be negative
 * is a compile error.
 *
 * @example
 * ```ts
 * import { Latitude, Percent, sqrt } from 'ts-subrange';
 *
 * const root = sqrt(Percent(49)); // InRange<0, 10>
 * // @ts-expect-error the value may be negative
 * sqrt(Latitude(49));
 * ```
 */
export function sqrt<const A extends Numeric>(value: Radicand<A>): Sqrt<A>;
export function sqrt(value: unknown): unknown {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  if (isNumeric && value < 0) throw impossible('the value is negative', 'sqrt', value);
  return calculate('sqrt', [value], { onNumbers: Math.sqrt, onBigints: wholeRoot });
}
