// Runs a call of a built-in by its entry in the table.
import { presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import type { BuiltIn } from '../library/built-ins.js';
import { LENGTH_FACTS } from '../library/lengths.js';
import { isIndexed } from '../library/types.js';
import { mapPieces, spanning } from '../values/pieces.js';
import {
  ANY_BIGINT,
  bigintsBetween,
  constantOf,
  CONVERTED,
  exactly,
  Flag,
  includes,
  join,
  NOTHING,
  OBJECT,
  STRING,
  withFlags,
  type Value,
} from '../values/value.js';
import { runCallbacks } from './callback-effects.js';
import { resultOfListMethod } from './callback-results.js';
import { characterCodes } from './characters.js';
import { elementsOf, knownItems } from './contents.js';
import { newDate, partOfDate, timeOf, timeOfFields } from './dates.js';
import type { Machine } from './machine.js';
import type { Call } from './operands.js';
import type { Callee } from './program/callees.js';
import { lengthOf } from './relations/lengths.js';
import { forgetSlots } from './slots.js';
import { leaf, negation, test, type Term } from './terms.js';

/** The result of a call whose effects have been applied, or `undefined` for one that its type describes. */
export interface KnownResult {
  readonly term: Term | undefined;
}

/** `Math.max(...list)`, which is `-Infinity` for an empty list, or `Math.min` likewise. */
function extremeOfSpread(machine: Machine, name: string, { node, terms }: Call): Term {
  const operands = node.list('arguments').map((argument, index) => {
    if (argument.kind !== 'SpreadElement') return terms[index]!;
    const list = argument.get('expression');
    const isFilled = presentMembers(machine.world.program.typeAt(list)).every(
      (type) => type.property('0')?.is('Optional') === false,
    );
    const length = lengthOf(machine, terms[index]!, list);
    const ofNone =
      isFilled || (length && !includes(machine.valueOf(length), 0))
        ? NOTHING
        : exactly(name === 'Math.max' ? -Infinity : Infinity);
    const items = knownItems(machine, list, terms[index]) ?? elementsOf(machine, list);
    return leaf(join(items, ofNone), argument);
  });
  return machine.operate(name, operands, node);
}

function wrapBits(machine: Machine, name: string, [width]: readonly Term[]): Value {
  const bits = width && constantOf(machine.valueOf(width));
  if (typeof bits !== 'number' || !Number.isInteger(bits) || bits < 1 || bits > 4096)
    return ANY_BIGINT;
  const size = 1n << BigInt(bits);
  return name === 'BigInt.asUintN'
    ? bigintsBetween(0n, size - 1n)
    : bigintsBetween(-size / 2n, size / 2n - 1n);
}

export const spelledBy = (term: Term | undefined): Term | undefined =>
  term?.kind === 'leaf' ? term.spells : undefined;

/** The number that `toFixed` spells lies between the whole numbers around its own. */
function fixed(value: Value, digits: number | bigint | undefined): Value {
  const isKnown = typeof digits === 'number' && digits >= 0 && digits <= 100;
  const rounded = mapPieces(value, ({ min, max, isWhole }) =>
    isKnown
      ? spanning([Number(min.toFixed(digits)), Number(max.toFixed(digits))], isWhole || digits < 1)
      : spanning([Math.floor(min), Math.ceil(max) + 0], isWhole),
  );
  return value.reals.some(({ min }) => min < 0) ? withFlags(rounded, Flag.negativeZero) : rounded;
}

function resultByRule(
  machine: Machine,
  name: string,
  { rule, result }: BuiltIn,
  call: Call,
): Term | undefined {
  const { node, receiver, terms } = call;
  const [first] = terms;
  const owner = (): Node => unwrap(unwrap(node.get('expression')).get('expression'));
  if (!rule) return result && leaf(result, node);
  switch (rule) {
    case 'truth':
      return first && negation(negation(first));
    case 'isArray':
      return first && test(first, OBJECT, NOTHING);
    case 'parseFloat':
      return spelledBy(first);
    case 'wrapBits':
      return leaf(wrapBits(machine, name, terms), node);
    case 'element':
      return leaf(withFlags(elementsOf(machine, owner()), Flag.undefined), node);
    case 'character':
      return leaf(characterCodes(machine, name, result!, owner(), call), node);
    case 'date':
      // Without `new` it gives a string.
      return undefined;
    case 'dateFields':
      return leaf(timeOfFields(machine, call), node);
    case 'time':
      return receiver && timeOf(machine, receiver, call);
    case 'datePart':
      return receiver && leaf(partOfDate(machine, receiver, result!), node);
    case 'toFixed': {
      if (!receiver || machine.valueOf(receiver).flags & CONVERTED) return undefined;
      const digits = first ? constantOf(machine.valueOf(first)) : 0;
      return leaf(STRING, node, { spells: leaf(fixed(machine.valueOf(receiver), digits), node) });
    }
  }
}

function resultOf(machine: Machine, name: string, entry: BuiltIn, call: Call): Term | undefined {
  const { node, terms, hasSpread } = call;
  const [first] = terms;
  // `new Number(1)` is an object.
  if (node.kind === 'NewExpression')
    return entry.rule === 'date' ? newDate(machine, call) : undefined;
  if (hasSpread) {
    if (name === 'Math.max' || name === 'Math.min') return extremeOfSpread(machine, name, call);
    return entry.rule && entry.rule !== 'character'
      ? undefined
      : entry.result && leaf(entry.result, node);
  }
  if (entry.operands) {
    const spelled = name === 'Number' ? spelledBy(first) : undefined;
    const fits = entry.operands === 'any' || entry.operands === terms.length;
    return spelled ?? (fits ? machine.operate(name, terms, node) : undefined);
  }
  if (entry.tests && first) {
    const subject = entry.effect === 'converts' ? machine.operate('Number', [first], node) : first;
    return test(subject, entry.tests, entry.tests);
  }
  if (entry.mapper !== undefined || entry.keepsItems || entry.folds)
    return resultOfListMethod(machine, name, entry, call);
  return resultByRule(machine, name, entry, call);
}

/** Whether the first argument is an array of numbers or strings that the call only reads. */
function copiesPrimitives(machine: Machine, name: string, { node }: Call): boolean {
  const list = node.list('arguments')[0]!;
  return (
    !!LENGTH_FACTS.get(name)?.readsArguments &&
    list.kind !== 'SpreadElement' &&
    isIndexed(machine.world.program.typeAt(list)) &&
    !(elementsOf(machine, list).flags & Flag.object)
  );
}

/** Runs a call of the language's. With no answer, it is a call like any other. */
export function callBuiltIn(machine: Machine, callee: Callee, call: Call): KnownResult | undefined {
  if (callee.kind !== 'built-in') return undefined;
  const { name, entry } = callee;
  const term = resultOf(machine, name, entry, call);
  // An operator has applied its own effects, and a spread's list is not itself an argument.
  const convertsObject =
    !(entry.operands && term) &&
    call.terms.some(
      (each, index) =>
        machine.valueOf(each).flags & Flag.object &&
        !(index === 0 && copiesPrimitives(machine, name, call)),
    );
  if (entry.effect === 'mutates') forgetSlots(machine, '0', call.node);
  else if (entry.effect === 'unknown') runCallbacks(machine, name, entry, call);
  else if (entry.effect === 'converts' && convertsObject) machine.havoc(call.node);
  return { term };
}
