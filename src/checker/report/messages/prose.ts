// Values, ranges and parts of values, in the words of a sentence.
import type { Failure, Target } from '../../claims/claim.js';
import type { Node } from '../../compiler/node.js';
import { isMadeUp } from '../../compiler/originals.js';
import { originsOf } from '../../compiler/origins.js';
import type { Program } from '../../compiler/program.js';
import {
  isAssignment,
  isFunction,
  isIncrement,
  isObjectOrArray,
  unwrap,
} from '../../compiler/syntax.js';
import { isConcrete, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import { describe, FLAG_NAMES, notationOf } from '../../values/describe.js';
import {
  ANY_NUMBER,
  ANYTHING,
  boundsOf,
  constantOf,
  Flag,
  isWithin,
  NULLISH,
  numericsOf,
  valueOf,
  withBothZeros,
  withoutFlags,
  type Value,
} from '../../values/value.js';
import type { Input } from '../counterexamples/search.js';
import { quote } from '../quotes.js';

/** `a`, `a and b`, `a, b and c`. */
export const listed = (items: readonly string[], word = 'and'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : (items[0] ?? '');

/** `with done = 0 and total = 0, `, or nothing if it breaks with no inputs. */
export function inputsInWords(inputs: readonly Input[]): string {
  // That `await tick()` gives nothing is an input to replay, and none to read about.
  const told = inputs.filter(
    ({ text, value }) =>
      value !== 'undefined' || !(text.startsWith('await ') && !text.includes(' after ')),
  );
  return told.length > 0
    ? `with ${listed(told.map(({ text, value }) => `${text} = ${value}`))}, `
    : '';
}

/** The name that the person wrote for a range, such as `Percent` or `IntInRange<1, 6>`. */
export function writtenNameOf(program: Program, { type, sources }: Target): string | undefined {
  const range = numericsOf(valuesOf(type));
  const annotation = originsOf(program, sources).find((node) => {
    if (node.kind !== 'TypeReference' || program.provenanceOf(node.fileName) === 'ts-subrange')
      return false;
    if (isMadeUp(node)) return false;
    const written = program.typeAt(node);
    const values = valuesOf(written);
    return (
      isConcrete(written) &&
      limitsNumbers(written) &&
      isWithin(values, range) &&
      isWithin(range, values)
    );
  });
  return annotation && quote(annotation);
}

/** `a Percent`, `an Int`, `a Uint8`. */
export const withArticle = (name: string): string =>
  `${/^(?!U[ni])[AEIOU]/.test(name) ? 'an' : 'a'} ${name}`;

/** Past the safe integers, a bound is only the trace of a type that has none. */
const isEndless = (bound: number): boolean => Math.abs(bound) >= 2 ** 52;

/** The finite numbers of a value, after "known only to". */
function finitePart(value: Value): string | undefined {
  const finite = withBothZeros(withoutFlags(value, ~Flag.negativeZero));
  const bounds = boundsOf(finite);
  if (!bounds) return value.bigints.length > 0 ? `lie in ${notationOf(finite, 5)}` : undefined;
  if (constantOf(finite) !== undefined) return `be ${notationOf(finite)}`;
  const { min, max } = bounds;
  const [hasMin, hasMax] = [min >= 0 || !isEndless(min), max <= 0 || !isEndless(max)];
  if (finite.reals.length > 0) {
    const hull = valueOf({
      reals: [{ min: hasMin ? min : -Number.MAX_VALUE, max: hasMax ? max : Number.MAX_VALUE }],
    });
    return hasMin || hasMax ? `lie in ${notationOf(hull)}` : 'be finite';
  }
  if (hasMin && hasMax) return `lie in ${notationOf(finite, 5)}`;
  const size = Math.max(-min, max) > Number.MAX_SAFE_INTEGER ? ' of any size' : '';
  return `be a whole number${hasMin ? ` from ${min} up` : hasMax ? ` up to ${max}` : size}`;
}

const OTHERS = [...FLAG_NAMES, [Flag.undefined, 'undefined'], [Flag.null, 'null']] as const;

/** What the analysis knows of a value, as a predicate: `is known only to lie in [0, 3]`. */
export function knownOf(value: Value): string {
  if (isWithin(withoutFlags(ANYTHING, NULLISH), value)) return 'may be anything';
  const isPlain = isWithin(ANY_NUMBER, value);
  const rest = isPlain ? withoutFlags(value, ANY_NUMBER.flags) : value;
  const others = OTHERS.filter(([flag]) => rest.flags & flag).map(([, name]): string => name);
  if (isPlain) return `may be ${listed(['any number', ...others], 'or')}`;
  const finite = finitePart(value);
  if (finite === 'be finite' && (value.flags & ANY_NUMBER.flags) === ANY_NUMBER.flags)
    return 'may be any number';
  if (!finite) return `may be ${listed(others.length > 0 ? others : ['undefined'], 'or')}`;
  if (others.length === 0 && constantOf(value) !== undefined) return `is ${describe(value)}`;
  return `is known only to ${finite}${others.length > 0 ? ` or to be ${listed(others, 'or')}` : ''}`;
}

/** A value that a run gave, as JavaScript writes it. */
export function showValue(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'object' && value !== null
    ? 'an object'
    : typeof value === 'function'
      ? 'a function'
      : String(value);
}

/** The new value of an update, as it would be written out. */
function storedBy(node: Node): string {
  if (isIncrement(node)) return `${quote(node.get('operand'))} ${node.operator[0]} 1`;
  if (!isAssignment(node)) return quote(node);
  const right = node.get('right');
  if (node.operator === '=') return quote(right);
  const operand = right.is('BinaryExpression', 'ConditionalExpression')
    ? `(${quote(right)})`
    : quote(right);
  return `${quote(unwrap(node.get('left')))} ${node.operator.slice(0, -1)} ${operand}`;
}

const STEP =
  /\[(?:number|string|intersection)\]|<\d+>|\(\)|, when it is set,|'s (?:parameter|type argument|moved) [^.[<(,']+|'s [^.[<(,']+|\.[^.[<(,']+|\[[^\]]*\]/g;

/** A part of a value: code where JavaScript can say it, as in `data.games[i].die`, and words elsewhere. */
function partOf(node: Node, path: string): string {
  const isBulky = isObjectOrArray(node) || isFunction(node) || quote(node).endsWith('…');
  let [text, isCode] =
    isBulky && path
      ? [isFunction(node) ? 'this function' : 'this value', false]
      : [quote(node), true];
  const say = (words: string): void => void ([text, isCode] = [`${words} ${text}`, false]);
  for (const [step] of path.matchAll(STEP)) {
    const isAnyKey = ['[number]', '[string]', '[intersection]'].includes(step);
    if (step.startsWith('<')) say('a value in');
    else if (step.startsWith(',')) say('what is assigned to');
    else if (step.startsWith("'s moved")) say('an element that moves in');
    else if (step.startsWith("'s")) say(`the ${step.slice(3)} of`);
    else if (isCode) text += isAnyKey ? (step === '[string]' ? '[key]' : '[i]') : step;
    else
      say(
        step === '()'
          ? 'the result of'
          : isAnyKey
            ? 'an element of'
            : `the ${step.startsWith('.') ? step.slice(1) : `element ${step.slice(1, -1)}`} of`,
      );
  }
  return text;
}

/** What a failure is about. */
export const subjectOf = ({ node, subject }: Failure): string =>
  subject === 'stored'
    ? storedBy(node)
    : subject === 'value'
      ? quote(node)
      : partOf(node, subject.path);
