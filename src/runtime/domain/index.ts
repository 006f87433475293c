export { ordered, type Domain } from './domain.js';
export { bigints, dates, integers, reals, type BuiltInDomain } from './domains.js';
export { InvalidRangeError } from './errors.js';
export type { Distance } from './number-line.js';
export { units, type Quantity, type UnitDomain } from './units.js';
