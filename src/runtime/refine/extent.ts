import type { Interval } from '../text/interval.js';
import { nextDouble } from './next-double.js';

/**
 * The first and last members of an interval, and its kind. The ends are typed as numbers so that
 * one body of code serves bigints too: it only compares them, or combines them with each other.
 */
export type Extent = readonly [first: number, last: number, kind: Interval['kind']];

export const extentOf = ({ kind, min, max, minOpen, maxOpen }: Interval): Extent => [
  minOpen && kind === 'real' ? nextDouble(min as number, 1) : (min as number),
  maxOpen && kind === 'real' ? nextDouble(max as number, -1) : (max as number),
  kind,
];

// One function for each kind, so that the engine compiles each for one type of bound.
export const testOf = ([first, last, kind]: Extent): ((value: unknown) => boolean) =>
  kind === 'real'
    ? (value) => typeof value === 'number' && value >= first && value <= last
    : kind === 'bigint'
      ? (value) => typeof value === 'bigint' && value >= first && value <= last
      : (value) =>
          Number.isInteger(value) && (value as number) >= first && (value as number) <= last;
