import { toCutPair, UNBOUNDED, type CutPair } from '../domain/cut.js';
import { readValue, type Domain } from '../domain/domain.js';
import { isNumberText } from '../domain/format-value.js';
import { toPlain } from '../text/plain.js';
import type { Scanner } from '../text/scanner.js';

const QUOTED_OR_BARE = /"(?:[^"\\]|\\.){0,100000}"|[^"<,|()[\]]*/y;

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

/**
 * Whether bounds go through `toPlain`. In a domain of your own they do not, since any character
 * may be part of a value.
 */
const hasPlainBounds = ({ isStandard, factors, name }: Domain<unknown>): boolean =>
  isStandard ?? (factors !== undefined && toPlain(name) === name);

function readBound(scanner: Scanner, domain: Domain<unknown>, missing: string): unknown {
  const text = hasPlainBounds(domain) ? scanner.plain : scanner.written;
  scanner.scan(/\s*/y, text);
  const start = scanner.position;
  if (!domain.parse && scanner.scan(/</y, text)) scanner.fail('the domain needs format and parse');
  const token = scanner.scan(QUOTED_OR_BARE, text).trim();
  if (!token || token === missing) return UNBOUNDED;
  if (/^[+-]?inf$/.test(token)) scanner.fail(`expected ${missing}`, start);
  return scanner.blame(start, () => {
    if (token.startsWith('"')) return readValue(domain, JSON.parse(token));
    return readValue(domain, !domain.parse && isNumberIn(domain, token) ? Number(token) : token);
  });
}

function takeEither(scanner: Scanner, closed: string, open: string): string {
  if (scanner.take(closed)) return closed;
  return scanner.take(open) ? open : scanner.expected(`"${closed}" or "${open}"`);
}

/** Reads `[a, b) | (c, inf)`, where a bound is bare text or a JSON string. */
export function parseBrackets<T>(scanner: Scanner, domain: Domain<T>): CutPair<T>[] {
  const pairs: CutPair<T>[] = [];
  do {
    const left = takeEither(scanner, '[', '(');
    const start = scanner.position;
    const lower = readBound(scanner, domain, '-inf');
    if (!scanner.take(',')) scanner.expected('","');
    const upper = readBound(scanner, domain, 'inf');
    const edges = left + takeEither(scanner, ']', ')');
    pairs.push(scanner.blame(start, () => toCutPair(domain, lower, upper, edges)));
  } while (scanner.take('|'));
  if (!scanner.isAtEnd) scanner.expected('"|" or the end');
  return pairs;
}
