// Sets of numbers as sorted lists of closed intervals that neither overlap nor touch.
import { nextDouble } from '../../runtime/refine/next-double.js';

/** A bigint, or one of the two infinite numbers where there is no bound. */
export type BigBound = bigint | number;

export interface Interval<Bound extends BigBound = number> {
  readonly min: Bound;
  readonly max: Bound;
}

export type Intervals<Bound extends BigBound = number> = readonly Interval<Bound>[];

/** Says which values are neighbours. */
export interface Line<Bound extends BigBound> {
  after(bound: Bound): Bound;
  before(bound: Bound): Bound;
}

export const doubleAfter = (value: number): number =>
  value === Infinity ? value : nextDouble(value, 1);

export const doubleBefore = (value: number): number => 0 - doubleAfter(-value);

export const realLine: Line<number> = { after: doubleAfter, before: doubleBefore };

/** The doubles that are whole. Past 2⁵³ that is every one. */
export const integerLine: Line<number> = {
  after: (value) => (value + 1 > value ? value + 1 : doubleAfter(value)),
  before: (value) => (value - 1 < value ? value - 1 : doubleBefore(value)),
};

export const bigintLine: Line<BigBound> = {
  after: (value) => (typeof value === 'bigint' ? value + 1n : value),
  before: (value) => (typeof value === 'bigint' ? value - 1n : value),
};

export const lesser = <Bound extends BigBound>(a: Bound, b: Bound): Bound => (b < a ? b : a);
export const greater = <Bound extends BigBound>(a: Bound, b: Bound): Bound => (b > a ? b : a);

const areApart = <Bound extends BigBound>(line: Line<Bound>, end: Bound, start: Bound): boolean =>
  end < start && line.after(end) < start;

function isMerged<Bound extends BigBound>(line: Line<Bound>, intervals: Intervals<Bound>): boolean {
  for (let index = 0; index < intervals.length; index++) {
    const { min, max } = intervals[index]!;
    if (!(min <= max) || (index > 0 && !areApart(line, intervals[index - 1]!.max, min)))
      return false;
  }
  return true;
}

/** Sorts and joins any intervals, and drops the empty ones. */
export function merge<Bound extends BigBound>(
  line: Line<Bound>,
  intervals: Intervals<Bound>,
): Intervals<Bound> {
  if (isMerged(line, intervals)) return intervals;
  const sorted = intervals
    .filter(({ min, max }) => min <= max)
    .sort((a, b) => (a.min < b.min ? -1 : a.min > b.min ? 1 : 0));
  const merged: Interval<Bound>[] = [];
  for (const next of sorted) {
    const last = merged.at(-1);
    if (last && !areApart(line, last.max, next.min)) {
      merged[merged.length - 1] = { min: last.min, max: greater(last.max, next.max) };
    } else merged.push(next);
  }
  return merged;
}

export function intersect<Bound extends BigBound>(
  a: Intervals<Bound>,
  b: Intervals<Bound>,
): Intervals<Bound> {
  if (a.length === 0) return a;
  if (b.length === 0) return b;
  const shared: Interval<Bound>[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const min = greater(a[i]!.min, b[j]!.min);
    const max = lesser(a[i]!.max, b[j]!.max);
    if (min <= max) shared.push({ min, max });
    if (a[i]!.max < b[j]!.max) i++;
    else j++;
  }
  return shared;
}

export function subtract<Bound extends BigBound>(
  line: Line<Bound>,
  from: Intervals<Bound>,
  holes: Intervals<Bound>,
): Intervals<Bound> {
  if (from.length === 0 || holes.length === 0) return from;
  const rest: Interval<Bound>[] = [];
  let first = 0;
  for (const { min, max } of from) {
    while (first < holes.length && holes[first]!.max < min) first++;
    let start: Bound | undefined = min;
    for (
      let index = first;
      start !== undefined && index < holes.length && holes[index]!.min <= max;
      index++
    ) {
      const hole: Interval<Bound> = holes[index]!;
      if (hole.max < start) continue;
      if (hole.min > start) rest.push({ min: start, max: line.before(hole.min) });
      start = hole.max < max ? line.after(hole.max) : undefined;
    }
    if (start !== undefined) rest.push({ min: start, max });
  }
  return rest;
}

/** Whether each of the `inner` intervals lies in one of the `outer`. */
export function covers<Bound extends BigBound>(
  outer: Intervals<Bound>,
  inner: Intervals<Bound>,
): boolean {
  for (let i = 0, o = 0; i < inner.length; i++) {
    const { min, max } = inner[i]!;
    while (o < outer.length && outer[o]!.max < min) o++;
    if (o === outer.length || outer[o]!.min > min || outer[o]!.max < max) return false;
  }
  return true;
}

export const hull = <Bound extends BigBound>(
  intervals: Intervals<Bound>,
): Interval<Bound> | undefined =>
  intervals[0] && { min: intervals[0].min, max: intervals.at(-1)!.max };

/** At most `count` intervals that cover these, made by filling the narrowest gaps. */
export function coarsen<Bound extends BigBound>(
  intervals: Intervals<Bound>,
  count: number,
): Intervals<Bound> {
  if (intervals.length <= count) return intervals;
  const gapBefore = (index: number): number => {
    const [start, end] = [intervals[index - 1]!.max, intervals[index]!.min];
    // The gap at zero is what keeps a divisor safe.
    return start < 0 && end > 0 ? Infinity : Number(end) - Number(start);
  };
  const starts = Array.from({ length: intervals.length - 1 }, (_, index) => index + 1)
    .sort((a, b) => gapBefore(b) - gapBefore(a) || a - b)
    .slice(0, count - 1)
    .concat(0)
    .sort((a, b) => a - b);
  return starts.map((start, index) => hull(intervals.slice(start, starts[index + 1]))!);
}
