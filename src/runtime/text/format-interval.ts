import type { Interval } from './interval.js';
import { show } from './show.js';

/**
 * An interval in the notation that `parseNotation` and the `Subrange` type read. Discrete
 * intervals must be closed at their finite ends.
 */
export function formatInterval({ kind, min, max, minOpen, maxOpen }: Interval): string {
  if (kind === 'real')
    return `${minOpen ? '(' : '['}${show(min)}, ${show(max)}${maxOpen ? ')' : ']'}`.replace(
      /Infinity/g,
      'inf',
    );
  if (min === max) return show(min);
  // With neither bound, only the suffix tells bigints from integers.
  if (kind === 'bigint' && min === -Infinity && max === Infinity) return '..infn';
  return `${show(min)}..${show(max)}`.replace(/-?Infinity/g, '');
}
