import type { MaxOfAll, MinOfAll } from '../../types/arithmetic/folds.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Clamp, Max, Min } from '../../types/operators.js';
import type { ValidBounds } from '../../types/in-range.js';
import type { Invalid } from '../../types/invalid.js';
import { calculate, impossible, isWithinSafeLimits, type Operator } from './calculate.js';

const lower = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const higher = (a: bigint, b: bigint): bigint => (a > b ? a : b);

const lowest: Operator = { onNumbers: Math.min, onBigints: lower };
const highest: Operator = { onNumbers: Math.max, onBigints: higher };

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

// A third argument is never a value: `iterator.reduce(max)` passes an index there, and nothing at
// run time tells that call from `max(a, b, c)`.
type TooMany = 'pass more than two values as a list: [a, b, c]';

/** The best of all but the last value, and the last. Only the final result must be finite. */
function finalists(name: string, values: readonly unknown[], operator: Operator): unknown[] {
  if (values.length === 0) throw new RangeError(`${name}([]): the list is empty`);
  let best = values[0];
  for (const value of values.slice(1, -1)) {
    best =
      typeof best === 'number' && typeof value === 'number'
        ? operator.onNumbers(best, value)
        : calculate(name, [best, value], operator);
  }
  return [best, values.at(-1)];
}

/**
 * The lower of two values, or the lowest of a list, typed with its range. Throws if it is not
 * finite, or if the list is empty.
 *
 * @example
 * ```ts
 * import { min, NonNegative } from 'ts-subrange';
 *
 * const capped = min(NonNegative(250), 100); // InRange<0, 100>
 * ```
 */
export function min<const List extends readonly bigint[]>(values: List): MinOfAll<List>;
export function min<const List extends readonly number[]>(values: List): MinOfAll<List>;
export function min(
  a: Numeric,
  b: Numeric,
  c: Invalid<TooMany>,
  ...others: Numeric[]
): Invalid<TooMany>;
export function min<const A extends bigint, const B extends bigint>(a: A, b: B): Min<A, B>;
export function min<const A extends number, const B extends number>(a: A, b: B): Min<A, B>;
export function min(a: unknown, b?: unknown): unknown {
  return calculate('min', Array.isArray(a) ? finalists('min', a, lowest) : [a, b], lowest);
}

/**
 * The higher of two values, or the highest of a list, typed with its range. Throws if it is not
 * finite, or if the list is empty.
 *
 * @example
 * ```ts
 * import { max } from 'ts-subrange';
 *
 * const balance = max(Number('-5'), 0); // AtLeast<0>
 * const atLeastOne = max([1, Number('4'), Number('2')]); // AtLeast<1>
 * ```
 */
export function max<const List extends readonly bigint[]>(values: List): MaxOfAll<List>;
export function max<const List extends readonly number[]>(values: List): MaxOfAll<List>;
export function max(
  a: Numeric,
  b: Numeric,
  c: Invalid<TooMany>,
  ...others: Numeric[]
): Invalid<TooMany>;
export function max<const A extends bigint, const B extends bigint>(a: A, b: B): Max<A, B>;
export function max<const A extends number, const B extends number>(a: A, b: B): Max<A, B>;
export function max(a: unknown, b?: unknown): unknown {
  return calculate('max', Array.isArray(a) ? finalists('max', a, highest) : [a, b], highest);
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
