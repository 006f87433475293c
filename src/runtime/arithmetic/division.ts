import type { ZeroFault } from '../../types/arithmetic/operands.js';
import type { Divide, Modulo, Remainder } from '../../types/arithmetic/operators.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Like, Refuse } from './parameters.js';
import { checked, impossible } from './verify.js';

const divided = (
  name: string,
  a: unknown,
  b: unknown,
  compute: (a: number, b: number) => number,
): number =>
  checked(name, [a, b], (x, y) => {
    if (Number(y) === 0) throw impossible('the divisor is zero', name, a, b);
    return compute(x, y);
  });

function residue(a: number, b: number): number {
  const rest = a % b;
  if (!rest || rest < 0 === b < 0) return rest;
  // A tiny rest of the other sign rounds up to a whole turn, which is none.
  return rest + b === b ? 0 : rest + b;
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
export function divide<const A extends Like<B>, const B extends Numeric>(
  a: A,
  b: Refuse<B, ZeroFault<B>>,
): Divide<A, B>;
export function divide(a: unknown, b: unknown): unknown {
  return divided('divide', a, b, (x, y) => x / y);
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
export function remainder<const A extends Like<B>, const B extends Numeric>(
  a: A,
  b: Refuse<B, ZeroFault<B>>,
): Remainder<A, B>;
export function remainder(a: unknown, b: unknown): unknown {
  return divided('remainder', a, b, (x, y) => x % y);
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
export function modulo<const A extends Like<B>, const B extends Numeric>(
  a: A,
  b: Refuse<B, ZeroFault<B>>,
): Modulo<A, B>;
export function modulo(a: unknown, b: unknown): unknown {
  return divided('modulo', a, b, residue);
}
