import type { Checked } from '../../types/checked.js';
import type { As, Numeric } from '../../types/literal.js';
import type { AnyDefinition, Definition } from '../refine/definition.js';
import { mint } from '../refine/mint.js';

const isWhole = ({ intervals }: AnyDefinition): boolean =>
  intervals.every(({ kind }) => kind !== 'real');

/** Exact at any size: the nearest integer, halves going up. */
function rescaleWhole(value: Numeric, from: AnyDefinition, to: AnyDefinition): bigint {
  const width = BigInt(from.max) - BigInt(from.min);
  const scaled = (BigInt(value) - BigInt(from.min)) * (BigInt(to.max) - BigInt(to.min));
  return BigInt(to.min) + (2n * scaled + width) / (2n * width);
}

function rescaleReal(value: number, from: AnyDefinition, to: AnyDefinition): number {
  const [start, end, min, max] = [
    Number(from.min),
    Number(from.max),
    Number(to.min),
    Number(to.max),
  ];
  // Multiplying first keeps round numbers round, unless that leaves the ordinary doubles.
  const scaled = (value - start) * (max - min);
  if (Math.abs(scaled) > 1e-290 && Number.isFinite(scaled + (end - start)))
    return min + scaled / (end - start);
  const shrink = Number.isFinite(end - start) ? 1 : 2;
  const fraction = (value / shrink - start / shrink) / (end / shrink - start / shrink);
  return min * (1 - fraction) + max * fraction;
}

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
  const result =
    value === from.max
      ? to.max
      : isWhole(from) && isWhole(to)
        ? rescaleWhole(value, from, to)
        : rescaleReal(Number(value), from, to);
  const { clamp } = mint<Definition<Numeric>>(to);
  if (typeof to.min === 'number') return clamp(Number(result));
  return clamp(typeof result === 'bigint' ? result : BigInt(Math.round(result)));
}
