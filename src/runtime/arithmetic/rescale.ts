import type { Checked } from '../../types/checked.js';
import type { As, Numeric } from '../../types/digits/literal.js';
import type { AnyDefinition, Definition } from '../refine/definition.js';
import { mint } from '../refine/mint.js';

type Fraction = readonly [part: bigint, whole: bigint];

const isWhole = ({ intervals }: AnyDefinition): boolean =>
  intervals.every(({ kind }) => kind !== 'real');

/** How far along a range of reals a value lies, from 0 to 1. */
function position(value: number, start: number, end: number): number {
  const shrink = Number.isFinite(end - start) ? 1 : 2;
  return (value / shrink - start / shrink) / (end / shrink - start / shrink);
}

function fractionOf(value: Numeric, from: AnyDefinition): Fraction {
  const { min, max } = from;
  return isWhole(from)
    ? [BigInt(value) - BigInt(min), BigInt(max) - BigInt(min)]
    : [
        BigInt(Math.round(position(Number(value), Number(min), Number(max)) * 2 ** 1000)),
        1n << 1000n,
      ];
}

/** The nearest integer, halves going up. */
function toWhole([part, whole]: Fraction, { min, max }: AnyDefinition): bigint {
  return BigInt(min) + (2n * part * (BigInt(max) - BigInt(min)) + whole) / (2n * whole);
}

function toReal(value: Numeric, from: AnyDefinition, min: number, max: number): number {
  if (typeof value === 'bigint') {
    const [part, whole] = fractionOf(value, from);
    return between(min, max, Number((part << 1000n) / whole) / 2 ** 1000);
  }
  // Multiplying first keeps round numbers round, unless that leaves the ordinary doubles.
  const [start, end] = [Number(from.min), Number(from.max)];
  const scaled = (value - start) * (max - min);
  return Math.abs(scaled) > 1e-290 && Number.isFinite(scaled + (end - start))
    ? min + scaled / (end - start)
    : between(min, max, position(value, start, end));
}

const between = (min: number, max: number, at: number): number => min * (1 - at) + max * at;

/**
 * Maps a member of one definition onto another, end to end, and gives the nearest member. Both must
 * be bounded.
 *
 * @example
 * ```ts
 * import { Percent, rescale, Uint8 } from 'ts-subrange';
 *
 * const byte: Uint8 = rescale(50, Percent, Uint8); // 128
 * ```
 */
export function rescale<const N extends Numeric, From extends Numeric, To extends Numeric>(
  value: Checked<N, As<From, Numeric>>,
  from: AnyDefinition<From>,
  to: AnyDefinition<To>,
): To;
export function rescale(value: Numeric, from: AnyDefinition, to: AnyDefinition): Numeric {
  for (const side of [from, to]) {
    if (side.min === -Infinity || side.max === Infinity)
      throw new RangeError(`cannot rescale with the unbounded ${side}`);
  }
  if (from.min === from.max) throw new RangeError(`cannot rescale from the single value ${from}`);
  from.parse(value);
  const { clamp } = mint<Definition<Numeric>>(to);
  if (value === from.max) return clamp(to.max);
  if (typeof to.min === 'bigint') return clamp(toWhole(fractionOf(value, from), to));
  return clamp(
    isWhole(from) && isWhole(to)
      ? Number(toWhole(fractionOf(value, from), to))
      : toReal(value, from, to.min, Number(to.max)),
  );
}
