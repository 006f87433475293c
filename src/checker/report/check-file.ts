import type { Node } from '../compiler/node.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfCast, claimsOfPredicate } from '../claims/casts.js';
import { applyDirectives } from './directives.js';
import { CODES, messageOf, type Claim, type Finding } from './findings.js';
import { claimsOfHanded, claimsOfLiteral, claimsOfMethod } from '../claims/loose-flows.js';
import { claimsOfNarrowings } from '../claims/narrowing/claims.js';
import { claimsOfGenericSpread, claimsOfReflection } from '../claims/reflection.js';
import { claimsOfStandIn } from '../claims/checked.js';
import { surveysIn } from '../claims/survey.js';
import { claimsOfStore, claimsOfUpdate } from '../claims/updates.js';

export interface FileReport {
  readonly findings: readonly Finding[];
  readonly proved: number;
  /** The claims that a directive vouches for. */
  readonly accepted: number;
}

export function claimsIn(analysis: Analysis, file: Node): Claim[] {
  const survey = surveysIn(analysis.program)(file);
  const { casts, writes, unpacked, calls, functions, literals, handed } = survey;
  return [
    ...casts.flatMap((cast) => claimsOfCast(analysis, cast)),
    ...writes.flatMap((write) => claimsOfUpdate(analysis, write)),
    ...calls.flatMap((call) => claimsOfReflection(analysis, call)),
    ...functions.flatMap((each) => [
      ...claimsOfPredicate(analysis, each),
      ...claimsOfMethod(analysis, each),
    ]),
    ...unpacked.flatMap((target) => claimsOfStore(analysis, target)),
    ...literals.flatMap((each) => [
      ...claimsOfLiteral(analysis, each),
      ...claimsOfGenericSpread(analysis, each),
    ]),
    ...handed.flatMap((each) => [
      ...claimsOfHanded(analysis, each),
      ...claimsOfStandIn(analysis, each),
    ]),
    ...claimsOfNarrowings(analysis, survey),
  ];
}

export function checkFile(analysis: Analysis, file: Node): FileReport {
  const claims = claimsIn(analysis, file);
  const blamed = new Set<string>();
  const failed = claims.flatMap(({ kind, node, failure }): Finding[] => {
    // One value that is wrong for two reasons is reported once.
    const place = failure && `${failure.node.start} ${failure.node.end}`;
    if (!place || blamed.has(place)) return [];
    blamed.add(place);
    const code = CODES[failure.isTooComplex ? 'tooComplex' : kind];
    const { fileName, start, end } = node;
    return [
      {
        fileName,
        start,
        end,
        code,
        kind,
        message: messageOf(failure.lines),
        evidence: failure.evidence,
      },
    ];
  });
  return {
    ...applyDirectives(
      file,
      failed.sort((a, b) => a.start - b.start),
    ),
    proved: claims.filter(({ failure }) => !failure).length,
  };
}
