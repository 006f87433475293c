export type { Narrowing } from './constructors.js';
export type { RangeJSON, RangeSetJSON } from './json.js';
export type { RangeSetBuilder } from './builder.js';
export { RangeSet } from './range-set.js';
export { Range } from './range.js';
export { RangeMap, type RangeMapJSON } from './range-map.js';
export { parseRangeList, type RangeListOptions } from './parse-range-list.js';
export type { Steps } from './step-through.js';
