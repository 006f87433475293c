import type { Domain } from '../domain/domain.js';
import { reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import type { Region } from './region.js';

/** The least or the greatest value of a domain, as a definition's `clamp` gives for an infinity. */
const lastOf = (domain: Domain<unknown>, side: number): unknown =>
  domain === reals ? side * Number.MAX_VALUE : side < 0 ? domain.min : domain.max;

/** The member of a range that is nearest to a value, or to an infinity. */
export function nearestMember<T>(range: Region<T>, value: T): T;
export function nearestMember(range: Region<unknown>, value: unknown): unknown {
  const { domain } = range;
  const side = range.locate(value);
  if (side === 0) return domain.copy(value);

  // Only an infinity lies beyond a missing bound.
  const bound = (side < 0 ? range.lower : range.upper) ?? lastOf(domain, side);
  const nearest =
    bound === undefined || range.contains(bound) ? bound : domain.beside?.(bound, -side);
  return nearest !== undefined && range.contains(nearest)
    ? domain.copy(nearest)
    : fail('unsupported', `${range} has no member nearest to its open end`, range, value);
}
