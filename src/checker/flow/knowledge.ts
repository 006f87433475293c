// The values of a term, given what is known.
import { constrain, UNORDERED } from '../values/comparisons.js';
import { libraryOperations } from '../library/arithmetic.js';
import { operations } from '../values/operators.js';
import {
  ANYTHING,
  BOOLEAN,
  CONVERTED,
  flagged,
  isEmpty,
  join,
  meet,
  type Value,
} from '../values/value.js';
import { tightened } from './differences.js';
import { byFormula } from './formulas.js';
import { intersection, lookUp, put, union } from './int-map.js';
import type { Allowance } from './order.js';
import { isOrdered } from './relations/numbers.js';
import { reducedByZone } from './relations/reduction.js';
import {
  constrained,
  joinZones,
  meetZones,
  type Branch,
  type Constraint,
} from './relations/zone.js';
import type { Fact, Knowledge, Operation, Relation, Term } from './terms.js';

/** The most recent are kept. */
const MAX_RELATIONS = 8;

const NO_FACT: Omit<Fact, 'term'> = { value: ANYTHING, relations: [] };

const factOf = (knowledge: Knowledge, term: Term): typeof NO_FACT =>
  lookUp(knowledge?.facts, term.id) ?? NO_FACT;

/** Most new knowledge leaves the operands of most terms as they were. */
function applied(term: Operation, operands: readonly Value[]): Value {
  const { last } = term;
  if (last?.operands.every((operand, index) => operand === operands[index])) return last.value;
  const isSquare =
    term.operator === '*' &&
    term.operands[0] === term.operands[1] &&
    !(operands[0]!.flags & CONVERTED);
  const value = isSquare
    ? operations.get('square')!(operands[0]!)
    : (operations.get(term.operator) ?? libraryOperations.get(term.operator)!)(...operands);
  term.last = { operands, value };
  return value;
}

/** By its own facts and its operands, without its relations to other terms. */
function ownValue(
  knowledge: Knowledge,
  term: Term,
  allowance: Allowance | undefined,
): NonNullable<Term['memo']> {
  if (term.memo && term.memo.knowledge === knowledge) return term.memo;
  const { value } = factOf(knowledge, term);
  // A relation may lead back here, and then finds this much.
  const memo = { knowledge, own: value };
  term.memo = memo;
  if (term.kind === 'operation') {
    const valueOf = (each: Term): Value => valueIn(knowledge, each, allowance);
    memo.own = meet(applied(term, term.operands.map(valueOf)), value);
    memo.own = tightened(knowledge, term, memo.own, valueIn, allowance);
    memo.own = byFormula(term, memo.own, valueOf);
  } else memo.own = meet(term.kind === 'leaf' ? term.value : BOOLEAN, value);
  return (term.memo = { knowledge, own: memo.own });
}

/** `allowance` is that of the proof of order that asks, if one does. */
export function valueIn(knowledge: Knowledge, term: Term, allowance?: Allowance): Value {
  const memo = ownValue(knowledge, term, allowance);
  if (memo.related) return memo.related;
  let value = (memo.related = memo.own);
  for (const { order, other } of factOf(knowledge, term).relations) {
    if (order === '!==') continue;
    const limit = ownValue(knowledge, other, allowance).own;
    if (limit.flags & UNORDERED) continue;
    value = join(constrain(value, order, limit), flagged(value.flags & UNORDERED));
  }
  value = reducedByZone(
    knowledge,
    term,
    value,
    (other) => ownValue(knowledge, other, allowance).own,
  );
  return (memo.related = value);
}

const withFact = (knowledge: Knowledge, fact: Fact): Knowledge => ({
  facts: put(knowledge?.facts, fact.term.id, fact),
  zone: knowledge?.zone,
});

export const withValue = (knowledge: Knowledge, term: Term, value: Value): Knowledge =>
  withFact(knowledge, { term, value, relations: factOf(knowledge, term).relations });

export function withRelation(knowledge: Knowledge, term: Term, relation: Relation): Knowledge {
  const { value, relations } = factOf(knowledge, term);
  return withFact(knowledge, {
    term,
    value,
    relations: [...relations, relation].slice(-MAX_RELATIONS),
  });
}

export function withConstraints(
  knowledge: Knowledge,
  constraints: readonly Constraint<Term>[],
): Knowledge {
  const zone = constraints.reduce(constrained, knowledge?.zone);
  return zone === knowledge?.zone ? knowledge : { facts: knowledge?.facts, zone };
}

/** Values are remembered by the knowledge that they were found under, so what is unchanged stays the same object. */
const rebuilt = (old: Knowledge, { facts, zone }: NonNullable<Knowledge>): Knowledge =>
  facts === old?.facts && zone === old?.zone ? old : { facts, zone };

const branchOf = (knowledge: Knowledge): Branch<Term> => ({
  zone: knowledge?.zone,
  isDefined: (term) => isOrdered(valueIn(knowledge, term)),
});

const implies = (a: Relation, b: Relation): boolean =>
  a.other === b.other && (a.order === b.order || `${a.order}=` === b.order);

const eitherFact = (x: Fact, y: Fact): Fact => ({
  term: x.term,
  value: x.value === ANYTHING || y.value === ANYTHING ? ANYTHING : join(x.value, y.value),
  relations: [
    ...x.relations.filter((each) => y.relations.some((other) => implies(other, each))),
    ...y.relations.filter((each) =>
      x.relations.some((other) => other.order !== each.order && implies(other, each)),
    ),
  ].slice(-MAX_RELATIONS),
});

/** What holds on both of two paths. */
export const eitherOf = (a: Knowledge, b: Knowledge): Knowledge =>
  rebuilt(a, {
    facts: intersection(a?.facts, b?.facts, eitherFact),
    zone: joinZones(branchOf(a), branchOf(b)),
  });

/** What no run can bring about. */
export const IMPOSSIBLE = Symbol('impossible');

export type Refined = Knowledge | typeof IMPOSSIBLE;

export function bothOf(a: Knowledge, b: Knowledge): Refined {
  let isPossible = true;
  const facts = union(a?.facts, b?.facts, (x, y) => {
    const value = meet(x.value, y.value);
    isPossible &&= !isEmpty(value);
    return {
      term: x.term,
      value,
      relations: [...new Set([...y.relations, ...x.relations])].slice(-MAX_RELATIONS),
    };
  });
  return isPossible ? rebuilt(a, { facts, zone: meetZones(a?.zone, b?.zone) }) : IMPOSSIBLE;
}
