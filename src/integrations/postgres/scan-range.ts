import { ABOVE, BELOW, FIRST, LAST, type Cut } from '../../runtime/domain/cut.js';
import type { Domain } from '../../runtime/domain/domain.js';
import { Range } from '../../runtime/range/range.js';
import type { Scan } from './elements/element.js';

// A `Range` copies its cuts, so these two serve every call.
const start: [unknown, number] = [undefined, 0];
const end: [unknown, number] = [undefined, 0];

function scanBound<T>(text: string, from: number, to: number, scan: Scan<T>): T | undefined {
  const isQuoted = text.charCodeAt(from) === 34 && text.charCodeAt(to - 1) === 34 && to - from > 2;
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
  if ((left !== 91 && left !== 40) || (right !== 41 && right !== 93)) return undefined;

  // A cut above a discrete value would have to be made canonical. The server prints none.
  const isDiscrete = domain.next !== undefined;
  let lower: T | undefined;
  let upper: T | undefined;
  if (comma > 1) {
    lower = scanBound(text, 1, comma, scan);
    if (lower === undefined || (isDiscrete && left === 40)) return undefined;
  }
  if (comma + 1 < last) {
    upper = scanBound(text, comma + 1, last, scan);
    if (upper === undefined || (isDiscrete && right === 93)) return undefined;
  }
  start[0] = lower;
  start[1] = lower === undefined ? FIRST[1] : left === 91 ? BELOW : ABOVE;
  end[0] = upper;
  end[1] = upper === undefined ? LAST[1] : right === 93 ? ABOVE : BELOW;
  const range = new Range(domain, start as Cut<T>, end as Cut<T>);
  // Reversed bounds come out empty here.
  return range.isEmpty ? undefined : range;
}
