// This package's functions, and the type predicates of any other.
import type { Callee } from './program/callees.js';
import { presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isConcrete, limitsNumbers, ownInterface, valuesOf } from '../compiler/type-values.js';
import type { Predicate, Type } from '../compiler/types.js';
import { constrain, type Order } from '../values/comparisons.js';
import { MEMBERSHIP_TESTERS, SIGN_GUARDS } from '../library/guards.js';
import { libraryOperations } from '../library/arithmetic.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  ANY_NUMERIC,
  boundsOf,
  CONVERTED,
  exactly,
  FINITE,
  Flag,
  flagged,
  hasNumbers,
  hasNumerics,
  isEmpty,
  isWithin,
  join,
  meet,
  NOTHING,
  NULLISH,
  NULLS,
  UNDEFINEDS,
  withBothAbsences,
  OBJECT,
  SAFE_INTEGER,
  withBothZeros,
  without,
  withoutFlags,
  type Value,
} from '../values/value.js';
import { assumeOrder, restrict } from './assume.js';
import type { KnownResult } from './built-in-calls.js';
import type { Call } from './operands.js';
import type { Machine } from './machine.js';
import { initialize, knownElements } from './slots.js';
import { knowing, type State } from './state.js';
import { leaf, test, type Term } from './terms.js';

const truthOf = (machine: Machine, passed: State, failed: State, node: Node): Term =>
  machine.merge(
    [
      { state: passed, term: leaf(flagged(Flag.true)) },
      { state: failed, term: leaf(flagged(Flag.false)) },
    ],
    node,
  );

/** The members of `kind` that pass the comparison with every value of `bound`. */
function surely(kind: Value, order: Order, bound: Value): Value {
  const ends = [boundsOf(bound) ?? [], bound.bigints].flat();
  return ends.reduce((rest, { min, max }) => {
    const end = order[0] === '>' ? max : min;
    const isEndless = bound.bigints.length > 0 && typeof end === 'number' && !hasNumbers(bound);
    return isEndless ? NOTHING : constrain(rest, order, exactly(end));
  }, kind);
}

/** `isInRange` and `isIntInRange`. They take bigints if a bound is one, and throw on a NaN bound. */
function testBounds(machine: Machine, numbers: Value, { node, terms }: Call): Term | undefined {
  const [value, min, max, edges] = terms;
  if (!value || !min || !max) return undefined;
  const bounds = [machine.valueOf(min), machine.valueOf(max)] as const;
  if (bounds.some(({ flags }) => flags & CONVERTED)) return undefined;
  const mayBeBig = bounds.some(({ bigints }) => bigints.length > 0);
  const mayBeNumber = bounds.every(hasNumbers);
  const kind = join(mayBeBig ? ANY_BIGINT : NOTHING, mayBeNumber ? numbers : NOTHING);
  const written = edges ? (edges.kind === 'leaf' ? edges.text : undefined) : '[]';
  const ordersOf = (ends: string): [Order, Order] => [
    ends[0] === '(' ? '>' : '>=',
    ends[1] === ')' ? '<' : '<=',
  ];

  const { state } = machine;
  const [above, below] = ordersOf(written ?? '[]');
  const passed = assumeOrder(
    assumeOrder(restrict(state.knowledge, value, kind), value, above, min),
    value,
    below,
    max,
  );
  const [surelyAbove, surelyBelow] = ordersOf(written ?? '()');
  const passing =
    mayBeBig && mayBeNumber
      ? NOTHING
      : surely(surely(kind, surelyAbove, bounds[0]), surelyBelow, bounds[1]);
  const failed = restrict(state.knowledge, value, without(machine.valueOf(value), passing));
  return truthOf(machine, knowing(state, passed), knowing(state, failed), node);
}

/** The test of a definition, or of a range whose type knows its members. */
function testMembership(
  machine: Machine,
  owner: Node | undefined,
  value: Term | undefined,
): Term | undefined {
  const [only, ...others] = owner ? presentMembers(machine.world.program.typeAt(owner)) : [];
  const marked = only?.parts.find((part) => MEMBERSHIP_TESTERS.includes(ownInterface(part) ?? ''));
  const [members, exactness] = marked?.typeArguments ?? [];
  if (!members || !value || others.length > 0) return undefined;
  const may = meet(valuesOf(members), ANY_NUMERIC);
  return test(
    value,
    may,
    exactness?.literal === true && isConcrete(members) && limitsNumbers(members) ? may : NOTHING,
  );
}

function asserted(machine: Machine, condition: Term | undefined): KnownResult | undefined {
  if (!condition) return undefined;
  [machine.state] = machine.split(condition);
  return { term: undefined };
}

export const isDefinition = (type: Type): boolean => ownInterface(type) === 'Definition';

