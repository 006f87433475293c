import { checkValue, type Domain } from '../domain/domain.js';
import { bigints, dates, isNumeric } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { addPlaces, hasWholePlaces, toPlace, type Place } from '../domain/number-line.js';
import type { Region } from './region.js';

/** The places of both bounds. `what` names the measure that needs them. */
function placesOf<T>(range: Region<T>, what: string): { low: Place; high: Place } {
  const { domain, lower, upper } = range;
  return lower === undefined || upper === undefined
    ? fail('unsupported', `${range} has no ${what}`, range)
    : { low: toPlace(domain, lower), high: toPlace(domain, upper) };
}

/** The width of a bounded range, as `move` takes it. */
export function lengthOf<T>(range: Region<T>, what: string): Place {
  const { domain } = range;
  const { low, high } = placesOf(range, what);
  const distance = addPlaces(domain, high, -low);
  return domain.next ? addPlaces(domain, distance, 1) : distance;
}

function widthAsOffset(range: Region<unknown>): Place {
  const { domain } = range;
  if (range.isEmpty) return domain === bigints ? 0n : 0;
  const isUnbounded = range.lower === undefined || range.upper === undefined;
  return isUnbounded && (isNumeric(domain) || domain === dates)
    ? Infinity
    : lengthOf(range, 'width');
}

export function widthOf(range: Region<unknown>): unknown {
  const offset = widthAsOffset(range);
  return range.domain.factors ? range.domain.fromBase!(offset) : offset;
}

function halfway(domain: Domain<unknown>, low: Place, high: Place): Place {
  if (typeof low === 'bigint' || typeof high === 'bigint' || hasWholePlaces(domain)) {
    // A shift rounds down, where a division would round toward zero.
    const middle = (BigInt(low) + BigInt(high)) >> 1n;
    return typeof low === 'bigint' ? middle : Number(middle);
  }
  return Number.isFinite(low + high)
    ? Number(addPlaces(domain, low, high)) / 2
    : low / 2 + high / 2;
}

export function midpointOf<T>(range: Region<T>): T {
  const { domain } = range;
  const { low, high } = placesOf(range, 'midpoint');
  return checkValue(domain, domain.fromBase!(halfway(domain, low, high)));
}
