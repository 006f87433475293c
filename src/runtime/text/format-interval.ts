import type { Interval } from './interval.js';
import { show } from './show.js';

const showBound = (bound: number | bigint): string => show(bound).replace('Infinity', 'inf');

/**
 * An interval in the notation that `parseNotation` and the `Subrange` type read. Discrete
 * intervals must be closed at their finite ends.
 */
export const formatInterval = ({ kind, min, max, minOpen, maxOpen }: Interval): string =>
  kind === 'real'
    ? `${minOpen ? '(' : '['}${showBound(min)}, ${showBound(max)}${maxOpen ? ')' : ']'}`
    : min === max
      ? show(min)
      : `${showBound(min)}..${showBound(max)}`.replace(/-?inf/g, '').replace(
          // With neither bound, only the suffix tells bigints from integers.
          /^\.\.$/,
          kind === 'bigint' ? '..infn' : '..',
        );
