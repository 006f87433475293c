import type { Node } from '../compiler/node.js';
import {
  isExposed,
  isNeverWritten,
  isSettledAt,
  isShared,
  type Variable,
} from '../compiler/scopes.js';
import { lookUp, put } from './int-map.js';
import { heldByVariable } from './invariants.js';
import type { Machine } from './machine.js';
import { NO_SLOTS, type State } from './state.js';
import type { Term } from './terms.js';

function captured(machine: Machine, variable: Variable): Term | undefined {
  for (let capture = machine.capture; capture; capture = capture.outer) {
    const binding = lookUp(capture.locals, variable.id);
    if (binding) return isSettledAt(variable, capture.closure) ? binding.term : undefined;
  }
  return undefined;
}

export function readVariable(machine: Machine, variable: Variable, node: Node): Term {
  const { state } = machine;
  const { id } = variable;
  const known =
    (lookUp(state.locals, id) ?? lookUp(state.shared, id))?.term ?? captured(machine, variable);
  if (known) return known;
  const isFixed = isNeverWritten(variable);
  const after = isShared(variable) ? state.lastHavoc : undefined;
  const term = machine.declared(heldByVariable(machine, variable), node, after);
  const binding = { variable, term };
  if (isFixed) machine.state = { ...state, locals: put(state.locals, id, binding) };
  else if (!isExposed(variable))
    machine.state = { ...state, shared: put(state.shared, id, binding) };
  return term;
}

/** A getter may read the variable, and a module's variable may be a property of its namespace. */
function slotsAfterWrite(machine: Machine, variable: Variable): State['slots'] {
  const { slots } = machine.state;
  if (variable.owner.kind === 'SourceFile' && (machine.frame.caller || isExposed(variable)))
    return NO_SLOTS;
  const stored = [...slots].filter(([, slot]) => !slot.isComputed);
  return stored.length === slots.size ? slots : new Map(stored);
}

/** Gives a variable its first value. */
export function bindVariable(machine: Machine, variable: Variable, term: Term): void {
  const { state } = machine;
  if (!state.isReachable || isExposed(variable)) return;
  const { id } = variable;
  const binding = { variable, term };
  if (isShared(variable)) machine.state = { ...state, shared: put(state.shared, id, binding) };
  else {
    const shared = lookUp(state.shared, id) ? put(state.shared, id, undefined) : state.shared;
    machine.state = { ...state, shared, locals: put(state.locals, id, binding) };
  }
}

export function writeVariable(machine: Machine, variable: Variable, term: Term): void {
  if (!machine.state.isReachable) return;
  for (const writes of machine.frame.tried) writes.push({ variable, value: machine.valueOf(term) });
  machine.state = { ...machine.state, slots: slotsAfterWrite(machine, variable) };
  bindVariable(machine, variable, term);
}
