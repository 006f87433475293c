import { bigints, dates, integers, isNumeric, reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { fromBase, toOffset } from '../domain/measure.js';
import type { Extent } from './extent.js';
import { collect, expectInteger } from '../sequence/checks.js';
import { Cursor } from '../sequence/cursor.js';
import { endless, stepping, toStep, view } from '../sequence/layouts.js';
import { find, type Layout } from '../sequence/grid.js';
import { readerOf } from '../sequence/reader.js';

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

/**
 * The values of `range`, `step` apart: up from the lower end, or down from the upper end if `step`
 * is negative. An open end is left out. Quantities take the unit of the end they start from.
 */
export function stepThrough(range: Extent<unknown>, step: unknown): Layout | Steps<unknown> {
  const { domain, edges, isEmpty } = range;
  const unsupported = (cause: string): never => fail('unsupported', `${range} ${cause}`, range);
  const toBase = (value: unknown): number | undefined =>
    value === undefined
      ? value
      : ((domain.toBase?.(value) ?? unsupported('has no steps')) as number);
  // Typed as a number, like the places on a domain's number line; bigints work the same.
  const offset = toOffset(domain, step);
  if (domain === dates || (domain.next && domain !== bigints)) expectInteger('the step', offset);
  toStep(domain === bigints ? 0n : 0, offset);

  // The safe integers are too many to index, so their own ends do not count as bounds.
  const { min, max } = domain === integers ? reals : domain;
  const ends = [range.lower ?? min, range.upper ?? max];
  const side = offset > 0 ? 0 : 1;
  const start = ends[side];
  const isOpen = (end: number): boolean =>
    edges[end] === '()'[end] && [range.lower, range.upper][end] !== undefined;
  const all = isEmpty
    ? view(endless(offset, offset), 0, 0)
    : stepping(
        toBase(start) ?? unsupported('has no end to start from'),
        toBase(ends[1 - side]) ?? (side ? -Infinity : Infinity),
        offset,
        !isOpen(1 - side),
      );
  const places = isOpen(side) && all[3] ? view(all, 1, all[3] - 1) : all;
  if (isNumeric(domain) || domain === bigints) return places;
  if (typeof start === typeof offset) unsupported('has no steps');

  const size = places[3];
  const readPlace = readerOf(places);
  // An end that the step cannot reach exactly is refused now, not in the middle of a loop.
  if (size > 0 && size < Infinity) [0, size - 1].forEach(readPlace);
  const read = (index: number): unknown => fromBase(domain, readPlace(index) as number, start);
  return Object.freeze({
    size,
    at(index: number) {
      if (expectInteger('the index', index) < 0) index += size;
      return index >= 0 && index < size ? read(index) : undefined;
    },
    includes: (value: unknown) => domain.is(value) && find(places, toBase(value)) >= 0,
    toArray: () => collect(size, read),
    [Symbol.iterator]: () => new Cursor(size, read),
  });
}
