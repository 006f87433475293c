import { ABOVE, BELOW, FIRST, LAST, type Cut } from '../../runtime/range/cut.js';
import type { Domain } from '../../runtime/range/domain.js';
import { Range } from '../../runtime/range/range.js';
import type { Scan } from './elements/element.js';

function scanBound<T>(text: string, start: number, end: number, scan: Scan<T>): T | undefined {
  return text.charCodeAt(start) === 34 && text.charCodeAt(end - 1) === 34 && end - start > 2
    ? scan(text, start + 1, end - 1)
    : scan(text, start, end);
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
  let start: Cut<T> = FIRST;
  let end: Cut<T> = LAST;
  if (comma > 1) {
    const lower = scanBound(text, 1, comma, scan);
    if (lower === undefined || (isDiscrete && left === 40)) return undefined;
    start = [lower, left === 91 ? BELOW : ABOVE];
  }
  if (comma + 1 < last) {
    const upper = scanBound(text, comma + 1, last, scan);
    if (upper === undefined || (isDiscrete && right === 93)) return undefined;
    end = [upper, right === 93 ? ABOVE : BELOW];
  }
  const range = new Range(domain, start, end);
  // Reversed bounds come out empty here.
  return range.isEmpty ? undefined : range;
}
