// The findings about the named bounds of one file.
import type { BoundClaim, Unmet } from '../../claims/bounds/claim.js';
import { boundClaimsIn } from '../../claims/bounds/find.js';
import { unkeptBoundsIn } from '../../claims/bounds/unkept.js';
import type { Node } from '../../compiler/node.js';
import { unwrap, unwrapCasts } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { contractsOf } from '../../flow/bounds/contracts.js';
import { valueIn } from '../../flow/knowledge.js';
import { joinAll } from '../../values/value.js';
import { showPrimitive } from '../counterexamples/inputs/show.js';
import { searchFor } from '../counterexamples/search.js';
import { CODES, messageOf, type Finding, type Wording } from '../findings.js';
import { usesUnknownName } from '../refusals/refused.js';
import { linesOfUnkept, wordingOfGap } from './gaps.js';
import { compares } from './values.js';
import { BoundWatch } from './watch.js';
import { constantsOf, wordingOfBreak, wordingOfUnmet } from './wording.js';

/** Constants in a statement of a module need no inputs, whatever the statements before it do. */
function constantsAtTop(unmet: Unmet): string | undefined {
  const { node, limit } = unmet.demand;
  const isAtTop = node.ancestor((each) => !ALWAYS_RUN.has(each.kind)) === node.file;
  const constants = isAtTop ? constantsOf(unmet) : undefined;
  return constants && !compares(constants[0], limit, constants[1])
    ? constants.map(showPrimitive).join(' ')
    : undefined;
}

// prettier-ignore
const ALWAYS_RUN = new Set<Node['kind']>([
  'ExpressionStatement', 'VariableStatement', 'VariableDeclarationList', 'VariableDeclaration',
  'CallExpression', 'NewExpression', 'ObjectLiteralExpression', 'PropertyAssignment',
  'ArrayLiteralExpression', 'AsExpression', 'ParenthesizedExpression', 'ExportAssignment',
]);

/** With `isCertain`, everyday inputs break it. */
function verdictOn(analysis: Analysis, unmet: Unmet): Wording & { readonly isCertain?: boolean } {
  const { reason, demand, seen } = unmet;
  if (reason !== 'unmet') return wordingOfUnmet(unmet);
  const quarry = {
    watch: () => new BoundWatch(analysis, demand),
    range: joinAll(seen.map(({ state, bound }) => valueIn(state.knowledge, bound))),
    mayHold: true,
  };
  const constants = constantsAtTop(unmet);
  const everyday = constants
    ? { inputs: [], value: constants }
    : searchFor(analysis, quarry, { isEveryday: true });
  const found = everyday ?? searchFor(analysis, quarry);
  return found
    ? { ...wordingOfBreak(demand, found), isCertain: !!everyday }
    : wordingOfUnmet(unmet);
}

function findingOf(analysis: Analysis, { node, failure }: BoundClaim): Finding {
  const isDemand = 'demand' in failure!;
  const wording = isDemand ? verdictOn(analysis, failure) : wordingOfGap(node, failure!);
  const limit = isDemand ? failure.demand.limit : failure!.limit;
  const isUnfinished = failure!.reason === 'too complex' || failure!.reason === 'too large';
  return {
    fileName: node.fileName,
    start: node.start,
    end: node.end,
    code: CODES[isUnfinished ? 'tooComplex' : 'bound'],
    // Earlier releases passed over a `typeof` bound, and had no `Index`.
    level: limit?.isIndex || ('isCertain' in wording && wording.isCertain) ? 'error' : 'warning',
    kind: 'bound',
    message: messageOf(wording.lines),
    evidence: wording.evidence,
  };
}

const gravityOf = ({ level, evidence }: Finding): number =>
  Number(level === 'error') * 2 + Number(evidence?.verdict === 'breaks');

/** `blamed` are the values that already have an error. A value is reported once, for its gravest fault. */
export function checkBounds(
  analysis: Analysis,
  file: Node,
  blamed: ReadonlySet<Node>,
): { findings: Finding[]; proved: number } {
  const contracts = contractsOf(analysis.whole);
  if (!contracts) return { findings: [], proved: 0 };
  const claims = boundClaimsIn({ analysis, contracts }, file);
  const isBlamed = (node: Node): boolean =>
    [node, unwrap(node), unwrapCasts(node)].some((each) => blamed.has(each));
  const failed = new Map<Node, Finding>();
  for (const claim of claims) {
    const { node, failure } = claim;
    if (!failure || isBlamed(node) || usesUnknownName(analysis.program, node)) continue;
    const [earlier, finding] = [failed.get(unwrapCasts(node)), findingOf(analysis, claim)];
    if (!earlier || gravityOf(finding) > gravityOf(earlier)) failed.set(unwrapCasts(node), finding);
  }
  const unkept = [...unkeptBoundsIn(contracts, file)].map(
    ([{ fileName, start, end }, fault]): Finding => ({
      fileName,
      start,
      end,
      code: CODES.unkeptBound,
      level: 'warning',
      kind: 'unkeptBound',
      message: messageOf(linesOfUnkept(fault)),
    }),
  );
  const proved = new Set(claims.map(({ node }) => node));
  for (const { node, failure } of claims) if (failure) proved.delete(node);
  return { findings: [...failed.values(), ...unkept], proved: proved.size };
}
