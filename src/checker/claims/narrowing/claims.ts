// The compiler sometimes gives a value a narrower type than it has. The analysis never reads such
// a type, so wherever one is used, the value that the analysis finds must fit it.
import type { Node } from '../../compiler/node.js';
import { isBranded, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { restrict } from '../../flow/assume.js';
import type { Observation } from '../../flow/machine.js';
import { knowing } from '../../flow/state.js';
import { falsyPart } from '../../values/conversions.js';
import {
  CONVERTED,
  hasNumerics,
  isWithin,
  NULLISH,
  numericsOf,
  withFlags,
  type Value,
} from '../../values/value.js';
import type { Claim, Failure, Target } from '../claim.js';
import { targetAt } from '../expectations.js';
import { claimOf, findFailure, handlesAbsence } from '../prove.js';
import type { Survey } from '../survey.js';
import { obligationsOfType } from '../types/compare.js';
import { objectsIn } from '../types/parts.js';
import { isTested } from './references.js';
import { findSuspects, type Suspect } from './suspects.js';
import { carrierOf, expectedAt, ignoresType } from './uses.js';

/** Lets everything pass that is no number. */
const numbersOnly = (value: Value): Value => withFlags(value, NULLISH | CONVERTED);

/** A value outside its declared range has been reported where it left it. */
function withinDeclared(observation: Observation, declared: Value | undefined): Observation[] {
  const { state, term } = observation;
  const within = declared
    ? knowing(state, restrict(state.knowledge, term, numbersOnly(declared)))
    : state;
  return within.isReachable ? [{ ...observation, state: within }] : [];
}

/** An object whose narrowing no longer holds must fit its place with each type that it may have. */
function claimsOfObject(analysis: Analysis, node: Node): Claim[] {
  const seen = analysis.observationsOf(node, 'value', false);
  if (!seen)
    return [
      { kind: 'narrowing', node, failure: { reason: 'too complex', node, subject: 'value' } },
    ];
  const target = {
    type: expectedAt(analysis, node) ?? analysis.program.typeAt(node),
    sources: [node],
  };
  const obligations = seen
    .flatMap(({ term }) => term.actualTypes ?? [])
    .flatMap(objectsIn)
    .flatMap((type) => obligationsOfType(analysis, node, type, target));
  return claimOf(analysis, 'narrowing', node, obligations);
}

function claimAt(
  analysis: Analysis,
  { node, cause, declared, isRepeated, isPicked }: Suspect,
): Claim[] {
  if (ignoresType(analysis, node)) return [];
  const type = analysis.program.typeAt(node);
  if (isPicked && !limitsNumbers(type)) return claimsOfObject(analysis, node);
  if (cause === 'plain' || (isPicked && !analysis.isRange(type, [node]))) {
    const expected = expectedAt(analysis, node);
    if (!expected || !limitsNumbers(expected) || expected.members.some(({ isEnum }) => isEnum))
      return [];
  }
  const narrowed = valuesOf(type);
  const look = (isThorough: boolean): Observation[] | undefined =>
    analysis
      .observationsOf(node, 'value', isThorough)
      ?.flatMap((each) => withinDeclared(each, declared));
  // The compiler knows best what is no number, unless its test has gone stale.
  const isStale =
    cause !== 'plain' && !handlesAbsence(node) && look(false)?.some(({ term }) => term.isMistyped);
  const failureFor = (target: Target): Failure | undefined => {
    const range = valuesOf(target.type);
    return findFailure(
      { node, subject: 'value', target },
      isStale ? range : numbersOnly(range),
      look,
    );
  };
  let failure = failureFor({ type, sources: [node] });
  // A wrong type does no harm in a place that takes the true value.
  const expected = failure || isRepeated ? expectedAt(analysis, node) : undefined;
  if (expected) failure = failureFor(targetAt(analysis.program, carrierOf(node), expected));
  return [{ kind: 'narrowing', node, failure, narrowing: { values: narrowed, cause } }];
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
  analysis.program.prefetch('typeAt', () => used.map((node) => node.get('left')));
  const dropping = used
    .filter((node) => dropsZero(analysis, node))
    .map((node): Suspect => ({ node, cause: 'truth' }));
  return [...findSuspects(analysis, roots), ...dropping].flatMap((suspect) =>
    claimAt(analysis, suspect),
  );
}
