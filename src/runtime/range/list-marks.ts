import { toPlain } from '../text/plain.js';
import { show } from '../text/show.js';

/**
 * The marks that `parseRangeList` and `parseRangeListItems` look for. Each option replaces its
 * default.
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

/** Marks of one role. */
export interface Marks {
  readonly list: readonly string[];
  /** Matches any one that can be seen, the longest first. */
  readonly pattern: RegExp;
  /** The caller's own marks are matched as written, since they may tell `，` from `,`. */
  readonly isOwn: boolean;
}

export interface ListMarks {
  readonly separators: Marks;
  readonly rangeSeparators: Marks;
  readonly wildcard: Marks;
  /** The kinds of white space that end an item, as written. */
  readonly breaks: string;
}

const isBlank = (mark: string): boolean => mark.trim() === '';

function toMarks(own: readonly string[] | undefined, defaults: readonly string[]): Marks {
  const list = own ?? defaults;
  const sources = list
    .filter((mark) => !isBlank(mark))
    .map((mark) => mark.trim().replace(/\W/g, '\\$&'))
    .sort((a, b) => b.length - a.length);
  return { list, pattern: new RegExp(sources.join('|'), 'y'), isOwn: own !== undefined };
}

const SEPARATORS = [',', ';', '\t'];
const RANGE_SEPARATORS = ['..', '-'];

function checkOptions(options: RangeListOptions): void {
  const { separators = SEPARATORS, rangeSeparators = RANGE_SEPARATORS, wildcard = '*' } = options;
  const marks = [separators, rangeSeparators, wildcard === false ? [] : wildcard].flat();
  const isFaulty = (mark: string, index: number): boolean =>
    typeof mark !== 'string' || !mark || /\d/.test(toPlain(mark)) || marks.indexOf(mark) < index;
  // The default hyphen stands for every dash.
  const takesDash = (mark: string): boolean => !options.rangeSeparators && toPlain(mark) === '-';
  if (
    !Array.isArray(separators) ||
    !Array.isArray(rangeSeparators) ||
    marks.some(isFaulty) ||
    [...separators, wildcard || ''].some(takesDash)
  ) {
    throw new TypeError(`expected arrays of distinct marks without digits, got ${marks.map(show)}`);
  }
}

export function toListMarks(options: RangeListOptions): ListMarks {
  checkOptions(options);
  const { wildcard } = options;
  const separators = toMarks(options.separators, SEPARATORS);
  return {
    separators,
    rangeSeparators: toMarks(options.rangeSeparators, RANGE_SEPARATORS),
    wildcard: toMarks(wildcard === undefined ? undefined : wildcard ? [wildcard] : [], ['*']),
    breaks: `\r\n${separators.list.filter(isBlank).join('')}`,
  };
}
