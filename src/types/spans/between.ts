import type { IsAny } from 'type-fest';
import type {
  Infinite,
  IsLiteral,
  IsShortInteger,
  IsSingle,
  Numeric,
  ShowBound,
} from '../digits/literal.js';
import type { Order } from '../digits/order.js';
import type { Tally, Zeros } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type { StagedParameter } from '../generic/stage.js';
import type { AnyInvalid, Invalid, InvalidOnly } from '../invalid.js';
import type { Bracketed, Hull, Kind, MakeSpan, Span } from './span.js';
import type { SpansOf } from './spans-of.js';

// From the types of two bounds to the span between them.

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

/** Whether a test against these bounds accepts exactly the values of their range type. */
export type AreExact<Min extends Numeric, Max extends Numeric, Ends = '[]'> =
  IsLiteral<Min> | IsLiteral<Max> | IsSingle<Ends> extends true
  ? IsAny<Ends> extends true
    ? false
    : true
  : false;

interface StagedBoundsCheck<
  in out Of extends Kind,
  in out Min extends Numeric,
  in out Max extends Numeric,
  in out Ends,
> {
  role: 'bounds check';
  known: InvalidOnly<SpanBetween<Of, Min, Max, Ends>>;
  read: unknown;
  write: unknown;
}

/** Intersect with the type of the maximum, to refuse bounds that certainly hold nothing. */
export type ValidBounds<
  Of extends Kind,
  Min extends Numeric,
  Max extends Numeric,
  Ends = '[]',
> = StagedParameter<StagedBoundsCheck<Of, Min, Max, Ends>, Min | Max, Ends>;
