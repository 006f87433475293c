import type { Domain } from '../domain/domain.js';
import { bigints, dates, findDomain, isNumeric } from '../domain/domains.js';
import { parseNotation } from '../text/notation.js';
import { Scanner } from '../text/scanner.js';
import { fromIntervals, type Outline } from './outline.js';
import { parseBrackets } from './parse-brackets.js';

const HAS_DATE = /\d-\d\d-/;

/** Reads what `toString` writes. With no domain, the text must be of numbers, bigints or Dates. */
export function parseRanges(text: string, given?: Domain<unknown>): Outline<unknown> {
  const scanner = new Scanner(text);
  const domain = findDomain(given ?? (HAS_DATE.test(scanner.plain) ? dates : undefined));
  if (/^empty$/i.test(scanner.plain.trim())) return { domain, pairs: [] };
  if (!isNumeric(domain) && domain !== bigints) {
    return { domain, pairs: parseBrackets(scanner, domain) };
  }
  const roundsReals = !domain.next;
  return fromIntervals(parseNotation(text, roundsReals), given && domain);
}

/** The type of the values that text holds, when no domain is given. */
export type ParsedValue<Text extends string> = string extends Text
  ? number | bigint | Date
  : Text extends `${string}${Digit | 'inf'}n${string}`
    ? bigint
    : Text extends `${string}${Digit}-${string}`
      ? Date
      : Text extends `${string}${Typographic}${string}`
        ? number | bigint | Date
        : // A pattern such as `${string}..5` could stand for anything.
          Record<never, never> extends Record<Text, unknown>
          ? number | bigint | Date
          : number;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}`
  ? First | CharactersOf<Rest>
  : never;

/** The digits and dashes that `toPlain` rewrites, which could hide a bigint or a date. */
type Typographic = CharactersOf<'０１２３４５６７８９‐‑‒–—―−－'>;
