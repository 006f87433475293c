export type { Interval } from './runtime/interval.js';
export { ParseError } from './runtime/text/parse-error.js';
export type { Bounds, IntBounds, Named, Passed } from './types/brand.js';
export type {
  Above,
  AtLeast,
  AtMost,
  Below,
  Edges,
  InRange,
  IntInRange,
} from './types/in-range.js';
export type { Invalid } from './types/invalid.js';
export type { Narrowed } from './types/narrowed.js';
export type { ExtraLiterals } from './types/window.js';
export type { Checked, Lit, Unproven } from './types/checked.js';
export type { IntUnion } from './types/int-union.js';
export type { Subrange } from './types/notation.js';
export type { Compare, High, Intersect, IsSubrange, Low } from './types/queries.js';
export * from './runtime/refine/presets.js';
export { assertIn, assertInRange } from './runtime/refine/assertions.js';
export type { AnyDefinition, Definition, Infer } from './runtime/refine/definition.js';
export { isInRange, isIntInRange } from './runtime/refine/guards.js';
export { lit } from './runtime/refine/lit.js';
export { OutOfRangeError } from './runtime/refine/out-of-range-error.js';
export * from './runtime/refine/sign-guards.js';
export { subrange } from './runtime/refine/subrange.js';
export type * from './types/arithmetic/operators.js';
export * from './runtime/arithmetic/basic.js';
export * from './runtime/arithmetic/division.js';
export * from './runtime/arithmetic/match-range.js';
export * from './runtime/arithmetic/order.js';
export * from './runtime/arithmetic/rescale.js';
export * from './runtime/arithmetic/rounding.js';
export * from './runtime/arithmetic/sqrt.js';
export * from './runtime/range/index.js';
export * from './runtime/sequence/index.js';
