export type { Interval } from './interval.js';
export { ParseError } from './parse-error.js';
