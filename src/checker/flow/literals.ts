// Object and array literals, whose parts stay known until something may change them.
import type { Node } from '../compiler/node.js';
import { isFunction, nameOf, valueOfProperty } from '../compiler/syntax.js';
import { iteratesPurely } from '../library/types.js';
import { joinAll, OBJECT, type Value } from '../values/value.js';
import { readAllProperties } from './bindings.js';
import type { Machine } from './machine.js';
import { initialize } from './slots.js';
import { leaf, type Term } from './terms.js';

/** The parts of a longer literal, which is a table, are not kept. */
const MAX_PARTS = 16;

function made(machine: Machine, node: Node, parts: ReadonlyMap<string, Term>, items?: Value): Term {
  const object = leaf(OBJECT, node, { items });
  if (parts.size <= MAX_PARTS)
    for (const [name, term] of parts) initialize(machine, object, name, term);
  return object;
}

export function evaluateSpread(machine: Machine, spread: Node): Term {
  const list = spread.get('expression');
  const term = machine.evaluate(list);
  if (!iteratesPurely(machine.world.program.typeAt(list))) machine.havoc(spread);
  return term;
}

export function evaluateArray(machine: Machine, node: Node): Term {
  const parts = new Map<string, Term>();
  let isCounted = true;
  node.children.forEach((element, index) => {
    const term = machine.evaluate(element);
    isCounted &&= element.kind !== 'SpreadElement';
    if (isCounted) parts.set(`${index}`, term);
  });
  if (!isCounted) return made(machine, node, parts);
  const items = joinAll([...parts.values()].map((term) => machine.valueOf(term)));
  parts.set('length', machine.terms.constant(node.children.length));
  return made(machine, node, parts, node.children.length > 0 ? items : undefined);
}

export function evaluateObject(machine: Machine, node: Node): Term {
  const parts = new Map<string, Term>();
  for (const property of node.children) {
    if (property.kind === 'SpreadAssignment') {
      machine.evaluate(property.get('expression'));
      readAllProperties(machine, property);
      parts.clear();
      continue;
    }
    const key = property.get('name');
    const name = nameOf(key);
    if (name === undefined) {
      machine.operate('numeric', [machine.evaluate(key.get('expression'))], key);
      parts.clear();
    }
    const term = machine.evaluate(valueOfProperty(property));
    if (name === undefined) continue;
    if (isFunction(property) || name === '__proto__') parts.delete(name);
    else parts.set(name, term);
  }
  return made(machine, node, parts);
}
