import { formatValue } from './format-value.js';
import { show } from '../text/show.js';
import { checkValue, type Domain } from './domain.js';
import { fail } from './errors.js';

/**
 * A place between values: just below one, just above one, or past them all. One comparison of cuts
 * serves open, closed and missing ends. The outer cuts have a value only when it is the domain's
 * `min` or `max`.
 */
export type Cut<T> = readonly [value: T | undefined, side: number];

/** The values from one cut to another. */
export interface Span<T> {
  readonly start: Cut<T>;
  readonly end: Cut<T>;
}

// The sides next to a value are odd and the outer ones even, so `side & 1` tells them apart.
export const BELOW = -1;
export const ABOVE = 1;
export const FIRST: Cut<never> = [undefined, -2];
export const LAST: Cut<never> = [undefined, 2];

export const compareCuts = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): number =>
  (a[1] & b[1] & 1 && domain.compare(a[0]!, b[0]!)) || a[1] - b[1];

export const minCut = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): Cut<T> =>
  compareCuts(domain, a, b) > 0 ? b : a;

export const maxCut = <T>(domain: Domain<T>, a: Cut<T>, b: Cut<T>): Cut<T> =>
  compareCuts(domain, a, b) < 0 ? b : a;

/** The canonical cut beside a value: in a discrete domain, above a value is below the next. */
export function cutAt<T>(domain: Domain<T>, value: T, side: number): Cut<T> {
  const edge = side > 0 ? domain.max : domain.min;
  if (edge !== undefined && domain.compare(value, edge) === 0) return [value, 2 * side];
  const next = side > 0 ? domain.next?.(value) : undefined;
  return next === undefined ? [value, side] : [next, BELOW];
}

/** Stands for a missing bound, since a stray `undefined` must stay an error. */
export const UNBOUNDED = {};

/** Checks a pair of bounds and turns them into cuts. */
export function toSpan<T>(
  domain: Domain<T>,
  lower: unknown,
  upper: unknown,
  edges: string,
): Span<T> {
  if (edges !== '[]' && edges !== '[)' && edges !== '(]' && edges !== '()') {
    fail('invalid-value', `edges must be [], [), (] or (), got ${show(edges)}`, edges);
  }
  const check = (bound: unknown, infinity: number): T | undefined =>
    bound === UNBOUNDED || (bound === infinity && domain.toBase && !domain.is(bound))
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

/** The cuts of a union of spans, in order: a start, its end, the next start and so on. */
export function mergeSpans<T>(domain: Domain<T>, spans: readonly Span<T>[]): Cut<T>[] {
  const cuts: Cut<T>[] = [];
  // A range makes its cuts on demand, so they are read once, ahead of the sort.
  const sorted = spans
    .map(({ start, end }) => ({ start, end }))
    .filter(({ start, end }) => compareCuts(domain, start, end) < 0)
    .sort((a, b) => compareCuts(domain, a.start, b.start));
  for (const { start, end } of sorted) {
    const last = cuts.at(-1);
    if (last && compareCuts(domain, start, last) <= 0) {
      cuts[cuts.length - 1] = maxCut(domain, last, end);
    } else cuts.push(start, end);
  }
  return cuts;
}
