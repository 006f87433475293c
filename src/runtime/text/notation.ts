import { isFairRounding } from './exact-number.js';
import type { Interval } from './interval.js';
import { readBound, type Bound } from './read-bound.js';
import { Scanner } from './scanner.js';
import { show } from './show.js';

// The grammar is in docs/notation.md. src/types/notation/notation.ts reads the same one, in its
// plainest spelling.

/** One piece as it was written. */
interface Ends {
  readonly low: Bound | undefined;
  readonly high: Bound | undefined;
  readonly minOpen: boolean;
  readonly maxOpen: boolean;
  readonly isBracketed: boolean;
}

function readEnds(scanner: Scanner): Ends {
  const startsOpen = scanner.take('(');
  const isBracketed = startsOpen || scanner.take('[');
  const low = readBound(scanner);
  if (isBracketed) {
    if (!scanner.take(',')) scanner.expected('","');
    const high = readBound(scanner);
    const maxOpen = scanner.take(')');
    if (!maxOpen && !scanner.take(']')) scanner.expected('"]" or ")"');
    return { low, high, minOpen: startsOpen, maxOpen, isBracketed };
  }
  const minOpen = low !== undefined && scanner.take('<..');
  if (!minOpen && !scanner.take('..')) {
    if (!low) scanner.expected('a range');
    return { low, high: low, minOpen, maxOpen: false, isBracketed };
  }
  const mark = scanner.scan(/[<=]/y);
  const high = readBound(scanner);
  if (mark && !high) scanner.expected('a number');
  return { low, high, minOpen, maxOpen: mark === '<', isBracketed };
}

function kindOf({ low, high, isBracketed }: Ends): Interval['kind'] {
  if (low?.isBigint || high?.isBigint) return 'bigint';
  return isBracketed || low?.hasPoint || high?.hasPoint ? 'real' : 'integer';
}

/** Why a bound cannot end an interval of this kind, if it cannot. */
function misfit(bound: Bound, kind: Interval['kind'], roundsReals: boolean): string | undefined {
  const { value } = bound;
  if (bound.isRounded && !(roundsReals && kind === 'real' && isFairRounding(Number(value)))) {
    return `${show(bound.text)} would be rounded to ${value}`;
  }
  if (value === Infinity || value === -Infinity) return undefined;
  if (kind === 'bigint' && !bound.isBigint) return `${value} is a number in a bigint range`;
  return kind === 'integer' && !Number.isSafeInteger(value)
    ? `${value} is not a safe integer (write reals as [a, b], bigints with n)`
    : undefined;
}

function readInterval(scanner: Scanner, roundsReals: boolean): Interval {
  const ends = readEnds(scanner);
  const { low, high } = ends;
  const kind = kindOf(ends);
  for (const bound of [low, high]) {
    const cause = bound && misfit(bound, kind, roundsReals);
    if (cause) scanner.fail(cause, bound.position);
  }
  const min = low?.value ?? -Infinity;
  const max = high?.value ?? Infinity;
  if (min === Infinity) scanner.fail('the minimum cannot be inf', low?.position);
  if (max === -Infinity) scanner.fail('the maximum cannot be -inf', high?.position);
  if (min > max) {
    scanner.fail(`the minimum ${show(min)} is above the maximum ${show(max)}`, low?.position);
  }
  return {
    kind,
    min,
    max,
    minOpen: ends.minOpen || min === -Infinity,
    maxOpen: ends.maxOpen || max === Infinity,
  };
}

/**
 * Reads range notation into its intervals, as written: not sorted or merged, and one may be empty
 * (`1..<1`). An end with no bound is infinite and open.
 *
 * @param roundsReals Whether a real bound may become the nearest double. The text of a definition
 *   may not, since it also spells a type.
 */
export function parseNotation(text: string, roundsReals = false): Interval[] {
  const scanner = new Scanner(text);
  const intervals: Interval[] = [];
  do {
    const start = scanner.skipSpace();
    const interval = readInterval(scanner, roundsReals);
    if (intervals[0] && (intervals[0].kind === 'bigint') !== (interval.kind === 'bigint')) {
      scanner.fail('a union cannot mix numbers and bigints', start);
    }
    intervals.push(interval);
  } while (scanner.take('|'));
  if (!scanner.isAtEnd) scanner.expected('"|" or the end');
  return intervals;
}
