// What an identifier or an access refers to, for reading and for writing.
import {
  declaredTypesOf,
  membersOfAccess,
  presentMembers,
  widestMembersOf,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isShared, localVariable, variableAt } from '../compiler/scopes.js';
import { isAccess, unwrapCasts } from '../compiler/syntax.js';
import { limitsNumbers, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ANYTHING,
  constantOf,
  CONVERTED,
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
    const members = (isReadWhileNarrowed(machine, object) ? widestMembersOf : membersOfAccess)(
      program,
      node,
    );
    return { object, key: node.get('name').text, members, node };
  }
  const before = machine.state;
  const key = keyOf(machine, machine.evaluate(node.get('argumentExpression')));
  if (node.hasFlag('OptionalChain')) machine.state = mergeStates([before, machine.state]);
  const members = membersOfAccess(program, node, typeof key === 'string' ? [key] : undefined);
  return { object, key, members, node };
}

/** Whether the compiler had already narrowed a place when it was read anew, on grounds that may have gone. */
function isReadWhileNarrowed(machine: Machine, term: Term): boolean {
  const node = term.kind === 'leaf' && term.after ? term.node : undefined;
  if (!node || (node.kind !== 'Identifier' && !isAccess(node))) return false;
  const { program } = machine.world;
  const seen = presentMembers(program.typeAt(node));
  return declaredTypesOf(program, node)
    .flatMap(presentMembers)
    .some((member) => !seen.includes(member) && !limitsNumbers(member));
}

/** The analysis does not tell one string or object from another, so it leaves those to the compiler. */
function withoutExcludedKinds(machine: Machine, term: Term, node: Node): Term {
  const value = machine.valueOf(term);
  if (!(value.flags & CONVERTED) || !hasNumerics(value) || value === ANYTHING) return term;
  const narrowed = valuesOf(machine.world.program.typeAt(node));
  const excluded = value.flags & CONVERTED & ~narrowed.flags;
  const variable = node.kind === 'Identifier' ? localVariable(node) : undefined;
  const isSure =
    (variable && !isShared(variable)) ||
    (term.kind === 'leaf' && !term.cases && !isReadWhileNarrowed(machine, term));
  if (excluded && hasNumerics(narrowed) && isSure)
    machine.restrict(term, withoutFlags(value, excluded));
  return term;
}

export const readAccess = (machine: Machine, node: Node): Term =>
  withoutExcludedKinds(machine, load(machine, addressOf(machine, node)), node);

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
  withoutExcludedKinds(machine, term, node);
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
      types: address.members.flatMap(({ type }) => type ?? []),
      read: () => load(machine, address),
      write: (term) => store(machine, address, term),
    };
  }
  const variable = node.kind === 'Identifier' ? variableAt(program, node) : undefined;
  if (!variable) {
    return { types: [], read: () => machine.evaluate(node), write: () => machine.havoc(node) };
  }
  return {
    types: [program.typeAt(variable.name)],
    read: () => readVariable(machine, variable, node),
    write: (term) => writeVariable(machine, variable, term),
  };
}
