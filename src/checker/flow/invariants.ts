// The places all of whose writes are in sight: a `let`, and a private field. What its first value has
// and every write preserves holds at any time: `let total = 0` with `total += byte` is never negative.
import type { Member } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isWrittenOutOfSight, writersOf, type Variable } from '../compiler/scopes.js';
import {
  isAssignment,
  isIncrement,
  isObjectOrArray,
  unwrapCasts,
  writerOf,
} from '../compiler/syntax.js';
import { meet, NULLISH, withFlags, type Value } from '../values/value.js';
import type { ClosedPlace, Machine } from './machine.js';
import type { WholeProgram } from './program/whole-program.js';

/** The induction runs the function of each write a few times. */
const MAX_WRITERS = 16;

/** Whether it has one target, and is no part of a destructuring. */
const isPlainWrite = (writer: Node): boolean =>
  isIncrement(writer) ||
  (isAssignment(writer) && !isObjectOrArray(unwrapCasts(writer.get('left'))) && !writerOf(writer));

const placeOf = (initializer: Node, writers: readonly Node[]): ClosedPlace | undefined =>
  writers.length <= MAX_WRITERS && writers.every(isPlainWrite)
    ? { initializer, writers }
    : undefined;

const placeOfVariable = memoize((variable: Variable): ClosedPlace | undefined => {
  const { binding, declaration } = variable;
  const initializer = declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
  return initializer && binding === 'let' && !isWrittenOutOfSight(variable)
    ? placeOf(initializer, writersOf(variable))
    : undefined;
});

const placesOfFields = memoize((_: WholeProgram) => new Map<Node, ClosedPlace | undefined>());

/** The declaration of a private field that has a first value. */
function privateField({ symbol }: Member): Node | undefined {
  const [only, ...others] = symbol?.is('Property') ? symbol.declarations : [];
  const node = only?.provenance === 'project' && others.length === 0 ? only.node : undefined;
  const isClosed =
    node?.kind === 'PropertyDeclaration' &&
    (node.hasModifier('PrivateKeyword') || node.get('name').kind === 'PrivateIdentifier') &&
    node.find('initializer') &&
    ![node, node.parent!].some((each) => each.hasModifier('Decorator'));
  return isClosed ? node : undefined;
}

/** An induction costs too much for a quick look, which only notes that a thorough one may gain. */
function narrowed(machine: Machine, declared: Value, place: () => ClosedPlace | undefined): Value {
  machine.mayGain = true;
  const closed = machine.isThorough ? place() : undefined;
  const invariant = closed && machine.world.invariantOf(closed);
  return invariant ? meet(declared, withFlags(invariant, NULLISH)) : declared;
}

/** What a variable may hold at any time. */
export function heldByVariable(machine: Machine, variable: Variable): Value {
  const { world } = machine;
  const declared = world.valuesOfVariable(variable);
  const place = writersOf(variable).length > 0 ? placeOfVariable(variable) : undefined;
  return place && world.program.typeAt(variable.name).kind === 'number'
    ? narrowed(machine, declared, () => place)
    : declared;
}

/** The same for a member whose type allows `declared`. */
export function heldByMember(machine: Machine, member: Member, declared: Value): Value {
  const field = member.type?.kind === 'number' ? privateField(member) : undefined;
  if (!field) return declared;
  return narrowed(machine, declared, () => {
    const places = placesOfFields(machine.world.whole);
    if (!places.has(field)) {
      const writers = machine.world.whole.writes.everTo(field, member.symbol!);
      places.set(field, placeOf(field.get('initializer'), writers));
    }
    return places.get(field);
  });
}
