// What an identifier or an access refers to, for reading and for writing.
import { isUnkept } from '../compiler/inferred-loose.js';
import { keysOf, membersAt, membersOfAccess, type Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { referenceKeyOf } from '../compiler/reference-keys.js';
import {
  isShared,
  isWrittenOutOfSight,
  variableAt,
  writersOf,
  type Variable,
} from '../compiler/scopes.js';
import { isAccess, unwrap, unwrapCasts } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ANYTHING,
  constantOf,
  isEmpty,
  joinAll,
  NOTHING,
  OBJECT,
  UNDEFINED,
  type Value,
} from '../values/value.js';
import { narrowedByCompiler, typesOfMembers, witness } from './compiler-narrowing.js';
import type { Machine, World } from './machine.js';
import { valuesStoredBy } from './program/writes.js';
import { release } from './relations/lengths.js';
import { keyOf, load, store } from './slots.js';
import type { Address } from './operands.js';
import { mergeStates } from './state.js';
import { leaf, type Term } from './terms.js';
import { readVariable, writeVariable } from './variables.js';

export interface Place {
  /** The types that it may be declared with. */
  readonly types: readonly Type[];
  read(): Term;
  write(term: Term): void;
}

/** Evaluates the object and the key of an access. */
function addressOf(machine: Machine, node: Node): Address {
  const { program } = machine.world;
  const object = machine.evaluate(node.get('expression'));
  const name = node.find('name');
  const before = machine.state;
  const index = name ? undefined : machine.evaluate(node.get('argumentExpression'));
  if (index) machine.record(node, 'index', index, { receiver: object });
  const key = index ? keyOf(machine, index) : name!.text;
  if (!name && node.hasFlag('OptionalChain')) machine.state = mergeStates([before, machine.state]);
  const known = typeof key === 'string' ? [key] : undefined;
  if (!object.actualTypes || name?.kind === 'PrivateIdentifier')
    return { object, key, members: membersOfAccess(program, node, known), node };
  const keys = known ?? keysOf(program.typeAt(node.get('argumentExpression')));
  const members = object.actualTypes.flatMap((type) =>
    keys.flatMap((each) => membersAt(type, each)),
  );
  return { object, key, members, node };
}

function laterValuesOfVariable({ program }: World, variable: Variable): Value {
  if (isWrittenOutOfSight(variable)) return ANYTHING;
  const writers = isShared(variable) ? writersOf(variable) : [];
  return joinAll(writers.map((writer) => valuesStoredBy(program, writer)));
}

/** What other code may put in a property of an object: by a write to it, or by replacing the object. */
export const laterValuesOfMembers = (
  world: World,
  members: readonly Member[],
  owner: Node | undefined,
): Value =>
  owner && !isEmpty(laterValuesAt(world, owner))
    ? ANYTHING
    : joinAll(members.map((member) => world.whole.laterValuesOf(member)));

/** What other code may put in a variable or a property: nothing, if it stays as it is. */
export function laterValuesAt(world: World, reference: Node): Value {
  const node = unwrap(reference);
  if (isAccess(node))
    return laterValuesOfMembers(
      world,
      membersOfAccess(world.program, node),
      node.get('expression'),
    );
  const variable = node.kind === 'Identifier' ? variableAt(world.program, node) : undefined;
  return variable ? laterValuesOfVariable(world, variable) : NOTHING;
}

function readAt(machine: Machine, address: Address): Term {
  const { node, members } = address;
  return narrowedByCompiler(machine, load(machine, address), {
    node,
    key: referenceKeyOf(node),
    declaredTypes: () => typesOfMembers(members),
    laterValues: () => laterValuesOfMembers(machine.world, members, node.get('expression')),
  });
}

export const readAccess = (machine: Machine, node: Node): Term =>
  readAt(machine, addressOf(machine, node));

function readGlobal(machine: Machine, node: Node): Term {
  const { program, whole } = machine.world;
  if (node.text === 'undefined') return leaf(UNDEFINED);
  const global = whole.globalOf(node);
  if (global === 'NaN' || global === 'Infinity') return machine.terms.constant(Number(global));
  if (global === 'Math' || global === 'Number') return leaf(OBJECT, node, { global });
  const symbol = program.outerSymbolAt(node);
  if (!symbol?.is('Value')) return machine.declared(ANYTHING, node);
  return narrowedByCompiler(machine, machine.declared(valuesOf(symbol.type), node), {
    node,
    key: referenceKeyOf(node),
    declaredTypes: () => [symbol.type],
    laterValues: () => NOTHING,
  });
}

function readAs(machine: Machine, variable: Variable, node: Node): Term {
  const { world } = machine;
  const term = readVariable(machine, variable, node);
  if (variable.declaration.is('FunctionDeclaration', 'ClassDeclaration', 'EnumDeclaration'))
    return term;
  return narrowedByCompiler(machine, term, {
    node,
    key: referenceKeyOf(node),
    declaredTypes: () => [world.program.typeAt(variable.name)],
    laterValues: () => laterValuesOfVariable(world, variable),
  });
}

export function readIdentifier(machine: Machine, node: Node): Term {
  const variable = variableAt(machine.world.program, node);
  if (!variable) return readGlobal(machine, node);
  const term = readAs(machine, variable, node);
  release(machine, term, node);
  const constant = term.kind === 'leaf' && constantOf(term.value);
  if (typeof constant === 'number' && variable.binding === 'const')
    machine.thresholds.add(constant);
  return term;
}

/** Evaluates the target of an assignment, as far as that is done before its value. */
export function placeOf(machine: Machine, target: Node): Place {
  const { program } = machine.world;
  const node = unwrapCasts(target);
  if (isAccess(node)) {
    const address = addressOf(machine, node);
    return {
      types: typesOfMembers(address.members),
      read: () => readAt(machine, address),
      write(term) {
        store(machine, address, term);
        witness(machine, referenceKeyOf(node), term);
      },
    };
  }
  const variable = node.kind === 'Identifier' ? variableAt(program, node) : undefined;
  if (!variable) {
    return { types: [], read: () => machine.evaluate(node), write: () => machine.havoc(node) };
  }
  return {
    types: isUnkept(program, variable.declaration) ? [] : [program.typeAt(variable.name)],
    read: () => readAs(machine, variable, node),
    write(term) {
      writeVariable(machine, variable, term);
      witness(machine, referenceKeyOf(node), term);
    },
  };
}
