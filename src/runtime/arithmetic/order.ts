import type { Clamp, Max, Min } from '../../types/arithmetic/operators.js';
import type { ValidBounds } from '../../types/in-range.js';
import { checked, impossible, isOrdinary } from './verify.js';

// Unlike `Math.min` and `Math.max`, these take bigints.
const lower = (a: number, b: number): number => (a <= b ? a : a > b ? b : NaN);
const higher = (a: number, b: number): number => (a >= b ? a : a < b ? b : NaN);

/**
 * The lower of two values, typed with its range. Throws if it is not finite.
 *
 * @example
 * ```ts
 * import { min, NonNegative } from 'ts-subrange';
 *
 * const capped = min(NonNegative(250), 100); // InRange<0, 100>
 * ```
 */
export function min<const A extends bigint, const B extends bigint>(a: A, b: B): Min<A, B>;
export function min<const A extends number, const B extends number>(a: A, b: B): Min<A, B>;
export function min(a: number, b: number): unknown {
  return checked('min', [a, b], lower);
}

/**
 * The higher of two values, typed with its range. Throws if it is not finite.
 *
 * @example
 * ```ts
 * import { max } from 'ts-subrange';
 *
 * const balance = max(Number('-5'), 0); // AtLeast<0>
 * ```
 */
export function max<const A extends bigint, const B extends bigint>(a: A, b: B): Max<A, B>;
export function max<const A extends number, const B extends number>(a: A, b: B): Max<A, B>;
export function max(a: number, b: number): unknown {
  return checked('max', [a, b], higher);
}

/**
 * The value held between two bounds, typed with its range. Throws on NaN and on reversed bounds.
 *
 * @example
 * ```ts
 * import { clamp } from 'ts-subrange';
 *
 * const opacity = clamp(Number('1.5'), 0, 1); // InRange<0, 1>
 * ```
 */
export function clamp<const A extends bigint, const Low extends bigint, const High extends bigint>(
  value: A,
  low: Low,
  high: High & ValidBounds<'real', Low, High>,
): Clamp<A, Low, High>;
export function clamp<const A extends number, const Low extends number, const High extends number>(
  value: A,
  low: Low,
  high: High & ValidBounds<'real', Low, High>,
): Clamp<A, Low, High>;
export function clamp(value: number, low: number, high: number): unknown {
  if (
    typeof value === 'number' &&
    typeof low === 'number' &&
    typeof high === 'number' &&
    low <= high
  ) {
    const result = value < low ? low : value > high ? high : value;
    if (isOrdinary(result)) return result + 0;
  }
  return checked('clamp', [value, low, high], clampOrRefuse);
}

function clampOrRefuse(value: number, low: number, high: number): number {
  if (low > high) throw impossible('the minimum is above the maximum', 'clamp', value, low, high);
  return lower(higher(value, low), high);
}
