import type { IsSingle, Numeric } from '../digits/literal.js';
import type { Compact } from '../encoding/members.js';
import type { As } from '../generic/as.js';
import type { Stage, Unmeasured } from '../generic/stage.js';
import type { Invalid } from '../invalid.js';
import type { ConstraintSpans } from '../spans/constraint.js';
import type { RangeOf } from '../spans/range-of.js';
import type { Span } from '../spans/span.js';
import type { Merge } from '../spans/span-algebra.js';
import type { NumbersOf } from '../spans/spans-of.js';
import type { IsSparse, MembersIn } from '../spans/sparse.js';
import type { DivisorFault, MixFault, Operand, RootFault } from './operands.js';
import type { OperationName, Operations } from './operations.js';

// From the types of an operation's operands to the type of its result.

type Fault<Name, A extends Span, B extends Span, C extends Span> =
  | MixFault<A | B | C>
  | (Name extends 'divide' | 'remainder' | 'modulo'
      ? DivisorFault<B>
      : Name extends 'sqrt'
        ? RootFault<A>
        : never);

/** Stands for an operand that an operation does not take. */
type Unused = undefined;

type Outcome<Name extends OperationName, A extends Span, B extends Span, C extends Span> = As<
  Operations<A, B, C>[Name],
  Span
>;

/** These give one of their operands, so of constants they give constants. */
type Choosing = 'min' | 'max' | 'clamp';

type TypeOfResult<Name, Result extends Span, A, B, C> = [Result] extends [never]
  ? Invalid<'this always throws: no result is finite, safe and within the bounds'>
  : Name extends Choosing
    ? AreChoices<A, B, C> extends true
      ? MembersIn<NumbersOf<A | B | C>, Result>
      : RangeOf<Merge<Result>>
    : RangeOf<Merge<Result>>;

type AreChoices<A, B, C> =
  IsSparse<NumbersOf<A | B | C>> extends true
    ? IsSingle<A> | IsSingle<B> | IsSingle<C> extends true
      ? false
      : true
    : false;

type Compute<
  Name extends OperationName,
  A,
  B,
  C,
  SpansOfA extends Span = Operand<A>,
  SpansOfB extends Span = Operand<B>,
  SpansOfC extends Span = Operand<C>,
> = [Fault<Name, SpansOfA, SpansOfB, SpansOfC>] extends [never]
  ? TypeOfResult<Name, Outcome<Name, SpansOfA, SpansOfB, SpansOfC>, A, B, C>
  : Invalid<Fault<Name, SpansOfA, SpansOfB, SpansOfC>>;

// While an operand is generic, a result is known to be in the range that the constraints give. The
// compiler finds that by putting the spans of each constraint, in turn, into the types below.

interface StagedOperand<in out Type> {
  role: 'operand';
  known: [Operand<Type>] extends [never] ? Unused : Operand<Type>;
  read: ConstraintSpans<Type>;
  write: never;
}
type AnyOperand<Type> = StagedOperand<Type>[Stage<Type>];

type Loosest<A extends Span> = A['kind'] extends 'bigint' ? bigint : number;

type EstimateOne<Name extends OperationName, A extends Span, B extends Span, C extends Span> = [
  MixFault<A | B | C>,
] extends [never]
  ? [Fault<Name, A, B, C>] extends [never]
    ? [Outcome<Name, A, B, C>] extends [never]
      ? Loosest<A>
      : Compact<Outcome<Name, A, B, C>>
    : Loosest<A>
  : never;

type EstimateEach<Name extends OperationName, A, B, C> = A extends unknown
  ? B extends unknown
    ? C extends unknown
      ? As<EstimateOne<Name, Extract<A, Span>, Extract<B, Span>, Extract<C, Span>>, Numeric>
      : never
    : never
  : never;

interface StagedEstimate<in out Name extends OperationName, in out A, in out B, in out C> {
  role: 'estimate';
  known: never;
  read: EstimateEach<Name, AnyOperand<A>, AnyOperand<B>, AnyOperand<C>>;
  write: never;
}

// An error lists each step from a type to its constraint. These two names make that one short line.
type Estimate<Name extends OperationName, A, B, C> = StagedEstimate<Name, A, B, C>[Stage<A, B | C>];
type ConstraintOf<Type> = Type extends Numeric ? Type : Numeric;

interface StagedResult<
  in out _Unmeasured,
  in out Name extends OperationName,
  in out A,
  in out B,
  in out C,
> {
  role: 'result';
  known: [A] extends [never]
    ? never
    : [B] extends [never]
      ? never
      : [C] extends [never]
        ? never
        : Compute<Name, A, B, C>;
  read: ConstraintOf<NoInfer<Estimate<Name, A, B, C>>>;
  write: never;
}

/** The result of an operation on values of these types. */
export type Operation<
  Name extends OperationName,
  A,
  B = Unused,
  C = Unused,
  Key extends 'known' | 'read' | 'write' = Stage<A, B | C>,
> = StagedResult<Unmeasured<Key>, Name, A, B, C>[Key];
