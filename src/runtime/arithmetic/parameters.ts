import type { DivisorFault, Operand, RootFault } from '../../types/arithmetic/operands.js';
import type { StagedParameter } from '../../types/generic/stage.js';
import type { Above, AtLeast, Below } from '../../types/in-range.js';
import type { Invalid } from '../../types/invalid.js';

/** `Type`, or the fault that the compiler should print. */
type Refused<Type, Fault extends string> = [Fault] extends [never] ? Type : Invalid<Fault>;

type NotZero = Below<0> | Above<0> | Below<0n> | Above<0n>;
type NotNegative = AtLeast<0> | AtLeast<0n>;

interface StagedDivisor<in out Type> {
  role: 'divisor';
  known: Refused<Type, DivisorFault<Operand<Type>>>;
  read: NotZero;
  write: NotZero;
}

interface StagedRadicand<in out Type> {
  role: 'radicand';
  known: Refused<Type, RootFault<Operand<Type>>>;
  read: NotNegative;
  write: NotNegative;
}

// Neither test is ever true. The compiler infers from the first branch, and assigns to the second.

/** A parameter that refuses what may be zero. */
export type Divisor<Type> = [Type, true] extends [unknown, false]
  ? Type
  : StagedParameter<StagedDivisor<Type>, Type>;

/** A parameter that refuses what may be negative. */
export type Radicand<Type> = [Type, true] extends [unknown, false]
  ? Type
  : StagedParameter<StagedRadicand<Type>, Type>;
