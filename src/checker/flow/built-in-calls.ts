// The functions and methods of the language: what they give, and whether they change anything.
import type { Callee } from '../compiler/callees.js';
import {
  ANY_INDEX,
  ARRAY_LENGTH,
  membersAt,
  presentMembers,
  STORED,
  valuesOfMembers,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import { arityOf, operations } from '../values/operators.js';
import { doubleBefore } from '../values/intervals.js';
import { mapPieces, spanning } from '../values/pieces.js';
import {
  ANY_BIGINT,
  bigintsBetween,
  constantOf,
  CONVERTED,
  exactly,
  FINITE,
  Flag,
  flagged,
  includes,
  INFINITE,
  integersBetween,
  join,
  NOTHING,
  numbersBetween,
  OBJECT,
  SAFE_INTEGER,
  STRING,
  WHOLE,
  withFlags,
  withoutFlags,
  type Value,
} from '../values/value.js';
import type { Machine } from './machine.js';
import { forgetSlots, peek } from './slots.js';
import { leaf, negation, test, type Term } from './terms.js';

/** A call whose receiver and arguments have been evaluated. */
export interface Call {
  readonly node: Node;
  readonly receiver: Term | undefined;
  readonly terms: readonly Term[];
  readonly hasSpread: boolean;
}

/** A result, or `undefined` for one that its type describes. */
export interface KnownResult {
  readonly term: Term | undefined;
}

const NAN = flagged(Flag.nan);
const TIME = integersBetween(-8.64e15, 8.64e15);
const POSITION = integersBetween(-1, Number.MAX_SAFE_INTEGER - 1);

const TESTS = new Map<string, Value>([
  ['Number.isFinite', FINITE],
  ['Number.isInteger', WHOLE],
  ['Number.isSafeInteger', SAFE_INTEGER],
  ['Number.isNaN', NAN],
]);

const RESULTS = new Map<string, Value>([
  ['Math.random', numbersBetween(0, doubleBefore(1))],
  ['Date.now', TIME],
  ['parseInt', withFlags(WHOLE, Flag.nan | INFINITE)],
  ['Number.parseInt', withFlags(WHOLE, Flag.nan | INFINITE)],
]);

const QUIET_GLOBALS =
  /^(console\.\w+|Array\.isArray|Object\.(is|keys|freeze)|performance\.now|String(\.from\w+)?|Date\.(parse|UTC)|(Number\.)?parseFloat|\w*Error|Date|\w+\dArray|Map|Set)$/;

const DATE_PARTS = new Map<string, Value>([
  ['Date', integersBetween(1, 31)],
  ['Day', integersBetween(0, 6)],
  ['FullYear', integersBetween(-271_821, 275_760)],
  ['Hours', integersBetween(0, 23)],
  ['Milliseconds', integersBetween(0, 999)],
  ['Minutes', integersBetween(0, 59)],
  ['Month', integersBetween(0, 11)],
  ['Seconds', integersBetween(0, 59)],
  ['Time', TIME],
]);

/** What iterating an array gives, without the `undefined` of an index past its end. */
export function elementsOf(machine: Machine, list: Node): Value {
  const members = membersAt(machine.world.program.typeAt(list), ANY_INDEX);
  const canBeMissing = members.some(({ type }) =>
    type?.members.some(({ kind }) => kind === 'undefined'),
  );
  return withoutFlags(valuesOfMembers(members), canBeMissing ? 0 : Flag.undefined);
}

function callMath(
  machine: Machine,
  name: string,
  { node, terms, hasSpread }: Call,
): Term | undefined {
  const arity = arityOf(name);
  if (!hasSpread)
    return terms.length === (arity ?? terms.length)
      ? machine.operate(name, terms, node)
      : undefined;
  if (name !== 'Math.max' && name !== 'Math.min') return undefined;
  const operands = node.list('arguments').map((argument, index) => {
    if (argument.kind !== 'SpreadElement') return terms[index]!;
    const list = argument.get('expression');
    const isFilled = presentMembers(machine.world.program.typeAt(list)).every(
      (type) => type.property('0')?.is('Optional') === false,
    );
    const length = peek(machine, terms[index]!, 'length');
    const ofNone =
      isFilled || (length && !includes(machine.valueOf(length), 0))
        ? NOTHING
        : exactly(name === 'Math.max' ? -Infinity : Infinity);
    return leaf(join(elementsOf(machine, list), ofNone), argument);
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

function callGlobal(machine: Machine, name: string, call: Call): KnownResult | undefined {
  const { node, terms, hasSpread } = call;
  const [first] = terms;
  if (name.startsWith('Math.') && operations.has(name))
    return { term: callMath(machine, name, call) };
  if (hasSpread) return undefined;
  const isPlain = terms.every((term) => !(machine.valueOf(term).flags & Flag.object));
  if (RESULTS.has(name) && isPlain) return { term: leaf(RESULTS.get(name)!, node) };
  if (first && node.kind === 'CallExpression') {
    if (/^(Number|(Number\.)?parseFloat)$/.test(name) && spelledBy(first))
      return { term: spelledBy(first) };
    if (name === 'Number' || name === 'BigInt')
      return { term: machine.operate(name, [first], node) };
    if (name === 'Boolean') return { term: negation(negation(first)) };
    if (name === 'Array.isArray') return { term: test(first, OBJECT, NOTHING) };
    if (name.startsWith('BigInt.as') && isPlain)
      return { term: leaf(wrapBits(machine, name, terms), node) };
    const exact = TESTS.get(name);
    if (exact) return { term: test(first, exact, exact) };
    if (name === 'isNaN' || name === 'isFinite') {
      const members = TESTS.get(`Number.${name}`)!;
      return { term: test(machine.operate('Number', [first], node), members, members) };
    }
  }
  const runsNoCode = isPlain || /^(console|Object)\./.test(name);
  return QUIET_GLOBALS.test(name) && runsNoCode ? { term: undefined } : undefined;
}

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

const isNow = (node: Node): boolean =>
  node.kind === 'NewExpression' &&
  node.get('expression').text === 'Date' &&
  node.list('arguments').length === 0;

function resultOfMethod(
  machine: Machine,
  owner: string,
  name: string,
  { node }: Call,
): Value | undefined {
  const receiver = unwrap(node.get('expression')).find('expression');
  if (/^(indexOf|lastIndexOf|search|findIndex|findLastIndex)$/.test(name)) {
    if (owner === 'Array') return integersBetween(-1, 2 ** 32 - 2);
    // An empty string is found at the very end.
    if (owner === 'String') return integersBetween(-1, Number.MAX_SAFE_INTEGER);
    return owner.endsWith('Array') ? POSITION : undefined;
  }
  if (owner === 'Array' && (name === 'push' || name === 'unshift')) return ARRAY_LENGTH;
  if (owner === 'String' && name === 'charCodeAt') return withFlags(STORED['Uint16']!, Flag.nan);
  if (owner === 'String' && name === 'codePointAt')
    return withFlags(integersBetween(0, 0x10ffff), Flag.undefined);
  if (owner === 'DataView' && name.startsWith('get')) return STORED[name.slice(3)];
  if (/\dArray$|ClampedArray$/.test(owner) && name === 'at' && receiver) {
    return withFlags(elementsOf(machine, receiver), Flag.undefined);
  }
  const part =
    owner === 'Date'
      ? DATE_PARTS.get(name.replace(/^get(UTC)?/, '').replace('valueOf', 'Time'))
      : undefined;
  return part && receiver && isNow(unwrap(receiver)) ? part : part && withFlags(part, Flag.nan);
}

const READERS =
  /^(at|concat|get\w*|has|includes|indexOf|lastIndexOf|slice|subarray|entries|keys|values|valueOf|to(Fixed|Precision|ISOString|Reversed))$/;
const LIST_WRITERS =
  /^(push|pop|shift|unshift|splice|reverse|fill|copyWithin|set\w*|add|delete|clear)$/;

function callMethod(
  machine: Machine,
  owner: string,
  name: string,
  call: Call,
): KnownResult | undefined {
  const { node, receiver, terms } = call;
  if (
    owner === 'Number' &&
    name === 'toFixed' &&
    receiver &&
    !(machine.valueOf(receiver).flags & CONVERTED)
  ) {
    const digits = terms[0] ? constantOf(machine.valueOf(terms[0])) : 0;
    return {
      term: leaf(STRING, node, { spells: leaf(fixed(machine.valueOf(receiver), digits), node) }),
    };
  }
  const result = resultOfMethod(machine, owner, name, call);
  const term = result && leaf(result, node);
  const isCollection = /^(\w*Array|Map|Set|WeakMap|WeakSet|DataView|Date)$/.test(owner);
  const takesNoCode = terms.every((each) => !(machine.valueOf(each).flags & Flag.object));
  if (isCollection && LIST_WRITERS.test(name)) forgetSlots(machine, '0', node);
  else if (
    !(isCollection && READERS.test(name)) &&
    !(/^(String|Number|BigInt)$/.test(owner) && takesNoCode)
  ) {
    machine.havoc(node);
  }
  return { term };
}

/** Runs a call of the language's. With no answer, it is a call like any other. */
export function callBuiltIn(machine: Machine, callee: Callee, call: Call): KnownResult | undefined {
  if (callee.kind === 'global') return callGlobal(machine, callee.name, call);
  return callee.kind === 'method'
    ? callMethod(machine, callee.owner, callee.name, call)
    : undefined;
}
