// What the order of two terms says of `b - a` and `a / b`.
import { constrain } from '../values/comparisons.js';
import { doubleBefore } from '../values/intervals.js';
import {
  exactly,
  Flag,
  flagged,
  join,
  meet,
  withBothZeros,
  without,
  type Value,
} from '../values/value.js';
import { Prover, type Allowance, type Evaluate } from './order.js';
import { Distances } from './relations/distances.js';
import { isWhole, wholeConstant } from './relations/numbers.js';
import { limitedTo } from './relations/reduction.js';
import { operandsOf, operatorOf, type Knowledge, type Operation, type Term } from './terms.js';

const MAX_QUESTIONS = 200;

const NAN = flagged(Flag.nan);
const ZERO = join(withBothZeros(exactly(0)), exactly(0n));

const limited = (value: Value, order: '<' | '<=' | '>' | '>=', bound: number): Value =>
  join(constrain(value, order, exactly(bound)), meet(value, NAN));

function difference(prover: Prover, value: Value, a: Term, b: Term): Value {
  if (operandsOf(b, 'Math.floor')[0] === a) {
    // The fraction of a tiny negative number rounds to 1.
    value = limited(value, '<=', prover.lowest(a) >= 0 ? doubleBefore(1) : 1);
  }
  if (prover.isAtMost(b, a)) value = limited(value, '>=', 0);
  else if (prover.isAtMost(a, b)) value = limited(value, '<=', 0);
  // Two different doubles never differ by 0, however small they are.
  return prover.differ(a, b) ? without(value, ZERO) : value;
}

/** Whether `-b <= a <= b`, where both are differences of terms that lie between the same two. */
function isWithinSpread(prover: Prover, a: Term, b: Term): boolean {
  const [high, low] = operandsOf(b, '-');
  const inner = operandsOf(a, '-');
  return (
    !!high &&
    inner.length > 0 &&
    inner.every((each) => prover.isAtMost(each, high) && prover.isAtMost(low!, each))
  );
}

/** `gap` is a bound of `a − b`. */
function quotient(prover: Prover, value: Value, a: Term, b: Term, gap: number): Value {
  if (prover.lowest(b) < 0) return value;
  if (prover.lowest(a) >= 0 && (gap <= 0 || prover.isAtMost(a, b))) {
    return limited(limited(value, '>=', 0), gap < 0 || prover.isKnown(a, '<', b) ? '<' : '<=', 1);
  }
  if (isWithinSpread(prover, a, b)) return limited(limited(value, '>=', -1), '<=', 1);
  return prover.lowest(b) > 0 && prover.isAtMost(b, a) ? limited(value, '>=', 1) : value;
}

/** The values of an operation, less those that the order of its operands rules out. */
export function tightened(
  knowledge: Knowledge,
  term: Operation,
  value: Value,
  evaluate: Evaluate,
  allowance: Allowance = { questionsLeft: MAX_QUESTIONS },
): Value {
  const operator = operatorOf(term);
  if (operator !== '-' && operator !== '/') return value;
  if (allowance.questionsLeft-- <= 0) return value;
  const prover = new Prover(knowledge, evaluate, allowance);
  const [a, b] = term.operands as [Term, Term];
  if (!prover.isPlain(a) || !prover.isPlain(b)) return value;
  const distances = new Distances(knowledge, evaluate, allowance);
  const varies = (each: Term): boolean =>
    isWhole(prover.valueOf(each)) && wholeConstant(prover.valueOf(each)) === undefined;
  const areCounts = varies(a) && varies(b);
  if (operator === '/')
    return quotient(prover, value, a, b, areCounts ? distances.between(a, b) : Infinity);
  const ordered = difference(prover, value, a, b);
  return areCounts
    ? limitedTo(ordered, -distances.between(b, a), distances.between(a, b))
    : ordered;
}
