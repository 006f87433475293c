import type { Numeric } from '../../types/digits/literal.js';
import { toCommonScale } from '../domain/decimal.js';

// A sequence never adds up its steps. It walks whole ticks, exactly, and a grid gives each tick its
// value, so a slice or a reversal has the very same elements as the sequence it came from.

export interface Grid {
  readonly at: (tick: Numeric) => Numeric;
  /** On an exact grid, a tick is one unit in this decimal place. */
  readonly places: number;
  /** The magnitude past which elements are refused: they would repeat, or be unsafe integers. */
  readonly limit: number;
  /** What a rounded grid was made from: start, step, and the end that replaces one element. */
  readonly source?: readonly [number, number, number];
}

/** The ticks `offset`, `offset + stride` and so on, `size` of them. */
export type Layout = readonly [grid: Grid, offset: bigint, stride: bigint, size: number];

/** The fewest decimal places that hold all of `values`, and each value in units of that place. */
export function toTicks<const Values extends readonly (Numeric | string)[]>(
  ...values: Values
): [number, ...{ [Index in keyof Values]: bigint }];
export function toTicks(...values: (Numeric | string)[]): Numeric[] {
  if (values.every(Number.isSafeInteger)) return [0, ...values.map(BigInt)];
  // It reads each value from its text, so bigints and decimal strings go through whole.
  const [ticks, exponent] = toCommonScale(values);
  return [0 - exponent, ...ticks];
}

export const bigintGrid: Grid = { at: (tick) => tick, places: 0, limit: Infinity };

/** Each value is the double nearest to its decimal. */
export function decimalGrid(places: number, step: number, safeIntegersOnly?: boolean): Grid {
  return {
    at: (tick) => (places ? +`${tick}e-${places}` + 0 : Number(tick)),
    places,
    limit: Math.max(
      places ? 0 : Number.MAX_SAFE_INTEGER,
      safeIntegersOnly ? 0 : Math.min(Math.abs(step) * 2 ** 52, Number.MAX_VALUE),
    ),
  };
}

/** The tick above 0 at which `start + tick * step` is within rounding error of `end`, or NaN. */
export function tickOfEnd(start: number, step: number, end: number): number {
  const tick = Math.round(end / step - start / step);
  const error = Math.abs(advance(start, step, tick) - end);
  return tick > 0 && error <= Math.max(Math.abs(start), Math.abs(end)) / 2 ** 50 ? tick : NaN;
}

function advance(start: number, step: number, tick: number): number {
  const value = start + tick * step;
  // Halving saves a sum that is finite although its product is not.
  return Number.isFinite(value) ? value : (start / 2 + tick * (step / 2)) * 2;
}

/** Each value is `start + tick * step`, but for the one that is within rounding error of `end`. */
export function roundedGrid(start: number, step: number, end: number): Grid {
  const endTick = tickOfEnd(start, step, end);
  return {
    at: (tick) => (Number(tick) === endTick ? end : advance(start, step, Number(tick))) + 0,
    places: 0,
    // Up to here, rounding error stays under a quarter of a step.
    limit: Math.min(Math.abs(step) * 2 ** 48, Number.MAX_VALUE),
    source: [start, step, end],
  };
}

/** The signed distance between neighbours. */
export const stepOf = ([grid, , stride]: Layout): Numeric =>
  grid.source ? grid.source[1] * Number(stride) : grid.at(stride);

/**
 * How many elements come before `value`, counting one that equals it if `isInclusive`. The size of
 * the layout is ignored.
 */
export function countBefore(layout: Layout, value: Numeric, isInclusive?: boolean): Numeric {
  const [{ at }, offset, stride] = layout;
  const step = stepOf(layout);
  const isBefore = (index: bigint): boolean => {
    const element = at(offset + index * stride);
    return element === value ? !!isInclusive : element < value === step > 0;
  };
  if (!isBefore(0n)) return 0;
  let index: bigint;
  if (typeof value === 'bigint') index = (value - offset) / stride;
  else {
    const to = value / Number(step);
    const from = Number(at(offset)) / Number(step);
    // This far out the elements repeat, and the caller refuses whatever count it is given.
    if (Math.abs(to) + Math.abs(from) > 2 ** 55) return Math.floor(to - from) || 1;
    index = BigInt(Math.round(to - from));
  }
  while (isBefore(index)) index++;
  while (!isBefore(index - 1n)) index--;
  return index;
}

/** The index of `value`, or -1. */
export function find(layout: Layout, value: unknown): Numeric {
  const [{ at, limit }, offset, stride, size] = layout;
  const sought = value as Numeric;
  if (typeof value !== typeof at(0n) || !(sought <= limit && sought >= -limit)) return -1;
  const index = countBefore(layout, sought);
  return index < size && at(offset + BigInt(index) * stride) === value ? index : -1;
}
