import { toCommonScale } from '../domain/decimal.js';
import { nearestDouble } from '../refine/ratio.js';

/** Where a point stands to a segment, in exact integers at one decimal scale. */
export interface Projection {
  /** The squared length, or 1 if the ends coincide. */
  readonly whole: bigint;
  /** From the nearest point to the given one, times `whole`. */
  readonly offset: readonly bigint[];
  /** The nearest point, times `whole`. */
  readonly nearest: readonly bigint[];
  /** The decimal place that these integers count in. */
  readonly places: number;
}

export const dot = (a: readonly bigint[], b: readonly bigint[]): bigint =>
  a.reduce((sum, value, axis) => sum + value * b[axis]!, 0n);

/** The double nearest to `numerator / denominator` units of a decimal place. */
export const toNumber = (numerator: bigint, denominator: bigint, places: number): number =>
  nearestDouble(numerator, denominator * 10n ** BigInt(places));

export function project(
  start: readonly number[],
  end: readonly number[],
  point: readonly number[],
): Projection {
  const { scaled, places } = toCommonScale([...start, ...end, ...point]);
  const origin = scaled.slice(0, start.length);
  const relative = (which: number): bigint[] =>
    origin.map((value, axis) => scaled[which * start.length + axis]! - value);
  const [direction, toPoint] = [relative(1), relative(2)];
  const along = dot(direction, toPoint);
  const whole = dot(direction, direction) || 1n;
  const part = along < 0 ? 0n : along > whole ? whole : along;
  return {
    whole,
    offset: toPoint.map((value, axis) => value * whole - direction[axis]! * part),
    nearest: origin.map((value, axis) => value * whole + direction[axis]! * part),
    places,
  };
}
