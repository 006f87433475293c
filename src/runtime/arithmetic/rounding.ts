import type { Numeric } from '../../types/digits/literal.js';
import type { Ceil, Floor, Round, Trunc } from '../../types/operators.js';
import { calculate } from './calculate.js';

const toInteger = (name: 'floor' | 'ceil' | 'round' | 'trunc', value: unknown): Numeric =>
  calculate(name, [value], { onNumbers: Math[name], onBigints: (a) => a, makesIntegers: true });

/**
 * The integer at or below a value, typed with its range. Throws if it is not a safe integer.
 *
 * @example
 * ```ts
 * import { floor, subrange } from 'ts-subrange';
 *
 * const whole = floor(subrange('[0, 6)').random()); // IntInRange<0, 5>
 * ```
 */
export function floor<const A extends bigint>(value: A): Floor<A>;
export function floor<const A extends number>(value: A): Floor<A>;
export function floor(value: unknown): unknown {
  return toInteger('floor', value);
}

/**
 * The integer at or above a value, typed with its range. Throws if it is not a safe integer.
 *
 * @example
 * ```ts
 * import { ceil, subrange } from 'ts-subrange';
 *
 * const whole = ceil(subrange('(0, 6]').random()); // IntInRange<1, 6>
 * ```
 */
export function ceil<const A extends bigint>(value: A): Ceil<A>;
export function ceil<const A extends number>(value: A): Ceil<A>;
export function ceil(value: unknown): unknown {
  return toInteger('ceil', value);
}

/**
 * The nearest integer, halves going up, typed with its range. Throws if it is not a safe integer.
 *
 * @example
 * ```ts
 * import { round, subrange } from 'ts-subrange';
 *
 * const whole = round(subrange('[0, 5]').random()); // IntInRange<0, 5>
 * ```
 */
export function round<const A extends bigint>(value: A): Round<A>;
export function round<const A extends number>(value: A): Round<A>;
export function round(value: unknown): unknown {
  return toInteger('round', value);
}

/**
 * The value without its fraction, typed with its range. Throws if it is not a safe integer.
 *
 * @example
 * ```ts
 * import { subrange, trunc } from 'ts-subrange';
 *
 * const whole = trunc(subrange('(-3, 3)').random()); // IntInRange<-2, 2>
 * ```
 */
export function trunc<const A extends bigint>(value: A): Trunc<A>;
export function trunc<const A extends number>(value: A): Trunc<A>;
export function trunc(value: unknown): unknown {
  return toInteger('trunc', value);
}
