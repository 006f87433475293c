// The words of a failed claim: the verdict first, then where the value comes from and what to do.
import type { Claim, Failure, OutOfRange } from '../claims/claim.js';
import { MAX_PAIRS } from '../claims/types/compare.js';
import type { Node } from '../compiler/node.js';
import { variableAt } from '../compiler/scopes.js';
import { isAssignment, isIncrement, uncheckedTarget } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { STEP_BUDGET } from '../flow/machine.js';
import { describe } from '../values/describe.js';
import { hasNumerics, isWithin, numericsOf } from '../values/value.js';
import type { Wording } from './findings.js';
import { wordingOfOutOfRange, type Phrasing } from './messages/out-of-range.js';
import { subjectOf, withArticle, writtenNameOf } from './messages/prose.js';
import { CHECK_PART, NARROWING_REMEDIES, TEST_AGAIN } from './messages/remedies.js';
import { lossesIn } from './messages/value-sources.js';
import { placeOf, quote } from './quotes.js';

/** A failure that has no value to show: the first sentence, and those after it. */
function sentencesOf(
  { program }: Analysis,
  failure: Exclude<Failure, OutOfRange>,
): [string, ...string[]] {
  const name = subjectOf(failure);
  switch (failure.reason) {
    case 'missing': {
      const range = writtenNameOf(program, failure.target);
      return [
        `${name} may be missing, and must ${range ? `be ${withArticle(range)}` : `lie in ${describe(failure.range)}`}`,
        CHECK_PART,
      ];
    }
    case 'undefined':
      return [
        `${name} may be undefined, which is then copied into a range`,
        `${quote(failure.store)}${placeOf(failure.store, failure.node)} puts undefined there.`,
        'Give the property a default with ?? after the spread, or turn on exactOptionalPropertyTypes.',
      ];
    case 'generic target':
      return [
        `${name} must fit a generic type, which may stand for any part of its range`,
        "Take a definition as a parameter and use its parse, or claim the type's constraint.",
      ];
    case 'not the argument':
      return [
        `${name} stands in for a Checked value, which the caller gets back with the type of its own argument`,
        'Declare the range, and not Checked, as the type of the result or the field.',
      ];
    case 'too complex':
      return [
        `${quote(failure.node)} is not checked, as the code around it takes more than ${STEP_BUDGET} steps or nests too deeply`,
        'Move part of it, such as an inner loop, into a function of its own.',
      ];
    case 'too large':
      return [
        `${name} is not checked, as the types inside it that may hold a range are more than ${MAX_PAIRS}, or nest without end`,
        'Give it the very type that is expected, or take only the parts that are needed.',
      ];
  }
}

export function wordingOfFailure(
  analysis: Analysis,
  failure: Failure,
  claimNode: Node = failure.node,
  phrasing?: Phrasing,
): Wording {
  if (failure.reason === 'out of range')
    return wordingOfOutOfRange(analysis, claimNode, failure, phrasing);
  const [first, ...advice] = sentencesOf(analysis, failure);
  const isUnfinished = failure.reason === 'too complex' || failure.reason === 'too large';
  return {
    lines: [`not proved: ${first}.`, ...((!isUnfinished && phrasing?.advice) || advice)],
    evidence: { verdict: 'unproved' },
  };
}

function phrasingOfNarrowing({ node, narrowing }: Claim, failure: Failure): Phrasing {
  if (!narrowing || failure.reason !== 'out of range')
    return {
      advice: [`Other code may have replaced ${quote(node)} since it was tested.`, TEST_AGAIN],
    };
  const taken = numericsOf(narrowing.values);
  const isWorthSaying =
    !isWithin(numericsOf(failure.range), taken) && !isWithin(numericsOf(failure.value), taken);
  const [loss] =
    narrowing.cause === 'other' || narrowing.cause === 'plain' || narrowing.cause === 'guard'
      ? lossesIn(failure)
      : [];
  return {
    subject: subjectOf(failure),
    aside: isWorthSaying
      ? `, though the compiler takes it for ${hasNumerics(taken) ? describe(taken) : 'no number'}`
      : ', though the compiler lets it pass',
    advice: [loss ?? NARROWING_REMEDIES[narrowing.cause]],
  };
}

function phrasingOf(claim: Claim, failure: Failure): Phrasing {
  const { kind, node } = claim;
  if (kind === 'narrowing') return phrasingOfNarrowing(claim, failure);
  if (kind === 'alias')
    return {
      advice: [
        `It is written into ${quote(node)} through a wider type. Give the code that writes it the range, or hand that code a copy.`,
      ],
    };
  if (kind === 'generic')
    return {
      advice: [
        'The generic code passes it off as a type parameter, which is a range here. Call that code with plain numbers, and check its result.',
      ],
    };
  if (node.kind !== 'TypePredicate') return {};
  return {
    subject: quote(failure.node),
    aside: `, where this function ${node.find('assertsModifier') ? 'returns' : 'says yes'}`,
    advice: ["Make the test stricter, or use a definition's is."],
  };
}

/** A variable with no annotation may have got a range that nobody meant it to have. */
function hintOnUpdate({ program }: Analysis, write: Node): string | undefined {
  const target = isAssignment(write) || isIncrement(write) ? uncheckedTarget(write) : undefined;
  const declaration =
    target?.kind === 'Identifier' ? variableAt(program, target)?.declaration : undefined;
  return declaration?.kind === 'VariableDeclaration' && !declaration.find('type')
    ? `${target!.text} takes its range from its first value. If that is not meant, declare it as a plain number.`
    : undefined;
}

export function wordingOfClaim(analysis: Analysis, claim: Claim): Wording {
  const hint = claim.kind === 'update' ? hintOnUpdate(analysis, claim.node) : undefined;
  return wordingOfFailure(
    analysis,
    claim.failure!,
    claim.node,
    hint ? { advice: [hint] } : phrasingOf(claim, claim.failure!),
  );
}
