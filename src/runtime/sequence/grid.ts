import type { Numeric } from '../../types/digits/literal.js';
import { fromScaled, toCommonScale } from '../domain/decimal.js';
import { nearestDouble, toCommonDenominator } from '../refine/ratio.js';
import { withoutNegativeZero } from '../text/zero.js';

// A sequence never adds up its steps. It walks whole ticks, exactly, and a grid gives each tick its
// value, so a slice or a reversal has the very same elements as the sequence it came from.

interface AnyGrid {
  readonly at: (tick: bigint) => Numeric;
  /** The signed distance across some ticks. */
  readonly across: (ticks: bigint) => Numeric;
  /** The magnitude past which elements are refused: they would repeat, or be unsafe integers. */
  readonly limit: number;
}

/** A tick is one unit in a decimal place. */
export interface ExactGrid extends AnyGrid {
  readonly kind: 'bigint' | 'decimal';
  readonly places: number;
}

/** A tick is one `step` from `start`, in floating point. */
export interface RoundedGrid extends AnyGrid {
  readonly kind: 'rounded';
  readonly start: number;
  readonly step: number;
  readonly end: number;
}

/** A tick is one of `steps` equal parts of the way from `start` to `end`. */
export interface DividedGrid extends AnyGrid {
  readonly kind: 'divided';
  readonly start: number;
  readonly end: number;
  readonly steps: number;
  /** The value at a tick is `(origin + tick * increment) / denominator`. */
  readonly origin: bigint;
  readonly increment: bigint;
  readonly denominator: bigint;
}

export type Grid = ExactGrid | RoundedGrid | DividedGrid;

export const isExactGrid = (grid: Grid): grid is ExactGrid =>
  grid.kind === 'bigint' || grid.kind === 'decimal';

/** Whether each value is a safe integer, or prints with at most so many significant digits. */
export const hasDigits = (digits: number, ...values: number[]): boolean =>
  values.every(
    (value) => Number.isSafeInteger(value) || Number(value.toPrecision(digits)) === value,
  );

/** Any decimal of this many digits comes back from a double as it was written. */
export const SHORT_DIGITS = 15;

/** Up to this magnitude, doubles lie no farther apart than `step`. */
const resolutionLimit = (step: number): number =>
  Math.min(Math.abs(step) * 2 ** 52, Number.MAX_VALUE);

export const bigintGrid: ExactGrid = {
  kind: 'bigint',
  at: (tick) => tick,
  across: (ticks) => ticks,
  places: 0,
  limit: Infinity,
};

/** Each value is the double nearest to its decimal. */
export function decimalGrid(places: number, step: number, safeIntegersOnly = false): ExactGrid {
  const at = (tick: bigint): number =>
    places ? withoutNegativeZero(fromScaled(tick, places)) : Number(tick);
  const limit = Math.max(
    places ? 0 : Number.MAX_SAFE_INTEGER,
    safeIntegersOnly ? 0 : resolutionLimit(step),
  );
  return { kind: 'decimal', at, across: at, places, limit };
}

function advance(start: number, step: number, tick: number): number {
  const value = start + tick * step;
  // Halving saves a sum that is finite although its product is not.
  return Number.isFinite(value) ? value : (start / 2 + tick * (step / 2)) * 2;
}

/** The tick above 0 at which `start + tick * step` is within rounding error of `end`, if any. */
export function tickOfEnd(start: number, step: number, end: number): number | undefined {
  const tick = Math.round(end / step - start / step);
  const error = Math.abs(advance(start, step, tick) - end);
  const tolerance = Math.max(Math.abs(start), Math.abs(end)) / 2 ** 50;
  return tick > 0 && tick < Infinity && error <= tolerance ? tick : undefined;
}

/** Gives `start + tick * step`, but for the one value that is within rounding error of `end`. */
export function stepper(start: number, step: number, end: number): (tick: number) => number {
  const endTick = tickOfEnd(start, step, end);
  return (tick) => withoutNegativeZero(tick === endTick ? end : advance(start, step, tick));
}

export function roundedGrid(start: number, step: number, end: number): RoundedGrid {
  const stepTo = stepper(start, step, end);
  return {
    kind: 'rounded',
    at: (tick) => stepTo(Number(tick)),
    across: (ticks) => step * Number(ticks),
    // Up to here, rounding error stays under a quarter of a step.
    limit: Math.min(Math.abs(step) * 2 ** 48, Number.MAX_VALUE),
    start,
    step,
    end,
  };
}

/** Two ends as exact fractions: short decimals as they were written, other doubles as they are. */
function toExactEnds(
  start: number,
  end: number,
): { numerators: readonly [bigint, bigint]; denominator: bigint } {
  if (!hasDigits(SHORT_DIGITS, start, end)) return toCommonDenominator([start, end]);
  const { scaled, places } = toCommonScale([start, end]);
  return { numerators: scaled, denominator: 10n ** BigInt(places) };
}

/** Each value is the double nearest to its exact share of the way. */
export function dividedGrid(start: number, end: number, steps: number): DividedGrid {
  const ends = toExactEnds(start, end);
  const [first, last] = ends.numerators;
  const origin = first * BigInt(steps);
  const increment = last - first;
  const denominator = ends.denominator * BigInt(steps);
  return {
    kind: 'divided',
    at: (tick) => nearestDouble(origin + tick * increment, denominator),
    across: (ticks) => nearestDouble(ticks * increment, denominator),
    limit: resolutionLimit(nearestDouble(increment, denominator)),
    start,
    end,
    steps,
    origin,
    increment,
    denominator,
  };
}
