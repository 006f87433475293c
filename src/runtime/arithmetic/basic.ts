import type { Abs, Add, Multiply, Negate, Subtract } from '../../types/operators.js';
import { calculate, isWithinSafeLimits, type Operator } from './calculate.js';

const sum: Operator = { onNumbers: (a, b) => a + b, onBigints: (a, b) => a + b };
const difference: Operator = { onNumbers: (a, b) => a - b, onBigints: (a, b) => a - b };
const product: Operator = { onNumbers: (a, b) => a * b, onBigints: (a, b) => a * b };
const negation: Operator = { onNumbers: (a) => -a, onBigints: (a) => -a };
const magnitude: Operator = { onNumbers: Math.abs, onBigints: (a) => (a < 0n ? -a : a) };

// The usual case of the cheapest operations is written out, with `+ 0` to turn −0 into 0: in
// `npm run bench -- arithmetic`, a call costs more than the work.

/**
 * The sum, typed with its range. Throws if it is not finite, or if safe integers give an unsafe one.
 *
 * @example
 * ```ts
 * import { add, subrange } from 'ts-subrange';
 *
 * const die = subrange('1..6').random();
 * const total = add(die, die); // IntInRange<2, 12>
 * ```
 */
export function add<const A extends bigint, const B extends bigint>(a: A, b: B): Add<A, B>;
export function add<const A extends number, const B extends number>(a: A, b: B): Add<A, B>;
export function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a + b;
    if (isWithinSafeLimits(result)) return result + 0;
  }
  return calculate('add', [a, b], sum);
}

/**
 * The difference, typed with its range. Throws as `add` does.
 *
 * @example
 * ```ts
 * import { Percent, subtract } from 'ts-subrange';
 *
 * const left = subtract(100, Percent(35)); // InRange<0, 100>
 * ```
 */
export function subtract<const A extends bigint, const B extends bigint>(
  a: A,
  b: B,
): Subtract<A, B>;
export function subtract<const A extends number, const B extends number>(
  a: A,
  b: B,
): Subtract<A, B>;
export function subtract(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a - b;
    if (isWithinSafeLimits(result)) return result + 0;
  }
  return calculate('subtract', [a, b], difference);
}

/**
 * The product, typed with its range. Throws as `add` does.
 *
 * @example
 * ```ts
 * import { multiply, Percent } from 'ts-subrange';
 *
 * const scaled = multiply(Percent(35), 1000); // InRange<0, 100000>
 * ```
 */
export function multiply<const A extends bigint, const B extends bigint>(
  a: A,
  b: B,
): Multiply<A, B>;
export function multiply<const A extends number, const B extends number>(
  a: A,
  b: B,
): Multiply<A, B>;
export function multiply(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = a * b;
    if (isWithinSafeLimits(result)) return result + 0;
  }
  return calculate('multiply', [a, b], product);
}

/**
 * The value with the other sign, typed with its range. Zero stays +0.
 *
 * @example
 * ```ts
 * import { negate, Positive } from 'ts-subrange';
 *
 * const debt = negate(Positive(34)); // Below<0>
 * ```
 */
export function negate<const A extends bigint>(value: A): Negate<A>;
export function negate<const A extends number>(value: A): Negate<A>;
export function negate(value: unknown): unknown {
  return calculate('negate', [value], negation);
}

/**
 * The value without its sign, typed with its range.
 *
 * @example
 * ```ts
 * import { abs, Latitude } from 'ts-subrange';
 *
 * const fromEquator = abs(Latitude(-33.9)); // InRange<0, 90>
 * ```
 */
export function abs<const A extends bigint>(value: A): Abs<A>;
export function abs<const A extends number>(value: A): Abs<A>;
export function abs(value: unknown): unknown {
  return calculate('abs', [value], magnitude);
}
