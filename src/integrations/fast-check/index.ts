export { arbitrary } from './members.js';
export { arbitraryRange, arbitraryRangeSet } from './ranges.js';
