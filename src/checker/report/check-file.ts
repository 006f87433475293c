import type { Claim } from '../claims/claim.js';
import { claimsIn } from '../claims/find.js';
import type { Node } from '../compiler/node.js';
import type { Analysis } from '../flow/analysis.js';
import { checkBounds } from './bounds/check.js';
import { applyDirectives } from './directives.js';
import { CODES, isImplicit, messageOf, type Finding } from './findings.js';
import { checkImplicit } from './implicit/findings.js';
import { usesUnknownName } from './refusals/refused.js';
import { wordingOfClaim } from './wording.js';

export interface FileReport {
  readonly findings: readonly Finding[];
  readonly proved: number;
  /** The claims that a directive vouches for. */
  readonly accepted: number;
  /** The implicit claims that are proved, and those that are counted apart and are no findings. */
  readonly implicit: { readonly proved: number; readonly unproved: number };
}

export interface CheckOptions {
  /** Whether an implicit claim that is not proved is a finding. By default it is only counted. */
  readonly isStrict?: boolean;
}

const levelOf = ({ kind }: Claim): Finding['level'] =>
  kind === 'alias' || kind === 'generic' ? 'warning' : 'error';

function findingOf(analysis: Analysis, claim: Claim): Finding {
  const { kind, node, failure } = claim;
  const { lines, evidence, isAtFormatEnds } = wordingOfClaim(analysis, claim);
  const isUnfinished = failure!.reason === 'too complex' || failure!.reason === 'too large';
  const { fileName, start, end } = node;
  return {
    fileName,
    start,
    end,
    code: CODES[isUnfinished ? 'tooComplex' : kind],
    level: isAtFormatEnds ? 'counted apart' : levelOf(claim),
    kind,
    message: messageOf(lines),
    evidence,
  };
}

export function checkFile(
  analysis: Analysis,
  file: Node,
  { isStrict = false }: CheckOptions = {},
): FileReport {
  const claims = claimsIn(analysis, file);
  const isMisspelled = (node: Node): boolean => usesUnknownName(analysis.program, node);
  // One value that is wrong for two reasons is reported once, and as an error if it is one.
  const blamed = new Set<Node>();
  const failed = claims
    // The compiler reports a misspelled name, and that is all that there is to say of its value.
    .filter(({ failure }) => failure && !isMisspelled(failure.node))
    .sort((a, b) => levelOf(a).localeCompare(levelOf(b)))
    .filter((claim) => {
      const node = levelOf(claim) === 'warning' ? claim.node : claim.failure!.node;
      return !blamed.has(node) && blamed.add(node);
    });
  const own = failed.map((claim) => findingOf(analysis, claim));
  const reported = failed.filter((_, index) => own[index]!.level === 'error');
  const bounds = checkBounds(analysis, file, blamed);
  const implicit = checkImplicit(
    analysis,
    file,
    isStrict,
    reported.map(({ failure }) => failure!.node),
  );
  const { findings, accepted } = applyDirectives(
    file,
    [...own, ...bounds.findings, ...implicit.findings].sort((a, b) => a.start - b.start),
  );
  const kept = findings.filter(
    ({ kind, level }) => isStrict || !isImplicit(kind) || level !== 'counted apart',
  );
  return {
    findings: kept,
    accepted,
    proved: claims.filter(({ failure }) => !failure).length + bounds.proved,
    implicit: { proved: implicit.proved, unproved: findings.length - kept.length },
  };
}
