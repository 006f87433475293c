import type { Numeric } from '../../types/digits/literal.js';
import { OutOfRangeError } from '../refine/out-of-range-error.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';

/** An operation, as it works on each primitive. */
export interface Operator {
  readonly onNumbers: (...operands: number[]) => number;
  readonly onBigints: (...operands: bigint[]) => bigint;
  /** Whether it gives an integer whatever its operands are. */
  readonly makesIntegers?: boolean;
}

const showCall = (name: string, operands: readonly unknown[]): string =>
  `${name}(${operands.map(show).join(', ')})`;

/** The refusal of an operation that has no result for these operands. */
export const impossible = (cause: string, name: string, ...operands: unknown[]): RangeError =>
  new RangeError(`${showCall(name, operands)}: ${cause}`);

/** Whether a result is a number that needs no further check. */
export function isWithinSafeLimits(result: number): boolean {
  // A literal: the engine would load a module's constant at each call.
  return Math.abs(result) <= 9007199254740991;
}

/**
 * Runs an operation with every check, and gives a result that its type can hold. Types are gone at
 * run time, so a result counts as an integer if its operands are safe integers.
 */
export function calculate(name: string, operands: unknown[], operator: Operator): Numeric {
  if (operands.every((operand) => typeof operand === 'bigint')) {
    return operator.onBigints(...operands);
  }
  if (!operands.every((operand) => typeof operand === 'number')) {
    throw new TypeError(
      `${showCall(name, operands)}: the operands must be all numbers or all bigints`,
    );
  }
  const result = operator.onNumbers(...operands);
  if (isWithinSafeLimits(result)) return withoutNegativeZero(result);
  if (!Number.isFinite(result)) {
    const expected = `a finite result from ${showCall(name, operands)}`;
    throw new OutOfRangeError(result, 'not-finite', expected);
  }
  if (!operator.makesIntegers && !operands.every(Number.isSafeInteger)) return result;
  throw new OutOfRangeError(
    result,
    result < 0 ? 'below' : 'above',
    `a safe integer from ${showCall(name, operands)}`,
    Math.sign(result) * Number.MAX_SAFE_INTEGER,
    true,
  );
}
