import type { Checked } from '../../types/checked.js';
import type { As, Numeric } from '../../types/digits/literal.js';
import type { AnyDefinition, Definition } from '../refine/definition.js';
import { isBounded } from '../refine/fit.js';
import { mint } from '../refine/mint.js';
import { nearestDouble, toCommonDenominator } from '../refine/ratio.js';

const isWhole = ({ intervals }: AnyDefinition): boolean =>
  intervals.every(({ kind }) => kind !== 'real');

function refuseUnbounded(side: AnyDefinition): never {
  throw new RangeError(`cannot rescale with the unbounded ${side}`);
}

/** The nearest integer to a ratio, halves going up. The denominator is above 0. */
function nearestInteger(numerator: bigint, denominator: bigint): bigint {
  const raised = 2n * numerator + denominator;
  const quotient = raised / (2n * denominator);
  const wasRoundedUp = raised < quotient * 2n * denominator;
  return wasRoundedUp ? quotient - 1n : quotient;
}

/**
 * Maps a member of one definition onto another, end to end, and gives the nearest member. Both must
 * be bounded. The end of the safe integers counts as a bound of the target, but not of the source.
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
  // From `1..`, every everyday value would land on the lower end. Onto it, they are spread out.
  if (!from.intervals.every(isBounded)) refuseUnbounded(from);
  if (to.min === -Infinity || to.max === Infinity) refuseUnbounded(to);
  if (from.min === from.max) throw new RangeError(`cannot rescale from the single value ${from}`);
  from.parse(value);

  // The answer is worked out as an exact ratio, and rounded once.
  const source = toCommonDenominator([from.min, value, from.max]);
  const target = toCommonDenominator([to.min, to.max]);
  const [start, at, end] = source.numerators;
  const [min, max] = target.numerators;
  const numerator = min * (end - at) + max * (at - start);
  const denominator = (end - start) * target.denominator;

  const { clamp } = mint<Definition<Numeric>>(to);
  if (typeof to.min === 'bigint') return clamp(nearestInteger(numerator, denominator));
  // A real goes by way of a double, so that 0.15 of 10 is the 1.5 that it reads as.
  return clamp(
    isWhole(from) && isWhole(to)
      ? Number(nearestInteger(numerator, denominator))
      : nearestDouble(numerator, denominator),
  );
}
