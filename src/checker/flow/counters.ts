// A sum of integers grows by no more than its step times the number of rounds.
import { add, multiply, negate } from '../values/arithmetic.js';
import {
  boundsOf,
  exactly,
  integersBetween,
  isWithin,
  join,
  joinAll,
  SAFE_INTEGER,
  withBothZeros,
  type Value,
} from '../values/value.js';
import { valueIn } from './knowledge.js';
import { operandsOf, type Knowledge, type Term } from './terms.js';

const MAX_DEPTH = 6;

/** What was added to `start` to make `term`, if that is how it was made. */
function stepOf(
  knowledge: Knowledge,
  term: Term,
  start: Term,
  depth = MAX_DEPTH,
): Value | undefined {
  if (term === start) return exactly(0);
  if (depth === 0) return undefined;
  if (term.kind === 'leaf') {
    const steps = term.cases?.map((each) => stepOf(each.knowledge, each.term, start, depth - 1));
    return steps?.every((step) => step !== undefined) ? joinAll(steps) : undefined;
  }
  const isSum = operandsOf(term, '+').length > 0;
  const [base, change] = operandsOf(term, isSum ? '+' : '-');
  const amount = change && valueIn(knowledge, change);
  const before = amount && isWithin(amount, SMALL) && stepOf(knowledge, base!, start, depth - 1);
  return before ? add(before, isSum ? amount : negate(amount)) : undefined;
}

/** Steps and totals within this are added exactly, also on the way through a round. */
const SMALL = withBothZeros(integersBetween(-(2 ** 49), 2 ** 49));

/** A place that a loop changes: its term at the head, its term after a round, and its first values. */
export interface Counter {
  readonly head: Term;
  readonly next: Term;
  readonly first: Value;
}

/** How many rounds can come before one, if this place moves one way through a bounded range. */
export function roundsAllowedBy(knowledge: Knowledge, { head, next, first }: Counter): number {
  const reached = join(first, valueIn(knowledge, next));
  const step = isWithin(reached, SMALL) && stepOf(knowledge, next, head);
  const [steps, bounds] = [step && boundsOf(step), boundsOf(reached)];
  return steps && bounds && (steps.min >= 1 || steps.max <= -1)
    ? bounds.max - bounds.min
    : Infinity;
}

/** The values that a place can have after at most so many rounds. */
export function totalAfter(
  knowledge: Knowledge,
  { head, next, first }: Counter,
  rounds: number,
): Value | undefined {
  const step = rounds < Infinity && isWithin(first, SAFE_INTEGER) && stepOf(knowledge, next, head);
  const steps = step && boundsOf(multiply(step, exactly(rounds)));
  const total =
    steps &&
    withBothZeros(add(first, integersBetween(Math.min(steps.min, 0), Math.max(steps.max, 0))));
  return total && isWithin(total, SMALL) ? total : undefined;
}
