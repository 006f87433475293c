// The length of a string, an array or a typed array, as a term. One that cannot change is kept with
// the term of its list, and that of an array in the state.
import type { Node } from '../../compiler/node.js';
import type { Variable } from '../../compiler/scopes.js';
import { ANY_LENGTH, ARRAY_LENGTHS, sizedAs, type Sized } from '../../library/lengths.js';
import {
  exactly,
  Flag,
  isEmpty,
  joinAll,
  meet,
  withBothZeros,
  type Value,
} from '../../values/value.js';
import { lookUp, put } from '../int-map.js';
import type { Machine, World } from '../machine.js';
import type { State } from '../state.js';
import { leaf, type Term } from '../terms.js';
import { afterChange, type Change, type Exposure, type Length } from './array-lengths.js';
import { escapesOf, Usage } from './escapes.js';
import { exposureAt, exposureBy, lengthsAt } from './holders.js';

/** What the type of a list says, unless the compiler has that type wrong. */
function sizedAt({ program }: World, list: Term, node: Node): Sized | undefined {
  return sizedAs(list.actualTypes ?? [program.typeAt(node)]);
}

function lengthsOfText(term: Term, depth = 4): Value | undefined {
  if (term.kind !== 'leaf') return undefined;
  if (term.text !== undefined) return exactly(term.text.length);
  const cases =
    depth > 0 ? term.cases?.map((each) => lengthsOfText(each.term, depth - 1)) : undefined;
  return cases?.every((each) => each !== undefined) ? joinAll(cases) : undefined;
}

/** The lengths of a list by how it was made, which hold on any path. */
const lengthsOfSource = (world: World, list: Term, sized: Sized, node: Node | undefined): Value =>
  lengthsOfText(list) ?? (node && lengthsAt(world, node, sized)) ?? ANY_LENGTH;

/**
 * The length of `list` in a state, where `node` is code that gives it. That of a DataView is its
 * `byteLength`. Other types have none.
 */
export function lengthIn(world: World, state: State, list: Term, node: Node): Term | undefined {
  const sized = sizedAt(world, list, node);
  if (!sized) return undefined;
  if (sized.isFixed) return (list.length ??= leaf(lengthsOfSource(world, list, sized, node), node));
  const known = lookUp(state.lengths, list.id);
  if (known) return known.isExact ? known.term : leaf(sized.lengths, node, { atLeast: known.term });
  const lengths = meet(lengthsOfSource(world, list, sized, node), sized.lengths);
  return leaf(isEmpty(lengths) ? sized.lengths : lengths, node);
}

function exposureOf(world: World, list: Term, sized: Sized, node: Node | undefined): Exposure {
  const exposure = node ? exposureAt(world, node) : 'any';
  // An array that came as a mutable one stays so.
  const isReadonly = (): boolean =>
    !list.node || sizedAs([world.program.typeAt(list.node)])?.isReadonly !== false;
  return exposure === 'any' && sized.isReadonly && isReadonly() ? 'readonly' : exposure;
}

function keep(machine: Machine, length: Length): void {
  const { state } = machine;
  if (state.isReachable)
    machine.state = { ...state, lengths: put(state.lengths, length.list.id, length) };
}

/** The length of a list of this kind. `node` is code that gives the list, and `at` code that reads its length. */
export function readLength(
  machine: Machine,
  list: Term,
  sized: Sized,
  node?: Node,
  at?: Node,
): Term {
  const { world, state } = machine;
  const unread = (): Term =>
    leaf(lengthsOfSource(world, list, sized, node), at ?? node, {
      after: sized.isFixed ? undefined : state.lastHavoc,
    });
  if (sized.isFixed) return (list.length ??= unread());
  const known = lookUp(state.lengths, list.id);
  const term = !known
    ? unread()
    : known.isExact
      ? known.term
      : leaf(ANY_LENGTH, at ?? node, { atLeast: known.term });
  if (!known)
    keep(machine, {
      list,
      term,
      isExact: true,
      readIn: state.epoch,
      exposure: exposureOf(world, list, sized, node),
    });
  else if (!known.isExact) keep(machine, { ...known, term, isExact: true, readIn: undefined });
  // The type may be narrower on this path than on another. A tuple may also have left its type.
  const allowed = withBothZeros(sized.lengths);
  if (!isEmpty(meet(machine.valueOf(term), allowed))) machine.restrict(term, allowed);
  return term;
}

/** The same as `lengthIn` in a run, which gives that term again for as long as the length cannot have changed. */
export function lengthOf(machine: Machine, list: Term, node: Node): Term | undefined {
  const sized = sizedAt(machine.world, list, node);
  return sized && readLength(machine, list, sized, node);
}

/** The length, if it has been read or set and cannot have changed since. */
export function peekLength({ lengths }: State, list: Term): Term | undefined {
  const known = lookUp(lengths, list.id);
  return known ? (known.isExact ? known.term : undefined) : list.length;
}

/** Gives a new array its length. */
export const setLength = (machine: Machine, list: Term, term: Term): void =>
  keep(machine, { list, term, isExact: true, exposure: 'any' });

/** An array is resized: to `term`, or else to a length that is not known. */
export function resize(
  machine: Machine,
  list: Term | undefined,
  change: Change,
  term?: Term,
): void {
  const { state } = machine;
  if (!state.isReachable) return;
  const known = list && lookUp(state.lengths, list.id);
  const lengths = known?.whileConfined ? state.lengths : afterChange(state.lengths, change);
  machine.state = { ...state, lengths, epoch: {} };
  if (!known) return;
  const isGrown = !term && change === 'grown';
  const after = isGrown ? known.term : (term ?? leaf(ARRAY_LENGTHS));
  keep(machine, { ...known, term: after, isExact: !isGrown, readIn: undefined });
}

/** Notes that a variable is the only place that holds its array, if it is. */
export function confine(machine: Machine, variable: Variable, list: Term): void {
  const { world } = machine;
  const { declaration } = variable;
  const mayBeNew = declaration.kind === 'VariableDeclaration' || declaration.find('dotDotDotToken');
  if (!mayBeNew || !(machine.valueOf(list).flags & Flag.object)) return;
  const sized = sizedAt(world, list, variable.name);
  const usage =
    sized && !sized.isFixed ? escapesOf(world.whole).ofClosures(variable) : Usage.escapes;
  if (usage >= Usage.shrinks) return;
  const known = lookUp(machine.state.lengths, list.id) ?? {
    list,
    term: leaf(ARRAY_LENGTHS, variable.name),
    isExact: true,
  };
  keep(machine, {
    ...known,
    readIn: undefined,
    exposure: exposureAt(world, variable.name),
    whileConfined: exposureBy(usage),
  });
}

/** A use of a variable may hand its array to other code. */
export function release(machine: Machine, list: Term, use: Node): void {
  const known = lookUp(machine.state.lengths, list.id);
  if (known?.whileConfined && escapesOf(machine.world.whole).letsOut(use))
    keep(machine, { ...known, whileConfined: undefined });
}
