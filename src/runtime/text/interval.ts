/**
 * One unbroken piece of a range, as plain data. A side with no bound is `-Infinity` or `Infinity`,
 * for bigints too.
 *
 * @example
 * ```ts
 * import { subrange, type Interval } from 'ts-subrange';
 *
 * const pieces: readonly Interval[] = subrange('1..4 | 8..9').intervals;
 * pieces[1]; // { kind: 'integer', min: 8, max: 9, minOpen: false, maxOpen: false }
 * ```
 */
export interface Interval {
  readonly kind: 'real' | 'integer' | 'bigint';
  readonly min: number | bigint;
  readonly max: number | bigint;
  readonly minOpen: boolean;
  readonly maxOpen: boolean;
}
