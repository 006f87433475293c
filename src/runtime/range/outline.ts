import { toCutPair, type CutPair } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { bigints, integers, reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import type { AnyDefinition } from '../refine/definition.js';
import { formatInterval } from '../text/format-interval.js';
import type { Interval } from '../text/interval.js';
import { show } from '../text/show.js';

/** What a range, a set or a map is made from: pairs of cuts in one domain, in any order. */
export interface Outline<T> {
  readonly domain: Domain<T>;
  readonly pairs: readonly CutPair<T>[];
}

/** The intervals of a definition or of notation, in the domain given or else the one they imply. */
export function fromIntervals(
  intervals: readonly Interval[],
  given?: Domain<unknown>,
): Outline<unknown> {
  const has = (kind: string): boolean => intervals.some((interval) => interval.kind === kind);
  const domain: Domain<unknown> =
    given ?? (has('real') ? reals : has('bigint') ? bigints : integers);
  const convert = (bound: number | bigint): number | bigint =>
    domain === bigints && Number.isSafeInteger(bound) ? BigInt(bound) : bound;
  const pairs = intervals.map((interval) => {
    const { kind, min, max, minOpen, maxOpen } = interval;
    if (!given && domain === reals && kind !== 'real' && min !== max) {
      const cause = `the integers ${formatInterval(interval)} are mixed with reals`;
      fail('mixed-domains', cause, interval);
    }
    const edges = (minOpen ? '(' : '[') + (maxOpen ? ')' : ']');
    return toCutPair(domain, convert(min), convert(max), edges);
  });
  return { domain, pairs };
}

/** A definition stops at the safe integers where it was given no bound; a range stays unbounded. */
function withoutSafeLimits(interval: Interval): Interval {
  const { kind, min, max } = interval;
  if (kind !== 'integer' || min === max) return interval;
  return {
    ...interval,
    min: min === integers.min ? -Infinity : min,
    max: max === integers.max ? Infinity : max,
  };
}

export const fromDefinition = (definition: Pick<AnyDefinition, 'intervals'>): Outline<unknown> =>
  fromIntervals(
    definition?.intervals?.map(withoutSafeLimits) ??
      fail('invalid-value', `${show(definition)} is not a definition`, definition),
  );
