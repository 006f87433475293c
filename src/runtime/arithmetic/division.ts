import type { Divide, Modulo, Remainder } from '../../types/operators.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Primitive } from '../../types/generic/primitive.js';
import type { Divisor } from './parameters.js';
import { calculate, impossible, type Operator } from './calculate.js';

const quotient: Operator = { onNumbers: (a, b) => a / b, onBigints: (a, b) => a / b };
const leftover: Operator = { onNumbers: (a, b) => a % b, onBigints: (a, b) => a % b };

/** Whether a remainder is also the residue. */
const needsNoTurn = (rest: Numeric, divisor: Numeric): boolean => !rest || rest < 0 === divisor < 0;

const residue: Operator = {
  onNumbers(a, b) {
    const rest = a % b;
    if (needsNoTurn(rest, b)) return rest;
    // A tiny rest of the other sign rounds up to a whole turn, which is none.
    return rest + b === b ? 0 : rest + b;
  },
  onBigints(a, b) {
    const rest = a % b;
    return needsNoTurn(rest, b) ? rest : rest + b;
  },
};

function divided(name: string, a: unknown, b: unknown, operator: Operator): Numeric {
  const isByZero = typeof a === typeof b && (b === 0 || b === 0n);
  if (isByZero) throw impossible('the divisor is zero', name, a, b);
  return calculate(name, [a, b], operator);
}

/**
 * The quotient, typed with its range; bigints drop its fraction. A divisor that may be zero is a
 * compile error.
 *
 * @example
 * ```ts
 * import { divide, Percent } from 'ts-subrange';
 *
 * const share = divide(Percent(35), 100); // InRange<0, 1>
 * // @ts-expect-error the divisor may be zero
 * divide(100, Percent(35));
 * ```
 */
export function divide<const A extends Primitive<B>, const B extends Numeric>(
  a: A,
  b: Divisor<B>,
): Divide<A, B>;
export function divide(a: unknown, b: unknown): unknown {
  return divided('divide', a, b, quotient);
}

/**
 * What `%` gives, which has the sign of `a`, typed with its range. A divisor that may be zero is a
 * compile error.
 *
 * @example
 * ```ts
 * import { Int, remainder } from 'ts-subrange';
 *
 * const rest = remainder(Int(-7), 3); // −1, an IntInRange<-2, 2>
 * ```
 */
export function remainder<const A extends Primitive<B>, const B extends Numeric>(
  a: A,
  b: Divisor<B>,
): Remainder<A, B>;
export function remainder(a: unknown, b: unknown): unknown {
  return divided('remainder', a, b, leftover);
}

/**
 * The residue, which has the sign of `b`, typed with its range. A divisor that may be zero is a
 * compile error.
 *
 * @example
 * ```ts
 * import { Int, modulo } from 'ts-subrange';
 *
 * const second = modulo(Int(-7), 60); // 53, an IntInRange<0, 59>
 * ```
 */
export function modulo<const A extends Primitive<B>, const B extends Numeric>(
  a: A,
  b: Divisor<B>,
): Modulo<A, B>;
export function modulo(a: unknown, b: unknown): unknown {
  return divided('modulo', a, b, residue);
}
