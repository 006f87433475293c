// The words of a failed claim: the value, where it comes from, and what to do.
import type { Cause, Claim, Failure, OutOfRange } from '../claims/claim.js';
import { MAX_PAIRS } from '../claims/types/compare.js';
import type { Node } from '../compiler/node.js';
import { variableAt } from '../compiler/scopes.js';
import { isAssignment, isIncrement, uncheckedTarget, unwrap } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { STEP_BUDGET } from '../flow/machine.js';
import { describe, describeFound, showNumber, type Violation } from '../values/describe.js';
import { ANY_NUMBER, hasNumerics, isWithin, numericsOf } from '../values/value.js';
import type { Evidence, Wording } from './findings.js';
import { placeOf, quote } from './quotes.js';
import { sourceOf } from './value-sources.js';

const REMEDIES: Readonly<Record<Violation['kind'], string>> = {
  nan: 'Rule out NaN first, as with Number.isFinite, or give its source a range type.',
  infinite: 'Bound the operands, keep a divisor away from 0, or test with Number.isFinite.',
  bound: "Test or clamp the value first, use a definition's parse or wrap, or widen the range.",
  fraction: 'Round it, as with Math.round or Math.floor, or test it with Number.isInteger.',
  gap: "Rule that value out first, or use a definition's parse or clamp.",
  type: "Check it with a definition's parse or is.",
  absent: 'Test for that first, give a default with ??, or vouch for it with !.',
};

const UNCHECKED = "Check it with a definition's parse or is, or give its source a range type.";
const WRONG_CONSTANT = 'Correct the value, or widen the range.';

const CHECK_PART =
  "Check that part with a definition's parse or is, or the whole value with a schema.";
const TEST_AGAIN = 'Test the value again here, or copy it into a const before the test.';

const NARROWING_REMEDIES: Readonly<Record<Cause, string>> = {
  loop: "In a loop the compiler keeps the type of the first round. Give the variable a first value of its whole type, as a cast or a definition's call does.",
  equality:
    'Equality narrows too far here. Use the ranged side afterwards, or compare with Object.is.',
  guard:
    "Test again here, call a definition's is directly, or have the guard return `value is Narrowed<T, Range>`.",
  truth: 'The compiler takes a branded 0 for truthy. Compare with 0 instead.',
  update:
    'An update such as += changes it, and the compiler keeps its literal type. Declare it with a range, or as a plain number.',
  other: TEST_AGAIN,
  plain: TEST_AGAIN,
};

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

const nameOf = ({ node, subject }: Failure): string =>
  subject === 'stored' ? storedBy(node) : quote(node) + (subject === 'value' ? '' : subject.path);

const evidenceOf = ({ value, range, violation: { witness } }: OutOfRange): Evidence => ({
  found: describeFound(value),
  needed: describe(range),
  ...(witness !== undefined && { witness: showNumber(witness) }),
});

function ofOutOfRange(analysis: Analysis | undefined, failure: OutOfRange): Wording {
  const { value, violation, subject } = failure;
  const { witness, sentence } = violation;
  const [name, found] = [nameOf(failure), describeFound(value)];
  const isConstant = witness !== undefined && found === showNumber(witness);
  const fact =
    found === 'missing'
      ? `${name} ${sentence}`
      : isConstant
        ? `${name} is ${found}, which ${sentence.slice(found.length + 1)}`
        : `${name} is ${found}, and ${violation.kind === 'absent' ? `it ${sentence}` : sentence}`;
  const remedy =
    typeof subject === 'object'
      ? CHECK_PART
      : isWithin(ANY_NUMBER, value)
        ? UNCHECKED
        : isConstant
          ? WRONG_CONSTANT
          : REMEDIES[violation.kind];
  return {
    lines: [
      `${isConstant && name === found ? sentence : fact}.`,
      ...sourceOf(failure, analysis),
      remedy,
    ],
    evidence: evidenceOf(failure),
  };
}

