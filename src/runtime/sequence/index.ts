export { Sequence } from './sequence.js';
export type { Steps } from './step-through.js';
