// What the language promises about the arguments of a callback, beyond their types.
import { membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import { boundsOf, CONVERTED, integersBetween, NULLISH, type Value } from '../values/value.js';
import { assumeOrder } from './assume.js';
import { elementsOf } from './built-in-calls.js';
import { indexesOf } from './iteration.js';
import type { Machine } from './machine.js';
import { load } from './slots.js';
import { knowing } from './state.js';
import { leaf, type Term } from './terms.js';

/** These skip an index that the array no longer has, so it is below the length at the call. */
const VISITS_PRESENT = /^(forEach|map|flatMap|filter|some|every|reduce|reduceRight)$/;
const VISITS_ALL = /^find(Last)?(Index)?$/;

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
  const callee = machine.world.calleeOf(method);
  if (callee.kind === 'global' && callee.name === 'Array.from' && given[1] === callback) {
    const indexes =
      indexesOfLiteral(machine, unwrap(given[0]!), outer) ?? integersBetween(0, 2 ** 32 - 1);
    return [undefined, leaf(indexes, callback.list('parameters')[1])];
  }
  if (callee.kind !== 'method' || !callee.owner.endsWith('Array') || given[0] !== callback)
    return [];
  const list = method.find('expression');
  if (!list || (!VISITS_PRESENT.test(callee.name) && !VISITS_ALL.test(callee.name))) return [];

  const before = callee.name.startsWith('reduce') ? [undefined] : [];
  const nameAt = (position: number): Node | undefined =>
    callback.list('parameters')[before.length + position]?.get('name');
  const index = leaf(indexesOf(machine, list), nameAt(1));
  const object = outer(list);
  // A generator's body starts later, and a typed array's methods do not look at its length again.
  if (
    object &&
    callee.owner === 'Array' &&
    VISITS_PRESENT.test(callee.name) &&
    !callback.find('asteriskToken')
  ) {
    const members = membersAt(machine.world.program.typeAt(list), 'length');
    const length = load(machine, { object, key: 'length', members, node: list });
    machine.state = knowing(
      machine.state,
      assumeOrder(machine.state.knowledge, index, '<', length),
    );
  }
  // Only the callback's last parameter could change a literal.
  const isUnchanged =
    unwrap(list).kind === 'ArrayLiteralExpression' &&
    !nameAt(2) &&
    !/\barguments\b|\.\.\./.test(callback.source);
  const known = isUnchanged && object?.kind === 'leaf' ? object.items : undefined;
  const items = callee.owner === 'Array' ? known : elementsOf(machine, list);
  const element = items && leaf(items, nameAt(0));
  return [...before, element, index, object];
}
