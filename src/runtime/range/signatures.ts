import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Order } from '../../types/digits/order.js';
import type { AreExact, Edges, SpanBetween, ValidBounds } from '../../types/in-range.js';
import type { AnyInvalid } from '../../types/invalid.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { RangeOf } from '../../types/spans/range-of.js';
import type { Domain } from '../domain/domain.js';
import type { bigints, integers, reals } from '../domain/domains.js';
import type { Distance } from '../domain/number-line.js';
import type { Sequence } from '../sequence/sequence.js';
import type { Range } from './range.js';
import type { Steps } from './step-through.js';

// The signatures of Range's constructors. Bounds say which numbers are members only in the built-in
// domains: another domain may order numbers in any way.

declare const members: unique symbol;

/**
 * Marks a `Range` whose members the compiler knows, so that `contains` narrows to `Value`. Ranges
 * from `Range.from` and from literal bounds have it; the result of an operation does not.
 *
 * @example
 * ```ts
 * import { Percent, Range, type Narrowing } from 'ts-subrange';
 *
 * const scores: Range & Narrowing<Percent> = Range.from(Percent);
 * const input = Number('42');
 * if (scores.contains(input)) input satisfies Percent;
 * ```
 */
export interface Narrowing<in out Value, in out Exact extends boolean = true> {
  // Invariant: as a wider type, a range would rule out too much when `contains` is false.
  readonly [members]: (value: Value, exact: Exact) => [Value, Exact];
}

type Kind = 'real' | 'integer';

/** A range that narrows if its bounds are literals and it is not empty. */
type Bounded<T, Of extends Kind, Min extends Numeric, Max extends Numeric, Ends> =
  AreExact<Min, Max> extends true
    ? SpanBetween<Of, Min, Max, Ends> extends AnyInvalid
      ? Range<T>
      : Range<T> & Narrowing<RangeOf<SpanBetween<Of, Min, Max, Ends>>>
    : Range<T>;

type TwoBounds<T, Of extends Kind, A extends Numeric, B extends Numeric, Ends> = Ends extends Edges
  ? Bounded<T, Of, A, B, Ends>
  : AreExact<A, B> extends true
    ? Order<`${A}`, `${B}`> extends 1
      ? Bounded<T, Of, B, A, '[]'>
      : Bounded<T, Of, A, B, '[]'>
    : Range<T>;

/** Equal bounds with an open end make the empty range, so only reversed ones are refused. */
type InOrder<Min extends Numeric, Max extends Numeric, Ends> = Ends extends Edges
  ? ValidBounds<'real', Min, Max>
  : unknown;

export interface FromTwoBounds<Ends extends Edges | 'between'> {
  <const Min extends number, const Max extends number>(
    lower: Min,
    upper: Max & InOrder<Min, Max, Ends>,
    domain?: typeof reals,
  ): TwoBounds<number, 'real', Min, Max, Ends>;
  <const Min extends number, const Max extends number>(
    lower: Min,
    upper: Max & InOrder<Min, Max, Ends>,
    domain: typeof integers,
  ): TwoBounds<number, 'integer', Min, Max, Ends>;
  <const Min extends bigint, const Max extends bigint>(
    lower: Min,
    upper: Max & InOrder<Min, Max, Ends>,
    domain?: typeof bigints,
  ): TwoBounds<bigint, 'real', Min, Max, Ends>;
  (lower: Date, upper: Date): Range<Date>;
  <T>(lower: NoInfer<T>, upper: NoInfer<T>, domain: Domain<T>): Range<T>;
}

type Shape = 'point' | 'atLeast' | 'above' | 'atMost' | 'below';

type OneBound<T, Of extends Kind, Bound extends Numeric, Name extends Shape> = Name extends 'point'
  ? Bounded<T, Of, Bound, Bound, '[]'>
  : Name extends 'atLeast' | 'above'
    ? Bounded<T, Of, Bound, PositiveInfinity, Name extends 'above' ? '()' : '[)'>
    : Bounded<T, Of, NegativeInfinity, Bound, Name extends 'below' ? '()' : '(]'>;

export interface FromOneBound<Name extends Shape> {
  <const N extends number>(bound: N, domain?: typeof reals): OneBound<number, 'real', N, Name>;
  <const N extends number>(bound: N, domain: typeof integers): OneBound<number, 'integer', N, Name>;
  <const N extends bigint>(bound: N, domain?: typeof bigints): OneBound<bigint, 'real', N, Name>;
  (bound: Date): Range<Date>;
  <T>(bound: NoInfer<T>, domain: Domain<T>): Range<T>;
}

export interface FromNoBound {
  (): Range<number>;
  <T>(domain: Domain<T>): Range<T>;
}

export interface FromLength {
  (start: number, length: number): Range<number>;
  (start: bigint, length: bigint): Range<bigint>;
  (start: Date, milliseconds: number): Range<Date>;
  <T>(start: NoInfer<T>, length: Distance<NoInfer<T>>, domain: Domain<T>): Range<T>;
}

/** What `Range#by` returns. */
export type Stepped<Value> = [Value] extends [number]
  ? Sequence<number>
  : [Value] extends [bigint]
    ? Sequence<bigint>
    : Steps<Value>;
