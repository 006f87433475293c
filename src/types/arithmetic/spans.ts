import type { Order } from '../digits/order.js';
import type { IntegerFrom, IntegerUpTo } from '../digits/step.js';
import type { As, Negated, Negative } from '../digits/literal.js';
import type { EndsWithin, Join, Overlap, StartsWithin } from '../spans/span-algebra.js';
import type { CommonKind, Discrete, Kind, MakeSpan, Mirror, Span } from '../spans/span.js';
import type { Product, Quotient, Root, Sum } from './bounds.js';
import type { PowerOfTwo, Tiny } from './rounding.js';

// Interval arithmetic. Each operation distributes over unions of spans. Rounding can land a result
// on an end that its operands exclude, so an end stays open only where a comment says why it must.

type KindOf<A extends Span, B extends Span> = CommonKind<A['kind'] | B['kind']>;
type Either<Tests> = true extends Tests ? true : false;

/** The part of each span from zero up. */
type Upper<Spans extends Span> = As<
  Spans extends { low: Negative }
    ? Spans['high'] extends Negative | '0'
      ? never
      : Span<Spans['kind'], '0', false, Spans['high'], Spans['highOpen']>
    : Spans,
  Span
>;

/** The magnitudes of the part of each span from zero down. */
type Lower<Spans extends Span> = Upper<Mirror<Spans>>;

export type Magnitudes<Spans extends Span> = Upper<Spans> | Lower<Spans>;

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

export type Sums<A extends Span, B extends Span> = A extends unknown
  ? B extends unknown
    ? SumOf<A, B, KindOf<A, B>>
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

type Scaled<A extends Span, B extends Span, Operation> = A extends unknown
  ? B extends unknown
    ? Operation extends 'multiply'
      ? ProductOf<A, B, KindOf<A, B>>
      : QuotientOf<A, B, Fractional<A>>
    : never
  : never;

/** Products or quotients, by the rule of signs. */
export type BySigns<A extends Span, B extends Span, Operation extends 'multiply' | 'divide'> =
  | Scaled<Upper<A>, Upper<B>, Operation>
  | Scaled<Lower<A>, Lower<B>, Operation>
  | Mirror<Scaled<Upper<A>, Lower<B>, Operation> | Scaled<Lower<A>, Upper<B>, Operation>>;

type IsBelow<A extends Span, B extends Span> = [
  Order<A['high'], B['low']>,
  Either<A['highOpen'] | B['lowOpen']>,
] extends [-1, boolean] | [0, true]
  ? true
  : false;

/** What is left of each of `A` after taking out multiples of a positive `B`, from zero up. */
type Residues<A extends Span, B extends Span> = A extends unknown
  ? B extends unknown
    ? A['low'] extends Negative
      ? MakeSpan<KindOf<A, B>, '0', false, B['high'], true>
      : IsBelow<A, B> extends true
        ? A
        : Order<A['high'], B['high']> extends -1
          ? MakeSpan<KindOf<A, B>, '0', false, A['high'], A['highOpen']>
          : MakeSpan<KindOf<A, B>, '0', false, B['high'], true>
    : never
  : never;

/** The result has the sign of the dividend. */
export type Remainders<A extends Span, B extends Span> =
  Residues<Upper<A>, Magnitudes<B>> | Mirror<Residues<Lower<A>, Magnitudes<B>>>;

/** The result has the sign of the divisor. */
export type Moduli<A extends Span, B extends Span> =
  Residues<A, Upper<B>> | Mirror<Residues<Mirror<A>, Lower<B>>>;

export type Minima<A extends Span, B extends Span> = As<
  A extends unknown
    ? B extends unknown
      ? IsBelow<A, B> extends true
        ? A
        : IsBelow<B, A> extends true
          ? B
          : Join<
              KindOf<A, B>,
              StartsWithin<A, B> extends true ? B : A,
              EndsWithin<A, B> extends true ? A : B
            >
      : never
    : never,
  Span
>;

export type Maxima<A extends Span, B extends Span> = Mirror<Minima<Mirror<A>, Mirror<B>>>;

/** A minimum above the maximum throws, so no result is below the minimum. */
export type Clamped<Value extends Span, Min extends Span, Max extends Span> = Min extends unknown
  ? Overlap<
      Minima<Maxima<Value, Min>, Max>,
      Span<Fractional<Min>, Min['low'], Min['lowOpen'], 'Infinity', true>
    >
  : never;

type Whole<Low, High> = MakeSpan<'integer', As<Low, string>, false, As<High, string>, false>;

export type Floors<Spans extends Span> = Spans extends Discrete
  ? Spans
  : Whole<IntegerUpTo<Spans['low'], false>, IntegerUpTo<Spans['high'], Spans['highOpen']>>;

export type Ceilings<Spans extends Span> = Mirror<Floors<Mirror<Spans>>>;

export type Truncations<Spans extends Span> = Floors<Upper<Spans>> | Mirror<Floors<Lower<Spans>>>;

/** Whether the fraction of a magnitude is below, at or above one half. */
type AgainstHalf<Text> = Text extends `${string}e${string}`
  ? -1
  : Text extends `${string}.${infer Fraction}`
    ? Order<`0.${Fraction}`, '0.5'>
    : -1;

/** The nearest integer. A half goes up, unless `HalfDown`. */
type Nearest<Text extends string, HalfDown> = [Text, AgainstHalf<Text>, HalfDown] extends
  [Negative, -1, boolean] | [string, 0, false]
  ? IntegerFrom<Text, false>
  : [Text, AgainstHalf<Text>] extends [Negative, 1] | [string, 0 | -1]
    ? IntegerUpTo<Text, false>
    : IntegerFrom<Text, false>;

export type Roundings<Spans extends Span> = Spans extends Discrete
  ? Spans
  : Whole<Nearest<Spans['low'], false>, Nearest<Spans['high'], Spans['highOpen']>>;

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

export type Roots<Spans extends Span> = Spans extends unknown
  ? RootOf<Spans, Fractional<Spans>>
  : never;
