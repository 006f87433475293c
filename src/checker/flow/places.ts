// What an identifier or an access refers to, for reading and for writing.
import { membersOfAccess } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isShared, variableAt, type Variable } from '../compiler/scopes.js';
import { isAccess, unwrapCasts } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ANYTHING,
  constantOf,
  Flag,
  hasNumerics,
  OBJECT,
  UNDEFINED,
  withoutFlags,
} from '../values/value.js';
import type { Machine } from './machine.js';
import { keyOf, load, store, type Address } from './slots.js';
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
export function addressOf(machine: Machine, node: Node): Address {
  const { program } = machine.world;
  const object = machine.evaluate(node.get('expression'));
  if (node.kind === 'PropertyAccessExpression') {
    return { object, key: node.get('name').text, members: membersOfAccess(program, node), node };
  }
  const before = machine.state;
  const key = keyOf(machine, machine.evaluate(node.get('argumentExpression')));
  if (node.hasFlag('OptionalChain')) machine.state = mergeStates([before, machine.state]);
  const members = membersOfAccess(program, node, typeof key === 'string' ? [key] : undefined);
  return { object, key, members, node };
}

/** The analysis does not tell one kind of object from another, so it leaves those to the compiler. */
function withoutExcludedObjects(
  machine: Machine,
  term: Term,
  variable: Variable,
  node: Node,
): void {
  const value = machine.valueOf(term);
  if (!(value.flags & Flag.object) || !hasNumerics(value) || isShared(variable)) return;
  if (value === ANYTHING) return;
  const narrowed = valuesOf(machine.world.program.typeAt(node));
  if (hasNumerics(narrowed) && !(narrowed.flags & Flag.object)) {
    machine.restrict(term, withoutFlags(value, Flag.object));
  }
}

function readGlobal(machine: Machine, node: Node): Term {
  const { program, calleeOf } = machine.world;
  if (node.text === 'undefined') return leaf(UNDEFINED);
  const callee = calleeOf(node);
  if (callee.kind === 'global') {
    if (callee.name === 'NaN' || callee.name === 'Infinity')
      return machine.terms.constant(Number(callee.name));
    if (callee.name === 'Math' || callee.name === 'Number')
      return leaf(OBJECT, node, { global: callee.name });
  }
  const symbol = program.outerSymbolAt(node);
  return machine.declared(symbol?.is('Value') ? valuesOf(symbol.type) : ANYTHING, node);
}

export function readIdentifier(machine: Machine, node: Node): Term {
  const variable = variableAt(machine.world.program, node);
  if (!variable) return readGlobal(machine, node);
  const term = readVariable(machine, variable, node);
  withoutExcludedObjects(machine, term, variable, node);
  const constant = term.kind === 'leaf' && constantOf(term.value);
  if (typeof constant === 'number' && variable.binding === 'const') machine.landmarks.add(constant);
  return term;
}

/** Evaluates the target of an assignment, as far as that is done before its value. */
export function placeOf(machine: Machine, target: Node): Place {
  const { program } = machine.world;
  const node = unwrapCasts(target);
  if (isAccess(node)) {
    const address = addressOf(machine, node);
    return {
      types: address.members.flatMap(({ type }) => type ?? []),
      read: () => load(machine, address),
      write: (term) => store(machine, address, term),
    };
  }
  const variable = node.kind === 'Identifier' ? variableAt(program, node) : undefined;
  if (!variable) {
    return { types: [], read: () => machine.evaluate(node), write: () => machine.disturb(node) };
  }
  return {
    types: [program.typeAt(variable.name)],
    read: () => readVariable(machine, variable, node),
    write: (term) => writeVariable(machine, variable, term),
  };
}
