// Proves an implicit claim, or says whether it is worth a search for inputs that break it.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { unitOf } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Observation } from '../../flow/machine.js';
import { Tracer } from '../../flow/tracer.js';
import { ARGUMENT_RULE } from './arguments.js';
import { isGivenTo, plainInputsOf } from './declared.js';
import { INDEX_RULE } from './indexes.js';
import { LOOK_UP_RULE } from './look-ups.js';
import { NAN_RULE } from './nan.js';
import type { Rule, Scene, Site, Suspicion } from './site.js';

/**
 * Of the claims that are not proved, a suspect one may break through declared inputs, and one that is
 * `up to the caller` rests on plain numbers or lists that its function is given.
 */
export type Standing = 'proved' | Suspicion | 'up to the caller' | 'unproved' | 'too complex';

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
function standingOn(site: Site, seen: Observation, scene: Scene): Standing {
  const rule = RULES[site.kind];
  const plain = rule.causesOf(site, seen, scene)?.flatMap(plainInputsOf);
  if (!plain) return 'unproved';
  const suspicion = plain.length === 0 && rule.suspicionOf(site, seen, scene);
  if (suspicion) return suspicion;
  const open = plain.length > 0 || site.kind === 'nan' ? plain : [seen.receiver ?? []].flat();
  const owner = unitOf(site.node);
  return open.length > 0 && open.every((term) => isGivenTo(owner, term))
    ? 'up to the caller'
    : 'unproved';
}

/** A brief run follows no more calls after this share of its budget: about 3,000 steps. */
const HELPER_SHARE = 0.03;

/** Most functions have an implicit claim, and loops within helpers within loops would take most of a check. */
export const briefTracerOf: (analysis: Analysis) => Tracer = memoize(
  (analysis: Analysis) => new Tracer(analysis, HELPER_SHARE),
);

/** What the brief or the thorough run of a site's own function saw, unless that is too complex. */
export function ownScene(analysis: Analysis, site: Site, isThorough: boolean): Scene | undefined {
  const tracer = isThorough ? analysis : briefTracerOf(analysis);
  const look = (node: Node, role: Observation['role']): readonly Observation[] | undefined =>
    tracer.observationsOf(node, role, isThorough);
  return (
    look(site.operation, site.role) && { analysis, sight: (node, role) => look(node, role) ?? [] }
  );
}

const WORST_FIRST: readonly Standing[] = [
  'suspect',
  'suspect for any length',
  'up to the caller',
  'unproved',
];

export function standingIn(site: Site, scene: Scene | undefined): Standing {
  if (!scene) return 'too complex';
  const standings = openPathsTo(site, scene).map((seen) => standingOn(site, seen, scene));
  return WORST_FIRST.find((each) => standings.includes(each)) ?? 'proved';
}

export const isSuspicion = (standing: Standing): standing is Suspicion =>
  standing === 'suspect' || standing === 'suspect for any length';

const standingsIn = memoize((analysis: Analysis) =>
  memoize((site: Site) => standingIn(site, ownScene(analysis, site, false))),
);

/** How a claim stands in its own function, whoever calls that, after a brief run. */
export const standingOf = (analysis: Analysis, site: Site): Standing => standingsIn(analysis)(site);

/** Whether the brief run or the thorough one proves a claim. */
export function isProved(analysis: Analysis, site: Site): boolean {
  if (standingOf(analysis, site) === 'proved') return true;
  const scene = ownScene(analysis, site, true);
  return !!scene && openPathsTo(site, scene).length === 0;
}
