// Object and array literals, whose parts stay known until something may change them.
import type { Node } from '../compiler/node.js';
import { isFunction, nameOf, valueOfProperty } from '../compiler/syntax.js';
import { ARRAY_LENGTHS } from '../library/lengths.js';
import { isIndexed, iteratesPurely } from '../library/types.js';
import { joinAll, OBJECT, type Value } from '../values/value.js';
import { readAllProperties } from './bindings.js';
import type { Machine } from './machine.js';
import { lengthOf, setLength } from './relations/lengths.js';
import { initialize } from './slots.js';
import { leaf, type Term } from './terms.js';

/** The parts of a longer literal, which is a table, are not kept. */
const MAX_PARTS = 16;

function made(machine: Machine, node: Node, parts: ReadonlyMap<string, Term>, items?: Value): Term {
  const object = leaf(OBJECT, node, { items, isRecord: node.kind === 'ObjectLiteralExpression' });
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

/** How many elements a spread gives. */
function countOf(machine: Machine, element: Node, term: Term): Term {
  const list = element.get('expression');
  // A string is spread by code points, of which it may have fewer than its length.
  const length = isIndexed(machine.world.program.typeAt(list)) && lengthOf(machine, term, list);
  return length || leaf(ARRAY_LENGTHS, element);
}

export function evaluateArray(machine: Machine, node: Node): Term {
  const parts = new Map<string, Term>();
  const spreads: Term[] = [];
  node.children.forEach((element, index) => {
    const term = machine.evaluate(element);
    if (element.kind === 'SpreadElement') spreads.push(countOf(machine, element, term));
    else if (spreads.length === 0) parts.set(`${index}`, term);
  });
  const isCounted = spreads.length === 0 && parts.size > 0;
  const items = isCounted
    ? joinAll([...parts.values()].map((term) => machine.valueOf(term)))
    : undefined;
  const list = made(machine, node, parts, items);
  const listed = machine.terms.constant(node.children.length - spreads.length);
  const length = spreads.reduce((sum, each) => machine.operate('+', [each, sum], node), listed);
  machine.restrict(length, ARRAY_LENGTHS);
  setLength(machine, list, length);
  return list;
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
