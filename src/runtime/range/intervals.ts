import type { Interval } from '../text/interval.js';
import type { AnyDefinition } from '../refine/definition.js';
import { formatInterval } from '../text/format-interval.js';
import { show } from '../text/show.js';
import { toSpan, type Span } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { bigints, integers, reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';

/** Spans of one domain, in any order. */
export type Spans<T> = [domain: Domain<T>, spans: Span<T>[]];

/** The pieces of a definition or of notation, in the domain given or else the one they imply. */
export function fromIntervals(
  intervals: readonly Interval[],
  given?: Domain<unknown>,
): Spans<unknown> {
  const has = (kind: string): boolean => intervals.some((piece) => piece.kind === kind);
  const domain: Domain<unknown> =
    given ?? (has('real') ? reals : has('bigint') ? bigints : integers);
  const convert = (bound: number | bigint): number | bigint =>
    domain === bigints && Number.isSafeInteger(bound) ? BigInt(bound) : bound;
  return [
    domain,
    intervals.map((piece) => {
      const { kind, min, max, minOpen, maxOpen } = piece;
      if (!given && domain === reals && kind !== 'real' && min !== max) {
        fail('mixed-domains', `the integers ${formatInterval(piece)} are mixed with reals`, piece);
      }
      const edges = (minOpen ? '(' : '[') + (maxOpen ? ')' : ']');
      return toSpan(domain, convert(min), convert(max), edges);
    }),
  ];
}

/** A definition stops at the safe integers where it was given no bound; a range stays unbounded. */
export const fromDefinition = (definition: Pick<AnyDefinition, 'intervals'>): Spans<unknown> =>
  fromIntervals(
    definition?.intervals?.map((piece) =>
      piece.kind === 'integer' && piece.min < piece.max
        ? {
            ...piece,
            min: piece.min === integers.min ? -Infinity : piece.min,
            max: piece.max === integers.max ? Infinity : piece.max,
          }
        : piece,
    ) ?? fail('invalid-value', `${show(definition)} is not a definition`, definition),
  );
