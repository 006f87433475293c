import type { Ceil, Floor, Round, Trunc } from '../../types/arithmetic/operators.js';
import type { Typed } from './typed.js';
import { checked } from './verify.js';

const toInteger = (name: 'floor' | 'ceil' | 'round' | 'trunc', value: number): number =>
  checked(name, [value], (x) => (typeof x === 'bigint' ? x : Math[name](x)), true);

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
export function floor<const A extends bigint>(value: A): Typed<Floor<A>, bigint>;
export function floor<const A extends number>(value: A): Typed<Floor<A>, number>;
export function floor(value: number): unknown {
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
export function ceil<const A extends bigint>(value: A): Typed<Ceil<A>, bigint>;
export function ceil<const A extends number>(value: A): Typed<Ceil<A>, number>;
export function ceil(value: number): unknown {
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
export function round<const A extends bigint>(value: A): Typed<Round<A>, bigint>;
export function round<const A extends number>(value: A): Typed<Round<A>, number>;
export function round(value: number): unknown {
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
export function trunc<const A extends bigint>(value: A): Typed<Trunc<A>, bigint>;
export function trunc<const A extends number>(value: A): Typed<Trunc<A>, number>;
export function trunc(value: number): unknown {
  return toInteger('trunc', value);
}
