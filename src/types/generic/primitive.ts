interface Primitives {
  number: number;
  bigint: bigint;
}

type PrimitiveName<Value> = Value extends number
  ? 'number'
  : Value extends bigint
    ? 'bigint'
    : keyof Primitives;

/**
 * `number` or `bigint`, whichever `Value` is. Unlike a conditional type, an indexed access accepts
 * a `number` while `Value` is generic, if that is its constraint.
 */
export type Primitive<Value> = Primitives[PrimitiveName<Value>];
