import type { Interval } from '../text/interval.js';
import { extentOf } from './extent.js';

const MAX_SAFE = 9007199254740991;

/** The integers or bigints of an interval with closed ends, clipped to the safe ones for numbers. */
function closed({ kind, min, max, minOpen, maxOpen }: Interval): Interval {
  if (kind === 'bigint') {
    if (minOpen && typeof min === 'bigint') [min, minOpen] = [min + 1n, false];
    if (maxOpen && typeof max === 'bigint') [max, maxOpen] = [max - 1n, false];
    return { kind, min, max, minOpen, maxOpen };
  }
  const [low, high] = [Number(min), Number(max)];
  return {
    kind: 'integer',
    min: Math.max(minOpen ? Math.floor(low) + 1 : Math.ceil(low), -MAX_SAFE) + 0,
    max: Math.min(maxOpen ? Math.ceil(high) - 1 : Math.floor(high), MAX_SAFE) + 0,
    minOpen: false,
    maxOpen: false,
  };
}

/** An interval in the form that a definition keeps, or `undefined` if it holds no value. */
export function canonical(interval: Interval): Interval | undefined {
  const { kind, min, max } = interval;
  // As in the types, a real range of one integer is an integer range.
  const isReal = kind === 'real' && !(min === max && Number.isSafeInteger(min));
  const result = isReal ? interval : closed(interval);
  const [first, last] = extentOf(result);
  return first <= last && min !== Infinity && max !== -Infinity ? result : undefined;
}

const byStart = (a: Interval, b: Interval): number =>
  a.min < b.min ? -1 : a.min > b.min ? 1 : +a.minOpen - +b.minOpen;

function coalesce(intervals: readonly Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const next of intervals.toSorted(byStart)) {
    const last = merged.at(-1);
    const meets =
      last &&
      (next.min < last.max ||
        (next.kind === 'real'
          ? next.min === last.max && !(next.minOpen && last.maxOpen)
          : (next.min as number) - (last.max as number) <= 1));
    if (!meets) merged.push(next);
    else if (next.max > last.max || (next.max === last.max && !next.maxOpen)) {
      merged[merged.length - 1] = { ...last, max: next.max, maxOpen: next.maxOpen };
    }
  }
  return merged;
}

/** The integers of `run` that lie between sorted, disjoint intervals of reals. */
function between(run: Interval, reals: readonly Interval[]): Interval[] {
  const parts: (Interval | undefined)[] = [];
  let rest: Interval | undefined = run;
  for (const real of reals) {
    if (!rest || real.min > rest.max) break;
    if (real.max < rest.min) continue;
    parts.push(canonical({ ...rest, max: real.min, maxOpen: !real.minOpen }));
    rest = canonical({ ...rest, min: real.max, minOpen: !real.maxOpen });
  }
  return [...parts, rest].filter((part) => part !== undefined);
}

/** Canonical intervals as a sorted, disjoint list of the same values. */
export function merge(intervals: readonly Interval[]): Interval[] {
  const reals = coalesce(intervals.filter(({ kind }) => kind === 'real'));
  const runs = coalesce(intervals.filter(({ kind }) => kind !== 'real'));
  return [...reals, ...runs.flatMap((run) => between(run, reals))].sort(byStart);
}
