import type { Numeric } from '../../types/digits/literal.js';
import type { Interval } from '../text/interval.js';
import { nextDouble } from './next-double.js';

/** An interval by its first and last members. Endless bigints have an infinity for one. */
export interface Extent {
  readonly kind: Interval['kind'];
  readonly first: Numeric;
  readonly last: Numeric;
}

export const toExtent = ({ kind, min, max, minOpen, maxOpen }: Interval): Extent => ({
  kind,
  first: minOpen && kind === 'real' ? nextDouble(Number(min), 1) : min,
  last: maxOpen && kind === 'real' ? nextDouble(Number(max), -1) : max,
});

// One function for each kind, so that the engine compiles each for one type of bound.
export const toTest = ({ kind, first, last }: Extent): ((value: unknown) => boolean) =>
  kind === 'real'
    ? (value) => typeof value === 'number' && value >= first && value <= last
    : kind === 'bigint'
      ? (value) => typeof value === 'bigint' && value >= first && value <= last
      : (value) =>
          Number.isInteger(value) && (value as number) >= first && (value as number) <= last;
