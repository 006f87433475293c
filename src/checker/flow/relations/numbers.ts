// How the zone sees a term. A vertex is the term rounded up, so that `i < n` and `n <= length` give
// `i < length` even if `n` is a plain number. A constraint holds unless one of its ends is NaN or absent.
import { UNORDERED } from '../../values/comparisons.js';
import {
  boundsOf,
  CONVERTED,
  Flag,
  hasNumbers,
  INFINITE,
  TRUSTED,
  withoutFlags,
  type Value,
} from '../../values/value.js';

/** Whether no operator would convert it to some other number. */
export const isPlain = (value: Value): boolean =>
  !(value.flags & (CONVERTED | Flag.null)) && value.bigints.length === 0;

/** Whether it is plain, and each of its numbers is whole or NaN. */
export const isWhole = (value: Value): boolean =>
  value.reals.length === 0 && !(value.flags & INFINITE) && isPlain(value) && hasNumbers(value);

/** Whether it is sure to be a number other than NaN. */
export const isOrdered = (value: Value): boolean => !(value.flags & UNORDERED) && isPlain(value);

/** Whether it is sure to be a whole number, where the types are taken on trust. */
export const isCount = (value: Value): boolean =>
  isWhole(value) && isOrdered(withoutFlags(value, TRUSTED));

export const lowest = (value: Value): number => boundsOf(value)?.min ?? Infinity;
export const highest = (value: Value): number => boundsOf(value)?.max ?? -Infinity;

/** A sum, a difference or a product of whole numbers that gives such a value has not been rounded. */
export const isSafe = (value: Value): boolean =>
  isWhole(value) && -lowest(value) < 2 ** 53 && highest(value) < 2 ** 53;

/** The one whole number that it is, if it is a number at all. */
export const wholeConstant = (value: Value): number | undefined =>
  isSafe(value) && lowest(value) === highest(value) ? lowest(value) : undefined;
