// The items of `for…of` and `for…in`.
import { presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import { isIndexed, iteratesPurely } from '../library/types.js';
import { ANYTHING, boundsOf, integersBetween, OBJECT, type Value } from '../values/value.js';
import { assignTo } from './assignments.js';
import { declare } from './bindings.js';
import { elementsOf, knownItems } from './contents.js';
import type { Machine } from './machine.js';
import { lengthOf } from './relations/lengths.js';
import { bind } from './relations/resizing.js';
import { initialize } from './slots.js';
import type { State } from './state.js';
import { leaf, type Term } from './terms.js';

const isArray = (machine: Machine, list: Node): boolean =>
  isIndexed(machine.world.program.typeAt(list));

/** The indexes that an array of this type may have. */
export function indexesOf(machine: Machine, list: Node): Value {
  const lengths = presentMembers(machine.world.program.typeAt(list)).map((type) => {
    const fixed = type.property('length')?.type.literal;
    return typeof fixed === 'number' ? fixed : type.listKind === 'none' ? 2 ** 53 - 1 : 2 ** 32 - 1;
  });
  return integersBetween(0, Math.max(1, ...lengths) - 1);
}

/** The next item of a `for…of`, where more is known of it than its type. */
function nextItem(machine: Machine, source: Node, list: Term): Term | undefined {
  const known = knownItems(machine, source, list);
  if (known) return leaf(known, source);
  if (machine.world.program.typeAt(source).kind === 'any') return leaf(ANYTHING, source);
  if (isArray(machine, source)) return machine.declared(elementsOf(machine, source), source);
  const yields = source.kind === 'CallExpression' && machine.world.whole.builtInOf(source)?.yields;
  if (!yields) return undefined;
  const array = unwrap(source.get('expression')).get('expression');
  const index = leaf(indexesOf(machine, array), source);
  const length = list.kind === 'leaf' && list.iterates && lengthOf(machine, list.iterates, array);
  if (length) bind(machine, index, length, -1);
  if (yields === 'indexes') return index;
  const entry = leaf(OBJECT, source);
  initialize(machine, entry, '0', index);
  initialize(machine, entry, '1', machine.declared(elementsOf(machine, array), source));
  return entry;
}

/** Whether going through what an expression gives runs no code of the program. */
export function isPureSource({ world }: Machine, source: Node): boolean {
  const node = unwrap(source);
  return (
    iteratesPurely(world.program.typeAt(source)) ||
    (node.kind === 'CallExpression' && !!world.whole.builtInOf(node)?.yields)
  );
}

/** Starts a round of `for…of` or `for…in`, and gives the state in which there is none. */
export function takeItem(machine: Machine, loop: Node, list: Term): State {
  const source = loop.get('expression');
  const isOf = loop.kind === 'ForOfStatement';
  const isPure = !isOf || (!loop.find('awaitModifier') && isPureSource(machine, source));
  if (!isPure) machine.havoc(source);
  const done = machine.state;
  const item =
    isOf && !loop.find('awaitModifier') ? nextItem(machine, unwrap(source), list) : undefined;
  const target = loop.get('initializer');
  if (target.kind !== 'VariableDeclarationList') assignTo(machine, target, item);
  else for (const declaration of target.children) declare(machine, declaration, item);
  return done;
}

/** An array's iterator counts upwards, so it ends within the longest array, whatever is added meanwhile. */
export function itemsAtMost(machine: Machine, loop: Node): number {
  const source = loop.kind === 'ForOfStatement' ? loop.get('expression') : undefined;
  return source && isArray(machine, source)
    ? boundsOf(indexesOf(machine, source))!.max + 1
    : Infinity;
}
