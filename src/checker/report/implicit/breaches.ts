// The implicit claims that declared inputs break: in their own function, or at a call that leads to them.
import {
  helperCallsIn,
  helpersFrom,
  suspectsAt,
  type HelperCall,
} from '../../claims/implicit/helpers.js';
import { standingOf } from '../../claims/implicit/judge.js';
import type { Site } from '../../claims/implicit/site.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Analysis } from '../../flow/analysis.js';
import { exactly } from '../../values/value.js';
import { searchFor, type Counterexample, type SearchOptions } from '../counterexamples/search.js';
import { isDeclaredChoice, restsOnDeclared } from './declared-inputs.js';
import { SiteWatch } from './watch.js';

/** A project has far more of these claims than it has casts, so each gets less time. */
const [BUDGET, BUDGET_TO_ARRIVE, STRICT_BUDGET] = [15_000, 4000, 4000];

function search(
  analysis: Analysis,
  site: Site,
  call: Node | undefined,
  options: SearchOptions,
): Counterexample | undefined {
  const range = site.kind === 'argument' ? site.limit.values : exactly(0);
  const watch = (): SiteWatch => new SiteWatch(analysis, site, call);
  return searchFor(analysis, { watch, range, mayHold: false }, options);
}

function searchDeclared(analysis: Analysis, site: Site, call?: Node): Counterexample | undefined {
  const isAboutLength = site.kind === 'index' || (site.kind === 'argument' && !!site.limit.bytes);
  return search(analysis, site, call, {
    budget: BUDGET,
    budgetToArrive: BUDGET_TO_ARRIVE,
    permits: isDeclaredChoice,
    accepts: (trials, trial) => restsOnDeclared(trials, trial, isAboutLength),
  });
}

/** Inputs of any kind that the types allow, for the message of a strict check. */
export const anyBreachOf = (analysis: Analysis, site: Site): Counterexample | undefined =>
  search(analysis, site, undefined, { budget: STRICT_BUDGET });

const ownBreachesIn = memoize((analysis: Analysis) =>
  memoize((site: Site) =>
    standingOf(analysis, site) === 'suspect' ? searchDeclared(analysis, site) : undefined,
  ),
);

export const breachOf = (analysis: Analysis, site: Site): Counterexample | undefined =>
  ownBreachesIn(analysis)(site);

export interface Breach {
  readonly site: Site;
  readonly counterexample: Counterexample;
}

const breachesAtCalls = memoize((analysis: Analysis) =>
  memoize((helperCall: HelperCall): Breach[] =>
    suspectsAt(analysis, helperCall).flatMap((site) => {
      const counterexample = searchDeclared(analysis, site, helperCall.call);
      return counterexample ? { site, counterexample } : [];
    }),
  ),
);

/** The claim in a helper that this call breaks, unless a call further in breaks it without its help. */
export function breachAt(analysis: Analysis, helperCall: HelperCall): Breach | undefined {
  const at = breachesAtCalls(analysis);
  const isBrokenFurtherIn = (site: Site): boolean =>
    helpersFrom(analysis, helperCall.helper)
      .filter((helper) => !helper.contains(helperCall.call))
      .flatMap((helper) => helperCallsIn(analysis, helper))
      .some((inner) => at(inner).some((breach) => breach.site === site));
  return at(helperCall).find(({ site }) => !isBrokenFurtherIn(site));
}
