// Runs what library/lengths.ts says of a call of a built-in.
import type { Node } from '../../compiler/node.js';
import { unwrap } from '../../compiler/syntax.js';
import { isIndexed } from '../../library/types.js';
import {
  ANY_LENGTH,
  ARRAY_LENGTHS,
  LENGTH_FACTS,
  sizedAs,
  type LengthFacts,
} from '../../library/lengths.js';
import {
  ANY_NUMBER,
  hasNumbers,
  OBJECT,
  integersBetween,
  isWithin,
  STRING,
  TRUSTED,
  withBothZeros,
  withFlags,
  type Value,
} from '../../values/value.js';
import { lookUp } from '../int-map.js';
import { valueIn } from '../knowledge.js';
import type { Machine } from '../machine.js';
import type { Call } from '../operands.js';
import type { Callee } from '../program/callees.js';
import { peek } from '../slots.js';
import { leaf, type Term } from '../terms.js';
import { Distances } from './distances.js';
import { escapesOf } from './escapes.js';
import { lengthOf, setLength } from './lengths.js';
import { highest, isCount, lowest } from './numbers.js';
import { bind, lengthFrom, resizeByCall } from './resizing.js';

/** The expression that a method is called on. */
export const receiverOf = (call: Node): Node | undefined =>
  unwrap(call.get('expression')).find('expression');

const isOnly = (value: Value, kind: Value): boolean => isWithin(value, withFlags(kind, TRUSTED));

/** The least length of an argument that is a string. */
function shortestText(machine: Machine, { node, terms: [text] }: Call): number {
  const isText = text && isOnly(machine.valueOf(text), STRING);
  const length = isText && lengthOf(machine, text, node.list('arguments')[0]!);
  return length ? lowest(machine.valueOf(length)) : 0;
}

/** The length of `slice(start, end)`, where the sign of each is known. */
function sliced(machine: Machine, { node, terms }: Call, length: Term): Term | undefined {
  const zero = machine.terms.constant(0);
  const isAtMost = (a: Term, b: Term): boolean =>
    new Distances(machine.state.knowledge, valueIn).between(a, b) <= 0;
  const pick = (operator: 'Math.min' | 'Math.max', a: Term, b: Term): Term =>
    isAtMost(a, b) ? (operator === 'Math.min' ? a : b) : machine.operate(operator, [a, b], node);
  const positionOf = (term: Term): Term | undefined => {
    const value = machine.valueOf(term);
    if (!isCount(value) || value.flags & TRUSTED) return undefined;
    if (lowest(value) >= 0) return pick('Math.min', term, length);
    return highest(value) < 0
      ? pick('Math.max', zero, machine.operate('+', [length, term], node))
      : undefined;
  };
  const [start, end] = [
    terms[0] ? positionOf(terms[0]) : zero,
    terms[1] ? positionOf(terms[1]) : length,
  ];
  if (!start || !end) return undefined;
  if (highest(machine.valueOf(start)) === 0) return end;
  // A start past the end gives nothing either way.
  const from = lowest(machine.valueOf(terms[0]!)) >= 0 ? terms[0]! : start;
  return pick('Math.max', zero, machine.operate('-', [end, from], node));
}

/** The size that a constructor or `Array.from` is given: a number, a list, or `{ length }`. */
export function sizeGiven(
  machine: Machine,
  name: string,
  { node, terms }: Pick<Call, 'node' | 'terms'>,
): Term | undefined {
  const [first] = terms;
  const argument = node.list('arguments')[0];
  if (!first || !argument) return undefined;
  if (name !== 'Array.from' && hasNumbers(machine.valueOf(first))) return first;
  const literal = unwrap(argument);
  if (literal.kind === 'ObjectLiteralExpression')
    return literal.children.length === 1 ? peek(machine, first, 'length') : undefined;
  // A mapper may resize an array while it is being gone through.
  const type = machine.world.program.typeAt(argument);
  const isSteady = terms.length === 1 || sizedAs([type])?.isFixed;
  return isIndexed(type) && isSteady ? lengthOf(machine, first, argument) : undefined;
}

