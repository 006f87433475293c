// Properties and elements. Any two objects may be the same one, so a write forgets every slot that
// has the same name, whatever its object.
import type { Reading } from './program/accessors.js';
import { isIndexName, type Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isAccess, writtenKeyOf } from '../compiler/syntax.js';
import { sizedAs } from '../library/lengths.js';
import {
  ABSENT,
  flagged,
  constantOf,
  CONVERTED,
  Flag,
  hasNumerics,
  isEmpty,
  meet,
  TRUSTED,
  withFlags,
} from '../values/value.js';
import { isNullish } from './conditions.js';
import type { Machine } from './machine.js';
import { fixedField, heldAt } from './member-values.js';
import type { Address } from './operands.js';
import { peekLength, readLength } from './relations/lengths.js';
import { resizeByWrite } from './relations/resizing.js';
import type { Slot } from './state.js';
import { leaf, type Term } from './terms.js';

/** The most recent are kept. */
const MAX_SLOTS = 64;

export function keyOf(machine: Machine, term: Term): Address['key'] {
  const text = term.kind === 'leaf' ? term.text : undefined;
  return text ?? constantOf(machine.valueOf(term))?.toString() ?? term;
}

const idOf = (object: Term, key: Address['key']): string =>
  typeof key === 'string' ? `${object.id}.${key}` : `${object.id}[${key.id}]`;

const nameIn = (key: Address['key']): string | undefined =>
  typeof key === 'string' ? key : undefined;

const isIndex = (machine: Machine, key: Address['key']): boolean =>
  typeof key === 'string' ? isIndexName(key) : !(machine.valueOf(key).flags & CONVERTED);

/** The properties of the language and of other packages may be accessors, whatever they are declared as. */
const isForeign = ({ symbol, type }: Member): boolean =>
  !type || (!!symbol && !isIndexName(symbol.name) && symbol.isFrom('language', 'foreign'));

function readingAt(machine: Machine, { key, members }: Address): Reading {
  if (typeof key !== 'string' && machine.valueOf(key).flags & Flag.object) return 'effectful';
  const isElement = typeof key !== 'string' && isIndex(machine, key);
  const reading = isElement ? 'stored' : machine.world.whole.accessors.readingOf(nameIn(key));
  return reading === 'stored' && members.some(isForeign) ? 'computed' : reading;
}

export function remember(machine: Machine, id: string, slot: Slot): void {
  const slots = new Map(machine.state.slots).set(id, slot);
  if (slots.size > MAX_SLOTS) slots.delete(slots.keys().next().value!);
  machine.state = { ...machine.state, slots };
}

function globalConstant({ object, key }: Address): number | undefined {
  const name = object.kind === 'leaf' ? object.global : undefined;
  const owner: object | undefined = name === 'Math' ? Math : name === 'Number' ? Number : undefined;
  const found: unknown = owner && typeof key === 'string' && Reflect.get(owner, key);
  return typeof found === 'number' ? found : undefined;
}

/** What is known to be stored at a key, if anything is. */
export const peek = (machine: Machine, object: Term, key: string): Term | undefined =>
  machine.state.slots.get(idOf(object, key))?.term;

/** The elements of an array of numbers, if every one is known. */
export function knownElements(machine: Machine, list: Term): Term[] | undefined {
  const size = peekLength(machine.state, list);
  const length = size && constantOf(machine.valueOf(size));
  if (typeof length !== 'number' || length < 1 || length > MAX_SLOTS) return undefined;
  const elements = Array.from({ length }, (_, index) => peek(machine, list, `${index}`));
  const areNumbers = elements.every((each) => each && !(machine.valueOf(each).flags & CONVERTED));
  return areNumbers ? (elements as Term[]) : undefined;
}

function knownElement(machine: Machine, { object, key, node }: Address): Term | undefined {
  if (typeof key === 'string' || !isIndex(machine, key)) return undefined;
  const elements = knownElements(machine, object);
  return elements && machine.operate('element', [key, ...elements], node);
}

export function load(machine: Machine, address: Address): Term {
  const term = termAt(machine, address);
  return machine.world.promises?.ofMember(machine, address, term) ?? term;
}

