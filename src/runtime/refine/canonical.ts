import type { Interval } from '../text/interval.js';
import { withoutNegativeZero } from '../text/zero.js';
import { toExtent } from './extent.js';

/** The integers or bigints of an interval with closed ends, clipped to the safe ones for numbers. */
function closed({ kind, min, max, minOpen, maxOpen }: Interval): Interval {
  if (kind === 'bigint') {
    if (minOpen && typeof min === 'bigint') [min, minOpen] = [min + 1n, false];
    if (maxOpen && typeof max === 'bigint') [max, maxOpen] = [max - 1n, false];
    return { kind, min, max, minOpen, maxOpen };
  }
  const first = minOpen ? Math.floor(Number(min)) + 1 : Math.ceil(Number(min));
  const last = maxOpen ? Math.ceil(Number(max)) - 1 : Math.floor(Number(max));
  return {
    kind: 'integer',
    min: withoutNegativeZero(Math.max(first, Number.MIN_SAFE_INTEGER)),
    max: withoutNegativeZero(Math.min(last, Number.MAX_SAFE_INTEGER)),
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
  const { first, last } = toExtent(result);
  return first <= last && min !== Infinity && max !== -Infinity ? result : undefined;
}

const byStart = (a: Interval, b: Interval): number =>
  a.min < b.min ? -1 : a.min > b.min ? 1 : +a.minOpen - +b.minOpen;

/** Whether no value lies between two intervals of one kind, of which `earlier` starts first. */
function meet(earlier: Interval, later: Interval): boolean {
  if (later.min < earlier.max) return true;
  return later.kind === 'real'
    ? later.min === earlier.max && !(later.minOpen && earlier.maxOpen)
    : BigInt(later.min) - BigInt(earlier.max) <= 1n;
}

function coalesce(intervals: readonly Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const next of intervals.toSorted(byStart)) {
    const last = merged.at(-1);
    if (!last || !meet(last, next)) merged.push(next);
    else if (next.max > last.max || (next.max === last.max && !next.maxOpen)) {
      merged[merged.length - 1] = { ...last, max: next.max, maxOpen: next.maxOpen };
    }
  }
  return merged;
}

/** The integers of `runs` that none of `reals` holds. Both are sorted and disjoint. */
function outside(runs: readonly Interval[], reals: readonly Interval[]): Interval[] {
  const parts: (Interval | undefined)[] = [];
  let index = 0;
  for (const run of runs) {
    let rest: Interval | undefined = run;
    while (rest) {
      const real = reals[index];
      if (!real || real.min > rest.max) break;
      if (real.max >= rest.min) {
        parts.push(canonical({ ...rest, max: real.min, maxOpen: !real.minOpen }));
        rest = canonical({ ...rest, min: real.max, minOpen: !real.maxOpen });
      }
      // One that covers the end of this run may reach into the next.
      if (rest) index++;
    }
    parts.push(rest);
  }
  return parts.filter((part) => part !== undefined);
}

/** Canonical intervals as a sorted, disjoint list of the same values. */
export function merge(intervals: readonly Interval[]): Interval[] {
  const reals = coalesce(intervals.filter(({ kind }) => kind === 'real'));
  const runs = coalesce(intervals.filter(({ kind }) => kind !== 'real'));
  return [...reals, ...outside(runs, reals)].sort(byStart);
}
