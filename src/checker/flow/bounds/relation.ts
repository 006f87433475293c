// Assuming and showing that one term keeps to a limit, whose bound is another.
import { opposite } from '../../values/comparisons.js';
import {
  ANY_NUMERIC,
  Flag,
  isEmpty,
  isWithin,
  meet,
  TRUSTED,
  UNDEFINEDS,
  withBothZeros,
  withFlags,
  without,
  withoutFlags,
  type Value,
} from '../../values/value.js';
import { assumeOrder, restrict } from '../assume.js';
import { bothOf, valueIn } from '../knowledge.js';
import { assuming, isKnown } from '../relations/index.js';
import { knowing, type State } from '../state.js';
import type { Term } from '../terms.js';
import type { Limit } from './limits.js';

/** The values that a limit is about. That there is no NaN among them is the range's own claim. */
export const limitedBy = ({ exempt }: Limit): Value =>
  without(withoutFlags(ANY_NUMERIC, Flag.nan), withBothZeros(exempt));

const ORDERED = withFlags(withoutFlags(ANY_NUMERIC, Flag.nan), TRUSTED);

function ascending({ order }: Limit, subject: Term, bound: Term): [Term, '<' | '<=', Term] {
  const strictness = order.length === 1 ? '<' : '<=';
  return order[0] === '<' ? [subject, strictness, bound] : [bound, strictness, subject];
}

/** How many phis deep a subject is taken apart. */
const MAX_DEPTH = 3;

export function keeps(state: State, limit: Limit, subject: Term, bound: Term, depth = 0): boolean {
  const limited = knowing(state, restrict(state.knowledge, subject, limitedBy(limit)));
  if (!limited.isReachable) return true;
  const isOrdered = isWithin(valueIn(limited.knowledge, bound), ORDERED);
  if (isOrdered && isKnown(limited, ...ascending(limit, subject, bound))) return true;
  // Where paths have met, each may have a reason of its own, or have no number at all.
  const cases = subject.kind === 'leaf' && depth < MAX_DEPTH ? subject.cases : undefined;
  return !!cases?.every(({ knowledge, term, path }) => {
    const there = knowing(limited, bothOf(limited.knowledge, knowledge));
    const other = bound.kind === 'leaf' && bound.cases?.find((each) => each.path === path);
    return keeps(there, limit, term, other ? other.term : bound, depth + 1);
  });
}

/**
 * The state with a limit assumed, or none if the subject may be exempt. A limit that cannot hold
 * has failed as a claim, and is left out so that the code after it is still checked.
 */
export function assumingKept(
  state: State,
  limit: Limit,
  subject: Term,
  bound: Term,
): State | undefined {
  const value = valueIn(state.knowledge, subject);
  const others = without(value, withFlags(limitedBy(limit), Flag.nan));
  if (!isEmpty(others)) return undefined;
  const assumed = assuming(state, ...ascending(limit, subject, bound));
  return assumed.isReachable ? assumed : state;
}

/** The same for a subject that may be `undefined`, which is neither above nor below any number. */
export function assumingUnbroken(state: State, limit: Limit, subject: Term, bound: Term): State {
  const value = valueIn(state.knowledge, subject);
  const isOptional =
    isWithin(value, withFlags(ANY_NUMERIC, UNDEFINEDS | TRUSTED)) &&
    isEmpty(meet(value, limit.exempt));
  const assumed = isOptional
    ? knowing(state, assumeOrder(state.knowledge, subject, opposite[limit.order], bound, false))
    : state;
  return assumed.isReachable ? assumed : state;
}
