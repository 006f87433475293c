import { isExact } from './exact-number.js';
import { hintAt } from './hints.js';
import { MAX_NUMERAL_LENGTH, NOTATION_NUMERAL, toDigits } from './numeral.js';
import type { Scanner } from './scanner.js';
import { show } from './show.js';
import { withoutNegativeZero } from './zero.js';

/** One number of the notation. */
export interface Bound {
  readonly value: number | bigint;
  /** As it was written. */
  readonly text: string;
  readonly position: number;
  readonly isBigint: boolean;
  readonly hasPoint: boolean;
  /** Whether `value` is only the double nearest to the text. */
  readonly isRounded: boolean;
}

/** All that could be meant as one number, so that an error can quote the whole of it. */
const TOKEN = /^[+-]?\ufeff?(?:\w|\.(?=\d)|(?<=e)[+-]|(?<=\d) (?=\d))+/i;
const INFINITY = /^[+-]?(?:infn?|Infinity)$/;

/** The bound that comes next, if one does. */
export function readBound(scanner: Scanner): Bound | undefined {
  const { plain } = scanner;
  const position = scanner.skipSpace();
  // Matching a slice keeps the regular expression's stack small on an over-long bound.
  const token = TOKEN.exec(plain.slice(position, position + MAX_NUMERAL_LENGTH + 1))?.[0];
  if (!token) return undefined;
  if (token.length > MAX_NUMERAL_LENGTH) {
    scanner.fail(`a bound is over ${MAX_NUMERAL_LENGTH} characters long`);
  }
  const isNumeral = scanner.scan(NOTATION_NUMERAL) === token;
  scanner.position = position + token.length;

  const text = scanner.written.slice(position, scanner.position);
  const isBigint = token.endsWith('n');
  const hasPoint = token.includes('.');
  if (INFINITY.test(token)) {
    const value = token.startsWith('-') ? -Infinity : Infinity;
    return { value, text, position, isBigint, hasPoint, isRounded: false };
  }
  if (!isNumeral) {
    scanner.fail(`${show(text)} is not a number${hintAt(plain, position)}`, position);
  }
  const digits = toDigits(token);
  const value = isBigint ? BigInt(digits) : withoutNegativeZero(Number(digits));
  const isRounded = typeof value === 'number' && !isExact(digits, value);
  return { value, text, position, isBigint, hasPoint, isRounded };
}
