// The compiler sometimes gives a value a narrower type than it has. The analysis never reads such
// a type, so wherever one is used, the value that the analysis finds must fit it.
import type { Node } from '../../compiler/node.js';
import { isBranded, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { restrict } from '../../flow/assume.js';
import type { Observation } from '../../flow/machine.js';
import { knowing } from '../../flow/state.js';
import { falsyPart } from '../../values/conversions.js';
import { describe, describeFound, showNumber } from '../../values/describe.js';
import {
  CONVERTED,
  hasNumerics,
  isWithin,
  NULLISH,
  numericsOf,
  withFlags,
  type Value,
} from '../../values/value.js';
import { explain, quote, tooComplex, type Shortfall } from '../../report/wording.js';
import type { Claim, Failure } from '../../report/findings.js';
import { findShortfall } from '../prove.js';
import { isTested } from './references.js';
import type { Survey } from '../survey.js';
import { findSuspects, type Cause, type Suspect } from './suspects.js';
import { expectedAt, ignoresType } from './uses.js';

/** Only the numbers are compared: the compiler knows best about the rest. */
const numbersOnly = (value: Value): Value => withFlags(value, NULLISH | CONVERTED);

const TEST_AGAIN = 'Test the value again here, or copy it into a const before the test.';

const REMEDIES: Readonly<Record<Cause, string>> = {
  loop: "In a loop the compiler keeps the type of the first round. Give the variable a first value of its whole type, as a cast or a definition's call does.",
  equality:
    'Equality narrows too far here. Use the ranged side afterwards, or compare with Object.is.',
  guard:
    "Test again here, call a definition's is directly, or have the guard return `value is Narrowed<T, Range>`.",
  truth: 'The compiler takes a branded 0 for truthy. Compare with 0 instead.',
  other: TEST_AGAIN,
  plain: TEST_AGAIN,
};

/** A value outside its declared range has been reported where it left it. */
function withinDeclared(observation: Observation, declared: Value | undefined): Observation[] {
  const { state, term } = observation;
  const within = declared
    ? knowing(state, restrict(state.knowledge, term, numbersOnly(declared)))
    : state;
  return within.isReachable ? [{ ...observation, state: within }] : [];
}

function failureOf(found: Shortfall, narrowed: Value, cause: Cause): Failure {
  const range = numericsOf(found.range);
  const taken = isWithin(numericsOf(found.value), narrowed) ? range : numericsOf(narrowed);
  const [actual, shown] = [
    describeFound(numericsOf(found.value)),
    showNumber(found.violation.witness!),
  ];
  const headline = `The compiler takes ${quote(found.node)} for ${hasNumerics(taken) ? describe(taken) : 'no number'} here, but it is ${actual}${actual === shown ? '' : `, and may be ${shown}`}.`;
  return explain({ ...found, range, headline, remedy: REMEDIES[cause] });
}

function claimAt(analysis: Analysis, { node, cause, declared, isRepeated }: Suspect): Claim[] {
  if (ignoresType(analysis, node)) return [];
  if (cause === 'plain') {
    const expected = expectedAt(analysis, node);
    if (!expected || !limitsNumbers(expected) || expected.members.some(({ isEnum }) => isEnum))
      return [];
  }
  const narrowed = valuesOf(analysis.program.typeAt(node));
  const shortfallOf = (range: Value): Shortfall | 'too complex' | undefined =>
    findShortfall(node, numbersOnly(range), (isThorough) =>
      analysis
        .observationsOf(node, 'value', isThorough)
        ?.flatMap((each) => withinDeclared(each, declared)),
    );
  let found = shortfallOf(narrowed);
  // A wrong type does no harm in a place that takes the true value.
  const expected = found || isRepeated ? expectedAt(analysis, node) : undefined;
  if (expected) found = shortfallOf(valuesOf(expected));
  const failure =
    found === 'too complex' ? tooComplex(node) : found && failureOf(found, narrowed, cause);
  return [{ kind: 'narrowing', node, failure }];
}

/** `a && b` is typed without the 0 of `a`, if that 0 has a brand. */
function dropsZero({ program }: Analysis, conjunction: Node): boolean {
  const left = program.typeAt(conjunction.get('left'));
  const zeros = numericsOf(falsyPart(valuesOf(left)));
  return (
    hasNumerics(zeros) && isBranded(left) && !isWithin(zeros, valuesOf(program.typeAt(conjunction)))
  );
}

export function claimsOfNarrowings(analysis: Analysis, { roots, conjunctions }: Survey): Claim[] {
  const used = conjunctions.filter((node) => !isTested(node));
  analysis.program.prefetch(() => used.map((node) => node.get('left')));
  const dropping = used
    .filter((node) => dropsZero(analysis, node))
    .map((node): Suspect => ({ node, cause: 'truth' }));
  return [...findSuspects(analysis, roots), ...dropping].flatMap((suspect) =>
    claimAt(analysis, suspect),
  );
}