/** The length that an access reads, if its object is a list. */
function lengthAt(machine: Machine, { object, key, members, node }: Address): Term | undefined {
  if (key !== 'length' && key !== 'byteLength') return undefined;
  const sized = sizedAs(members.map(({ owner }) => owner));
  if (!sized?.names.includes(key)) return undefined;
  const isRead = isAccess(node) && writtenKeyOf(node) === key;
  const length = readLength(
    machine,
    object,
    sized,
    isRead ? node.get('expression') : undefined,
    node,
  );
  if (!isRead || !node.hasFlag('OptionalChain')) return length;
  const [absent, present] = machine.split(isNullish(object));
  const missing = machine.valueOf(object).flags & ABSENT ? Flag.undefined : Flag.trustedUndefined;
  return machine.merge(
    [
      { state: present, term: length },
      { state: absent, term: leaf(flagged(missing)) },
    ],
    node,
  );
}

function termAt(machine: Machine, address: Address): Term {
  const { object, key, members, node } = address;
  const length = lengthAt(machine, address);
  if (length) return length;
  const constant = globalConstant(address);
  if (constant !== undefined) return machine.terms.constant(constant);
  const reading = readingAt(machine, address);
  if (reading === 'effectful') machine.havoc(node);
  const element = knownElement(machine, address);
  if (element) return element;
  const allowed = heldAt(machine, address, reading, isIndex(machine, key));
  const id = idOf(object, key);
  const slot = machine.state.slots.get(id);
  if (slot?.isStored) return slot.term;
  // The type of the object may have been narrowed since the slot was first read.
  if (slot && !isEmpty(meet(machine.valueOf(slot.term), allowed))) {
    if (hasNumerics(allowed)) machine.restrict(slot.term, withFlags(allowed, TRUSTED));
    return slot.term;
  }
  const term = machine.declared(
    allowed,
    node,
    reading === 'effectful' ? node : machine.state.lastHavoc,
  );
  if (object.actualTypes) {
    term.isMistyped = true;
    if (members.every(({ type }) => type)) term.actualTypes = members.map(({ type }) => type!);
  }
  if (reading !== 'effectful' && machine.state.isReachable) {
    remember(machine, id, {
      term,
      name: nameIn(key),
      isComputed: reading === 'computed',
      isStored: false,
      isFixed:
        reading === 'stored' &&
        members.length > 0 &&
        members.every((each) => fixedField(machine, each)),
    });
  }
  return term;
}

/** Forgets the slots that a write to `key` may change. */
export function forgetSlots(machine: Machine, key: Address['key'], node: Node): void {
  const isElementWrite = isIndex(machine, key);
  const survives = ({ name, isComputed }: Slot): boolean => {
    if (name === undefined || isComputed) return false;
    if (isElementWrite) return !isIndexName(name) && name !== 'length';
    return typeof key === 'string' && name !== key && !(key === 'length' && isIndexName(name));
  };
  const { state } = machine;
  const slots = new Map([...state.slots].filter(([, slot]) => survives(slot)));
  if (slots.size < state.slots.size) machine.state = { ...state, slots, lastHavoc: node };
}

/** Puts a property into an object that has just been made, and that nothing else points to. */
export function initialize(machine: Machine, object: Term, name: string, term: Term): void {
  if (!machine.state.isReachable) return;
  remember(machine, idOf(object, name), { term, name, isComputed: false, isStored: true });
}

export function store(machine: Machine, address: Address, term: Term): void {
  resizeByWrite(machine, address, term);
  const isResize =
    address.key === 'length' &&
    !(machine.valueOf(term).flags & Flag.object) &&
    sizedAs(address.members.map(({ owner }) => owner));
  if (isResize) return forgetSlots(machine, 'length', address.node);
  const { object, key, members, node } = address;
  const isElement = isIndex(machine, key);
  const maySet =
    !isElement && (machine.world.whole.accessors.maySet(nameIn(key)) || members.some(isForeign));
  if (maySet || readingAt(machine, address) === 'effectful') return machine.havoc(node);
  forgetSlots(machine, key, node);
  // A typed array, which may pass for any other indexed type, does not keep what it is given.
  const isKept = !isElement || members.every(({ owner }) => owner.listKind !== 'none');
  if (isKept && readingAt(machine, address) === 'stored' && machine.state.isReachable) {
    remember(machine, idOf(object, key), {
      term,
      name: nameIn(key),
      isComputed: false,
      isStored: true,
    });
  }
}
