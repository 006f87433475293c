import { fromColumns, writeCut } from '../domain/cut-table.js';
import { BELOW, toCutPair } from '../domain/cut.js';
import { integers } from '../domain/domains.js';
import { NumberList } from '../domain/number-list.js';
import type { RangeListOptions } from './list-marks.js';
import { ListReader } from './list-reader.js';
import { RangeSet } from './range-set.js';
import { Range } from './range.js';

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
  const reader = new ListReader(text, options);
  const starts = new NumberList();
  const ends = new NumberList();
  for (let item = reader.next(); item; item = reader.next()) {
    starts.push(item.low);
    ends.push(item.high + 1);
  }

  const table = fromColumns(starts.view(), ends.view(), BELOW, BELOW);
  const last = table.sides.length - 1;
  if (last > 0) {
    // Only the outermost cuts can be unbounded or at the edge of the safe integers.
    const { start, end } = toCutPair(integers, table.values[0], table.values[last]! - 1, '[]');
    writeCut(table, 0, start);
    writeCut(table, last, end);
  }
  return new RangeSet(integers, table);
}

/** Each item is an object, so fewer fit in memory than a set can hold. */
const MAX_ITEMS = 2_000_000;

/**
 * Reads the same text as `parseRangeList`, but keeps the order and the repeats: one range of
 * integers for each item. More than two million items are a `ParseError`.
 *
 * @example
 * ```ts
 * import { parseRangeListItems } from 'ts-subrange';
 *
 * parseRangeListItems('3, 1-2, 3').join(', '); // '3, 1..2, 3'
 * ```
 */
export function parseRangeListItems(text: string, options: RangeListOptions = {}): Range<number>[] {
  const reader = new ListReader(text, options);
  const ranges: Range<number>[] = [];
  for (let item = reader.next(); item; item = reader.next()) {
    if (ranges.length === MAX_ITEMS) reader.fail(`over ${MAX_ITEMS} items`, item.position);
    ranges.push(Range.of(item.low, item.high, '[]', integers));
  }
  return ranges;
}
