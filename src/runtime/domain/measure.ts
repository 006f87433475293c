import { show } from '../text/show.js';
import { addDecimals } from './decimal.js';
import { checkValue, type Domain } from './domain.js';
import { bigints, dates, isNumeric } from './domains.js';
import { fail } from './errors.js';
import type { Quantity } from './units.js';

/**
 * A distance between values: a bigint, a quantity, or else a number (milliseconds for Dates).
 *
 * @example
 * ```ts
 * import { Range, type Distance } from 'ts-subrange';
 *
 * const pad = <T>(range: Range<T>, by: Distance<T>): Range<T> => range.span(range.shift(by));
 * pad(Range.closed(1n, 5n), 2n).toString(); // '1n..7n'
 * ```
 */
export type Distance<T> = T extends bigint ? bigint : T extends Quantity ? T : number;

/** What measuring needs of a range. */
interface Measured<T> {
  readonly domain: Domain<T>;
  readonly isEmpty: boolean;
  readonly lower: T | undefined;
  readonly upper: T | undefined;
}

// A place on a domain's number line is a number or a bigint. The arithmetic here never mixes the
// two and is the same for both, so it is typed as numbers.

/** Whether places on the line are whole numbers. */
const isWhole = <T>(domain: Domain<T>): boolean => !!domain.next || domain === (dates as unknown);

const toBase = <T>(domain: Domain<T>, value: T): number =>
  (domain.toBase?.(value) ??
    fail('unsupported', `the domain "${domain.name}" has no distances`, value)) as number;

function add<T>(domain: Domain<T>, a: number, b: number): number {
  const sum = domain.factors ? addDecimals(a, b) : a + b;
  return typeof sum === 'bigint' || (domain.next ? Number.isSafeInteger : Number.isFinite)(sum)
    ? sum
    : fail('overflow', `${a} + ${b} is not in the domain "${domain.name}"`, a, b);
}

/** The value at a place on the line. A quantity takes the unit of `model`. */
export const fromBase = <T>(domain: Domain<T>, base: number, model: T): T =>
  checkValue(
    domain,
    domain.factors
      ? (domain.fromBase as (base: number, unit: string) => T)(base, `${model}`.replace(/\S+ /, ''))
      : domain.fromBase!(base),
  );

const refuseDistance = <T>(domain: Domain<T>, distance: unknown): never =>
  fail('invalid-value', `${show(distance)} is not a distance in "${domain.name}"`, distance);

/** `value` moved along the line. A quantity keeps its unit. */
export function move<T>(domain: Domain<T>, value: T, offset: number): T {
  const base = toBase(domain, value);
  if (typeof offset !== typeof base || (isWhole(domain) && offset % like(offset, 1))) {
    refuseDistance(domain, offset);
  }
  return fromBase(domain, add(domain, base, offset), value);
}

/** A distance as `move` takes it. */
export const toOffset = <T>(domain: Domain<T>, distance: unknown): number =>
  domain.factors
    ? toBase(domain, checkValue(domain, distance))
    : typeof distance === 'bigint' || Number.isFinite(distance)
      ? (distance as number)
      : refuseDistance(domain, distance);

function ends<T>(range: Measured<T>, what: string): [number, number] {
  const { domain, lower, upper } = range;
  return lower === undefined || upper === undefined
    ? fail('unsupported', `${range} has no ${what}`, range)
    : [toBase(domain, lower), toBase(domain, upper)];
}

/** `value` as a number or a bigint, whichever `base` is. */
export const like = (base: number, value: number): number =>
  (typeof base === 'bigint' ? BigInt(value) : value) as number;

/** The width of a bounded range, as `move` takes it. */
export function length<T>(range: Measured<T>, what: string): number {
  const { domain } = range;
  const [low, high] = ends(range, what);
  return add(domain, add(domain, high, -low), like(low, domain.next ? 1 : 0));
}

export function width<T>(range: Measured<T>): unknown {
  const domain: Domain<unknown> = range.domain;
  const isUnbounded = range.lower === undefined || range.upper === undefined;
  const base = range.isEmpty
    ? domain === bigints
      ? 0n
      : 0
    : isUnbounded && (isNumeric(domain) || domain === dates)
      ? Infinity
      : length(range, 'width');
  return domain.factors ? domain.fromBase!(base) : base;
}

export function midpoint<T>(range: Measured<T>): T {
  const domain: Domain<unknown> = range.domain;
  const [low, high] = ends(range, 'midpoint');
  let middle: number | bigint;
  if (isWhole(domain)) {
    middle = (BigInt(low) + BigInt(high)) >> 1n;
    if (typeof low === 'number') middle = Number(middle);
  } else middle = isFinite(low + high) ? add(domain, low, high) / 2 : low / 2 + high / 2;
  return checkValue(range.domain, domain.fromBase!(middle));
}
