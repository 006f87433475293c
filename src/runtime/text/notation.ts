import type { Interval } from '../interval.js';
import { isExact } from './exact-number.js';
import { ParseError } from './parse-error.js';
import { MAX_NUMBER_LENGTH } from './read-number.js';
import { show } from './show.js';

// The grammar is in docs/notation.md. src/types/notation.ts reads the same one.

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
  if (typeof text !== 'string') throw new TypeError(`expected range notation, got ${show(text)}`);
  let position = 0;

  const fail = (cause: string, at = position): never => {
    throw new ParseError(cause, text, at);
  };
  const scan = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0] ?? '';
    position += found.length;
    return found;
  };
  const take = (token: string): boolean => {
    scan(SPACE);
    const found = text.startsWith(token, position);
    if (found) position += token.length;
    return found;
  };
  const expected = (what: string): never =>
    fail(`expected ${what}, found ${position < text.length ? show(text[position]) : 'the end'}`);

  const readBound = (): Bound | undefined => {
    scan(SPACE);
    const start = position;
    // Scanning a slice keeps the regular expression's stack small on an over-long bound.
    BOUND_TEXT.lastIndex = 0;
    const token = BOUND_TEXT.exec(text.slice(start, start + MAX_NUMBER_LENGTH + 1))?.[0] ?? '';
    if (token === '') return undefined;
    if (token.length > MAX_NUMBER_LENGTH)
      fail(`a bound is over ${MAX_NUMBER_LENGTH} characters long`);
    position += token.length;

    const isBigint = token.endsWith('n');
    const digits = token.replace(/[ _n]/g, '');
    let value: number | bigint;
    if (INFINITY.test(token)) value = token.startsWith('-') ? -Infinity : Infinity;
    else if (!NUMBER.test(token)) return fail(`${show(token)} is not a number`, start);
    else if (isBigint) value = BigInt(digits);
    else if (!isExact(digits, (value = Number(digits) + 0))) {
      fail(`${show(token)} would be rounded to ${value}`, start);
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
        fail(`${bound.value} is a number in a bigint range`, bound.position);
      }
      if (kind === 'integer' && !Number.isSafeInteger(bound.value)) {
        fail(
          `${bound.value} is not a safe integer (write reals as [a, b], bigints with n)`,
          bound.position,
        );
      }
    }
    const min = low?.value ?? -Infinity;
    const max = high?.value ?? Infinity;
    if (min === Infinity) fail('the minimum cannot be inf', low?.position);
    if (max === -Infinity) fail('the maximum cannot be -inf', high?.position);
    if (min > max) {
      fail(`the minimum ${show(min)} is above the maximum ${show(max)}`, low?.position);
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
      if (!take(',')) expected('","');
      const high = readBound();
      const maxOpen = take(')');
      if (!maxOpen && !take(']')) expected('"]" or ")"');
      return toInterval(low, high, isOpen, maxOpen, true);
    }
    const minOpen = low !== undefined && take('<..');
    if (!minOpen && !take('..')) {
      return low ? toInterval(low, low, false, false, false) : expected('a range');
    }
    const mark = scan(/[<=]/y);
    const high = readBound();
    if (mark && !high) expected('a number');
    return toInterval(low, high, minOpen, mark === '<', false);
  };

  const pieces: Interval[] = [];
  do {
    scan(SPACE);
    const start = position;
    const piece = readPiece();
    if (pieces[0] && (pieces[0].kind === 'bigint') !== (piece.kind === 'bigint')) {
      fail('a union cannot mix numbers and bigints', start);
    }
    pieces.push(piece);
  } while (take('|'));
  if (position < text.length) expected('"|" or the end');
  return pieces;
}
