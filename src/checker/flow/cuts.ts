// Where to cut the values of a term in two, so that a formula is tighter on each half.
import { doubleBefore } from '../values/intervals.js';
import {
  boundsOf,
  FINITE,
  isWithin,
  meet,
  NULLISH,
  numbersBetween,
  withBothZeros,
  withFlags,
  without,
} from '../values/value.js';
import { valueIn, withValue } from './knowledge.js';
import type { Knowledge, Term } from './terms.js';

/** A wider input would use up the steps before any part was narrow enough to matter. */
const MAX_WIDTH = 2 ** 32;
const MIN_WIDTH = 2 ** -12;

const BOUNDED = withFlags(FINITE, NULLISH);

export interface Cut {
  readonly term: Term;
  /** The least number of the upper half. */
  readonly at: number;
  readonly width: number;
}

function cutOf(knowledge: Knowledge, term: Term, isWhole: boolean): Cut | undefined {
  const value = valueIn(knowledge, term);
  const bounds = isWithin(value, BOUNDED) ? boundsOf(value) : undefined;
  if (!bounds || bounds.max - bounds.min > MAX_WIDTH) return undefined;
  const { min, max } = bounds;
  if (isWhole) {
    const [first, last] = [Math.floor(min), Math.floor(max)];
    const at = Math.ceil(first / 2 + last / 2);
    return first < last ? { term, at, width: last - first } : undefined;
  }
  // Rounding errors change at the powers of two, so [0, 1) is cut at 0.5 and not just below it.
  const step = 2 ** (Math.ceil(Math.log2(max - min)) - 1);
  const at = Math.round((min / 2 + max / 2) / step) * step;
  return max - min > MIN_WIDTH && min < at && at <= max
    ? { term, at, width: max - min }
    : undefined;
}

/** The cut of the widest of these terms: at a whole number, or else at a fraction. */
export const widestCut = (
  knowledge: Knowledge,
  terms: readonly Term[],
  isWhole: boolean,
): Cut | undefined =>
  terms
    .flatMap((term) => cutOf(knowledge, term, isWhole) ?? [])
    .sort((a, b) => b.width - a.width)[0];

export function halves(knowledge: Knowledge, { term, at }: Cut): Knowledge[] {
  const whole = valueIn(knowledge, term);
  const lower = withBothZeros(numbersBetween(-Infinity, doubleBefore(at)));
  return [meet(whole, lower), without(whole, lower)].map((half) =>
    withValue(knowledge, term, half),
  );
}
