// The findings of a file's implicit claims.
import { sitesIn, strictSitesIn } from '../../claims/implicit/find.js';
import { helperCallsIn } from '../../claims/implicit/helpers.js';
import { isProved, standingOf } from '../../claims/implicit/judge.js';
import type { Site } from '../../claims/implicit/site.js';
import type { Node } from '../../compiler/node.js';
import { unitOf } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { applyDirectives } from '../directives.js';
import { CODES, messageOf, type Finding, type Wording } from '../findings.js';
import { usesUnknownName } from '../refusals/refused.js';
import { wordingOfFailure } from '../wording.js';
import { anyBreachOf, breachAt, breachOf } from './breaches.js';
import { wordingOfBreach, wordingOfGap } from './wording.js';

export interface ImplicitReport {
  /** Those that are counted apart have words only under strict. */
  readonly findings: readonly Finding[];
  readonly proved: number;
}

function findingAt(
  { fileName, start, end }: Node,
  site: Site,
  level: Finding['level'],
  { lines, evidence }: Wording,
): Finding {
  const kind = site.kind === 'look-up' ? 'index' : site.kind;
  return {
    fileName,
    start,
    end,
    code: CODES[kind],
    level,
    kind,
    message: messageOf(lines),
    evidence,
  };
}

function strictWordingOf(analysis: Analysis, site: Site): Wording {
  if (standingOf(analysis, site) === 'too complex')
    return wordingOfFailure(analysis, { reason: 'too complex', node: site.node, subject: 'value' });
  const counterexample = anyBreachOf(analysis, site);
  return counterexample ? wordingOfBreach(site, counterexample) : wordingOfGap(analysis, site);
}

/** `blamed` are the values that another finding is about, which then speaks for a NaN inside them too. */
export function checkImplicit(
  analysis: Analysis,
  file: Node,
  isStrict: boolean,
  blamed: readonly Node[],
): ImplicitReport {
  // A directive that strict needs must not pass for unused at the other level.
  const isFull = isStrict || applyDirectives(file, []).findings.length > 0;
  const sites = [...sitesIn(analysis, file), ...(isFull ? strictSitesIn(analysis, file) : [])];
  const isSaid = (node: Node, { kind }: Site): boolean =>
    usesUnknownName(analysis.program, node) ||
    (kind === 'nan' &&
      blamed.some((value) => value.contains(node) && unitOf(value) === unitOf(node)));
  // The thorough run costs several times as much. It is taken where more than a count depends on it.
  const isThorough = isFull || !analysis.program.shortcuts.quickCounts;
  const open = sites.filter((site) =>
    isThorough ? !isProved(analysis, site) : standingOf(analysis, site) !== 'proved',
  );
  const own = open.flatMap((site): Finding | [] => {
    const { node } = site;
    if (isSaid(node, site)) return [];
    const breach = breachOf(analysis, site);
    if (breach) return findingAt(node, site, 'warning', wordingOfBreach(site, breach));
    if (site.kind === 'index' && site.isTyped) return [];
    return findingAt(
      node,
      site,
      'counted apart',
      isStrict ? strictWordingOf(analysis, site) : { lines: [] },
    );
  });
  const atCalls = helperCallsIn(analysis, file).flatMap((helperCall): Finding | [] => {
    const { call } = helperCall;
    const breach = breachAt(analysis, helperCall);
    if (!breach || isSaid(call, breach.site)) return [];
    return findingAt(
      call,
      breach.site,
      'warning',
      wordingOfBreach(breach.site, breach.counterexample, call),
    );
  });
  return { findings: [...own, ...atCalls], proved: sites.length - open.length };
}
