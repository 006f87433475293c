import type { Negated, NegativeText } from '../digits/literal.js';
import type { Order } from '../digits/order.js';
import type { IntegerFrom, IntegerUpTo } from '../digits/step.js';
import type { As } from '../generic/as.js';
import type { CommonKind, Discrete, Kind, MakeSpan, Mirror, Span } from '../spans/span.js';
import type { EndsWithin, Join, Overlap, StartsWithin } from '../spans/span-algebra.js';
import type { Product, Quotient, Root, Sum } from './bounds.js';
import type { PowerOfTwo, Tiny } from './rounding.js';

// Interval arithmetic. Each operation distributes over unions of spans. Rounding can land a result
// on an end that its operands exclude, so an end stays open only where a comment says why it must.

type ResultKind<A extends Span, B extends Span> = CommonKind<A['kind'] | B['kind']>;
type Either<Tests> = true extends Tests ? true : false;

/** The part of each span from zero up. */
type FromZeroUp<Spans extends Span> = As<
  Spans extends { low: NegativeText }
    ? Spans['high'] extends NegativeText | '0'
      ? never
      : Span<Spans['kind'], '0', false, Spans['high'], Spans['highOpen']>
    : Spans,
  Span
>;

/** The magnitudes of the part of each span from zero down. */
type FromZeroDown<Spans extends Span> = FromZeroUp<Mirror<Spans>>;

type Magnitudes<Spans extends Span> = FromZeroUp<Spans> | FromZeroDown<Spans>;

type LeavesOutZero<Each extends Span> = Each extends { low: '0'; lowOpen: false } ? false : true;

// A sum of doubles is zero only if it is exactly so, and adding what is on the inner side of zero
// cannot move a value out to its own bound.
type IsSumOpen<A extends string, AOpen, B extends string, BOpen, Result> = Result extends '0'
  ? A extends Negated<B>
    ? Either<AOpen | BOpen>
    : true
  : B extends '0'
    ? Either<AOpen>
    : A extends '0'
      ? Either<BOpen>
      : false;

type SumOf<
  A extends Span,
  B extends Span,
  Of extends Kind,
  Low extends string = Sum<Of, A['low'], B['low'], 'down'>,
  High extends string = Sum<Of, A['high'], B['high'], 'up'>,
> = Of extends 'real'
  ? MakeSpan<
      Of,
      Low,
      IsSumOpen<A['low'], A['lowOpen'], B['low'], B['lowOpen'], Low>,
      High,
      IsSumOpen<A['high'], A['highOpen'], B['high'], B['highOpen'], High>
    >
  : MakeSpan<Of, Low, false, High, false>;

type Sums<A extends Span, B extends Span> = A extends unknown
  ? B extends unknown
    ? SumOf<A, B, ResultKind<A, B>>
    : never
  : never;

// A factor of at least 1 cannot shrink a value, so it cannot underflow or fall back to its bound.
type StaysAboveLow<A extends Span, B extends Span> = A['lowOpen'] extends true
  ? B['low'] extends '1'
    ? true
    : [A['low'], Order<B['low'], '1'>] extends ['0', 1]
      ? true
      : false
  : false;

// Likewise a factor of at most 1. And the double below a power of two is less by more than half a
// unit in the last place of any product, unless that is tiny.
type StaysBelowHigh<
  A extends Span,
  B extends Span,
  High extends string,
> = A['highOpen'] extends true
  ? B['high'] extends '1'
    ? true
    : [A['high'], Order<High, Tiny>] extends [PowerOfTwo, 1]
      ? true
      : false
  : false;

type ProductOf<
  A extends Span,
  B extends Span,
  Of extends Kind,
  High extends string = Product<Of, A['high'], B['high'], 'up'>,
> = MakeSpan<
  Of,
  Product<Of, A['low'], B['low'], 'down'>,
  Either<StaysAboveLow<A, B> | StaysAboveLow<B, A>>,
  High,
  Either<StaysBelowHigh<A, B, High> | StaysBelowHigh<B, A, High>>
>;

// A divisor of at most 1 cannot shrink a value, one of at least 1 cannot grow it, and a double
// divided by a larger one is below 1.
type QuotientOf<A extends Span, B extends Span, Of extends Kind> = MakeSpan<
  Of,
  Quotient<Of, A['low'], B['high'], 'down'>,
  [A['low'], A['lowOpen'], Order<B['high'], '1'>] extends [string, true, 0] | ['0', true, -1]
    ? true
    : false,
  Quotient<Of, A['high'], B['low'], 'up'>,
  [A['highOpen'], B['low']] extends [true, '1' | A['high']] ? true : false
>;

/** Division and roots take integers to reals. */
type Fractional<Each extends Span> = Each['kind'] extends 'bigint' ? 'bigint' : 'real';

type OfMagnitudes<A extends Span, B extends Span, Operation> = A extends unknown
  ? B extends unknown
    ? Operation extends 'multiply'
      ? ProductOf<A, B, ResultKind<A, B>>
      : QuotientOf<A, B, Fractional<A>>
    : never
  : never;

/** Products or quotients, by the rule of signs. */
type BySigns<A extends Span, B extends Span, Operation extends 'multiply' | 'divide'> =
  | OfMagnitudes<FromZeroUp<A>, FromZeroUp<B>, Operation>
  | OfMagnitudes<FromZeroDown<A>, FromZeroDown<B>, Operation>
  | Mirror<
      | OfMagnitudes<FromZeroUp<A>, FromZeroDown<B>, Operation>
      | OfMagnitudes<FromZeroDown<A>, FromZeroUp<B>, Operation>
    >;

