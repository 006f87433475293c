export { Sequence } from './sequence.js';
