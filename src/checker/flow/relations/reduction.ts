// The reduced product: what the zone takes away from the intervals of a term.
import { doubleAfter } from '../../values/intervals.js';
import {
  ANYTHING,
  Flag,
  join,
  meet,
  numbersBetween,
  withBothZeros,
  without,
  ANY_NUMBER,
  withFlags,
  type Value,
} from '../../values/value.js';
import type { Knowledge, Term } from '../terms.js';
import { highest, isOrdered, lowest } from './numbers.js';
import { edgesOf } from './zone.js';

const UNBOUNDED = withFlags(without(ANYTHING, ANY_NUMBER), Flag.nan);

/** The value without its numbers that are outside these limits once they are rounded up. */
export function limitedTo(value: Value, min: number, max: number): Value {
  // Past 2⁵³ a limit may itself have been rounded.
  const [low, high] = [
    Math.abs(min) < 2 ** 53 ? min : -Infinity,
    Math.abs(max) < 2 ** 53 ? max : Infinity,
  ];
  if (low <= Math.ceil(lowest(value)) && highest(value) <= high) return value;
  const from = low === -Infinity ? low : doubleAfter(low - 1);
  return meet(value, join(withBothZeros(numbersBetween(from, high)), UNBOUNDED));
}

/** The value of a term, within what the values of its neighbours allow. */
export function reducedByZone(
  knowledge: Knowledge,
  term: Term,
  value: Value,
  valueOf: (neighbour: Term) => Value,
): Value {
  const above = edgesOf(knowledge?.zone, term, 'above');
  const tested = edgesOf(knowledge?.zone, term, 'below');
  const below =
    term.kind === 'leaf' && term.atLeast ? [...tested, { other: term.atLeast, weight: 0 }] : tested;
  if (above.length + below.length === 0) return value;
  let [min, max] = [-Infinity, Infinity];
  for (const { other, weight } of above) {
    const limit = valueOf(other);
    if (isOrdered(limit)) max = Math.min(max, Math.ceil(highest(limit)) + weight);
  }
  for (const { other, weight } of below) {
    const limit = valueOf(other);
    if (isOrdered(limit)) min = Math.max(min, Math.ceil(lowest(limit)) - weight);
  }
  return limitedTo(value, min, max);
}
