export type * from './types/index.js';
export * from './runtime/text/index.js';
export * from './runtime/refine/index.js';
export * from './runtime/arithmetic/index.js';
export * from './runtime/domain/index.js';
export * from './runtime/sequence/index.js';
export * from './runtime/range/index.js';
