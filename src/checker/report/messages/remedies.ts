// The one thing to do about a failed claim, chosen by what is wrong and where the value comes from.
import type { Cause, OutOfRange } from '../../claims/claim.js';
import { isUnkept } from '../../compiler/inferred-loose.js';
import { isAssignment, isIncrement, unwrapCasts } from '../../compiler/syntax.js';
import { isLoose } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { showNumber, type Violation } from '../../values/describe.js';
import { boundsOf } from '../../values/value.js';
import type { Counterexample } from '../counterexamples/search.js';
import { quote } from '../quotes.js';
import type { Birth } from './value-sources.js';

export const CHECK_PART =
  "Check that part with a definition's parse, or the whole value with a schema.";
export const CORRECT_VALUE = 'Correct the value, or widen the range.';
export const TEST_AGAIN = 'Copy the value into a const before the test, or test it again here.';
export const AT_FORMAT_ENDS =
  'Only overflow or underflow breaks it. Give the inputs bounds, or vouch for it with a directive.';

export const NARROWING_REMEDIES: Readonly<Record<Cause, string>> = {
  loop: "In a loop the compiler keeps the type of the first round. Give the variable a first value of its whole type, as a cast or a definition's call does.",
  equality: 'Equality narrows too far here. Use the ranged side afterwards.',
  guard:
    'The guard narrows too far. Have it return `value is Narrowed<T, Range>`, or test again here.',
  truth: 'The compiler takes a branded 0 for truthy. Compare with 0 instead.',
  update:
    'An update such as += changes it, and the compiler keeps its literal type. Declare it with a range, or as a plain number.',
  other: TEST_AGAIN,
  plain: TEST_AGAIN,
};

function clampFor({ range, node }: OutOfRange, witness: number | bigint): string {
  const bounds = boundsOf(range);
  if (!bounds || typeof witness === 'bigint') return 'Test the value first.';
  const isAbove = witness > bounds.max;
  const bound = isAbove ? bounds.max : bounds.min;
  // An excluded bound, or one of the number format, is nothing to clamp to.
  if (`${bound}`.length > 12 || Math.abs(bound) === Number.MIN_VALUE)
    return 'Test the value first.';
  if (isIncrement(node))
    return `Test first that ${quote(node.get('operand'))} is ${isAbove ? 'below' : 'above'} ${bound}.`;
  const what = isAssignment(node)
    ? `the new value of ${quote(unwrapCasts(node.get('left')))}`
    : 'it';
  return `Clamp ${what} with Math.${isAbove ? 'min' : 'max'}(…, ${showNumber(bound)}).`;
}

/** What to do about the value itself, if its inputs are as they should be. */
export function remedyFor(
  failure: OutOfRange,
  { kind, witness }: Violation,
  birth: Birth | undefined,
): string {
  switch (kind) {
    case 'bound':
      return clampFor(failure, witness!);
    case 'fraction':
      return 'Round it, as with Math.round or Math.floor.';
    case 'gap':
      return `Rule out ${showNumber(witness!)} first.`;
    case 'absent':
      return 'Give it a default with ??, or test for that first.';
    case 'type':
      return "Check it with a definition's parse.";
    default:
      if (birth?.absent)
        return `Give ${birth.absent} a default with ??, or test for undefined first.`;
      return birth?.divisor
        ? `Test first that ${birth.divisor} is not 0.`
        : 'Test it with Number.isFinite first.';
  }
}

const remedyForAny = (name: string): string =>
  `${name} is not typed as a number. Check it with a definition's parse.`;

const remedyForPlain = (name: string): string =>
  `${name} is a plain number. Declare it with a range, or test it first.`;

const remedyForText = (name: string): string =>
  `${name} comes from text, which may spell any number. Check it with a definition's parse.`;

export const SOURCE_REMEDIES = {
  any: remedyForAny,
  'plain number': remedyForPlain,
  text: remedyForText,
} as const;

/** A part of a value of which only the type is known. */
export const remedyForPart = ({ target }: OutOfRange, path: string): string =>
  path.includes("'s parameter") || path.includes('when it is set')
    ? 'Declare the parameter with the wider type, and check it inside.'
    : path.includes("'s moved")
      ? 'Give all the elements one range, or change a copy.'
      : target && isLoose(target.type)
        ? "Declare that part with the range where the value is made, or check it with a definition's parse."
        : CHECK_PART;

/** A place with no annotation would take over a `Loose` type that the value only seems to have. */
export function remedyForInferred(
  { program }: Analysis,
  { node, target }: OutOfRange,
): string | undefined {
  return target?.sources[0] === node && isUnkept(program, node)
    ? `The compiler infers that range for ${quote(node)}, and passes it on here. If that is not meant, declare it as a plain number.`
    : undefined;
}

/** An input with no range is the likelier fault, and the place to put one. */
export function remedyForInputs({ inputs, value: outcome }: Counterexample): string | undefined {
  const unranged = inputs.filter(({ origin }) => ['any', 'plain number', 'call'].includes(origin));
  const input = unranged.find(({ value }) => value === String(outcome)) ?? unranged[0];
  if (!input) return undefined;
  const { text, value, origin } = input;
  if (origin === 'any') return remedyForAny(text);
  if (origin === 'call')
    return `${text} is known only by its type, a plain number. Declare a range as its return type, or test its result.`;
  return Number.isNaN(Number(value)) && value !== 'NaN'
    ? `${text} holds plain numbers. Declare them with a range, or test them first.`
    : remedyForPlain(text);
}
