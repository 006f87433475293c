import type { Invalid } from '../../types/invalid.js';

/**
 * `Result` itself, known to be a `Primitive` even while the operands are generic. `Extract` would
 * take a union apart and lose its name, so it sees only the tuple.
 */
export type Typed<Result, Primitive> = Extract<[Result], [Primitive]>[0];

/** A parameter of type `Operand`, or the fault that the compiler should print. */
export type Refuse<Operand, Fault extends string> = [Fault] extends [never]
  ? Operand
  : Invalid<Fault>;

/** The primitive that `Operand` belongs to. */
export type Like<Operand> = [Operand] extends [number] ? number : bigint;
