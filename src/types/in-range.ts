import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Numeric } from './digits/literal.js';
import type { RangeBetween } from './encoding/range-between.js';

export type { AreExact, SpanBetween, ValidBounds } from './spans/between.js';

/**
 * Which ends of a range are included: a square bracket includes its end, a round one leaves it out.
 *
 * @example
 * ```ts
 * import type { Edges } from 'ts-subrange';
 *
 * const halfOpen: Edges = '[)';
 * ```
 */
export type Edges = '[]' | '[)' | '(]' | '()';

/**
 * A finite number between two bounds, or a bigint if the bounds are bigints. A narrower range is
 * assignable to a wider one. A bound that is not one literal claims only what is certain.
 *
 * @example
 * ```ts
 * import { lit, type InRange } from 'ts-subrange';
 *
 * const level: InRange<1, 4> = 3;
 * const wider: InRange<0, 1e9> = level;
 * const fraction: InRange<0, 1, '[)'> = lit(0.5);
 * // @ts-expect-error
 * const atOpenEnd: InRange<0, 1, '[)'> = 1;
 * ```
 */
export type InRange<
  Min extends Numeric,
  Max extends Numeric,
  Ends extends Edges = '[]',
> = RangeBetween<'real', Min, Max, Ends>;

/**
 * A safe integer between two bounds, both included, or a bigint if the bounds are bigints. Inside
 * −128..255 it is a plain union of literals.
 *
 * @example
 * ```ts
 * import type { IntInRange } from 'ts-subrange';
 *
 * const sides: Record<IntInRange<1, 3>, string> = { 1: 'a', 2: 'b', 3: 'c' };
 * // @ts-expect-error
 * const die: IntInRange<1, 6> = 7;
 * ```
 */
export type IntInRange<Min extends Numeric, Max extends Numeric> = RangeBetween<
  'integer',
  Min,
  Max,
  '[]'
>;

/**
 * A finite number, or a bigint, at or above a bound.
 *
 * @example
 * ```ts
 * import type { AtLeast } from 'ts-subrange';
 *
 * const age: AtLeast<18> = 18;
 * ```
 */
export type AtLeast<Min extends Numeric> = RangeBetween<'real', Min, PositiveInfinity, '[)'>;

/**
 * A finite number, or a bigint, strictly above a bound.
 *
 * @example
 * ```ts
 * import type { Above } from 'ts-subrange';
 *
 * // @ts-expect-error
 * const base: Above<1> = 1;
 * ```
 */
export type Above<Min extends Numeric> = RangeBetween<'real', Min, PositiveInfinity, '()'>;

/**
 * A finite number, or a bigint, at or below a bound.
 *
 * @example
 * ```ts
 * import type { AtMost } from 'ts-subrange';
 *
 * const gain: AtMost<0> = -6;
 * ```
 */
export type AtMost<Max extends Numeric> = RangeBetween<'real', NegativeInfinity, Max, '(]'>;

/**
 * A finite number, or a bigint, strictly below a bound.
 *
 * @example
 * ```ts
 * import type { Below } from 'ts-subrange';
 *
 * // @ts-expect-error
 * const liquid: Below<100> = 100;
 * ```
 */
export type Below<Max extends Numeric> = RangeBetween<'real', NegativeInfinity, Max, '()'>;
