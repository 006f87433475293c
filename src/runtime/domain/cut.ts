import { show } from '../text/show.js';
import { checkValue, type Domain } from './domain.js';
import { fail } from './errors.js';
import { formatValue } from './format-value.js';

/**
 * A place between values: just below one, just above one, or past them all. One comparison of cuts
 * serves open, closed and missing ends. The outer cuts have a value only when it is the domain's
 * `min` or `max`.
 */
export interface Cut<T> {
  readonly value: T | undefined;
  readonly side: number;
}

/** The values from one cut to another. */
export interface CutPair<T> {
  readonly start: Cut<T>;
  readonly end: Cut<T>;
}

// Sides rise as their cuts do, and lie in that order wherever the values do not decide.
export const BELOW_ALL = -2;
export const BELOW = -1;
export const ABOVE = 1;
export const ABOVE_ALL = 2;

export const FIRST: Cut<never> = { value: undefined, side: BELOW_ALL };
export const LAST: Cut<never> = { value: undefined, side: ABOVE_ALL };

/** Whether a cut lies next to its value, and not past all values. */
export const isBesideValue = (side: number): boolean => side === BELOW || side === ABOVE;

/** As `compareCuts`, for cuts that are stored taken apart. */
export function compareCutParts<T>(
  domain: Domain<T>,
  aValue: T | undefined,
  aSide: number,
  bValue: T | undefined,
  bSide: number,
): number {
  const byValue =
    isBesideValue(aSide) && isBesideValue(bSide) ? domain.compare(aValue!, bValue!) : 0;
  return byValue || aSide - bSide;
}

export const compareCuts = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): number =>
  compareCutParts(domain, a.value, a.side, b.value, b.side);

export const minCut = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): Cut<T> =>
  compareCuts(domain, a, b) > 0 ? b : a;

export const maxCut = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): Cut<T> =>
  compareCuts(domain, a, b) < 0 ? b : a;

/** Cuts take turns to start and to end a piece, so a place after an odd count of them is inside. */
export const isInside = (cutsBefore: number): boolean => cutsBefore % 2 === 1;

/** The canonical cut beside a value: in a discrete domain, above a value is below the next. */
export function cutAt<T>(domain: Domain<T>, value: T, side: number): Cut<T> {
  const edge = side === ABOVE ? domain.max : domain.min;
  if (edge !== undefined && domain.compare(value, edge) === 0) {
    return { value, side: side === ABOVE ? ABOVE_ALL : BELOW_ALL };
  }
  const next = side === ABOVE ? domain.next?.(value) : undefined;
  return next === undefined ? { value, side } : { value: next, side: BELOW };
}

/** Whether `value` is an infinity that lies past all values of a domain with a number line. */
export const isPastAll = <T>(domain: Domain<T>, value: unknown): boolean =>
  (value === Infinity || value === -Infinity) && !!domain.toBase && !domain.is(value);

/** Stands for a missing bound, since a stray `undefined` must stay an error. */
export const UNBOUNDED = {};

/** Checks a pair of bounds and turns them into cuts. */
export function toCutPair<T>(
  domain: Domain<T>,
  lower: unknown,
  upper: unknown,
  edges: string,
): CutPair<T> {
  if (edges !== '[]' && edges !== '[)' && edges !== '(]' && edges !== '()') {
    fail('invalid-value', `edges must be [], [), (] or (), got ${show(edges)}`, edges);
  }
  const check = (bound: unknown, infinity: number): T | undefined =>
    bound === UNBOUNDED || (bound === infinity && isPastAll(domain, bound))
      ? undefined
      : checkValue(domain, bound);
  const low = check(lower, -Infinity);
  const high = check(upper, Infinity);
  if (low !== undefined && high !== undefined && domain.compare(low, high) > 0) {
    fail(
      'reversed',
      `the lower bound ${formatValue(domain, low)} is above the upper bound ${formatValue(domain, high)}`,
      lower,
      upper,
    );
  }
  return {
    start: low === undefined ? FIRST : cutAt(domain, low, edges[0] === '[' ? BELOW : ABOVE),
    end: high === undefined ? LAST : cutAt(domain, high, edges[1] === ']' ? ABOVE : BELOW),
  };
}

/** The same values as sorted pairs, of which none is empty and no two touch. */
export function mergeCutPairs<T>(domain: Domain<T>, pairs: readonly CutPair<T>[]): CutPair<T>[] {
  // A range makes its cuts on demand, so they are read once, ahead of the sort.
  const sorted = pairs
    .map(({ start, end }) => ({ start, end }))
    .filter(({ start, end }) => compareCuts(domain, start, end) < 0)
    .sort((a, b) => compareCuts(domain, a.start, b.start));
  const merged: typeof sorted = [];
  for (const pair of sorted) {
    const last = merged.at(-1);
    if (last && compareCuts(domain, pair.start, last.end) <= 0) {
      last.end = maxCut(domain, last.end, pair.end);
    } else merged.push(pair);
  }
  return merged;
}
