import { isExact, significantDigits } from './exact-number.js';
import { ParseError } from './parse-error.js';
import { show } from './show.js';

/** Longer digit strings would make `BigInt` quadratic. */
export const MAX_NUMBER_LENGTH = 10_000;

// Each matches as much as it can, so the end of the match is the position of the fault.
const NUMBER = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)?\s*/i;
const BIGINT = /^\s*(?:([+-]?\d+)n?)?\s*/;

/** Reads one decimal number, with space around it, exactly or not at all. */
export function readNumber(text: string, isBigint: boolean): number | bigint {
  const fail = (cause: string, position: number): never => {
    throw new ParseError(cause, text, position);
  };
  if (typeof text !== 'string') throw new TypeError(`expected text, got ${show(text)}`);
  if (text.length > MAX_NUMBER_LENGTH) fail('the text is too long', MAX_NUMBER_LENGTH);
  const [read, digits] = (isBigint ? BIGINT : NUMBER).exec(text)!;
  if (!digits) return fail('expected a number', read.length);
  if (read !== text) fail(`unexpected ${show(text[read.length])}`, read.length);
  if (isBigint) return BigInt(digits);
  // Other programs print more digits than JavaScript does; those of the double itself lose nothing.
  const value = +digits;
  const precision = Math.min(significantDigits(digits).length || 1, 100);
  return isExact(digits, value) || isExact(digits, value.toPrecision(precision))
    ? value
    : fail(`it would be rounded to ${value}`, text.indexOf(digits));
}
