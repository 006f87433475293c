import type { Operation } from './arithmetic/result.js';
import type { Numeric } from './digits/literal.js';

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
export type Add<A extends Numeric, B extends Numeric> = Operation<'add', A, B>;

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
export type Subtract<A extends Numeric, B extends Numeric> = Operation<'subtract', A, B>;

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
export type Multiply<A extends Numeric, B extends Numeric> = Operation<'multiply', A, B>;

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
export type Divide<A extends Numeric, B extends Numeric> = Operation<'divide', A, B>;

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
export type Remainder<A extends Numeric, B extends Numeric> = Operation<'remainder', A, B>;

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
export type Modulo<A extends Numeric, B extends Numeric> = Operation<'modulo', A, B>;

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
export type Min<A extends Numeric, B extends Numeric> = Operation<'min', A, B>;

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
export type Max<A extends Numeric, B extends Numeric> = Operation<'max', A, B>;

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
export type Clamp<A extends Numeric, Low extends Numeric, High extends Numeric> = Operation<
  'clamp',
  A,
  Low,
  High
>;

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
export type Negate<A extends Numeric> = Operation<'negate', A>;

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
export type Abs<A extends Numeric> = Operation<'abs', A>;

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
export type Floor<A extends Numeric> = Operation<'floor', A>;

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
export type Ceil<A extends Numeric> = Operation<'ceil', A>;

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
export type Round<A extends Numeric> = Operation<'round', A>;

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
export type Trunc<A extends Numeric> = Operation<'trunc', A>;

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
export type Sqrt<A extends Numeric> = Operation<'sqrt', A>;
