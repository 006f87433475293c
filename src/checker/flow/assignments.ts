import { membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import {
  isAssignment,
  isBinary,
  isIncrement,
  LOGICAL,
  nameOf,
  uncheckedTarget,
  unwrapCasts,
} from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import { iteratesPurely } from '../library/types.js';
import {
  ANYTHING,
  Flag,
  hasNumbers,
  join,
  joinAll,
  exactly,
  withFlags,
  type Value,
} from '../values/value.js';
import { readAllProperties } from './bindings.js';
import { shortCircuit, withDefault } from './conditions.js';
import type { Machine } from './machine.js';
import { placeOf, type Place } from './places.js';
import { load, peek } from './slots.js';
import { leaf, type Term } from './terms.js';

const allowedIn = ({ types }: Place): Value =>
  types.length > 0 ? joinAll(types.map(valuesOf)) : ANYTHING;

/**
 * Writes a value. What the compiler has checked is taken to fit. An update keeps the value that it
 * computes, even outside the range, because the next line may be there to bring it back.
 */
function put(machine: Machine, place: Place, term: Term, writer: Node): Term {
  machine.record(writer, 'stored', term);
  const isUpdate = (isAssignment(writer) || isIncrement(writer)) && uncheckedTarget(writer);
  const stored = isUpdate ? term : machine.conform(term, allowedIn(place), writer);
  place.write(stored);
  return stored;
}

/** Assigns to a target or a pattern. With no term, the value is one that the target's type allows. */
export function assignTo(
  machine: Machine,
  target: Node,
  term: Term | undefined,
  fallback?: Node,
): void {
  const node = unwrapCasts(target);
  if (isBinary(node, '=')) return assignTo(machine, node.get('left'), term, node.get('right'));
  if (node.kind === 'ArrayLiteralExpression' || node.kind === 'ObjectLiteralExpression') {
    return assignToPattern(machine, node, withDefault(machine, term ?? leaf(ANYTHING), fallback));
  }
  const place = placeOf(machine, node);
  const source =
    term ?? machine.declared(withFlags(allowedIn(place), fallback ? Flag.undefined : 0), node);
  put(machine, place, withDefault(machine, source, fallback), node);
}

function assignToPattern(machine: Machine, pattern: Node, source: Term): void {
  const isList = pattern.kind === 'ArrayLiteralExpression';
  const whole = isBinary(pattern.parent!, '=') ? pattern.parent!.get('right') : undefined;
  if (!isList) readAllProperties(machine, pattern);
  else if (!whole || !iteratesPurely(machine.world.program.typeAt(whole))) machine.havoc(pattern);
  // Nothing else points to a literal, so writing to one target cannot change the next one's value.
  const isFresh = whole?.kind === pattern.kind;
  const keyOf = (part: Node, index: number): string | undefined =>
    isList ? `${index}` : part.find('name') && nameOf(part.get('name'));
  const terms = pattern.children.map((part, index) => {
    const key = keyOf(part, index);
    return isFresh && key !== undefined ? peek(machine, source, key) : undefined;
  });
  const type = whole && !isFresh ? machine.world.program.typeAt(whole) : undefined;
  const termOf = (part: Node, index: number): Term | undefined => {
    const key = keyOf(part, index);
    if (type?.kind === 'any') return leaf(ANYTHING, part);
    const members =
      type && key !== undefined
        ? (source.actualTypes ?? [type]).flatMap((each) => membersAt(each, key))
        : [];
    const isKnown =
      members.length > 0 && (source.actualTypes || members.every((each) => each.type));
    return isKnown
      ? load(machine, { object: source, key: key!, members, node: part })
      : terms[index];
  };
  pattern.children.forEach((part, index) => {
    if (part.kind === 'OmittedExpression') return;
    if (part.kind === 'SpreadElement' || part.kind === 'SpreadAssignment') {
      return assignTo(machine, part.get('expression'), undefined);
    }
    if (isList) return assignTo(machine, part, termOf(part, index));
    if (keyOf(part, index) === undefined) machine.evaluate(part.get('name').get('expression'));
    const target = part.find('initializer') ?? part.get('name');
    assignTo(machine, target, termOf(part, index), part.find('objectAssignmentInitializer'));
  });
}

export function evaluateAssignment(machine: Machine, node: Node): Term {
  const [left, right] = [node.get('left'), node.get('right')];
  if (left.kind === 'ArrayLiteralExpression' || left.kind === 'ObjectLiteralExpression') {
    const source = machine.evaluate(right);
    assignToPattern(machine, left, source);
    return source;
  }
  const place = placeOf(machine, left);
  const operator = node.operator.slice(0, -1);
  const assign = (term: Term): Term => put(machine, place, term, node);
  if (operator === '') return assign(machine.evaluate(right));
  const old = place.read();
  if (LOGICAL.includes(operator)) {
    return shortCircuit(machine, operator, old, () => assign(machine.evaluate(right)), node);
  }
  return assign(machine.operate(operator, [old, machine.evaluate(right)], node));
}

export function evaluateIncrement(machine: Machine, node: Node): Term {
  const target = node.get('operand');
  const place = placeOf(machine, target);
  const read = place.read();
  const isNumeric = !(
    machine.valueOf(read).flags &
    (Flag.string | Flag.object | Flag.true | Flag.false)
  );
  const old = isNumeric ? read : machine.operate('numeric', [read], target);
  const value = machine.valueOf(old);
  const one =
    value.bigints.length === 0
      ? machine.terms.constant(1)
      : hasNumbers(value)
        ? leaf(join(exactly(1), exactly(1n)))
        : machine.terms.constant(1n);
  const next = machine.operate(node.operator[0]!, [old, one], node);
  const stored = put(machine, place, next, node);
  return node.kind === 'PrefixUnaryExpression' ? stored : old;
}
