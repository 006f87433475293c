import { toSpan, UNBOUNDED, type Span } from '../range/cut.js';
import type { Domain } from '../range/domain.js';
import { bigints, dates, findDomain, isNumeric } from '../range/domains.js';
import { fromIntervals, type Spans } from '../range/intervals.js';
import { isNumberText } from './format-value.js';
import { parseNotation } from './notation.js';
import { ParseError } from './parse-error.js';
import { show } from './show.js';

/** Reads `[a, b) | (c, inf)`, where a bound is bare text or a JSON string. */
function parseBrackets<T>(text: string, domain: Domain<T>): Span<T>[] {
  const spans: Span<T>[] = [];
  let position = 0;
  const scan = (pattern: RegExp, what?: string): string => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) throw new ParseError(`expected ${what}`, text, position);
    position += found.length;
    return found.trim();
  };
  const atPosition = <R>(start: number, read: () => R): R => {
    try {
      return read();
    } catch (error) {
      throw new ParseError((error as Error).message, text, start);
    }
  };
  const readBound = (missing: RegExp): unknown => {
    scan(/\s*/y);
    const start = position;
    const token = scan(/"(?:[^"\\]|\\.){0,10000}"|[^"<,|()[\]]*/y);
    if (text[position] === '<' && !domain.parse) scan(/$/y, 'a domain with format and parse');
    return missing.test(token)
      ? UNBOUNDED
      : atPosition(start, () => {
          const bound: string = token[0] === '"' ? JSON.parse(token) : token;
          const value = domain.parse ? domain.parse(bound) : isNumberText(token) ? +token : bound;
          if (!domain.is(value) || /^[+-]?inf$/.test(token)) {
            throw new Error(`${show(bound)} is not a bound in the domain "${domain.name}"`);
          }
          return value;
        });
  };
  do {
    const start = position;
    const left = scan(/\s*[[(]/y, '"[" or "("');
    const lower = readBound(/^(-inf)?$/);
    scan(/\s*,/y, '","');
    const upper = readBound(/^(\+?inf)?$/);
    const edges = left + scan(/\s*[\])]/y, '"]" or ")"');
    spans.push(atPosition(start, () => toSpan(domain, lower, upper, edges)));
  } while (scan(/\s*(\||$)/y, '"|" or the end'));
  return spans;
}

/** Reads what `toString` writes. With no domain, the text must be of numbers, bigints or Dates. */
export function parseRanges(text: string, given?: Domain<unknown>): Spans<unknown> {
  if (typeof text !== 'string') throw new TypeError(`expected text, got ${show(text)}`);
  const domain = findDomain(given ?? (/\d{4}-\d\d-\d\d/.test(text) ? dates : undefined));
  return /^empty$/i.test(text.trim())
    ? [domain, []]
    : isNumeric(domain) || domain === bigints
      ? fromIntervals(parseNotation(text), given)
      : [domain, parseBrackets(text, domain)];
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
