// The length of a string, an array or a typed array, as a term.
import { membersAt, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { builtInName, valuesOfMembers } from '../../library/types.js';
import type { Machine, World } from '../machine.js';
import { load } from '../slots.js';
import type { State } from '../state.js';
import { leaf, type Term } from '../terms.js';

function sizeNameOf({ program }: World, node: Node): string | undefined {
  const names = presentMembers(program.typeAt(node)).map((type) => builtInName(type) ?? '');
  if (names.length === 0) return undefined;
  if (names.every((name) => ['Array', 'TypedArray', 'String'].includes(name))) return 'length';
  return names.every((name) => name === 'DataView') ? 'byteLength' : undefined;
}

/**
 * The length of `list` in a state, where `node` is code that has its type. That of a DataView is its
 * `byteLength`. Other types have none.
 */
export function lengthIn(world: World, state: State, list: Term, node: Node): Term | undefined {
  const key = sizeNameOf(world, node);
  if (!key) return undefined;
  return (
    state.slots.get(`${list.id}.${key}`)?.term ??
    leaf(valuesOfMembers(membersAt(world.program.typeAt(node), key)), node)
  );
}

/** The same in a run, which gives that term again for as long as the length cannot have changed. */
export function lengthOf(machine: Machine, list: Term, node: Node): Term | undefined {
  const key = sizeNameOf(machine.world, node);
  const members = key ? membersAt(machine.world.program.typeAt(node), key) : [];
  return key ? load(machine, { object: list, key, members, node }) : undefined;
}
