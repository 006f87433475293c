/* eslint-disable no-loss-of-precision -- a literal that overflows is the only way to write these types */

/**
 * The type of `Infinity`, the same as type-fest's. As a bound it means "no bound". As a member of a
 * union it lets the value itself in, which no range does.
 *
 * @example
 * ```ts
 * import type { Loose, NonNegative, PositiveInfinity } from 'ts-subrange';
 *
 * const noLimit: Loose<NonNegative | PositiveInfinity> = Infinity;
 * ```
 */
export type PositiveInfinity = 1e999;

/**
 * The type of `-Infinity`, the same as type-fest's.
 *
 * @example
 * ```ts
 * import type { AtMost, Loose, NegativeInfinity } from 'ts-subrange';
 *
 * const silence: Loose<AtMost<0> | NegativeInfinity> = -Infinity;
 * ```
 */
export type NegativeInfinity = -1e999;
