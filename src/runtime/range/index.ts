export { ordered, type Domain } from './domain.js';
export { bigints, dates, integers, reals } from './domains.js';
export { DisjointRangeError, InvalidRangeError } from './errors.js';
export type { RangeJSON, RangeSetJSON } from './json.js';
export { RangeSet, type RangeSetBuilder } from './range-set.js';
export { Range } from './range.js';
export { units, type Quantity, type UnitDomain } from './units.js';
export { RangeMap, type RangeMapJSON } from './range-map.js';
export { parseRangeList, type RangeListOptions } from '../text/parse-range-list.js';