/** What a definition gives back for a member: that value itself, but for −0. */
function parsed(machine: Machine, { node, terms: [value] }: Call): Term | undefined {
  const allowed = valuesOf(machine.world.program.typeAt(node));
  const given = value && meet(withBothZeros(machine.valueOf(value)), allowed);
  if (!given || !hasNumerics(given)) return undefined;
  // It throws on anything else.
  machine.restrict(value, allowed);
  return leaf(withoutFlags(given, Flag.negativeZero), node);
}

/** `min` and `max` take two values, or one list. */
function extreme(machine: Machine, name: string, { node, terms }: Call): Term | undefined {
  const operands = terms.length === 1 ? knownElements(machine, terms[0]!) : terms.slice(0, 2);
  return operands?.length ? machine.operate(name, operands, node) : undefined;
}

/** Runs a call into this package. With no answer, it is a call like any other. */
export function callLibrary(machine: Machine, callee: Callee, call: Call): KnownResult | undefined {
  const { node, terms, hasSpread } = call;
  if (hasSpread || node.kind !== 'CallExpression') return undefined;
  if (callee.kind !== 'library' || !callee.receiver) {
    const isCalledDefinition =
      (callee.kind === 'unknown' || callee.kind === 'library') &&
      isDefinition(machine.world.program.typeAt(node.get('expression')));
    if (isCalledDefinition) return { term: parsed(machine, call) };
  }
  if (callee.kind !== 'library') return undefined;
  const { name, receiver } = callee;
  const answer = (term: Term | undefined): KnownResult | undefined => term && { term };
  if (receiver) {
    if (name === 'is' || name === 'contains')
      return answer(testMembership(machine, receiver, terms[0]));
    if (!isDefinition(machine.world.program.typeAt(receiver))) return undefined;
    if (name === 'safeParse') {
      const [result, success] = [leaf(OBJECT, node), testMembership(machine, receiver, terms[0])];
      if (success) initialize(machine, result, 'success', success);
      return { term: result };
    }
    if (name === 'parse') return { term: parsed(machine, call) };
    return name === 'random' && terms.length > 0 ? undefined : { term: undefined };
  }
  if (name === 'min' || name === 'max') return { term: extreme(machine, name, call) };
  if (libraryOperations.has(name) && terms.length > 0)
    return { term: machine.operate(name, terms, node) };
  const members = SIGN_GUARDS.get(name);
  if (members) return answer(terms[0] && test(terms[0], members, members));
  switch (name) {
    case 'isInRange':
      return answer(testBounds(machine, FINITE, call));
    case 'isIntInRange':
      return answer(testBounds(machine, SAFE_INTEGER, call));
    case 'assertInRange':
      return asserted(machine, testBounds(machine, FINITE, call));
    case 'assertIn':
      return asserted(machine, testMembership(machine, node.list('arguments')[1], terms[0]));
    case 'lit':
    case 'rescale':
    case 'subrange':
      return { term: undefined };
    default:
      return undefined;
  }
}

/**
 * What a value cannot be once `value is Type` has failed. A guard for numbers may refuse some of
 * them, so it is believed only where it tells a range from values that are no numbers at all.
 */
function ruledOut(type: Type, value: Value): Value {
  const isWhole = (kind: Type['kind']): boolean =>
    type.members.some((member) => member.kind === kind);
  const tellsKinds = value.flags & (CONVERTED | NULLISH) && !isWithin(ANY_NUMBER, value);
  return join(
    flagged(isWhole('string') ? Flag.string : 0),
    flagged((isWhole('undefined') ? UNDEFINEDS : 0) | (isWhole('null') ? NULLS : 0)),
    tellsKinds && isWhole('number') ? ANY_NUMBER : NOTHING,
  );
}

/** Applies a declared predicate to the result of its call. It is a contract, like a parameter's type. */
export function applyPredicate(
  machine: Machine,
  { asserts, parameter, type }: Predicate,
  call: Call,
  result: Term,
  isFollowed: boolean,
): Term {
  const subject = call.hasSpread ? undefined : call.terms[parameter];
  if (!subject) return result;
  if (!type) {
    [machine.state] = machine.split(subject);
    return result;
  }
  const allowed = withBothAbsences(valuesOf(type));
  const isInformative = limitsNumbers(type) || (type.kind !== 'never' && type.kind !== 'generic');
  const onPassing = (state: State): State =>
    isInformative ? knowing(state, restrict(state.knowledge, subject, allowed)) : state;
  if (asserts) {
    machine.state = onPassing(machine.state);
    return result;
  }
  const rest = without(
    machine.valueOf(subject),
    isFollowed ? NOTHING : ruledOut(type, machine.valueOf(subject)),
  );
  const [passed, failed] = machine.split(result);
  const afterFailing = isEmpty(rest)
    ? failed
    : knowing(failed, restrict(failed.knowledge, subject, rest));
  return truthOf(machine, onPassing(passed), afterFailing, call.node);
}
