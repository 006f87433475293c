import { RangeSet } from '../../runtime/range/range-set.js';
import { Range } from '../../runtime/range/range.js';
import { fromBounds, limitGrowth, toBounds, toEdges, type Bounds } from './bounds.js';
import type { Element } from './elements/element.js';
import { TextReader } from './text-reader.js';

// The grammar of PostgreSQL's range_in and multirange_in, and the output of range_out.

function readBound<T>(reader: TextReader, element: Element<T>): T | undefined {
  const start = reader.position;
  const text = reader.readUntil(',)]');
  if (reader.position === start) return undefined;
  return element.scan(text, 0, text.length) ?? reader.blame(start, () => element.read(text));
}

function readRange<T>(
  reader: TextReader,
  element: Element<T>,
  check?: (bounds: Bounds<T>) => void,
): Range<T> {
  if (reader.take('empty')) return Range.empty(element.domain);
  const start = reader.position;
  const includesLower = reader.take('[');
  if (!includesLower && !reader.take('(')) reader.expected('"[", "(" or "empty"');
  const lower = readBound(reader, element);
  if (!reader.take(',')) reader.expected('","');
  const upper = readBound(reader, element);
  const includesUpper = reader.take(']');
  if (!includesUpper && !reader.take(')')) reader.expected('"]" or ")"');
  const bounds = { lower, upper, includesLower, includesUpper };
  return reader.blame(start, () => {
    check?.(bounds);
    return fromBounds(element, bounds);
  });
}

export function parseRange<T>(text: string, type: string, element: Element<T>): Range<T> {
  const reader = new TextReader(text, type);
  const range = readRange(reader, element);
  reader.finish();
  return range;
}

export function parseMultirange<T>(text: string, type: string, element: Element<T>): RangeSet<T> {
  const reader = new TextReader(text, type);
  const builder = RangeSet.builder(element.domain);
  const check = limitGrowth(text.length);
  if (!reader.take('{')) reader.expected('"{"');
  if (!reader.take('}')) {
    do builder.add(readRange(reader, element, check));
    while (reader.take(','));
    if (!reader.take('}')) reader.expected('"," or "}"');
  }
  reader.finish();
  return builder.build();
}

export function formatRange<T>(range: Range<T>, element: Element<T>): string {
  if (range.isEmpty) return 'empty';
  const bounds = toBounds(element, range);
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) => {
    const text = bound === undefined ? '' : element.print(bound);
    // No element prints any other character that needs quotes.
    return text.includes(' ') ? `"${text}"` : text;
  });
  const edges = toEdges(bounds);
  return `${edges[0]}${lower},${upper}${edges[1]}`;
}

export const formatMultirange = <T>(set: RangeSet<T>, element: Element<T>): string =>
  `{${set.ranges.map((range) => formatRange(range, element)).join(',')}}`;