/** With no analysis, the values of the operands are left out. */
export function wordingOfFailure(analysis: Analysis | undefined, failure: Failure): Wording {
  const name = nameOf(failure);
  const say = (...lines: string[]): Wording => ({ lines });
  switch (failure.reason) {
    case 'out of range':
      return ofOutOfRange(analysis, failure);
    case 'missing':
      return say(`${name} is missing, and must be ${describe(failure.range)}.`, CHECK_PART);
    case 'undefined':
      return say(
        `${name} may be undefined, which is then copied into a range.`,
        `${quote(failure.store)}${placeOf(failure.store, failure.node)} puts undefined there.`,
        'Leave the property out, give it a default with ??, or turn on exactOptionalPropertyTypes.',
      );
    case 'generic target':
      return say(
        `${name} must fit a generic type, which may stand for any part of its range.`,
        "Take a definition as a parameter and use its parse, or claim the type's constraint.",
      );
    case 'not the argument':
      return say(
        `${name} stands in for a Checked value, which the caller gets back with the type of its own argument.`,
        'Declare the range, and not Checked, as the type of the result or the field.',
      );
    case 'too complex':
      return say(
        `${quote(failure.node)} is not checked: the code around it is too complex, and takes more than ${STEP_BUDGET} steps or nests too deeply.`,
        'Move part of it, such as an inner loop, into a function of its own.',
      );
    case 'too large':
      return say(
        `${name} is not checked: the types inside it that may hold a range are more than ${MAX_PAIRS}, or nest without end.`,
        'Give it the very type that is expected, or take only the parts that are needed.',
      );
  }
}

function ofNarrowing(
  failure: OutOfRange,
  { values, cause }: NonNullable<Claim['narrowing']>,
): Wording {
  const { value, violation } = failure;
  const range = numericsOf(failure.range);
  const taken = isWithin(numericsOf(value), values) ? range : numericsOf(values);
  const actual = describeFound(numericsOf(value));
  const shown = violation.witness === undefined ? undefined : showNumber(violation.witness);
  const truth =
    shown === undefined
      ? violation.kind === 'absent'
        ? violation.sentence
        : `is ${describeFound(value)}`
      : `is ${actual}${actual === shown ? '' : `, and may be ${shown}`}`;
  return {
    lines: [
      `The compiler takes ${nameOf(failure)} for ${hasNumerics(taken) ? describe(taken) : 'no number'} here, but it ${truth}.`,
      ...sourceOf(failure),
      NARROWING_REMEDIES[cause],
    ],
    evidence: evidenceOf({ ...failure, range }),
  };
}

function ofPredicate(predicate: Node, failure: OutOfRange): Wording {
  const when = predicate.find('assertsModifier') ? 'returns' : 'says yes';
  return {
    lines: [
      `Where this function ${when}, ${quote(failure.node)} is ${describeFound(failure.value)}, and ${failure.violation.sentence}.`,
      "Make the test stricter, or use a definition's is.",
    ],
    evidence: evidenceOf(failure),
  };
}

/** A variable with no annotation may have got a range that nobody meant it to have. */
function hintOnUpdate({ program }: Analysis, write: Node): string[] {
  const target = isAssignment(write) || isIncrement(write) ? uncheckedTarget(write) : undefined;
  const declaration =
    target?.kind === 'Identifier' ? variableAt(program, target)?.declaration : undefined;
  return declaration?.kind === 'VariableDeclaration' && !declaration.find('type')
    ? [
        `${target!.text} takes its range from its first value. If that is not meant, declare it as a plain number.`,
      ]
    : [];
}

/** The failure lies in other code than the claim: in a function that it calls, or that gets its value. */
function ofDistant({ node }: Claim, failure: Failure, headline: string, remedy: string): Wording {
  const { lines, evidence } = wordingOfFailure(undefined, failure);
  const place = placeOf(failure.node, node).trim();
  return { lines: [headline, `${place && `There ${place}, `}${lines[0]}`, remedy], evidence };
}

export function wordingOfClaim(analysis: Analysis, claim: Claim): Wording {
  const { kind, node, narrowing } = claim;
  const failure = claim.failure!;
  if (kind === 'alias' && failure.node !== node) {
    return ofDistant(
      claim,
      failure,
      `${quote(node)} holds a range, and is written through a wider type.`,
      'Give the code that writes the range type, or hand it a copy.',
    );
  }
  if (kind === 'generic') {
    return ofDistant(
      claim,
      failure,
      `${quote(node)} makes a type parameter a range, and the generic code passes off a value as that type.`,
      'Call it with plain numbers, as in f<number>(…), and check the result, or have it take a definition.',
    );
  }
  if (failure.reason === 'out of range' && narrowing) return ofNarrowing(failure, narrowing);
  if (failure.reason === 'out of range' && node.kind === 'TypePredicate')
    return ofPredicate(node, failure);
  const { lines, evidence } = wordingOfFailure(analysis, failure);
  if (kind === 'narrowing' && failure.reason !== 'too complex')
    return {
      lines: [
        `Other code may have replaced ${quote(node)} since it was tested.`,
        lines[0]!,
        TEST_AGAIN,
      ],
      evidence,
    };
  return {
    lines: [...lines, ...(kind === 'update' ? hintOnUpdate(analysis, node) : [])],
    evidence,
  };
}