/** The length of the result, from what is known before the call. */
function lengthOfResult(
  machine: Machine,
  name: string,
  rule: NonNullable<LengthFacts['length']>,
  call: Call,
  before: Term | undefined,
  lengths: Value,
): Term | undefined {
  const { node, terms, hasSpread } = call;
  const bounded = (side: 'atMost' | 'atLeast'): Term => {
    const length = leaf(lengths, node);
    if (before && side === 'atMost') bind(machine, length, before);
    if (before && side === 'atLeast') bind(machine, before, length);
    return length;
  };
  if (rule === 'same') return before;
  if (rule === 'atMost') return bounded('atMost');
  if (rule === 'joined') return bounded('atLeast');
  if (hasSpread) return undefined;
  const first = terms[0] && machine.valueOf(terms[0]);
  switch (rule) {
    case 'slice': {
      const length = before && sliced(machine, call, before);
      return length
        ? length === before
          ? length
          : lengthFrom(machine, length, lengths, node)
        : bounded('atMost');
    }
    case 'padded': {
      const length = bounded('atLeast');
      const isFilled = terms.length === 1 || (terms[1]!.kind === 'leaf' && !!terms[1]!.text);
      if (first && isCount(first) && isFilled) bind(machine, terms[0]!, length);
      return length;
    }
    case 'parts': {
      const limit = terms[1] && machine.valueOf(terms[1]);
      const isAllowed = !limit || isWithin(limit, integersBetween(1, 2 ** 32 - 1));
      return isAllowed && shortestText(machine, call) > 0
        ? leaf(integersBetween(1, 2 ** 32 - 1), node)
        : undefined;
    }
    case 'listed':
      return machine.terms.constant(terms.length);
    case 'sizedOrListed':
      if (terms.length !== 1 || !hasNumbers(first!)) return machine.terms.constant(terms.length);
      if (!isOnly(first!, ANY_NUMBER)) return undefined;
      machine.restrict(terms[0]!, withFlags(withBothZeros(ARRAY_LENGTHS), TRUSTED));
      return lengthFrom(machine, terms[0]!, lengths, node);
    case 'sized': {
      const size = sizeGiven(machine, name, call);
      if (!size || !isCount(machine.valueOf(size))) return undefined;
      // `Array.from` takes a negative length for 0, where the others throw.
      const count =
        name === 'Array.from' && lowest(machine.valueOf(size)) < 0
          ? machine.operate('Math.max', [size, machine.terms.constant(0)], node)
          : size;
      return lengthFrom(machine, count, lengths, node);
    }
  }
}

/** Looks at a call before it takes effect. The function that it gives is then applied to the call's result. */
export function followLengths(
  machine: Machine,
  callee: Callee,
  call: Call,
): ((result: Term) => Term) | undefined {
  if (callee.kind !== 'built-in') return undefined;
  const { name, entry } = callee;
  const { node, receiver, terms } = call;
  const facts = LENGTH_FACTS.get(name);
  const { resizes, length: rule, finds, gives } = facts ?? {};
  if (entry.yields && receiver) return () => leaf(OBJECT, node, { iterates: receiver });
  if (!resizes && !rule && !finds && !gives) return undefined;
  const owner = name.includes('#') ? receiverOf(node) : undefined;
  if (gives) {
    const [same, source] =
      gives === 'receiver' ? [receiver, owner] : [terms[0], node.list('arguments')[0]];
    if (
      !same ||
      !source ||
      (gives === 'argument' && !sizedAs([machine.world.program.typeAt(source)]))
    )
      return undefined;
    const known = lookUp(machine.state.lengths, same.id);
    return () => {
      // No comparator can reach an array that has just been made.
      if (known?.isExact && escapesOf(machine.world.whole).isFresh(source))
        setLength(machine, same, known.term);
      return same;
    };
  }
  const before = receiver && owner && lengthOf(machine, receiver, owner);
  if (resizes)
    return (result) => {
      const after = resizeByCall(machine, resizes, call, before);
      return resizes === 'adds' && after ? after : result;
    };
  if (finds) {
    const mayBeEnd = finds === 'orEnd' || (finds === 'ofText' && shortestText(machine, call) === 0);
    return (result) => {
      if (before) bind(machine, result, before, mayBeEnd ? 0 : -1);
      return result;
    };
  }
  const isArray = name.startsWith('Array') || rule === 'parts';
  const length = lengthOfResult(
    machine,
    name,
    rule!,
    call,
    before,
    isArray ? ARRAY_LENGTHS : ANY_LENGTH,
  );
  return (result) => {
    if (length && isArray) setLength(machine, result, length);
    else if (length) result.length = length;
    return result;
  };
}
