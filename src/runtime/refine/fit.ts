import type { Numeric } from '../../types/digits/literal.js';
import type { Interval } from '../text/interval.js';
import type { Extent } from './extent.js';
import { fromQuanta, toQuanta } from './quanta.js';

// Ways to get a member of a range.

/** An integer where the range holds no fractions. */
const roundFor = (kind: Interval['kind'], value: Numeric): Numeric =>
  kind === 'integer' ? Math.round(Number(value)) : value;

/** A value from its count: of quanta for a real, else of ones. */
const fromExact = (kind: Interval['kind'], value: bigint): Numeric =>
  kind === 'real' ? fromQuanta(value) : kind === 'integer' ? Number(value) : value;

/** The member nearest to a value; of two, the higher. */
export function nearest(extents: readonly Extent[], value: Numeric): Numeric {
  let below: Numeric | undefined;
  for (const { kind, first, last } of extents) {
    if (value < first) {
      if (below === undefined) return first;
      return 2n * toQuanta(value) < toQuanta(below) + toQuanta(first) ? below : first;
    }
    if (value <= last) return roundFor(kind, value);
    below = last;
  }
  return below!;
}

/** An end of the safe integers is a limit of the machine, and no more a bound than an infinity. */
export const isBounded = ({ kind, min, max }: Interval): boolean => {
  const limit = kind === 'integer' ? 2 ** 53 - 1 : Infinity;
  return min > -limit && max < limit;
};

/** A finite value moved by whole periods to between the ends of `hull`, exactly. */
export function wrapped({ kind, min, max, minOpen }: Interval, value: Numeric): Numeric {
  const toExact = kind === 'real' ? toQuanta : BigInt;
  const start = toExact(min);
  const period = toExact(max) - start + (kind === 'real' ? 0n : 1n);
  const offset = period && (toExact(roundFor(kind, value)) - start) % period;
  return fromExact(kind, start + offset + (offset < 0n || (minOpen && !offset) ? period : 0n));
}

/** The length of reals, else the count of values. It is capped, so that a total stays finite. */
const sizeOf = ({ kind, first, last }: Extent): number =>
  Math.min(
    kind === 'real' ? Number(last) - Number(first) || 1 : Number(BigInt(last) - BigInt(first) + 1n),
    1e300,
  );

/** A value drawn evenly: single values by count, reals by length. Rounding may put it just outside. */
export function drawn(extents: readonly Extent[], source: () => number): Numeric {
  const draw = (): number => {
    const fraction = source();
    if (fraction >= 0 && fraction <= 1) return fraction;
    throw new RangeError(`the random source gave ${fraction}; expected [0, 1]`);
  };
  // Each piece replaces the choice so far with the odds of its share of the total.
  let total = 0;
  let { kind, first, last } = extents[0]!;
  for (const extent of extents) {
    const size = sizeOf(extent);
    if (total && (1 - draw()) * (total + size) < size) ({ kind, first, last } = extent);
    total += size;
  }
  if (kind === 'real') {
    const fraction = draw();
    return Number(first) * (1 - fraction) + Number(last) * fraction;
  }
  // 32 bits a draw, until there are 16 more than the count has.
  const count = BigInt(last) - BigInt(first) + 1n;
  let bits = 0n;
  let fraction = 0n;
  for (; count << 16n > 1n << bits; bits += 32n) {
    fraction = (fraction << 32n) + BigInt(Math.floor(draw() * 2 ** 32));
  }
  return fromExact(kind, BigInt(first) + ((fraction * count) >> bits));
}