type IsBelow<A extends Span, B extends Span> = [
  Order<A['high'], B['low']>,
  Either<A['highOpen'] | B['lowOpen']>,
] extends [-1, boolean] | [0, true]
  ? true
  : false;

/** What is left of each of `A` after taking out multiples of a positive `B`, from zero up. */
type Residues<A extends Span, B extends Span> = A extends unknown
  ? B extends unknown
    ? A['low'] extends NegativeText
      ? MakeSpan<ResultKind<A, B>, '0', false, B['high'], true>
      : IsBelow<A, B> extends true
        ? A
        : Order<A['high'], B['high']> extends -1
          ? MakeSpan<ResultKind<A, B>, '0', false, A['high'], A['highOpen']>
          : MakeSpan<ResultKind<A, B>, '0', false, B['high'], true>
    : never
  : never;

/** The result has the sign of the dividend. */
type Remainders<A extends Span, B extends Span> =
  Residues<FromZeroUp<A>, Magnitudes<B>> | Mirror<Residues<FromZeroDown<A>, Magnitudes<B>>>;

/** The result has the sign of the divisor. */
type Moduli<A extends Span, B extends Span> =
  Residues<A, FromZeroUp<B>> | Mirror<Residues<Mirror<A>, FromZeroDown<B>>>;

type Minima<A extends Span, B extends Span> = As<
  A extends unknown
    ? B extends unknown
      ? IsBelow<A, B> extends true
        ? A
        : IsBelow<B, A> extends true
          ? B
          : Join<
              ResultKind<A, B>,
              StartsWithin<A, B> extends true ? B : A,
              EndsWithin<A, B> extends true ? A : B
            >
      : never
    : never,
  Span
>;

type Maxima<A extends Span, B extends Span> = Mirror<Minima<Mirror<A>, Mirror<B>>>;

/** A minimum above the maximum throws, so no result is below the minimum. */
type Clamped<Value extends Span, Min extends Span, Max extends Span> = Min extends unknown
  ? Overlap<
      Minima<Maxima<Value, Min>, Max>,
      Span<Fractional<Min>, Min['low'], Min['lowOpen'], 'Infinity', true>
    >
  : never;

type IntegersBetween<Low, High> = MakeSpan<
  'integer',
  As<Low, string>,
  false,
  As<High, string>,
  false
>;

type Floors<Spans extends Span> = Spans extends Discrete
  ? Spans
  : IntegersBetween<
      IntegerUpTo<Spans['low'], false>,
      IntegerUpTo<Spans['high'], Spans['highOpen']>
    >;

type Ceilings<Spans extends Span> = Mirror<Floors<Mirror<Spans>>>;

type Truncations<Spans extends Span> =
  Floors<FromZeroUp<Spans>> | Mirror<Floors<FromZeroDown<Spans>>>;

/** Whether the fraction of a magnitude is below, at or above one half. */
type AgainstHalf<Text> = Text extends `${string}e${string}`
  ? -1
  : Text extends `${string}.${infer Fraction}`
    ? Order<`0.${Fraction}`, '0.5'>
    : -1;

/** The nearest integer. A half goes up, unless `HalfDown`. */
type Nearest<Text extends string, HalfDown> = [Text, AgainstHalf<Text>, HalfDown] extends
  [NegativeText, -1, boolean] | [string, 0, false]
  ? IntegerFrom<Text, false>
  : [Text, AgainstHalf<Text>] extends [NegativeText, 1] | [string, 0 | -1]
    ? IntegerUpTo<Text, false>
    : IntegerFrom<Text, false>;

type Roundings<Spans extends Span> = Spans extends Discrete
  ? Spans
  : IntegersBetween<Nearest<Spans['low'], false>, Nearest<Spans['high'], Spans['highOpen']>>;

// The root of a positive double is positive, and that of a double below 1 is below 1.
type RootOf<
  Each extends Span,
  Of extends Kind,
  Low extends string = Root<Of, Each['low'], 'down'>,
> = MakeSpan<
  Of,
  Low,
  Low extends '0' ? LeavesOutZero<Each> : false,
  Root<Of, Each['high'], 'up'>,
  Each['high'] extends '1' ? Each['highOpen'] : false
>;

type Roots<Spans extends Span> = Spans extends unknown ? RootOf<Spans, Fractional<Spans>> : never;

/** The spans that each operation gives. An operand that it does not take is `never`. */
export interface Operations<in out A extends Span, in out B extends Span, in out C extends Span> {
  add: Sums<A, B>;
  subtract: Sums<A, Mirror<B>>;
  multiply: BySigns<A, B, 'multiply'>;
  divide: BySigns<A, B, 'divide'>;
  remainder: Remainders<A, B>;
  modulo: Moduli<A, B>;
  min: Minima<A, B>;
  max: Maxima<A, B>;
  clamp: Clamped<A, B, C>;
  negate: Mirror<A>;
  abs: Magnitudes<A>;
  floor: Floors<A>;
  ceil: Ceilings<A>;
  round: Roundings<A>;
  trunc: Truncations<A>;
  sqrt: Roots<A>;
}

export type OperationName = keyof Operations<never, never, never>;
