import { toCommonScale } from '../domain/decimal.js';

/** Where a point stands to a segment, in exact integers at one decimal scale. */
export interface Projection {
  /** The squared length, or 1 if the ends coincide. */
  readonly whole: bigint;
  /** From the nearest point to the given one, times `whole`. */
  readonly offset: readonly bigint[];
  /** The nearest point, times `whole`. */
  readonly nearest: readonly bigint[];
  /** The power of ten that turns these integers back into coordinates. */
  readonly exponent: number;
}

export const dot = (a: readonly bigint[], b: readonly bigint[]): bigint =>
  a.reduce((sum, value, axis) => sum + value * b[axis]!, 0n);

/** The double nearest to `numerator / denominator × 10 ** exponent`, from 40 or more digits. */
export function toNumber(numerator: bigint, denominator: bigint, exponent: number): number {
  const extra = `${denominator}`.length + 40;
  return +`${(numerator * 10n ** BigInt(extra)) / denominator}e${exponent - extra}` + 0;
}

export function project(
  start: readonly number[],
  end: readonly number[],
  point: readonly number[],
): Projection {
  const [digits, exponent] = toCommonScale([...start, ...end, ...point]);
  const origin = digits.slice(0, start.length);
  const relative = (which: number): bigint[] =>
    origin.map((value, axis) => digits[which * start.length + axis]! - value);
  const [direction, toPoint] = [relative(1), relative(2)];
  const along = dot(direction, toPoint);
  const whole = dot(direction, direction) || 1n;
  const part = along < 0 ? 0n : along > whole ? whole : along;
  return {
    whole,
    offset: toPoint.map((value, axis) => value * whole - direction[axis]! * part),
    nearest: origin.map((value, axis) => value * whole + direction[axis]! * part),
    exponent,
  };
}
