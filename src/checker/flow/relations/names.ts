// The relations of a term to what a reader can name, for the editor's hover.
import { isIndexName } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Variable } from '../../compiler/scopes.js';
import { isLoop, isUnit } from '../../compiler/syntax.js';
import { ARRAY_LENGTHS } from '../../library/lengths.js';
import { hasNumbers } from '../../values/value.js';
import { itemsOf, lookUp } from '../int-map.js';
import { valueIn } from '../knowledge.js';
import type { Observation, World } from '../machine.js';
import type { State } from '../state.js';
import { leaf, type Term } from '../terms.js';
import { peekLength } from './lengths.js';
import { highest, isPlain, lowest } from './numbers.js';
import { isKnown } from './questions.js';

/** A bound of a term: `term + offset` is on this side of a variable, or of its length. */
export interface NamedRelation {
  readonly order: '<' | '<=' | '>' | '>=';
  /** Such as `total` or `items.length`. */
  readonly name: string;
  readonly offset: number;
  readonly other: Term;
}

/** The terms that can be named at a node: the variables in scope, their properties, and the lengths of both. */
function namedTerms(state: State, at: Node, self: Term | undefined): [string, Term][] {
  const isInScope = ({ name, declaration }: Variable): boolean => {
    const scope = declaration.ancestor(
      (each) => isUnit(each) || isLoop(each) || each.is('Block', 'CaseBlock', 'ModuleBlock'),
    );
    return name.file === at.file && !!scope?.contains(at);
  };
  const variables = new Map<string, Term>();
  // Of two variables with one name, the later is the inner one.
  for (const { variable, term } of [...itemsOf(state.locals), ...itemsOf(state.shared)]
    .filter(({ variable }) => isInScope(variable))
    .sort((a, b) => a.variable.name.start - b.variable.name.start))
    variables.set(variable.name.text, term);
  if (self) variables.set('this', self);
  const properties = [...variables].flatMap(([owner, { id }]) =>
    [...state.slots]
      .filter(
        ([key, { name }]) => name !== undefined && !isIndexName(name) && key === `${id}.${name}`,
      )
      .map(([, { name, term }]): [string, Term] => [`${owner}.${name}`, term]),
  );
  return [...variables, ...properties].map(([name, term]) => {
    const known = lookUp(state.lengths, term.id);
    const length =
      known && !known.isExact
        ? leaf(ARRAY_LENGTHS, undefined, { atLeast: known.term })
        : peekLength(state, term);
    return length ? [`${name}.length`, length] : [name, term];
  });
}

/** What is known of a term's order to the variables that are in scope at a node, beyond what intervals say. */
export function namedRelations(
  _: World,
  state: State,
  term: Term,
  at: Node,
  self?: Term,
): NamedRelation[] {
  const value = valueIn(state.knowledge, term);
  if (!hasNumbers(value) || !isPlain(value)) return [];
  return namedTerms(state, at, self).flatMap(([name, other]): NamedRelation[] => {
    const limit = valueIn(state.knowledge, other);
    if (other === term || !hasNumbers(limit) || !isPlain(limit)) return [];
    const sides = [
      { low: term, high: other, orders: ['<', '<='] as const, gap: lowest(limit) - highest(value) },
      { low: other, high: term, orders: ['>', '>='] as const, gap: lowest(value) - highest(limit) },
    ];
    return sides.flatMap(({ low, high, orders, gap }) => {
      if (gap > 0 || !isKnown(state, low, '<=', high)) return [];
      if (isKnown(state, low, '<', high)) return { order: orders[0], name, offset: 0, other };
      return gap < 0 ? { order: orders[1], name, offset: 0, other } : [];
    });
  });
}

/**
 * The relations that hold in each of the ways in which runs get to a node. In some of them, such as
 * the first round of a loop, the intervals alone may show one.
 */
export function commonRelations(
  world: World,
  observations: readonly Observation[],
): NamedRelation[] {
  const holdsIn = (
    { order, name }: NamedRelation,
    { state, term, node, machine }: Observation,
  ): boolean => {
    const other = new Map(namedTerms(state, node, machine?.frame.self)).get(name);
    if (!other || ![term, other].every((each) => isPlain(valueIn(state.knowledge, each))))
      return false;
    const [low, high] = order.startsWith('<') ? [term, other] : [other, term];
    return isKnown(state, low, order.endsWith('=') ? '<=' : '<', high);
  };
  const found = observations.flatMap(({ state, term, node, machine }) =>
    namedRelations(world, state, term, node, machine?.frame.self),
  );
  const distinct = new Map(found.map((each) => [`${each.order} ${each.name}`, each]));
  const common = [...distinct.values()].filter((relation) =>
    observations.every((each) => holdsIn(relation, each)),
  );
  return common.filter(
    ({ order, name }) => !common.some((each) => each.name === name && `${each.order}=` === order),
  );
}
