// How a write, `push`, `pop` or `splice` changes the length of an array.
import { isIndexName } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { ARRAY_LENGTHS, sizedAs, type LengthFacts } from '../../library/lengths.js';
import { CONVERTED, integersBetween, isWithin, withBothZeros } from '../../values/value.js';
import { assumeDifference } from '../assume.js';
import { lookUp } from '../int-map.js';
import { valueIn } from '../knowledge.js';
import type { Machine } from '../machine.js';
import type { Address, Call } from '../operands.js';
import { knowing } from '../state.js';
import { leaf, type Term } from '../terms.js';
import { Distances } from './distances.js';
import { readLength, resize } from './lengths.js';
import { highest, isCount, isWhole, lowest } from './numbers.js';

/** Notes that `low − high ≤ weight`, for whole numbers. */
export function bind(machine: Machine, low: Term, high: Term, weight = 0): void {
  machine.state = knowing(
    machine.state,
    assumeDifference(machine.state.knowledge, low, high, weight),
  );
}

/** A length that is the whole number `size`, which is never −0. Any other size throws. */
export function lengthFrom(
  machine: Machine,
  size: Term,
  lengths = ARRAY_LENGTHS,
  node?: Node,
): Term {
  const length = leaf(lengths, node);
  bind(machine, length, size);
  bind(machine, size, length);
  return length;
}

const INDEXES = withBothZeros(integersBetween(0, 2 ** 32 - 2));

/** What a write to a property or an element does to lengths. Its object may be an array whatever its type. */
export function resizeByWrite(
  machine: Machine,
  { object, key, members, node }: Address,
  value: Term,
): void {
  const isIndex =
    typeof key === 'string' ? isIndexName(key) : !(machine.valueOf(key).flags & CONVERTED);
  if (!isIndex && typeof key === 'string' && key !== 'length') return;
  if (object.kind === 'leaf' && object.isRecord) return;
  const sized = sizedAs(members.map(({ owner }) => owner));
  if (sized?.isFixed) return;
  const isSize = (term: Term): boolean => !!sized && isCount(machine.valueOf(term));
  if (!isIndex) {
    if (sized) readLength(machine, object, sized);
    const size =
      key === 'length' && isSize(value)
        ? lengthFrom(machine, value, ARRAY_LENGTHS, node)
        : undefined;
    return resize(machine, object, 'shrunk', size);
  }
  const length = lookUp(machine.state.lengths, object.id);
  const index = typeof key === 'string' ? machine.terms.constant(Number(key)) : key;
  if (!length || !isSize(index)) return resize(machine, object, 'grown');
  if (new Distances(machine.state.knowledge, valueIn).between(index, length.term) < 0) return;
  if (!length.isExact || !isWithin(machine.valueOf(index), INDEXES))
    return resize(machine, object, 'grown');
  const end = machine.operate('+', [index, machine.terms.constant(1)], node);
  resize(machine, object, 'grown', machine.operate('Math.max', [length.term, end], node));
}

/** Runs a method that resizes its receiver, which had the length `before`, and gives the new length if it is known. */
export function resizeByCall(
  machine: Machine,
  how: NonNullable<LengthFacts['resizes']>,
  { node, receiver, terms, hasSpread }: Call,
  before: Term | undefined,
): Term | undefined {
  const constant = (value: number): Term => machine.terms.constant(value);
  const spreads = node.list('arguments').filter(({ kind }) => kind === 'SpreadElement').length;
  let after: Term | undefined;
  if (before && how === 'takes') {
    const less = machine.operate('-', [before, constant(1)], node);
    after =
      lowest(machine.valueOf(before)) > 0
        ? less
        : machine.operate('Math.max', [less, constant(0)], node);
  } else if (before && how === 'adds' && !hasSpread) {
    after = machine.operate('+', [before, constant(terms.length)], node);
    machine.restrict(after, withBothZeros(ARRAY_LENGTHS));
  } else if (before && how === 'adds') {
    bind(machine, before, (after = leaf(ARRAY_LENGTHS, node)), spreads - terms.length);
  } else if (before && !hasSpread) {
    const added = Math.max(terms.length - 2, 0);
    const count = terms[1] && machine.valueOf(terms[1]);
    bind(machine, (after = leaf(ARRAY_LENGTHS, node)), before, added);
    if (count && isWhole(count)) bind(machine, before, after, Math.max(highest(count), 0) - added);
  }
  resize(machine, receiver, how === 'adds' ? 'grown' : 'shrunk', after);
  return after;
}
