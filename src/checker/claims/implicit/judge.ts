// Proves an implicit claim, or says whether it is worth a search for inputs that break it.
import { memoize } from '../../compiler/memo.js';
import { unitOf } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Observation } from '../../flow/machine.js';
import { ARGUMENT_RULE } from './arguments.js';
import { isGivenTo, plainInputsOf } from './declared.js';
import { INDEX_RULE } from './indexes.js';
import { LOOK_UP_RULE } from './look-ups.js';
import { NAN_RULE } from './nan.js';
import type { Rule, Scene, Site } from './site.js';

/**
 * Of the claims that are not proved, a `suspect` one may break through declared inputs, and one that is
 * `up to the caller` rests on plain numbers or lists that its function is given.
 */
export type Standing = 'proved' | 'suspect' | 'up to the caller' | 'unproved' | 'too complex';

const RULES: Readonly<Record<Site['kind'], Rule<Site>>> = {
  argument: ARGUMENT_RULE,
  nan: NAN_RULE,
  index: INDEX_RULE,
  'look-up': LOOK_UP_RULE,
};

/** The paths to a site on which its claim is not proved. */
export const openPathsTo = (site: Site, scene: Scene): Observation[] =>
  scene
    .sight(site.operation, site.role)
    .filter((seen) => !RULES[site.kind].holds(site, seen, scene));

/** How a claim stands on a path where it is not proved. */
export function standingOn(site: Site, seen: Observation, scene: Scene): Standing {
  const rule = RULES[site.kind];
  const plain = rule.causesOf(site, seen, scene)?.flatMap(plainInputsOf);
  if (!plain) return 'unproved';
  if (plain.length === 0 && rule.mayBreak(site, seen, scene)) return 'suspect';
  const open = plain.length > 0 || site.kind === 'nan' ? plain : [seen.receiver ?? []].flat();
  const owner = unitOf(site.node);
  return open.length > 0 && open.every((term) => isGivenTo(owner, term))
    ? 'up to the caller'
    : 'unproved';
}

/** What the run of a node's own function saw. */
export const ownScene = (analysis: Analysis, isThorough: boolean): Scene => ({
  analysis,
  sight: (node, role) => analysis.observationsOf(node, role, isThorough) ?? [],
});

function judge(analysis: Analysis, site: Site): Standing {
  if (!analysis.observationsOf(site.operation, site.role, false)) return 'too complex';
  const scene = ownScene(analysis, false);
  const standings = openPathsTo(site, scene).map((seen) => standingOn(site, seen, scene));
  const worst = (['suspect', 'up to the caller', 'unproved'] as const).find((each) =>
    standings.includes(each),
  );
  return worst ?? 'proved';
}

const standingsIn = memoize((analysis: Analysis) => memoize((site: Site) => judge(analysis, site)));

/** How a claim stands in its own function, whoever calls that, after the quick look. */
export const standingOf = (analysis: Analysis, site: Site): Standing => standingsIn(analysis)(site);

/** Whether the quick look or the thorough one proves a claim. */
export function isProved(analysis: Analysis, site: Site): boolean {
  const standing = standingOf(analysis, site);
  if (standing === 'proved' || standing === 'too complex') return standing === 'proved';
  return openPathsTo(site, ownScene(analysis, true)).length === 0;
}
