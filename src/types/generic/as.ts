/**
 * `Type` itself, with `Bound` as its constraint while it is still generic. Without it the compiler
 * looks for a constraint by expanding every branch of a recursive type, which can take minutes.
 */
export type As<Type, Bound> = [Type] extends [infer Known extends Bound] ? Known : never;
