export type { Interval } from './runtime/interval.js';
export { ParseError } from './runtime/text/parse-error.js';
export * from './runtime/range/index.js';
export * from './runtime/sequence/index.js';
