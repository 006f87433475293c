import type { InfiniteText, Numeric, Printed } from '../../types/digits/literal.js';
import type { Invalid } from '../../types/invalid.js';
import type { Lit } from '../../types/lit.js';
import type { Advice } from '../../types/narrowing/problem.js';
import { withoutNegativeZero } from '../text/zero.js';
import { OutOfRangeError } from './out-of-range-error.js';

// The text goes first: any `number` is assignable to an enum's member, which is a constant.
type Constant<N extends Numeric> = `${N}` extends Printed
  ? `${N}` extends InfiniteText
    ? Invalid<'a range holds finite numbers only'>
    : N
  : number extends N
    ? Invalid<`this number is not a constant: ${Advice}`>
    : bigint extends N
      ? Invalid<`this bigint is not a constant: ${Advice}`>
      : N;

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
  if (typeof value === 'bigint' || Number.isFinite(value)) return withoutNegativeZero(value);
  const reason = typeof value === 'number' ? 'not-finite' : 'wrong-type';
  throw new OutOfRangeError(value, reason, 'a finite number or a bigint');
}
