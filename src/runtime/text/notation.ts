import type { Interval } from './interval.js';
import { isExact } from './exact-number.js';
import { MAX_NUMBER_LENGTH } from './read-number.js';
import { Scanner } from './scanner.js';
import { show } from './show.js';

// The grammar is in docs/notation.md. src/types/notation/notation.ts reads the same one.

interface Bound {
  readonly value: number | bigint;
  readonly position: number;
  readonly isBigint: boolean;
  readonly hasPoint: boolean;
}

const SPACE = /[ \t\r\n]*/y;
const BOUND_TEXT = /[+-]?(?:\w|\.(?=\d)|(?<=e)[+-]|(?<=\d) (?=\d))+/iy;
// A space inside a number is read only between groups of three digits, so `1 2` is never 12.
const NUMBER =
  /^[+-]?(?:\d{1,3}(?: \d{3})+|\d+(?:_\d+)*)(?:n|(?:\.\d+(?:_\d+)*)?(?:[eE][+-]?\d{1,3})?)$/;
const INFINITY = /^[+-]?(?:infn?|Infinity)$/;

const isInfinite = (value: number | bigint): boolean => value === Infinity || value === -Infinity;

/**
 * Reads range notation into its pieces, as written: not sorted or merged, and a piece may be empty
 * (`1..<1`). An end with no bound is infinite and open.
 */
export function parseNotation(text: string): Interval[] {
  const scanner = new Scanner(text);
  const take = (token: string): boolean => {
    scanner.scan(SPACE);
    const found = text.startsWith(token, scanner.position);
    if (found) scanner.position += token.length;
    return found;
  };

  const readBound = (): Bound | undefined => {
    scanner.scan(SPACE);
    const start = scanner.position;
    // Scanning a slice keeps the regular expression's stack small on an over-long bound.
    BOUND_TEXT.lastIndex = 0;
    const token = BOUND_TEXT.exec(text.slice(start, start + MAX_NUMBER_LENGTH + 1))?.[0] ?? '';
    if (token === '') return undefined;
    if (token.length > MAX_NUMBER_LENGTH)
      scanner.fail(`a bound is over ${MAX_NUMBER_LENGTH} characters long`);
    scanner.position += token.length;

    const isBigint = token.endsWith('n');
    const digits = token.replace(/[ _n]/g, '');
    let value: number | bigint;
    if (INFINITY.test(token)) value = token.startsWith('-') ? -Infinity : Infinity;
    else if (!NUMBER.test(token)) return scanner.fail(`${show(token)} is not a number`, start);
    else if (isBigint) value = BigInt(digits);
    else if (!isExact(digits, (value = Number(digits) + 0))) {
      scanner.fail(`${show(token)} would be rounded to ${value}`, start);
    }
    return { value, position: start, isBigint, hasPoint: token.includes('.') };
  };

  const toInterval = (
    low: Bound | undefined,
    high: Bound | undefined,
    minOpen: boolean,
    maxOpen: boolean,
    isBracketed: boolean,
  ): Interval => {
    const kind =
      low?.isBigint || high?.isBigint
        ? 'bigint'
        : isBracketed || low?.hasPoint || high?.hasPoint
          ? 'real'
          : 'integer';
    for (const bound of [low, high]) {
      if (!bound || isInfinite(bound.value)) continue;
      if (kind === 'bigint' && !bound.isBigint) {
        scanner.fail(`${bound.value} is a number in a bigint range`, bound.position);
      }
      if (kind === 'integer' && !Number.isSafeInteger(bound.value)) {
        scanner.fail(
          `${bound.value} is not a safe integer (write reals as [a, b], bigints with n)`,
          bound.position,
        );
      }
    }
    const min = low?.value ?? -Infinity;
    const max = high?.value ?? Infinity;
    if (min === Infinity) scanner.fail('the minimum cannot be inf', low?.position);
    if (max === -Infinity) scanner.fail('the maximum cannot be -inf', high?.position);
    if (min > max) {
      scanner.fail(`the minimum ${show(min)} is above the maximum ${show(max)}`, low?.position);
    }
    return {
      kind,
      min,
      max,
      minOpen: minOpen || min === -Infinity,
      maxOpen: maxOpen || max === Infinity,
    };
  };

  const readPiece = (): Interval => {
    const isOpen = take('(');
    const isBracketed = isOpen || take('[');
    const low = readBound();
    if (isBracketed) {
      if (!take(',')) scanner.expected('","');
      const high = readBound();
      const maxOpen = take(')');
      if (!maxOpen && !take(']')) scanner.expected('"]" or ")"');
      return toInterval(low, high, isOpen, maxOpen, true);
    }
    const minOpen = low !== undefined && take('<..');
    if (!minOpen && !take('..')) {
      return low ? toInterval(low, low, false, false, false) : scanner.expected('a range');
    }
    const mark = scanner.scan(/[<=]/y);
    const high = readBound();
    if (mark && !high) scanner.expected('a number');
    return toInterval(low, high, minOpen, mark === '<', false);
  };

  const pieces: Interval[] = [];
  do {
    scanner.scan(SPACE);
    const start = scanner.position;
    const piece = readPiece();
    if (pieces[0] && (pieces[0].kind === 'bigint') !== (piece.kind === 'bigint')) {
      scanner.fail('a union cannot mix numbers and bigints', start);
    }
    pieces.push(piece);
  } while (take('|'));
  if (scanner.position < text.length) scanner.expected('"|" or the end');
  return pieces;
}
