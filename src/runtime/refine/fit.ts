import type { Interval } from '../text/interval.js';
import type { Extent } from './extent.js';

// Ways to get a member of a range. As in `Extent`, `number` also stands for a bigint.

/** The member nearest to a value; of two, the higher. */
export function nearest(extents: readonly Extent[], value: number): number {
  let best: number | undefined;
  for (const [first, last, kind] of extents) {
    const whole = kind === 'integer' ? Math.round(value) : value;
    const member = whole < first ? first : whole > last ? last : whole;
    if (best === undefined || member - value <= value - best) best = member;
  }
  return best || best! - best!; // −0 becomes +0, and 0n stays a bigint
}

/** A finite value moved by whole periods to between the ends of `hull`, if it has two. */
export function wrapped({ kind, min, max, minOpen }: Interval, value: number): number {
  if (min === -Infinity || max === Infinity) return value;
  if (kind === 'real') {
    const period = (max as number) - (min as number);
    const offset =
      value === max ? 0 : ((value % period) - ((min as number) % period)) % period || 0;
    return offset < 0 || (minOpen && !offset) ? (max as number) + offset : (min as number) + offset;
  }
  // Bigints, because the distance between two safe integers need not be safe.
  const [first, last] = [BigInt(min), BigInt(max)];
  const offset =
    (BigInt(kind === 'integer' ? Math.round(value) : value) - first) % (last - first + 1n);
  return ofKind(kind, offset + (offset < 0 ? last + 1n : first));
}

const ofKind = (kind: Interval['kind'], value: bigint): number =>
  (kind === 'integer' ? Number(value) : value) as number;

/** A value drawn evenly: single values by count, reals by length. Rounding may put it just outside. */
export function drawn(extents: readonly Extent[], source: () => number): number {
  const draw = (): number => {
    const fraction = source();
    if (fraction >= 0 && fraction <= 1) return fraction;
    throw new RangeError(`the random source gave ${fraction}; expected [0, 1]`);
  };
  // Each piece replaces the choice so far with the odds of its share of the total. Sizes are
  // capped to keep that total finite.
  let total = 0;
  let [first, last, kind] = extents[0]!;
  for (const extent of extents) {
    const width = Math.min(Number(extent[1] - extent[0]), 1e300);
    const size = extent[2] === 'real' ? width || 1 : width + 1;
    if (total && (1 - draw()) * (total + size) < size) [first, last, kind] = extent;
    total += size;
  }
  if (kind === 'real') {
    const fraction = draw();
    return first * (1 - fraction) + last * fraction;
  }
  // 32 bits a draw, until there are 16 more than the count has.
  const count = BigInt(last) - BigInt(first) + 1n;
  let [bits, fraction] = [0n, 0n];
  for (; count << 16n > 1n << bits; bits += 32n) {
    fraction = (fraction << 32n) + BigInt(Math.floor(draw() * 2 ** 32));
  }
  return ofKind(kind, BigInt(first) + ((fraction * count) >> bits));
}
