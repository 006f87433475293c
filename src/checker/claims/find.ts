// All the claims of a file.
import type { Node } from '../compiler/node.js';
import { isLambda, isScalarType } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfAlias } from './aliases/claims.js';
import { askAhead } from './ask-ahead.js';
import { alternativesOf } from './branches.js';
import { claimsOfConstraints, claimsOfReceiver } from './calls.js';
import { claimsOfCast, claimsOfPredicate } from './casts.js';
import { claimsOfChecked } from './checked.js';
import type { Claim } from './claim.js';
import { claimsOfInstance } from './generics.js';
import { claimsOfLiteral } from './literals.js';
import { claimsOfLoose } from './loose/claims.js';
import { claimsOfMeeting } from './meetings.js';
import { claimsOfNarrowings } from './narrowing/claims.js';
import { claimsOfClass } from './overrides.js';
import { claimsOfGenericSpread, claimsOfReflection } from './reflection.js';
import { claimsOfMutation, claimsOfUnpacking, claimsOfWrite } from './stores.js';
import { surveyOf } from './survey.js';
import { compare } from './types/compare.js';

/** `(levels as number[])[0] = 500` writes through a wider alias. */
function claimsOfWideningCast(analysis: Analysis, cast: Node): Claim[] {
  const { program } = analysis;
  const target = program.typeAt(cast.get('type'));
  return alternativesOf(program, cast.get('expression'))
    .filter(
      (node) => !isLambda(node) && compare(analysis, program.typeAt(node), target, true).isWidened,
    )
    .flatMap((node) => claimsOfAlias(analysis, node, target));
}

export function claimsIn(analysis: Analysis, file: Node): Claim[] {
  const { program } = analysis;
  if (program.shortcuts.programsWithoutRanges && program.filesFrom('ts-subrange').length === 0)
    return [];
  const survey = surveyOf(file);
  askAhead(program, survey);
  const all = (
    nodes: readonly Node[],
    ...rules: ((analysis: Analysis, node: Node) => Claim[])[]
  ): Claim[] => nodes.flatMap((node) => rules.flatMap((rule) => rule(analysis, node)));
  return [
    ...all(
      survey.casts.filter((cast) => !isScalarType(cast.get('type'))),
      claimsOfCast,
      claimsOfWideningCast,
    ),
    ...all(survey.writes, claimsOfWrite),
    ...all(survey.calls, claimsOfReflection, claimsOfMutation),
    ...all(survey.functions, claimsOfPredicate),
    ...all(survey.classes, claimsOfClass),
    ...all(survey.unpacked, claimsOfUnpacking),
    ...all(survey.literals, claimsOfLiteral, claimsOfGenericSpread),
    ...all(survey.values, claimsOfMeeting, claimsOfChecked),
    ...all(survey.calls, claimsOfConstraints, claimsOfReceiver, claimsOfInstance),
    ...claimsOfLoose(analysis, survey),
    ...claimsOfNarrowings(analysis, survey),
  ];
}
