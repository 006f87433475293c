import { ABOVE, ABOVE_ALL, BELOW, BELOW_ALL, type Cut } from '../../runtime/domain/cut.js';
import type { Domain } from '../../runtime/domain/domain.js';
import { Range } from '../../runtime/range/range.js';
import type { Scan } from './elements/element.js';

const QUOTE = 34;
const LEFT_ROUND = 40;
const RIGHT_ROUND = 41;
const LEFT_SQUARE = 91;
const RIGHT_SQUARE = 93;

// A `Range` copies its cuts, so these two serve every call. New ones slow the benchmark down.
const start = { value: undefined as unknown, side: BELOW };
const end = { value: undefined as unknown, side: BELOW };

function scanBound<T>(text: string, from: number, to: number, scan: Scan<T>): T | undefined {
  const isQuoted =
    text.charCodeAt(from) === QUOTE && text.charCodeAt(to - 1) === QUOTE && to - from > 2;
  const quotes = isQuoted ? 1 : 0;
  return scan(text, from + quotes, to - quotes);
}

/**
 * The quick way through `parseRange`, for text as the server prints it. For anything else,
 * errors included, it gives `undefined`. No `scan` accepts a quote, a comma or a backslash, so the
 * text can be cut at its first comma without regard to escapes.
 */
export function scanRange<T>(text: string, domain: Domain<T>, scan: Scan<T>): Range<T> | undefined {
  if (typeof text !== 'string') return undefined;
  const last = text.length - 1;
  const comma = text.indexOf(',');
  if (comma < 0) return undefined;
  const left = text.charCodeAt(0);
  const right = text.charCodeAt(last);
  if (
    (left !== LEFT_SQUARE && left !== LEFT_ROUND) ||
    (right !== RIGHT_ROUND && right !== RIGHT_SQUARE)
  )
    return undefined;

  // A cut above a discrete value would have to be made canonical. The server prints none.
  const isDiscrete = domain.next !== undefined;
  let lower: T | undefined;
  let upper: T | undefined;
  if (comma > 1) {
    lower = scanBound(text, 1, comma, scan);
    if (lower === undefined || (isDiscrete && left === LEFT_ROUND)) return undefined;
  }
  if (comma + 1 < last) {
    upper = scanBound(text, comma + 1, last, scan);
    if (upper === undefined || (isDiscrete && right === RIGHT_SQUARE)) return undefined;
  }
  start.value = lower;
  start.side = lower === undefined ? BELOW_ALL : left === LEFT_SQUARE ? BELOW : ABOVE;
  end.value = upper;
  end.side = upper === undefined ? ABOVE_ALL : right === RIGHT_SQUARE ? ABOVE : BELOW;
  const range = new Range(domain, start as Cut<T>, end as Cut<T>);
  // Reversed bounds come out empty here.
  return range.isEmpty ? undefined : range;
}
