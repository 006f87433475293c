import { bigints, dates, integers, isNumeric, reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { fromBase, toOffset, type Distance } from '../domain/measure.js';
import type { Range } from './range.js';
import { collect, expectInteger } from '../sequence/checks.js';
import { Cursor } from '../sequence/cursor.js';
import { toStep } from '../sequence/layouts.js';
import { Sequence } from '../sequence/sequence.js';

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

/** What `Range#by` returns. */
export type Stepped<Value> = [Value] extends [number]
  ? Sequence<number>
  : [Value] extends [bigint]
    ? Sequence<bigint>
    : Steps<Value>;

/**
 * The values of `range`, `step` apart: up from the lower end, or down from the upper end if `step`
 * is negative. An open end is left out. Quantities take the unit of the end they start from.
 */
export function stepThrough<Value>(range: Range<Value>, step: Distance<Value>): Stepped<Value>;
export function stepThrough(range: Range<unknown>, step: unknown): Steps<unknown> {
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
  const walk: (from: number, to: number, by: number) => Sequence = isOpen(1 - side)
    ? Sequence.until
    : Sequence.to;
  const places: Sequence = isEmpty
    ? Sequence.count(offset, 0, offset)
    : walk(
        toBase(start) ?? unsupported('has no end to start from'),
        toBase(ends[1 - side]) ?? (side ? -Infinity : Infinity),
        offset,
      ).slice(+isOpen(side));
  if (isNumeric(domain) || domain === bigints) return places;
  if (typeof start === typeof offset) unsupported('has no steps');

  const read = (index: number): unknown => {
    const place = places.at(index);
    return place === undefined ? place : fromBase(domain, place, start);
  };
  return Object.freeze({
    size: places.size,
    at: read,
    includes: (value: unknown) => domain.is(value) && places.includes(toBase(value)),
    toArray: () => collect(places.size, read),
    [Symbol.iterator]: () => new Cursor(places.size, read),
  });
}
