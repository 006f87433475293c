import { OutOfRangeError } from '../refine/out-of-range-error.js';
import { show } from '../text/show.js';

// Operands are typed as numbers here and in the operations, but may all be bigints.

const call = (name: string, operands: readonly unknown[]): string =>
  `${name}(${operands.map(show).join(', ')})`;

/** Throws unless the operands are all numbers or all bigints. */
function requireAlike(name: string, operands: unknown[]): asserts operands is number[] {
  const type = typeof operands[0] === 'bigint' ? 'bigint' : 'number';
  if (operands.some((operand) => typeof operand !== type)) {
    throw new TypeError(`${call(name, operands)}: the operands must be all numbers or all bigints`);
  }
}

/** The refusal of an operation that has no result for these operands. */
export const impossible = (cause: string, name: string, ...operands: unknown[]): RangeError =>
  new RangeError(`${call(name, operands)}: ${cause}`);

/** Whether a result is a number that needs no further check. */
export function isOrdinary(result: number): boolean {
  // A literal: the engine would load a module's constant at each call.
  return Math.abs(result) <= 9007199254740991;
}

/**
 * A result that its type can hold, with −0 as +0. Types are gone at run time, so a result counts as
 * an integer if its operands are safe integers, or if the operation `makesIntegers`.
 */
function verified(result: number, name: string, operands: number[], makesIntegers = false): number {
  if (typeof result === 'bigint') return result;
  if (isOrdinary(result)) return result + 0;
  if (!Number.isFinite(result)) {
    throw new OutOfRangeError(result, 'not-finite', `a finite result from ${call(name, operands)}`);
  }
  if (!makesIntegers && !operands.every(Number.isSafeInteger)) return result;
  const expected = `a safe integer from ${call(name, operands)}`;
  throw new OutOfRangeError(
    result,
    result < 0 ? 'below' : 'above',
    expected,
    Math.sign(result) * Number.MAX_SAFE_INTEGER,
    true,
  );
}

/** Runs an operation with every check. The usual cases of the cheapest operations do not come here. */
export function checked(
  name: string,
  operands: unknown[],
  compute: (...operands: number[]) => number,
  makesIntegers = false,
): number {
  requireAlike(name, operands);
  return verified(compute(...operands), name, operands, makesIntegers);
}
