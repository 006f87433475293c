export type { Narrowing } from './signatures.js';
export type { RangeJSON, RangeSetJSON } from './json.js';
export { DisjointRangeError } from './disjoint-range-error.js';
export { RangeSet, type RangeSetBuilder } from './range-set.js';
export { Range } from './range.js';
export { RangeMap, type RangeMapJSON } from './range-map.js';
export type { RangeListOptions } from './list-marks.js';
export { parseRangeList, parseRangeListItems } from './parse-range-list.js';
export type { Steps } from './step-through.js';
