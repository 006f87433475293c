export * from './presets.js';
export { assertIn, assertInRange } from './assertions.js';
export type { AnyDefinition, Definition, Infer } from './definition.js';
export { isInRange, isIntInRange } from './guards.js';
export { lit } from './lit.js';
export { OutOfRangeError } from './out-of-range-error.js';
export * from './sign-guards.js';
export { subrange } from './subrange.js';
