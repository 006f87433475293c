import { reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import type { Region } from './region.js';

/** The member of a range that is nearest to a value, or to an infinity. */
export function nearestMember<T>(range: Region<T>, value: T): T {
  const { domain } = range;
  const side = range.locate(value);
  if (side === 0) return domain.copy(value);

  const bound = side < 0 ? range.lower : range.upper;
  const inward = -side;
  if (bound === undefined) {
    // Only an infinity lies beyond a missing bound. As for a definition, it gives the last member.
    const edge = side < 0 ? domain.min : domain.max;
    const last =
      edge ?? (domain === (reals as unknown) ? domain.beside?.(value, inward) : undefined);
    return last === undefined
      ? fail('unsupported', `${range} has no member nearest to ${value}`, range, value)
      : domain.copy(last);
  }
  const nearest = range.contains(bound) ? bound : domain.beside?.(bound, inward);
  return nearest !== undefined && range.contains(nearest)
    ? nearest
    : fail('unsupported', `${range} has no member nearest to its open end`, range, value);
}
