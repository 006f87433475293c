import type { Range } from '../range/range.js';

/**
 * Input that makes no range, or an operation that has no answer. `values` holds what was at fault.
 *
 * @example
 * ```ts
 * import { InvalidRangeError, Range } from 'ts-subrange';
 *
 * try {
 *   Range.atLeast(NaN);
 * } catch (error) {
 *   if (error instanceof InvalidRangeError) error.reason; // 'invalid-value'
 * }
 * ```
 */
export class InvalidRangeError extends RangeError {
  /** What went wrong, for code to branch on. */
  declare readonly reason:
    'invalid-value' | 'reversed' | 'mixed-domains' | 'overflow' | 'unsupported';
  /** The bounds, values or ranges that the message names. */
  declare readonly values: readonly unknown[];

  /** @internal */
  constructor(reason: InvalidRangeError['reason'], message: string, values: readonly unknown[]) {
    super(message);
    Object.assign(this, { name: 'InvalidRangeError', reason, values });
  }
}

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

export function fail(
  reason: InvalidRangeError['reason'],
  message: string,
  ...values: unknown[]
): never {
  throw new InvalidRangeError(reason, message, values);
}
