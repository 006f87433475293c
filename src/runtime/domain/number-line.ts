import { show } from '../text/show.js';
import { addDecimals } from './decimal.js';
import { checkValue, type Domain } from './domain.js';
import { dates } from './domains.js';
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

/** A place on a domain's number line, or an offset along it. One line has only one of the types. */
export type Place = number | bigint;

/** Whether the places on the line are whole numbers. */
export const hasWholePlaces = (domain: Domain<unknown>): boolean =>
  domain.next !== undefined || domain === dates;

export const toPlace = <T>(domain: Domain<T>, value: T): Place =>
  domain.toBase?.(value) ??
  fail('unsupported', `the domain "${domain.name}" has no distances`, value);

/** The value at a place. A quantity takes the unit of `model`. */
export function fromPlace<T>(domain: Domain<T>, place: Place, model: T): T {
  const inUnit = domain as { fromBase(base: Place, unit: string): T };
  return checkValue(
    domain,
    domain.factors
      ? inUnit.fromBase(place, `${model}`.replace(/\S+ /, ''))
      : domain.fromBase!(place),
  );
}

/** The sum of two places or offsets on one line. */
export function addPlaces(domain: Domain<unknown>, a: Place, b: Place): Place {
  if (typeof a === 'bigint' || typeof b === 'bigint') return BigInt(a) + BigInt(b);
  const sum = domain.factors ? addDecimals(a, b) : a + b;
  const fits = domain.next ? Number.isSafeInteger(sum) : Number.isFinite(sum);
  return fits ? sum : fail('overflow', `${a} + ${b} is not in the domain "${domain.name}"`, a, b);
}

const refuseDistance = (domain: Domain<unknown>, distance: unknown): never =>
  fail('invalid-value', `${show(distance)} is not a distance in "${domain.name}"`, distance);

/** A distance as `move` takes it. */
export function toOffset(domain: Domain<unknown>, distance: unknown): Place {
  if (domain.factors) return toPlace(domain, checkValue(domain, distance));
  const isOffset =
    typeof distance === 'bigint' || (typeof distance === 'number' && Number.isFinite(distance));
  return isOffset ? distance : refuseDistance(domain, distance);
}

/** `value` moved along the line. A quantity keeps its unit. */
export function move<T>(domain: Domain<T>, value: T, offset: Place): T {
  const place = toPlace(domain, value);
  const isFraction = typeof offset === 'number' && !Number.isInteger(offset);
  if (typeof offset !== typeof place || (isFraction && hasWholePlaces(domain))) {
    refuseDistance(domain, offset);
  }
  return fromPlace(domain, addPlaces(domain, place, offset), value);
}
