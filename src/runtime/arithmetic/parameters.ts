import type { Invalid } from '../../types/invalid.js';

/** A parameter of type `Operand`, or the fault that the compiler should print. */
export type Refuse<Operand, Fault extends string> = [Fault] extends [never]
  ? Operand
  : Invalid<Fault>;

/** The primitive that `Operand` belongs to. */
export type Like<Operand> = [Operand] extends [number] ? number : bigint;
