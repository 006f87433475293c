// Whether one term is below another, by all that is known of both.
import { INFINITE } from '../../values/value.js';
import { assumeOrder } from '../assume.js';
import { valueIn } from '../knowledge.js';
import type { Observation, World } from '../machine.js';
import { Prover } from '../order.js';
import { knowing, type State } from '../state.js';
import { TermTable, type Term } from '../terms.js';
import { Distances } from './distances.js';
import { lengthIn } from './lengths.js';
import { isCount, isSafe, isWhole, lowest } from './numbers.js';

/**
 * Whether `a + offset` is below `b`, or at most `b`, in every run that has this state and in which
 * both are numbers other than NaN. The offset is a whole number, and is added exactly.
 */
export function isKnown(state: State, a: Term, order: '<' | '<=', b: Term, offset = 0): boolean {
  const { knowledge } = state;
  const distances = new Distances(knowledge, valueIn);
  const prover = new Prover(knowledge, valueIn, { questionsLeft: 200 });
  const isFinite = (term: Term): boolean => !(distances.valueOf(term).flags & INFINITE);
  const bound = distances.between(a, b) + offset;
  // The zone rounds `b` up, which may have closed a gap of less than 1.
  const isBelow = bound < 0 || (offset < 0 && prover.isAtMost(a, b));
  if (isBelow && (order === '<=' || isFinite(a) || isFinite(b))) return true;
  const isAtMost =
    (bound === 0 && isWhole(distances.valueOf(b))) || (offset === 0 && prover.isAtMost(a, b));
  if (!isAtMost || order === '<=') return isAtMost;
  return offset === 0 && (prover.differ(a, b) || prover.highest(a) < prover.lowest(b));
}

/** The state once `a + offset < b`, or `<=`, is found to hold. Neither is NaN then. */
export function assuming(state: State, a: Term, order: '<' | '<=', b: Term, offset = 0): State {
  const { knowledge } = state;
  const table = new TermTable();
  const sum = offset === 0 ? a : table.operation('+', [a, table.constant(offset)], undefined);
  const isExact = sum === a || (isWhole(valueIn(knowledge, a)) && isSafe(valueIn(knowledge, sum)));
  // Rounding may take a sum up to its bound, but not past it.
  return knowing(state, assumeOrder(knowledge, sum, isExact ? order : '<=', b));
}

/** Whether the key of an `index` observation is a whole number from 0 to below the length. */
export function isInBounds(world: World, { node, state, term, receiver }: Observation): boolean {
  const key = valueIn(state.knowledge, term);
  if (!receiver || !isCount(key)) return false;
  const length = lengthIn(world, state, receiver, node.get('expression'));
  return (
    !!length &&
    (lowest(key) >= 0 || new Distances(state.knowledge, valueIn).limitOf(term, 'below') >= 0) &&
    isKnown(state, term, '<', length)
  );
}
