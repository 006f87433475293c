import type { Invalid } from '../invalid.js';
import type { Numeric } from '../digits/literal.js';
import type { NegatedSpan } from '../spans/span.js';
import type { DivisorFault, MixFault, Operand, Result, RootFault } from './operands.js';
import type {
  BySigns,
  Ceilings,
  Clamped,
  Floors,
  Magnitudes,
  Maxima,
  Minima,
  Moduli,
  Remainders,
  Roots,
  Roundings,
  Sums,
  Truncations,
} from './spans.js';

// Each is a conditional type of its own: while an operand is generic it then keeps its public name,
// which a consumer's emitted declarations need.

/**
 * The range of the sum of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { Add, IntInRange } from 'ts-subrange';
 *
 * const result: Add<IntInRange<1, 6>, IntInRange<1, 6>> = 12; // IntInRange<2, 12>
 * ```
 */
export type Add<A extends Numeric, B extends Numeric> = [
  MixFault<Operand<A> | Operand<B>>,
] extends [never]
  ? Result<Sums<Operand<A>, Operand<B>>, A, B>
  : Result<Invalid<MixFault<Operand<A> | Operand<B>>>, A, B>;

/**
 * The range of the difference of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Subtract } from 'ts-subrange';
 *
 * const result: Subtract<IntInRange<1, 6>, 1> = 0; // IntInRange<0, 5>
 * ```
 */
export type Subtract<A extends Numeric, B extends Numeric> = [
  MixFault<Operand<A> | Operand<B>>,
] extends [never]
  ? Result<Sums<Operand<A>, NegatedSpan<Operand<B>>>, A, B>
  : Result<Invalid<MixFault<Operand<A> | Operand<B>>>, A, B>;

/**
 * The range of the product of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Multiply } from 'ts-subrange';
 *
 * const result: Multiply<IntInRange<-3, 2>, IntInRange<4, 5>> = -15; // IntInRange<-15, 10>
 * ```
 */
export type Multiply<A extends Numeric, B extends Numeric> = [
  MixFault<Operand<A> | Operand<B>>,
] extends [never]
  ? Result<BySigns<Operand<A>, Operand<B>, 'multiply'>, A, B>
  : Result<Invalid<MixFault<Operand<A> | Operand<B>>>, A, B>;

/**
 * The range of the quotient of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { Divide, IntInRange } from 'ts-subrange';
 *
 * const result: Divide<IntInRange<0, 100>, 100> = 1; // InRange<0, 1>
 * ```
 */
export type Divide<A extends Numeric, B extends Numeric> = [DivisorFault<A, B>] extends [never]
  ? Result<BySigns<Operand<A>, Operand<B>, 'divide'>, A, B>
  : Result<Invalid<DivisorFault<A, B>>, A, B>;

/**
 * The range of the remainder, which has the sign of `A`, of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Remainder } from 'ts-subrange';
 *
 * const result: Remainder<IntInRange<-100, 100>, 3> = -2; // IntInRange<-2, 2>
 * ```
 */
export type Remainder<A extends Numeric, B extends Numeric> = [DivisorFault<A, B>] extends [never]
  ? Result<Remainders<Operand<A>, Operand<B>>, A, B>
  : Result<Invalid<DivisorFault<A, B>>, A, B>;

/**
 * The range of the residue, which has the sign of `B`, of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Modulo } from 'ts-subrange';
 *
 * const result: Modulo<IntInRange<-100, 100>, 60> = 59; // IntInRange<0, 59>
 * ```
 */
export type Modulo<A extends Numeric, B extends Numeric> = [DivisorFault<A, B>] extends [never]
  ? Result<Moduli<Operand<A>, Operand<B>>, A, B>
  : Result<Invalid<DivisorFault<A, B>>, A, B>;

/**
 * The range of the lower of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Min } from 'ts-subrange';
 *
 * const result: Min<IntInRange<1, 6>, 4> = 4; // IntInRange<1, 4>
 * ```
 */
export type Min<A extends Numeric, B extends Numeric> = [
  MixFault<Operand<A> | Operand<B>>,
] extends [never]
  ? Result<Minima<Operand<A>, Operand<B>>, A, B>
  : Result<Invalid<MixFault<Operand<A> | Operand<B>>>, A, B>;

