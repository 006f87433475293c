// What stays known while a built-in calls a callback any number of times: whatever no call changes.
import type { Node } from '../compiler/node.js';
import { isProperty, nameOf } from '../compiler/syntax.js';
import type { BuiltIn } from '../library/built-ins.js';
import { LENGTH_FACTS } from '../library/lengths.js';
import { iteratesPurely } from '../library/types.js';
import { Flag } from '../values/value.js';
import { elementsOf } from './contents.js';
import { runHelper } from './functions.js';
import { intersection, union } from './int-map.js';
import type { Machine } from './machine.js';
import type { Call } from './operands.js';
import { eitherLength } from './relations/array-lengths.js';
import { receiverOf } from './relations/results.js';
import { forgetSlots } from './slots.js';
import { afterHavoc, type State } from './state.js';

const MAX_ROUNDS = 4;

/** The places of `head` that `next` has left as they were, and those that no code can change. */
function unchangedIn(head: State, next: State, by: Node): State {
  const slots = new Map(
    [...head.slots].filter(([key, { term }]) => next.slots.get(key)?.term === term),
  );
  const kept = intersection(head.lengths, next.lengths, (x, y) =>
    x.term === y.term ? eitherLength(x, y, x.term) : undefined,
  );
  const shared = intersection(head.shared, next.shared, (x, y) =>
    x.term === y.term ? x : undefined,
  );
  const lengths = union(kept, afterHavoc(head, by).lengths, (x) => x);
  const isSame =
    shared === head.shared &&
    slots.size === head.slots.size &&
    intersection(head.lengths, lengths, (x, y) => (x.isExact === y.isExact ? x : undefined)) ===
      head.lengths;
  return isSame ? head : { ...head, shared, slots, lengths, lastHavoc: by };
}

/**
 * Forgets what calls of a callback may change. Finding that out costs a run of the callback, so a quick
 * look forgets all that any code can reach.
 */
export function afterCallsOf(machine: Machine, callback: Node, by: Node): void {
  const callee = machine.world.whole.calleeOf(callback);
  if (callee.kind === 'built-in' && callee.entry.effect === 'none') return;
  const { state, observations } = machine;
  const hasPlaces = state.shared || state.lengths || state.slots.size > 0;
  const mark = observations.length;
  let head: State = (machine.state = { ...state, epoch: {} });
  for (let round = 0; callee.kind === 'source' && hasPlaces && round < MAX_ROUNDS; round++) {
    machine.mayGain = true;
    if (!machine.isThorough || machine.shareOfBudget > 0.1) break;
    const isRun = runHelper(machine, callee.node, callback, () => undefined);
    observations.length = mark;
    const kept = machine.state.isReachable ? unchangedIn(head, machine.state, by) : head;
    machine.state = kept;
    if (!isRun) break;
    if (kept === head) return;
    head = kept;
  }
  machine.havoc(by);
}

/** The callback of a built-in, if that is the only code of the program that the call runs. */
export function onlyCallback(machine: Machine, name: string, call: Node): Node | undefined {
  const given = call.list('arguments');
  const position = LENGTH_FACTS.get(name)?.calls;
  if (position === undefined || given.some(({ kind }) => kind === 'SpreadElement'))
    return undefined;
  return position === 0 || isPlainSource(machine, given[0]) ? given[position] : undefined;
}

/** Whether `Array.from` runs no code of the program to go through its first argument. */
function isPlainSource({ world }: Machine, source: Node | undefined): boolean {
  if (source?.kind !== 'ObjectLiteralExpression')
    return !!source && iteratesPurely(world.program.typeAt(source));
  return source.children.every((each) => isProperty(each) && nameOf(each.get('name')) === 'length');
}

/** Applies the effects of a built-in that may run code of the program. */
export function runCallbacks(
  machine: Machine,
  name: string,
  entry: BuiltIn,
  { node, terms }: Call,
): void {
  const callback = onlyCallback(machine, name, node);
  const list = name.includes('#') ? receiverOf(node) : undefined;
  // `sort` and `join` turn each element into a string.
  const isQuiet = list
    ? LENGTH_FACTS.get(name)?.spells &&
      terms.every((each) => !(machine.valueOf(each).flags & Flag.object)) &&
      !(elementsOf(machine, list).flags & Flag.object)
    : name === 'Array.from' &&
      terms.length === 1 &&
      isPlainSource(machine, node.list('arguments')[0]);
  if (entry.reorders) forgetSlots(machine, '0', node);
  if (callback) afterCallsOf(machine, callback, node);
  else if (!isQuiet) machine.havoc(node);
}
