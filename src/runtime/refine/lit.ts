import type { Constant, Lit } from '../../types/checked.js';
import type { Numeric } from '../../types/digits/literal.js';
import { OutOfRangeError } from './out-of-range-error.js';

/**
 * Brands a constant with its own value, so that every range that holds it accepts it. Integers from
 * −128 to 255 need no such help.
 *
 * @example
 * ```ts
 * import { lit, type Percent } from 'ts-subrange';
 *
 * const almost: Percent = lit(99.5);
 * // @ts-expect-error
 * const over: Percent = lit(100.5);
 * ```
 */
export function lit<const N extends Numeric>(value: Constant<N>): Lit<N>;
export function lit(value: unknown): unknown {
  if (typeof value === 'bigint' || Number.isFinite(value)) return value === 0 ? 0 : value;
  const reason = typeof value === 'number' ? 'not-finite' : 'wrong-type';
  throw new OutOfRangeError(value, reason, 'a finite number or a bigint');
}
