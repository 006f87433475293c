import type { Range } from './range.js';

/**
 * A result that had to be one `Range` came out in several pieces. A `RangeSet` can hold them.
 *
 * @example
 * ```ts
 * import { DisjointRangeError, Range } from 'ts-subrange';
 *
 * try {
 *   Range.closedOpen(1, 10).difference(Range.closedOpen(2, 8));
 * } catch (error) {
 *   if (error instanceof DisjointRangeError) error.pieces.join(' and '); // '[1, 2) and [8, 10)'
 * }
 * ```
 */
export class DisjointRangeError<T = unknown> extends RangeError {
  /** The pieces of the result, in order. */
  declare readonly pieces: readonly Range<T>[];

  /** @internal */
  constructor(pieces: readonly Range<T>[]) {
    const more = pieces.length > 2 ? ' | …' : '';
    super(`${pieces[0]} | ${pieces[1]}${more} is not one range: use a RangeSet`);
    Object.assign(this, { name: 'DisjointRangeError', pieces });
  }
}
