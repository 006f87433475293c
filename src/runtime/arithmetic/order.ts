import type { MaxOfAll, MinOfAll } from '../../types/arithmetic/folds.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Clamp, Max, Min } from '../../types/operators.js';
import type { ValidBounds } from '../../types/in-range.js';
import { calculate, impossible, isWithinSafeLimits, type Operator } from './calculate.js';

const lower = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const higher = (a: bigint, b: bigint): bigint => (a > b ? a : b);

const lowest: Operator = { onNumbers: Math.min, onBigints: (...values) => values.reduce(lower) };
const highest: Operator = { onNumbers: Math.max, onBigints: (...values) => values.reduce(higher) };

function checkOrder(value: Numeric, low: Numeric, high: Numeric): void {
  if (low > high) throw impossible('the minimum is above the maximum', 'clamp', value, low, high);
}

const held: Operator = {
  onNumbers(value, low, high) {
    checkOrder(value, low, high);
    return Math.min(Math.max(value, low), high);
  },
  onBigints(value, low, high) {
    checkOrder(value, low, high);
    return lower(higher(value, low), high);
  },
};

/** As the callback of `reduce`, a function also gets an index and the collection. */
function operandsAmong(values: unknown[]): unknown[] {
  if (values.length === 0) throw new TypeError('expected at least one value');
  const [, , index, collection] = values;
  const isFromReduce =
    values.length === 4 &&
    typeof index === 'number' &&
    typeof collection === 'object' &&
    collection !== null;
  return isFromReduce ? values.slice(0, 2) : values;
}

/**
 * The lowest of some values, typed with its range. Throws if it is not finite.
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
export function min<const First extends bigint, const Rest extends readonly bigint[]>(
  first: First,
  ...rest: Rest
): MinOfAll<First, Rest>;
export function min<const First extends number, const Rest extends readonly number[]>(
  first: First,
  ...rest: Rest
): MinOfAll<First, Rest>;
export function min(...values: unknown[]): unknown {
  return calculate('min', operandsAmong(values), lowest);
}

/**
 * The highest of some values, typed with its range. Throws if it is not finite.
 *
 * @example
 * ```ts
 * import { max } from 'ts-subrange';
 *
 * const balance = max(Number('-5'), 0); // AtLeast<0>
 * const atLeastOne = max(1, ...[4, 2, 7]); // AtLeast<1>
 * ```
 */
export function max<const A extends bigint, const B extends bigint>(a: A, b: B): Max<A, B>;
export function max<const A extends number, const B extends number>(a: A, b: B): Max<A, B>;
export function max<const First extends bigint, const Rest extends readonly bigint[]>(
  first: First,
  ...rest: Rest
): MaxOfAll<First, Rest>;
export function max<const First extends number, const Rest extends readonly number[]>(
  first: First,
  ...rest: Rest
): MaxOfAll<First, Rest>;
export function max(...values: unknown[]): unknown {
  return calculate('max', operandsAmong(values), highest);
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
export function clamp(value: unknown, low: unknown, high: unknown): unknown {
  if (
    typeof value === 'number' &&
    typeof low === 'number' &&
    typeof high === 'number' &&
    low <= high
  ) {
    const result = value < low ? low : value > high ? high : value;
    // Written out like `add`, and for the same reason.
    if (isWithinSafeLimits(result)) return result + 0;
  }
  return calculate('clamp', [value, low, high], held);
}
