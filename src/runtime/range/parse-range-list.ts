import { fromColumns, writeCut } from '../domain/cut-table.js';
import { BELOW, toSpan } from '../domain/cut.js';
import { integers } from '../domain/domains.js';
import { RangeSet } from './range-set.js';
import { Scanner } from '../text/scanner.js';
import { show } from '../text/show.js';

/**
 * The marks that `parseRangeList` looks for. Each option replaces its default.
 *
 * @example
 * ```ts
 * import { parseRangeList, type RangeListOptions } from 'ts-subrange';
 *
 * const options: RangeListOptions = { separators: [' '], rangeSeparators: [':'], wildcard: 'all' };
 * parseRangeList('-5 1:3', options).toString(); // '-5 | 1..3'
 * ```
 */
export interface RangeListOptions {
  /** Between items, besides line ends. By default a tab, and either a comma or a semicolon. */
  readonly separators?: readonly string[];
  /** Between the ends of a range. By default `..`, a hyphen or a typographic dash. */
  readonly rangeSeparators?: readonly string[];
  /** The item that means every integer: `*` by default, `false` for none. */
  readonly wildcard?: string | false;
}

const MAX_LENGTH = 50_000_000;
const DASHES = '-‐‑‒–—―−';

/** Matches any one of the marks, the longest first. */
const anyOf = (marks: readonly string[]): RegExp =>
  new RegExp(
    marks
      .filter((mark) => mark.trim())
      .map((mark) => mark.trim().replace(/\W/g, '\\$&'))
      .sort((a, b) => b.length - a.length)
      .join('|'),
    'y',
  );

/**
 * Reads a list of integers and ranges as people type it, such as the pages to print. `-5` is "up
 * to 5" and `20-` is "from 20". Text that could mean two things is a `ParseError`, and so is text
 * over 50 million characters long.
 *
 * @example
 * ```ts
 * import { parseRangeList } from 'ts-subrange';
 *
 * parseRangeList('-5, 8–10, 20-').toString(); // '..5 | 8..10 | 20..'
 * parseRangeList('(-5)-(-2), -1..3').toString(); // '-5..3'
 * ```
 */
export function parseRangeList(text: string, options: RangeListOptions = {}): RangeSet<number> {
  const {
    separators = [',', ';', '\t'],
    rangeSeparators = ['..', ...DASHES],
    wildcard = '*',
  } = options;
  const marks = [separators, rangeSeparators, wildcard === false ? [] : wildcard].flat();
  if (
    !Array.isArray(separators) ||
    !Array.isArray(rangeSeparators) ||
    marks.some((mark, index) => !mark || /\d/.test(mark) || marks.indexOf(mark) < index)
  ) {
    throw new TypeError(`expected arrays of distinct marks without digits, got ${marks.map(show)}`);
  }
  const scanner: Scanner = new Scanner(text);
  if (text.length > MAX_LENGTH) scanner.fail(`over ${MAX_LENGTH} characters`, MAX_LENGTH);

  const blanks = `\r\n${separators.filter((mark) => !mark.trim()).join('')}`;
  const breaks = new RegExp(`[${blanks}]`);
  const space = new RegExp(`[^\\S${blanks}]*`, 'y');
  // Pasted text carries zero-width and direction marks.
  const gap = /[\s\u200b-\u200f\u202a-\u202e\u2060]*/y;
  const number = new RegExp(`(\\( *)?[${DASHES}+]?\\d+`, 'y');
  const [separator, through, everything] = [separators, rangeSeparators, [wildcard || '']].map(
    anyOf,
  );

  /** The token of the last number read. */
  let token = '';
  const readNumber = (): number | undefined => {
    const start = scanner.position;
    token = scanner.scan(number);
    if (!token) return undefined;
    if (token[0] === '(' && !scanner.scan(/ *\)/y)) scanner.expected('")"');
    const value = +token.replace(/^\( */, '').replace(/^[^\d+]/, '-') + 0;
    if (!Number.isSafeInteger(value)) scanner.fail(`${show(token)} is not a safe integer`, start);
    if (
      /^0\d\d$/.test(token) &&
      /(^|\D)[1-9]\d?\d?,$/.test(text.slice(Math.max(0, start - 5), start))
    ) {
      scanner.fail('the comma could be a thousands separator', start - 1);
    }
    scanner.scan(space);
    return value;
  };

  const starts: number[] = [];
  const ends: number[] = [];
  let firstSeparator = '';
  scanner.scan(gap);
  while (scanner.position < text.length) {
    const start = scanner.position;
    let low = readNumber();
    let high = low;
    if (scanner.scan(through!)) {
      scanner.scan(space);
      high = readNumber();
      if ((low ?? high) === undefined) scanner.expected('a number');
      if (high === undefined && scanner.scan(/\s+\d/y)) {
        scanner.fail('the range could go on to the next number: join them or add a comma', start);
      }
    } else if (low === undefined) {
      if (!scanner.scan(everything!)) scanner.expected('a number');
    } else if (rangeSeparators.includes(token[0]!)) {
      high = 0 - low;
      if (token[0] === '−')
        scanner.fail(`write (-${high}) for a negative, or -${high} for "up to"`, start);
      low = undefined;
    }
    if (low! > high!) scanner.fail(`the range runs backward, from ${low} to ${high}`, start);
    starts.push(low ?? -Infinity);
    ends.push((high ?? Infinity) + 1);

    const isBroken = breaks.test(scanner.scan(gap));
    const mark = scanner.scan(separator!);
    if (!mark && !isBroken && scanner.position < text.length) {
      scanner.expected(
        `${token ? '' : 'a number or '}${
          separators
            .filter((mark) => mark.trim())
            .map(show)
            .join(' or ') || 'a line end'
        }`,
      );
    }
    if (mark && !options.separators && mark !== (firstSeparator ||= mark)) {
      scanner.fail('"," could be a decimal comma in a list with ";"', scanner.position - 1);
    }
    scanner.scan(gap);
  }

  const table = fromColumns(starts, ends, BELOW, BELOW);
  const last = table.sides.length - 1;
  if (last > 0) {
    // Only the outermost cuts can be unbounded or at the edge of the safe integers.
    const [lower, upper] = [table.bounds[0], table.bounds[last]! - 1];
    const { start, end } = toSpan(integers, lower, upper, '[]');
    writeCut(table, 0, start);
    writeCut(table, last, end);
  }
  return new RangeSet(integers, table);
}
