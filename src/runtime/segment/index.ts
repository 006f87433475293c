export { Segment, type Point } from './segment.js';
