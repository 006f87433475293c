// What the language promises about the arguments of a callback, beyond their types.
import type { Node } from '../compiler/node.js';
import { isProperty, unitOf, unwrap, valueOfProperty } from '../compiler/syntax.js';
import { boundsOf, CONVERTED, integersBetween, NULLISH, type Value } from '../values/value.js';
import { afterCallsOf, onlyCallback } from './callback-effects.js';
import { elementsOf, knownItems } from './contents.js';
import { indexesOf } from './iteration.js';
import { frameOf, type Machine } from './machine.js';
import { lengthOf } from './relations/lengths.js';
import { isWhole } from './relations/numbers.js';
import { bind } from './relations/resizing.js';
import { leaf, type Term } from './terms.js';

/** The term that an expression of the function around the callback had. */
export type OuterTerm = (node: Node) => Term | undefined;

/** The term of `n` in `{ length: n }`. */
function sizeOfLiteral(source: Node, outer: OuterTerm): Term | undefined {
  const [only, ...others] = source.kind === 'ObjectLiteralExpression' ? source.children : [];
  return only && isProperty(only) && only.get('name').text === 'length' && others.length === 0
    ? outer(valueOfProperty(only))
    : undefined;
}

function indexesBelow(size: Value | undefined): Value {
  const longest = size && !(size.flags & (CONVERTED | NULLISH)) ? boundsOf(size)?.max : undefined;
  return integersBetween(0, Math.max(Math.min(longest ?? Infinity, 2 ** 32) - 1, 0));
}

/**
 * Starts a callback with what was known at its call, less what earlier calls of it may have changed.
 * `before` reads what it needs of the state at the call.
 */
function startWithin<Found>(
  machine: Machine,
  name: string,
  callback: Node,
  before: () => Found,
): Found {
  const call = machine.capture?.call;
  // The code around an async function or a generator goes on while that is still running.
  const isAtOnce = !callback.hasModifier('AsyncKeyword') && !callback.find('asteriskToken');
  if (!call || !isAtOnce) return before();
  const { frame } = machine;
  machine.state = { ...call.state, locals: undefined };
  const found = before();
  machine.frame = frameOf(unitOf(callback));
  if (onlyCallback(machine, name, call.node) === callback)
    afterCallsOf(machine, callback, call.node);
  else machine.havoc(call.node);
  const self = callback.kind === 'ArrowFunction' ? call.machine?.frame.self : undefined;
  machine.frame = self ? frameOf(callback, undefined, self) : frame;
  return found;
}

/** The arguments of a function that is passed straight to a method of an array, by their positions. */
export function callbackArguments(
  machine: Machine,
  callback: Node,
  outer: OuterTerm,
): (Term | undefined)[] {
  const call = callback.parent!;
  // A function with a name may also call itself.
  if (call.kind !== 'CallExpression' || callback.find('name')) return [];
  const given = call.list('arguments');
  const method = unwrap(call.get('expression'));
  const callee = machine.world.whole.calleeOf(method);
  if (callee.kind !== 'built-in') return [];
  const { name } = callee;
  if (name === 'Array.from' && given[1] === callback) {
    const source = unwrap(given[0]!);
    const size = sizeOfLiteral(source, outer);
    const index = leaf(indexesBelow(size && machine.valueOf(size)), callback.list('parameters')[1]);
    startWithin(machine, name, callback, () => undefined);
    if (size && isWhole(machine.valueOf(size))) bind(machine, index, size, -1);
    return [undefined, index];
  }
  const { visits } = callee.entry;
  const list = method.find('expression');
  if (!visits || !list || given[0] !== callback) return [];

  const isArray = name.startsWith('Array#');
  const before = Array.from({ length: visits.after }, () => undefined);
  const nameAt = (position: number): Node | undefined =>
    callback.list('parameters')[before.length + position]?.get('name');
  const index = leaf(indexesOf(machine, list), nameAt(1));
  const object = outer(list);
  const readLength = (): Term | undefined => object && lengthOf(machine, object, list);
  const first = startWithin(machine, name, callback, readLength);
  // A generator's body starts later, when the element may be gone.
  const present = visits.skipsHoles && !callback.find('asteriskToken') ? readLength() : undefined;
  for (const length of [first, present]) if (length) bind(machine, index, length, -1);
  const known = machine.world.whole.tables.onlyReads(call)
    ? knownItems(machine, list, object)
    : undefined;
  const items = isArray ? known : elementsOf(machine, list);
  const element = items && leaf(items, nameAt(0));
  return [...before, element, index, object];
}
