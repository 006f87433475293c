// What a property or an element may hold when no slot says what it does.
import type { Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isNeverWritten, localVariable } from '../compiler/scopes.js';
import { valuesOfMembers } from '../library/types.js';
import {
  ABSENT,
  Flag,
  hasNumerics,
  isEmpty,
  join,
  meet,
  NULLISH,
  withFlags,
  type Value,
} from '../values/value.js';
import { knownEntry } from './contents.js';
import { heldByMember } from './invariants.js';
import type { Machine } from './machine.js';
import type { Reading } from './program/accessors.js';
import type { Address } from './operands.js';

/** The declaration of a field that code outside the project cannot write, and code in it does not. */
export function fixedField(machine: Machine, member: Member): Node | undefined {
  const [only, ...others] = member.symbol?.is('Property') ? member.symbol.declarations : [];
  const node = only?.provenance === 'project' && others.length === 0 ? only.node : undefined;
  const isClosed =
    node?.is('PropertyDeclaration', 'Parameter') &&
    (node.hasModifier('ReadonlyKeyword') ||
      node.hasModifier('PrivateKeyword') ||
      node.get('name').kind === 'PrivateIdentifier') &&
    !node.hasModifier('Decorator');
  return isClosed && isEmpty(machine.world.whole.laterValuesOf(member)) ? node : undefined;
}

/** The values of a static constant, or of a module's constant that is read through its namespace. */
function constantAt(machine: Machine, { members, node }: Address): Value | undefined {
  const field =
    members.length === 1 &&
    members[0]!.type?.kind === 'number' &&
    node.find('expression')?.kind === 'Identifier'
      ? fixedField(machine, members[0]!)
      : undefined;
  const initializer =
    field?.hasModifier('StaticKeyword') && !field.find('type') && field.find('initializer');
  // Only a subclass, reached through `this` or a variable, could have another value.
  const owner = node.find('expression');
  const isOfClass =
    initializer &&
    owner?.kind === 'Identifier' &&
    !!localVariable(owner)?.declaration.is('ClassDeclaration', 'ClassExpression') &&
    owner.text === field!.parent!.find('name')?.text;
  if (isOfClass) return machine.world.valuesOfInitializer(initializer);
  const symbol = members.length === 1 ? members[0]!.symbol?.target : undefined;
  if (!symbol?.is('Variable') || !symbol.isFrom('project')) return undefined;
  const name = symbol.declarations
    .map((each) => each.node.find('name'))
    .find((each) => each?.parent!.kind === 'VariableDeclaration');
  const variable = name && localVariable(name);
  return variable && isNeverWritten(variable)
    ? machine.world.valuesOfVariable(variable)
    : undefined;
}

/** What the types allow at an address. `a?.b` is `undefined` if `a` may be absent. */
function valuesAt(machine: Machine, { object, members, node }: Address): Value {
  const updated = members.flatMap(({ type, symbol }) =>
    type && !symbol?.is('EnumMember') && machine.world.hasLeftType(type, node)
      ? [machine.world.valuesOfType(type, node)]
      : [],
  );
  const values = join(valuesOfMembers(members), ...updated);
  if (!node.hasFlag('OptionalChain')) return values;
  return withFlags(
    values,
    machine.valueOf(object).flags & ABSENT ? Flag.undefined : Flag.trustedUndefined,
  );
}

/** The same, less what an invariant or a constant table rules out. */
export function heldAt(
  machine: Machine,
  address: Address,
  reading: Reading,
  isIndex: boolean,
): Value {
  const { object, members, node } = address;
  const constant = constantAt(machine, address);
  if (constant) return constant;
  const declared = valuesAt(machine, address);
  if (!hasNumerics(declared) || object.actualTypes) return declared;
  const entry = knownEntry(machine, node, object, isIndex);
  const known = entry && meet(declared, withFlags(entry, NULLISH));
  if (known && hasNumerics(known)) return known;
  return members.length === 1 && reading === 'stored'
    ? heldByMember(machine, members[0]!, declared)
    : declared;
}
