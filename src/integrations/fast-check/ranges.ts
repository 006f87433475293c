import * as fc from 'fast-check';
import { checkValue, type Domain } from '../../runtime/domain/domain.js';
import { bigints, findDomain, integers, reals } from '../../runtime/domain/domains.js';
import { RangeSet } from '../../runtime/range/range-set.js';
import { Range } from '../../runtime/range/range.js';
import type { AnyDefinition } from '../../runtime/refine/definition.js';
import type { Base } from '../../types/arithmetic/sequence.js';
import { intervalsOf, Members } from './members.js';
import { checkVersion, noBias, noShrink } from './versions.js';

type Source = AnyDefinition<number | bigint> | fc.Arbitrary<unknown>;

// Not `instanceof`: a CommonJS test file has its own copy of fast-check.
const isArbitrary = (source: Source): source is fc.Arbitrary<unknown> =>
  typeof source === 'object' && !!source && 'generate' in source;

/** Ranges between two of `values`. Each side may lack its bound where `mayLack` says so. */
function between(
  values: fc.Arbitrary<unknown>,
  given: Domain<unknown> | undefined,
  mayLack: readonly [boolean, boolean],
): fc.Arbitrary<Range<unknown>> {
  // 0 to 5 are ordinary, so that shrinking takes the special shapes away.
  const shape = noBias(fc.nat(7));
  const edges = fc.constantFrom('[]', '[)', '(]', '()');
  return fc.tuple(values, values, edges, shape, shape).map(([a, b, edge, lowShape, highShape]) => {
    const domain = findDomain(given, a);
    const [low, high] = [checkValue(domain, a), checkValue(domain, lowShape === 6 ? a : b)].sort(
      domain.compare,
    );
    return Range.of(
      mayLack[0] && lowShape === 7 ? undefined : low,
      mayLack[1] && highShape === 7 ? undefined : high,
      edge,
      domain,
    );
  });
}

function rangesOf(source: Source, given?: Domain<unknown>): fc.Arbitrary<Range<unknown>> {
  if (isArbitrary(source)) return between(source, given, [true, true]);
  const intervals = intervalsOf(source);
  const hasReals = intervals.some(({ kind }) => kind === 'real');
  const domain: Domain<unknown> = hasReals
    ? reals
    : intervals[0]!.kind === 'bigint'
      ? bigints
      : integers;
  return fc.oneof(
    ...intervals.map((interval) => {
      const members = new Members([interval]);
      // Among reals, a range between two integers would hold values that are not members.
      return hasReals && interval.kind === 'integer'
        ? members.map((member) => Range.point(member, domain))
        : between(members, domain, [interval.min === -Infinity, interval.max === Infinity]);
    }),
  );
}

/**
 * Ranges that lie inside a definition, with every kind of edge, single points and the empty range.
 *
 * @example
 * ```ts
 * import * as fc from 'fast-check';
 * import { Percent } from 'ts-subrange';
 * import { arbitraryRange } from 'ts-subrange/fast-check';
 *
 * const range = arbitraryRange(Percent);
 * await fc.assert(fc.property(range, range, (a, b) => a.span(b).encloses(a)));
 * ```
 */
export function arbitraryRange<Member extends number | bigint>(
  definition: AnyDefinition<Member>,
): fc.Arbitrary<Range<Base<Member>>>;
/** Ranges whose bounds are drawn from `bounds`. Unbounded ranges are among them. */
export function arbitraryRange<Value extends number | bigint | Date>(
  bounds: fc.Arbitrary<Value>,
): fc.Arbitrary<Range<Value extends Date ? Date : Base<Value>>>;
/** Ranges of a domain, whose bounds are drawn from `bounds`. Unbounded ranges are among them. */
export function arbitraryRange<Value>(
  bounds: fc.Arbitrary<NoInfer<Value>>,
  domain: Domain<Value>,
): fc.Arbitrary<Range<Value>>;
export function arbitraryRange(
  source: Source,
  domain?: Domain<unknown>,
): fc.Arbitrary<Range<unknown>> {
  checkVersion();
  return rangesOf(source, domain);
}

/**
 * Sets made of the given ranges, as many as `fc.array` picks under `constraints`. The empty set is
 * among them, in the ranges' domain.
 *
 * @example
 * ```ts
 * import * as fc from 'fast-check';
 * import { Uint8 } from 'ts-subrange';
 * import { arbitraryRange, arbitraryRangeSet } from 'ts-subrange/fast-check';
 *
 * const sets = arbitraryRangeSet(arbitraryRange(Uint8), { maxLength: 5 });
 * await fc.assert(fc.property(sets, (set) => set.complement().complement().equals(set)));
 * ```
 */
export function arbitraryRangeSet<Value>(
  ranges: fc.Arbitrary<Range<Value>>,
  constraints?: fc.ArrayConstraints,
): fc.Arbitrary<RangeSet<Value>>;
/** Sets that lie inside a definition. */
export function arbitraryRangeSet<Member extends number | bigint>(
  definition: AnyDefinition<Member>,
  constraints?: fc.ArrayConstraints,
): fc.Arbitrary<RangeSet<Base<Member>>>;
export function arbitraryRangeSet(
  source: Source,
  constraints?: fc.ArrayConstraints,
): fc.Arbitrary<RangeSet<unknown>> {
  checkVersion();
  const ranges = isArbitrary(source) ? (source as fc.Arbitrary<Range<unknown>>) : rangesOf(source);
  return fc
    .tuple(fc.array(ranges, constraints), noShrink(ranges))
    .map(([pieces, { domain }]) => RangeSet.of(pieces, domain));
}
