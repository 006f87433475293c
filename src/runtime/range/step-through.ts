import { bigints, dates, integers, isNumeric } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { fromPlace, toOffset, type Place } from '../domain/number-line.js';
import { expectInteger, resolveIndex } from '../sequence/checks.js';
import { collect } from '../sequence/collect.js';
import { endless, stepping, toStep } from '../sequence/create-layout.js';
import { Cursor } from '../sequence/cursor.js';
import { bytesOf, objectBytes, SLOT_BYTES } from '../sequence/heap.js';
import { find, view, type Layout } from '../sequence/layout.js';
import { checkEnds, readerOf } from '../sequence/reader.js';
import type { Region } from './region.js';

/**
 * Evenly spaced quantities or Dates, as `Range#by` gives them: lazy and re-iterable.
 *
 * @example
 * ```ts
 * import { Range, units, type Steps } from 'ts-subrange';
 *
 * const length = units({ m: 1, km: 1000 });
 * const posts: Steps<string> = Range.closed('0 m', '10000 m', length).by('1 km');
 * posts.at(1); // '1000 m'
 * ```
 */
export interface Steps<out Value> extends Iterable<Value> {
  /** The number of values: `Infinity` when endless. */
  readonly size: number;
  /** The value at `index`, counted from the end if negative, or `undefined` if there is none. */
  at(index: number): Value | undefined;
  /** Whether one of the values equals `value`, in whatever unit. */
  includes(value: unknown): boolean;
  /** The values in an array. An endless or huge run is refused. */
  toArray(): Value[];
}

/** What a value that a domain has just made takes, with its own characters or fields. */
function bytesOfStep(value: unknown): number {
  if (typeof value === 'string') return objectBytes(Math.ceil(value.length / 8) - 1);
  return bytesOf(value) + (typeof value === 'object' ? 8 * Object.keys(value ?? {}).length : 0);
}

/** Fewer steps than this are not worth measuring. */
const MIN_MEASURED = 2 ** 12;

/** The most that a step takes. Several at each end are read, since `1 m` is shorter than `1.25 m`. */
function measureSteps(size: number, read: (index: number) => unknown): number {
  let most = SLOT_BYTES;
  if (size < MIN_MEASURED || size === Infinity) return most;
  for (let index = 0; index < 4; index++) {
    most = Math.max(most, bytesOfStep(read(index)), bytesOfStep(read(size - 1 - index)));
  }
  return most;
}

/** One end of a range: its bound, or else the end of the domain. */
interface End {
  readonly value: unknown;
  readonly isOpen: boolean;
}

function endsOf({ domain, lower, upper, edges }: Region<unknown>): { low: End; high: End } {
  // The safe integers are too many to index, so their own ends do not count as bounds.
  const hasEnds = domain !== integers;
  const toEnd = (bound: unknown, edge: unknown, isOpen: boolean): End =>
    bound === undefined
      ? { value: hasEnds ? edge : undefined, isOpen: false }
      : { value: bound, isOpen };
  return {
    low: toEnd(lower, domain.min, edges[0] === '('),
    high: toEnd(upper, domain.max, edges[1] === ')'),
  };
}

const refuseSteps = (range: Region<unknown>, cause = 'has no steps'): never =>
  fail('unsupported', `${range} ${cause}`, range);

const placeOf = (range: Region<unknown>, value: unknown): Place =>
  range.domain.toBase?.(value) ?? refuseSteps(range);

/** The places from one end to the other. An open end is left out. */
function layOut(range: Region<unknown>, from: End, to: End, offset: Place): Layout {
  if (range.isEmpty) return view(endless(offset, offset), 0, 0);
  if (from.value === undefined) refuseSteps(range, 'has no end to start from');
  const start = placeOf(range, from.value);
  const noEnd = offset > 0 ? Infinity : -Infinity;
  const end = to.value === undefined ? noEnd : placeOf(range, to.value);
  const all = checkEnds(stepping(start, end, offset, !to.isOpen));
  return from.isOpen && all.size > 0 ? view(all, 1, all.size - 1) : all;
}

/** The values at some places. Quantities take the unit of `model`. */
function toSteps(range: Region<unknown>, places: Layout, model: unknown): Steps<unknown> {
  const { domain } = range;
  const { size } = places;
  const readPlace = readerOf(places);
  const read = (index: number): unknown => fromPlace(domain, readPlace(index), model);
  return Object.freeze({
    size,
    at(index: number) {
      const resolved = resolveIndex(index, size);
      return resolved === undefined ? undefined : read(resolved);
    },
    includes: (value: unknown) => domain.is(value) && find(places, placeOf(range, value)) >= 0,
    toArray: () => collect(size, read, measureSteps(size, read)),
    [Symbol.iterator]: () => new Cursor(size, read),
  });
}

/**
 * The values of `range`, `step` apart: up from the lower end, or down from the upper end if `step`
 * is negative. Numbers and bigints come as the layout of a sequence.
 */
export function stepThrough(range: Region<unknown>, step: unknown): Layout | Steps<unknown> {
  const { domain } = range;
  const offset = toOffset(domain, step);
  if (domain === dates || (domain.next && domain !== bigints)) expectInteger('the step', offset);
  toStep(domain === bigints ? 0n : 0, offset);

  const { low, high } = endsOf(range);
  const [from, to] = offset > 0 ? [low, high] : [high, low];
  const places = layOut(range, from, to, offset);
  if (isNumeric(domain) || domain === bigints) return places;
  // The type promises a sequence for numbers, which an order of your own cannot give.
  if (typeof from.value === typeof offset) refuseSteps(range);
  return toSteps(range, places, from.value);
}
