// What the rest of the checker may ask about the order of terms and about lengths.
import type { Node } from '../../compiler/node.js';
import {
  integersBetween,
  isWithin,
  SAFE_INTEGER,
  withoutFlags,
  TRUSTED,
} from '../../values/value.js';
import { assumeOrder } from '../assume.js';
import { itemsOf, lookUp } from '../int-map.js';
import { valueIn } from '../knowledge.js';
import type { Observation, World } from '../machine.js';
import { Prover } from '../order.js';
import { knowing, type State } from '../state.js';
import { TermTable, type Term } from '../terms.js';
import { lengthIn } from './lengths.js';

export { lengthIn, lengthOf } from './lengths.js';

const shifted = (term: Term, offset: number): Term => {
  const table = new TermTable();
  return offset === 0 ? term : table.operation('+', [term, table.constant(offset)], undefined);
};

/**
 * Whether `a + offset` is below `b`, or at most `b`, in every run that has this state and in which
 * both are numbers other than NaN. The offset is a whole number, and is added exactly.
 */
export function isKnown(state: State, a: Term, order: '<' | '<=', b: Term, offset = 0): boolean {
  const { knowledge } = state;
  if (offset !== 0 && !isWithin(valueIn(knowledge, a), SAFE_INTEGER)) return false;
  const left = shifted(a, offset);
  const prover = new Prover(knowledge, valueIn, { questionsLeft: 200 });
  return (
    prover.isAtMost(left, b) &&
    (order === '<=' || prover.differ(left, b) || prover.highest(left) < prover.lowest(b))
  );
}

/** The state once `a + offset < b`, or `<=`, is found to hold. Neither is NaN then. */
export const assuming = (state: State, a: Term, order: '<' | '<=', b: Term, offset = 0): State =>
  knowing(state, assumeOrder(state.knowledge, shifted(a, offset), order, b));

const INDEXES = { ...integersBetween(0, 2 ** 53), flags: SAFE_INTEGER.flags };

/** Whether the key of an `index` observation is a whole number from 0 to below the length. */
export function isInBounds(world: World, { node, state, term, receiver }: Observation): boolean {
  const length = receiver && lengthIn(world, state, receiver, node.get('expression'));
  return (
    !!length &&
    isWithin(withoutFlags(valueIn(state.knowledge, term), TRUSTED), INDEXES) &&
    isKnown(state, term, '<', length)
  );
}

/** A bound of a term: `term + offset` is on this side of a variable, or of its length. */
export interface NamedRelation {
  readonly order: '<' | '<=' | '>' | '>=';
  /** Such as `total` or `items.length`. */
  readonly name: string;
  readonly offset: number;
  readonly other: Term;
}

/** What is known of a term's order to the variables that are in scope at a node, and to their lengths. */
export function namedRelations(world: World, state: State, term: Term, at: Node): NamedRelation[] {
  const relations = lookUp(state.knowledge, term.id)?.relations ?? [];
  return [...itemsOf(state.locals), ...itemsOf(state.shared)].flatMap(
    ({ variable, term: held }) => {
      if (variable.name.file !== at.file) return [];
      const length = lengthIn(world, state, held, variable.name);
      return relations.flatMap(({ order, other }) =>
        order !== '!==' && (other === held || other === length)
          ? {
              order,
              name: variable.name.text + (other === held ? '' : '.length'),
              offset: 0,
              other,
            }
          : [],
      );
    },
  );
}
