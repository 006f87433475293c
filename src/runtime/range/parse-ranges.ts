import { toSpan, UNBOUNDED, type Span } from '../domain/cut.js';
import { readValue, type Domain } from '../domain/domain.js';
import { bigints, dates, findDomain, isNumeric } from '../domain/domains.js';
import { fromIntervals, type Spans } from './intervals.js';
import { isNumberText } from '../domain/format-value.js';
import { parseNotation } from '../text/notation.js';
import { Scanner } from '../text/scanner.js';

function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

/**
 * Whether bare text such as `1.5` stands for a number, in a domain with no `parse`. It does unless
 * the domain refuses numbers or orders them as text, as an order of versions does: only as numbers
 * do 1e-9 and 9 lie on both sides of 0.5.
 */
const isNumberIn = (domain: Domain<unknown>, text: string): boolean =>
  isNumberText(text) &&
  holds(() => domain.is(+text)) &&
  !holds(() => domain.is(text) && domain.compare(0.5, '1e-9') * domain.compare(0.5, '9') > 0);

/** Reads `[a, b) | (c, inf)`, where a bound is bare text or a JSON string. */
function parseBrackets<T>(scanner: Scanner, domain: Domain<T>): Span<T>[] {
  const spans: Span<T>[] = [];
  const take = (pattern: RegExp): string => {
    scanner.scan(/\s*/y);
    return scanner.scan(pattern).trim();
  };
  /** Gives the domain's own errors a position. */
  const at = <Result>(position: number, read: () => Result): Result => {
    try {
      return read();
    } catch (error) {
      return scanner.fail((error as Error).message, position);
    }
  };
  const readBound = (missing: string): unknown => {
    if (!domain.parse && take(/</y)) scanner.fail('the domain needs format and parse');
    scanner.scan(/\s*/y);
    const start = scanner.position;
    const token = take(/"(?:[^"\\]|\\.){0,100000}"|[^"<,|()[\]]*/y);
    return !token || token === missing
      ? UNBOUNDED
      : at(start, () => {
          const bound: string = token[0] === '"' ? JSON.parse(token) : token;
          if (/^[+-]?inf$/.test(token)) throw new Error(`expected ${missing}`);
          return readValue(domain, !domain.parse && isNumberIn(domain, token) ? +token : bound);
        });
  };
  do {
    const left = take(/[[(]/y) || scanner.expected('"[" or "("');
    const start = scanner.position;
    const lower = readBound('-inf');
    if (!take(/,/y)) scanner.expected('","');
    const upper = readBound('inf');
    const edges = left + (take(/[\])]/y) || scanner.expected('"]" or ")"'));
    spans.push(at(start, () => toSpan(domain, lower, upper, edges)));
  } while (take(/\|/y));
  if (scanner.scan(/[^]/y)) scanner.fail('expected "|" or the end', scanner.position - 1);
  return spans;
}

/** Reads what `toString` writes. With no domain, the text must be of numbers, bigints or Dates. */
export function parseRanges(text: string, given?: Domain<unknown>): Spans<unknown> {
  const scanner = new Scanner(text);
  const domain = findDomain(given ?? (/\d-\d\d-/.test(text) ? dates : undefined));
  return /^empty$/i.test(text.trim())
    ? [domain, []]
    : isNumeric(domain) || domain === bigints
      ? fromIntervals(parseNotation(text), given)
      : [domain, parseBrackets(scanner, domain)];
}

/** The type of the values that text holds, when no domain is given. */
export type ParsedValue<Text extends string> = string extends Text
  ? number | bigint | Date
  : Text extends `${string}${Digit | 'inf'}n${string}`
    ? bigint
    : Text extends `${string}${Digit}-${string}`
      ? Date
      : // A pattern such as `${string}..5` could stand for anything.
        Record<never, never> extends Record<Text, unknown>
        ? number | bigint | Date
        : number;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
