// Shows that an obligation is met, or says why it is not.
import type { Node } from '../compiler/node.js';
import { isBinary, outermostWrapper } from '../compiler/syntax.js';
import { isConcrete, isEnforcedOn, isLoose, valuesOf } from '../compiler/type-values.js';
import { valueSeen, type Analysis } from '../flow/analysis.js';
import type { Observation } from '../flow/machine.js';
import { valueByParts } from '../flow/splitting.js';
import { findViolation } from '../values/describe.js';
import {
  ANYTHING,
  joinAll,
  NULLISH,
  TRUSTED,
  withBothAbsences,
  type Value,
} from '../values/value.js';
import type { Claim, ClaimKind, Failure, Obligation, Subject, Target } from './claim.js';
import { isGenericRange } from './types/parts.js';

/** Why the values that `look` sees do not all lie in `range`. It looks harder before it gives up. */
export function findFailure(
  { node, subject, target }: { node: Node; subject: Subject; target: Target },
  range: Value,
  look: (isThorough: boolean) => readonly Observation[] | undefined,
  tolerated = TRUSTED,
): Failure | undefined {
  const fits = (value: Value): boolean => !findViolation(value, range, tolerated);
  const quick = look(false);
  if (!quick) return { reason: 'too complex', node, subject };
  const observations = quick.map(valueSeen).every(fits) ? [] : (look(true) ?? quick);
  const failing = observations.find(
    (each) => !fits(valueSeen(each)) && !valueByParts(each.state.knowledge, each.term, fits),
  );
  if (!failing) return undefined;
  const value = joinAll(observations.map(valueSeen));
  const violation =
    findViolation(value, range, tolerated) ?? findViolation(valueSeen(failing), range, tolerated)!;
  return { reason: 'out of range', node, subject, value, range, violation, target, observations };
}

/** Whether `??`, `||` or `!` takes care of the node's being `undefined` or `null`. */
export function handlesAbsence(node: Node): boolean {
  const outer = outermostWrapper(node);
  return (
    (isBinary(outer.parent!, '??', '||') && outer.parent!.get('left') === outer) ||
    node.ancestor((each) => each.kind !== 'ParenthesizedExpression')?.kind === 'NonNullExpression'
  );
}

/** The ways of being absent that do no harm: those that are handled, and those that the type denies. */
function toleratedAt({ program }: Analysis, node: Node): number {
  if (handlesAbsence(node) || !program.hasStrictNulls) return NULLISH;
  const isComputed =
    node.is('BinaryExpression', 'PrefixUnaryExpression') && !isBinary(node, '&&', '||', ',', '=');
  return isComputed ? TRUSTED : TRUSTED & ~withBothAbsences(valuesOf(program.typeAt(node))).flags;
}

/** Why an obligation is not met, if it is not. */
export function disprove(analysis: Analysis, obligation: Obligation): Failure | undefined {
  const { node, type, subject, mayBeAbsent, given } = obligation;
  const { program } = analysis;
  if (typeof subject === 'object' && subject.type === 'too large')
    return { reason: 'too large', node, subject };
  if (!isConcrete(type)) {
    const source = subject === 'value' ? program.typeAt(node) : undefined;
    const fits = source && source.kind !== 'any' && isEnforcedOn(source, type);
    return fits ? undefined : { reason: 'generic target', node, subject };
  }
  const range = valuesOf(type);
  if (typeof subject === 'string') {
    const look = (isThorough: boolean): readonly Observation[] | undefined =>
      given
        ? analysis.observationsGiven(node, subject, given())
        : analysis.observationsOf(node, subject, isThorough);
    const tolerated =
      subject === 'value'
        ? toleratedAt(analysis, node)
        : program.hasStrictNulls
          ? TRUSTED
          : NULLISH;
    return findFailure({ node, subject, target: obligation }, range, look, tolerated);
  }
  if (subject.type === 'missing')
    return { reason: 'missing', node, subject, range, target: obligation };
  const value = typeof subject.type === 'string' ? ANYTHING : valuesOf(subject.type);
  const violation = findViolation(value, range, mayBeAbsent ? NULLISH : 0);
  return (
    violation && {
      reason: 'out of range',
      node,
      subject,
      value,
      range,
      violation,
      target: obligation,
    }
  );
}

export const isAboutRange = (analysis: Analysis, { type, sources, subject }: Obligation): boolean =>
  (typeof subject === 'object' && subject.type === 'too large') ||
  isGenericRange(type) ||
  analysis.isRange(type, sources);

/** The claim that all of these obligations are met, if any of them is about a range. */
export function claimOf(
  analysis: Analysis,
  kind: ClaimKind,
  node: Node,
  obligations: readonly Obligation[],
): Claim[] {
  let isClaim = false;
  for (const obligation of obligations) {
    if (!isAboutRange(analysis, obligation)) continue;
    isClaim = true;
    const failure = disprove(analysis, obligation);
    if (failure)
      return [{ kind: kind === 'any' && isLoose(obligation.type) ? 'loose' : kind, node, failure }];
  }
  return isClaim ? [{ kind, node, failure: undefined }] : [];
}
