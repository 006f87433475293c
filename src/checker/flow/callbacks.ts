// What the language promises about the arguments of a callback, beyond their types.
import { membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import { boundsOf, CONVERTED, integersBetween, NULLISH, type Value } from '../values/value.js';
import { assumeOrder } from './assume.js';
import { elementsOf, knownItems } from './contents.js';
import { indexesOf } from './iteration.js';
import type { Machine } from './machine.js';
import { load } from './slots.js';
import { knowing } from './state.js';
import { leaf, type Term } from './terms.js';

/** The term that an expression of the function around the callback had. */
export type OuterTerm = (node: Node) => Term | undefined;

function indexesOfLiteral(machine: Machine, source: Node, outer: OuterTerm): Value | undefined {
  const [only, ...others] = source.kind === 'ObjectLiteralExpression' ? source.children : [];
  const size =
    only?.find('name')?.text === 'length' &&
    others.length === 0 &&
    outer(only.find('initializer') ?? only.get('name'));
  const value = size && machine.valueOf(size);
  const longest =
    value && !(value.flags & (CONVERTED | NULLISH)) ? boundsOf(value)?.max : undefined;
  return longest === undefined
    ? undefined
    : integersBetween(0, Math.max(Math.min(longest, 2 ** 32) - 1, 0));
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
  if (callee.name === 'Array.from' && given[1] === callback) {
    const indexes =
      indexesOfLiteral(machine, unwrap(given[0]!), outer) ?? integersBetween(0, 2 ** 32 - 1);
    return [undefined, leaf(indexes, callback.list('parameters')[1])];
  }
  const { visits } = callee.entry;
  const list = method.find('expression');
  if (!visits || !list || given[0] !== callback) return [];

  const isArray = callee.name.startsWith('Array#');
  const before = Array.from({ length: visits.after }, () => undefined);
  const nameAt = (position: number): Node | undefined =>
    callback.list('parameters')[before.length + position]?.get('name');
  const index = leaf(indexesOf(machine, list), nameAt(1));
  const object = outer(list);
  // A generator's body starts later, and a typed array's methods do not look at its length again.
  if (object && isArray && visits.skipsHoles && !callback.find('asteriskToken')) {
    const members = membersAt(machine.world.program.typeAt(list), 'length');
    const length = load(machine, { object, key: 'length', members, node: list });
    machine.state = knowing(
      machine.state,
      assumeOrder(machine.state.knowledge, index, '<', length),
    );
  }
  const known = machine.world.whole.tables.onlyReads(call)
    ? knownItems(machine, list, object)
    : undefined;
  const items = isArray ? known : elementsOf(machine, list);
  const element = items && leaf(items, nameAt(0));
  return [...before, element, index, object];
}
