// `try`. Anything in it may throw, so a handler sees every value that a variable has had there.
import type { Node } from '../compiler/node.js';
import type { Variable } from '../compiler/scopes.js';
import { ANYTHING, joinAll, type Value } from '../values/value.js';
import { declare } from './bindings.js';
import { lookUp, put } from './int-map.js';
import { valueIn } from './knowledge.js';
import type { Frame, Machine } from './machine.js';
import { lasting } from './relations/array-lengths.js';
import { afterHavoc, mergeStates, type State } from './state.js';
import { leaf } from './terms.js';

/** A state that holds at every point of the code that made these writes, starting from `entry`. */
function anywhereAfter(entry: State, writes: Frame['tried'][number], statement: Node): State {
  const values = new Map<Variable, Value[]>();
  for (const { variable, value } of writes) {
    if (!values.has(variable)) values.set(variable, []);
    values.get(variable)!.push(value);
  }
  let { locals } = entry;
  for (const [variable, written] of values) {
    const first = lookUp(locals, variable.id);
    if (!first) continue;
    const value = joinAll([valueIn(entry.knowledge, first.term), ...written]);
    locals = put(locals, variable.id, { variable, term: leaf(value, variable.name) });
  }
  return afterHavoc({ ...entry, locals, lengths: lasting(entry.lengths) }, statement);
}

export function executeTry(machine: Machine, node: Node): void {
  const { frame, state: entry } = machine;
  const mark = frame.jumps.length;
  const writes: Frame['tried'][number] = [];
  frame.tried.push(writes);
  machine.execute(node.get('tryBlock'));
  const handler = node.find('catchClause');
  if (handler) {
    const completed = machine.state;
    machine.state = anywhereAfter(entry, writes, node);
    const error = handler.find('variableDeclaration');
    if (error) declare(machine, error, leaf(ANYTHING, error));
    machine.execute(handler.get('block'));
    machine.state = mergeStates([completed, machine.state]);
  }
  frame.tried.pop();

  const finalizer = node.find('finallyBlock');
  if (!finalizer) return;
  const completed = machine.state;
  // It runs once for the exceptions and the jumps together, which go on from its end.
  const interrupted = frame.jumps.splice(mark);
  machine.state = anywhereAfter(entry, writes, node);
  machine.execute(finalizer);
  for (const jump of interrupted) {
    const term = leaf(valueIn(jump.state.knowledge, jump.term), jump.term.node);
    frame.jumps.push({ ...jump, state: machine.state, term });
  }
  machine.state = completed;
  machine.execute(finalizer);
}