/**
 * The range of the higher of a value of `A` and one of `B`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Max } from 'ts-subrange';
 *
 * const result: Max<IntInRange<1, 6>, 4> = 6; // IntInRange<4, 6>
 * ```
 */
export type Max<A extends Numeric, B extends Numeric> = [
  MixFault<Operand<A> | Operand<B>>,
] extends [never]
  ? Result<Maxima<Operand<A>, Operand<B>>, A, B>
  : Result<Invalid<MixFault<Operand<A> | Operand<B>>>, A, B>;

/**
 * The range of a value of `A` held between a value of `Low` and one of `High`.
 *
 * @example
 * ```ts
 * import type { Clamp, IntInRange } from 'ts-subrange';
 *
 * const result: Clamp<IntInRange<0, 99>, 1, 3> = 3; // IntInRange<1, 3>
 * ```
 */
export type Clamp<A extends Numeric, Low extends Numeric, High extends Numeric> = [
  MixFault<Operand<A> | Operand<Low> | Operand<High>>,
] extends [never]
  ? Result<Clamped<Operand<A>, Operand<Low>, Operand<High>>, A, Low | High>
  : Result<Invalid<MixFault<Operand<A> | Operand<Low> | Operand<High>>>, A, Low | High>;

/**
 * The range of the negation of a value of `A`.
 *
 * @example
 * ```ts
 * import type { IntInRange, Negate } from 'ts-subrange';
 *
 * const result: Negate<IntInRange<1, 6>> = -6; // IntInRange<-6, -1>
 * ```
 */
export type Negate<A extends Numeric> = [A] extends [never]
  ? never
  : Result<NegatedSpan<Operand<A>>, A>;

/**
 * The range of the magnitude of a value of `A`.
 *
 * @example
 * ```ts
 * import type { Abs, IntInRange } from 'ts-subrange';
 *
 * const result: Abs<IntInRange<-6, 1>> = 6; // IntInRange<0, 6>
 * ```
 */
export type Abs<A extends Numeric> = [A] extends [never]
  ? never
  : Result<Magnitudes<Operand<A>>, A>;

/**
 * The range of the floor of a value of `A`.
 *
 * @example
 * ```ts
 * import type { Floor, InRange } from 'ts-subrange';
 *
 * const result: Floor<InRange<0, 6, '[)'>> = 5; // IntInRange<0, 5>
 * ```
 */
export type Floor<A extends Numeric> = [A] extends [never] ? never : Result<Floors<Operand<A>>, A>;

/**
 * The range of the ceiling of a value of `A`.
 *
 * @example
 * ```ts
 * import type { Ceil, InRange } from 'ts-subrange';
 *
 * const result: Ceil<InRange<0, 6, '(]'>> = 1; // IntInRange<1, 6>
 * ```
 */
export type Ceil<A extends Numeric> = [A] extends [never] ? never : Result<Ceilings<Operand<A>>, A>;

/**
 * The range of the nearest integer, halves going up, of a value of `A`.
 *
 * @example
 * ```ts
 * import type { InRange, Round } from 'ts-subrange';
 *
 * const result: Round<InRange<0.5, 2.4>> = 2; // IntInRange<1, 2>
 * ```
 */
export type Round<A extends Numeric> = [A] extends [never]
  ? never
  : Result<Roundings<Operand<A>>, A>;

/**
 * The range of the whole part of a value of `A`.
 *
 * @example
 * ```ts
 * import type { InRange, Trunc } from 'ts-subrange';
 *
 * const result: Trunc<InRange<-1.5, 1.5>> = -1; // IntInRange<-1, 1>
 * ```
 */
export type Trunc<A extends Numeric> = [A] extends [never]
  ? never
  : Result<Truncations<Operand<A>>, A>;

/**
 * The range of the square root of a value of `A`.
 *
 * @example
 * ```ts
 * import type { InRange, Sqrt } from 'ts-subrange';
 *
 * const result: Sqrt<InRange<0, 100>> = 10; // InRange<0, 10>
 * ```
 */
export type Sqrt<A extends Numeric> = [RootFault<A>] extends [never]
  ? Result<Roots<Operand<A>>, A>
  : Result<Invalid<RootFault<A>>, A>;
