import type { IsAny, NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Order } from './digits/order.js';
import type { Tally, Zeros } from './digits/tally.js';
import type { AnyInvalid, Demand, Invalid } from './invalid.js';
import type {
  As,
  Infinite,
  IsLiteral,
  IsShortInteger,
  IsSingle,
  Numeric,
  ShowBound,
} from './digits/literal.js';
import type { Members } from './encoding/members.js';
import type { Bracketed, Hull, Kind, MakeSpan, Span } from './spans/span.js';
import type { SpansOf } from './spans/spans-of.js';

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

// An end is open only if it is open whichever of the edges is meant.
type IsLowOpen<Ends> = '[]' extends Ends ? false : '[)' extends Ends ? false : true;
type IsHighOpen<Ends> = '[]' extends Ends ? false : '(]' extends Ends ? false : true;

type Explain<Of extends Kind, Low extends string, LowOpen, High extends string, HighOpen> =
  Order<Low, High> extends 1
    ? Invalid<`the minimum ${ShowBound<Low, Of>} is above the maximum ${ShowBound<High, Of>}`>
    : Invalid<`${Bracketed<ShowBound<Low, Of>, LowOpen, ShowBound<High, Of>, HighOpen>} holds no ${Of extends 'integer' ? 'safe integer' : 'value'}`>;

/** The span with these ends, or the reason why there is none. */
export type SpanOrInvalid<
  Of extends Kind,
  Low extends string,
  LowOpen extends boolean,
  High extends string,
  HighOpen extends boolean,
  Made = MakeSpan<Of, Low, LowOpen, High, HighOpen>,
> = [Made] extends [never]
  ? Explain<Of, Low, LowOpen, High, HighOpen>
  : Of extends 'bigint'
    ? true extends IsOverlong<Low | High>
      ? Invalid<'a bound has more than 500 digits'>
      : Made
    : Made;

/** The compiler stops a loop over the digits at 1,000, and a product has twice as many. */
type IsOverlong<Text> = Text extends `-${infer Digits}`
  ? IsOverlong<Digits>
  : Tally<Text> extends `${Zeros<'501'>}${string}`
    ? true
    : false;

/** The lowest and the highest that a bound can be. */
export type Reach<Bound extends Numeric> = As<
  IsLiteral<Bound> extends true
    ? Span<'real', `${Bound}`, false, `${Bound}`, false>
    : Hull<SpansOf<Bound>>,
  Span
>;

/** From the lowest that the minimum can be to the highest that the maximum can be. */
type Widest<Of extends Kind, Min extends Span, Max extends Span, Ends> = SpanOrInvalid<
  Of,
  Min['low'],
  Min['lowOpen'] extends true ? true : IsLowOpen<Ends>,
  Max['high'],
  Max['highOpen'] extends true ? true : IsHighOpen<Ends>
>;

type SpanOfKind<Of extends Kind, Min extends Numeric, Max extends Numeric, Ends> =
  IsLiteral<Min> | IsLiteral<Max> extends true
  ? SpanOrInvalid<Of, `${Min}`, IsLowOpen<Ends>, `${Max}`, IsHighOpen<Ends>>
  : [Min] extends [never]
    ? Invalid<'the minimum is never'>
    : [Max] extends [never]
      ? Invalid<'the maximum is never'>
      : Widest<Of, Reach<Min>, Reach<Max>, Ends>;

type Typed<Bound> = IsAny<Bound> extends true ? never : Bound;

type AnySpanBetween<Of extends Kind, Min extends Numeric, Max extends Numeric, Ends> = As<
  Typed<Min> | Typed<Max> extends number
    ? SpanOfKind<Of, Min, Max, Ends>
    : Typed<Min> | Typed<Max> extends bigint | Infinite
      ? SpanOfKind<'bigint', Min, Max, Ends>
      : Invalid<'the bounds mix numbers and bigints'>,
  Span | AnyInvalid
>;

/** The span between two bounds; `Of` is its kind if they are numbers. Usual bounds take a short cut. */
export type SpanBetween<Of extends Kind, Min extends Numeric, Max extends Numeric, Ends> = [
  '[]',
  true,
  true,
] extends [Ends, IsShortInteger<Min>, IsShortInteger<Max>]
  ? Order<`${Min}`, `${Max}`> extends -1
    ? Span<Of, `${Min}`, false, `${Max}`, false>
    : AnySpanBetween<Of, Min, Max, Ends>
  : AnySpanBetween<Of, Min, Max, Ends>;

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
export type InRange<Min extends Numeric, Max extends Numeric, Ends extends Edges = '[]'> = Members<
  SpanBetween<'real', Min, Max, Ends>
>;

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
export type IntInRange<Min extends Numeric, Max extends Numeric> = Members<
  SpanBetween<'integer', Min, Max, '[]'>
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
export type AtLeast<Min extends Numeric> = Members<
  SpanBetween<'real', Min, PositiveInfinity, '[)'>
>;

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
export type Above<Min extends Numeric> = Members<SpanBetween<'real', Min, PositiveInfinity, '()'>>;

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
export type AtMost<Max extends Numeric> = Members<SpanBetween<'real', NegativeInfinity, Max, '(]'>>;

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
export type Below<Max extends Numeric> = Members<SpanBetween<'real', NegativeInfinity, Max, '()'>>;

/** Whether a test against these bounds accepts exactly the values of their range type. */
export type AreExact<Min extends Numeric, Max extends Numeric, Ends = '[]'> =
  IsLiteral<Min> | IsLiteral<Max> | IsSingle<Ends> extends true
  ? IsAny<Ends> extends true
    ? false
    : true
  : false;

/** Intersect with the type of the maximum, to refuse bounds that certainly hold nothing. */
export type ValidBounds<
  Of extends Kind,
  Min extends Numeric,
  Max extends Numeric,
  Ends = '[]',
> = Demand<As<SpanBetween<Of, Min, Max, Ends>, Span | AnyInvalid>>;
