// The operators, on values of any type. The annotations only quiet the compiler.
import { MAX_LENGTH } from './properties.js';
import type { Run } from './run.js';
import { giveUp, natively } from './values.js';

const BINARY: Readonly<Record<string, (a: number, b: number) => unknown>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  // eslint-disable-next-line eqeqeq
  '==': (a, b) => a == b,
  // eslint-disable-next-line eqeqeq
  '!=': (a, b) => a != b,
  ',': (_, b) => b,
  in: (a, b) => a in (b as unknown as object),
  instanceof: (a, b) => (a as unknown) instanceof (b as unknown as typeof Object),
};

const UNARY: Readonly<Record<string, (a: number) => unknown>> = {
  '+': (a) => +a,
  '-': (a) => -a,
  '~': (a) => ~a,
  '!': (a) => !a,
};

const MAX_BITS = 1024n;
const MAX_BIGINT = 1n << MAX_BITS;

export const applyToNumerics = (operator: string, a: number, b: number): unknown =>
  BINARY[operator]!(a, b);

export function applyBinary(run: Run, operator: string, a: unknown, b: unknown): unknown {
  const apply = BINARY[operator] ?? giveUp();
  if (typeof a === 'number' && typeof b === 'number' && operator[0] !== 'i') return apply(a, b);
  if (run.escaped.has(a as object) || run.escaped.has(b as object)) giveUp();
  const isExponent = typeof b === 'bigint' && ['**', '<<', '>>'].includes(operator);
  if (isExponent && (b > MAX_BITS || b < -MAX_BITS)) giveUp();
  return withinSize(natively(() => apply(a as number, b as number)));
}

export const applyUnary = (operator: string, a: unknown): unknown =>
  natively(() => UNARY[operator]!(a as number));

/** Ends the run at a value so large that the next step could take long. */
export function withinSize(value: unknown): unknown {
  if (typeof value === 'bigint')
    return value > MAX_BIGINT || value < -MAX_BIGINT ? giveUp() : value;
  const isList = typeof value === 'string' || Array.isArray(value);
  return isList && value.length > MAX_LENGTH ? giveUp() : value;
}

/** Whether `&&`, `||` or `??` gives its left operand. */
export const shortCircuits = (operator: string, left: unknown): boolean =>
  operator === '??' ? left !== undefined && left !== null : !!left === (operator === '||');
