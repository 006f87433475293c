// The implicit claims that declared inputs break: in their own function, or at a call that leads to them.
import { keeperOf } from '../../claims/implicit/expected-misses.js';
import {
  helperCallsIn,
  helpersFrom,
  suspectsAt,
  type HelperCall,
} from '../../claims/implicit/helpers.js';
import { isSuspicion, standingOf } from '../../claims/implicit/judge.js';
import type { Site, Suspect } from '../../claims/implicit/site.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Analysis } from '../../flow/analysis.js';
import { exactly } from '../../values/value.js';
import { searchFor, type Counterexample } from '../counterexamples/search.js';
import type { Quarry } from '../counterexamples/trials.js';
import { isCount, isDeclaredChoice, restsOnDeclared } from './declared-inputs.js';
import { SiteWatch } from './watch.js';

/** A project has far more of these claims than it has casts, so each gets less time. */
const [BUDGET, BUDGET_TO_ARRIVE, STRICT_BUDGET] = [15_000, 4000, 4000];

const quarryOf = (site: Site, watch: () => SiteWatch): Quarry => ({
  watch,
  range: site.kind === 'argument' ? site.limit.values : exactly(0),
  mayHold: false,
});

function searchDeclared(
  analysis: Analysis,
  { site, suspicion }: Suspect,
  call?: Node,
): Counterexample | undefined {
  const isAboutLength = site.kind === 'index' || (site.kind === 'argument' && !!site.limit.bytes);
  const keeper = keeperOf(analysis, site);
  const quarry = quarryOf(site, () => new SiteWatch(analysis, site, call, keeper));
  return searchFor(analysis, quarry, {
    budget: BUDGET,
    budgetToArrive: BUDGET_TO_ARRIVE,
    permits: isDeclaredChoice,
    accepts: (trials, trial) =>
      (suspicion === 'suspect' || !isCount(trial.seen.at(-1))) &&
      restsOnDeclared(trials, trial, isAboutLength),
  });
}

/** Inputs of any kind that the types allow, for the message of a strict check. */
export function anyBreachOf(analysis: Analysis, site: Site): Counterexample | undefined {
  const quarry = quarryOf(site, () => new SiteWatch(analysis, site));
  return searchFor(analysis, quarry, { budget: STRICT_BUDGET });
}

const ownBreachesIn = memoize((analysis: Analysis) =>
  memoize((site: Site) => {
    const suspicion = standingOf(analysis, site);
    return isSuspicion(suspicion) ? searchDeclared(analysis, { site, suspicion }) : undefined;
  }),
);

export const breachOf = (analysis: Analysis, site: Site): Counterexample | undefined =>
  ownBreachesIn(analysis)(site);

export interface Breach {
  readonly site: Site;
  readonly counterexample: Counterexample;
}

const breachesAtCalls = memoize((analysis: Analysis) =>
  memoize((helperCall: HelperCall): Breach[] =>
    suspectsAt(analysis, helperCall).flatMap((suspect) => {
      const counterexample = searchDeclared(analysis, suspect, helperCall.call);
      return counterexample ? { site: suspect.site, counterexample } : [];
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
