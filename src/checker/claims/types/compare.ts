// The one routine for a value that meets an expected type. It compares the two types part by part,
// parameters in reverse, and finds each range that the compiler has not enforced.
import { presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import {
  exceedsLoose,
  isBranded,
  isLoose,
  limitsNumbers,
  valuesOf,
} from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { isWithin, numericsOf } from '../../values/value.js';
import type { Obligation, Source, Target } from '../claim.js';
import { mayHoldRange } from './may-hold.js';
import type { Pair } from './pair.js';
import { isLimited, nodesOf, objectsIn } from './parts.js';
import { pairsInside } from './unions.js';

/** How many pairs of types that may hold a range one comparison looks at. */
export const MAX_PAIRS = 20_000;

/** A type that is nested more deeply than this unfolds for ever. */
const MAX_DEPTH = 100;

export interface Comparison {
  /** The pairs whose target may be a range that their source does not fit. */
  readonly gaps: readonly Pair[];
  /** Whether a range in the source has a wider type in the target, through which it could be written. */
  readonly isWidened: boolean;
  readonly isCutShort: boolean;
}

const SAME: Comparison = { gaps: [], isWidened: false, isCutShort: false };

/** A value for each pair of types, apart by whether the compiler has held the one against the other. */
class PairMap<Item> {
  readonly #maps = [new Map<Type, Map<Source, Item>>(), new Map<Type, Map<Source, Item>>()];

  get({ source, target, isEnforced }: Pair): Item | undefined {
    return this.#maps[Number(isEnforced)]!.get(target)?.get(source);
  }

  set({ source, target, isEnforced }: Pair, item: Item): void {
    const map = this.#maps[Number(isEnforced)]!;
    map.set(target, (map.get(target) ?? new Map<Source, Item>()).set(source, item));
  }
}

const comparisonsIn = memoize((_analysis: Analysis) => new PairMap<Comparison>());

const isGap = ({ source, target, isEnforced }: Pair): boolean =>
  isLimited(target) &&
  (typeof source === 'string' ||
    source.kind === 'any' ||
    !isEnforced ||
    exceedsLoose(source, target));

const widens = (source: Type, target: Type): boolean =>
  limitsNumbers(source) && !isWithin(numericsOf(valuesOf(target)), valuesOf(source));

/** A comparison that starts from such a pair looks at its parts alone, and says nothing of the numbers. */
const isOfNumbers = ({ source, target }: Pair): boolean =>
  isLimited(target) || (typeof source !== 'string' && limitsNumbers(source));

function search(analysis: Analysis, root: Pair): Comparison {
  const { program } = analysis;
  const known = comparisonsIn(analysis);
  const seen = new PairMap<true>();
  const pending = [root];
  const gaps: Pair[] = [];
  let isWidened = false;
  for (const given of pending) {
    const { source, target } = given;
    const isType = typeof source !== 'string';
    const pair =
      !given.isEnforced && isType && source.isAssignableTo(target)
        ? { ...given, isEnforced: true }
        : given;
    if (given !== root && isGap(pair)) {
      gaps.push(pair);
      // This one is sure to be reported, and one is enough.
      const isOutside = !isType || !isWithin(numericsOf(valuesOf(source)), valuesOf(target));
      if (
        isOutside &&
        isBranded(target) &&
        !isLoose(target) &&
        !chainOf(pair).some(({ isReversed }) => isReversed)
      )
        return { gaps, isWidened, isCutShort: false };
    }
    if (isType && given !== root && widens(source, target)) isWidened = true;
    if (isType && objectsIn(target).length === 0) {
      isWidened ||=
        presentMembers(source).some(({ kind }) => kind === 'object' || kind === 'intersection') &&
        !limitsNumbers(source) &&
        mayHoldRange(program, source);
      continue;
    }
    for (const inner of pairsInside(analysis, pair)) {
      if (inner === 'widened') isWidened = true;
      else if (
        mayMatter(analysis, inner) &&
        !seen.get(inner) &&
        (isOfNumbers(inner) || known.get(inner) !== SAME)
      ) {
        seen.set(inner, true);
        pending.push(inner);
      }
    }
    if (pending.length > MAX_PAIRS || chainOf(pair).length > MAX_DEPTH)
      return { gaps, isWidened, isCutShort: true };
  }
  if (gaps.length > 0 || isWidened) return { gaps, isWidened, isCutShort: false };
  for (const pair of pending) known.set(pair, SAME);
  return SAME;
}

const mayMatter = ({ program }: Analysis, { source, target }: Pair): boolean =>
  source !== target &&
  (mayHoldRange(program, target) || (typeof source !== 'string' && mayHoldRange(program, source)));

/**
 * Compares the parts of two types. `isEnforced` says that the compiler has found the source
 * assignable, so that only its holes are left: `any`, narrower parameters, index signatures and `Loose`.
 */
export function compare(
  analysis: Analysis,
  source: Source,
  target: Type,
  isEnforced: boolean,
): Comparison {
  const root: Pair = { source, target, isEnforced, step: '', declarations: [] };
  if (!mayMatter(analysis, root)) return SAME;
  const known = comparisonsIn(analysis);
  const comparison = known.get(root) ?? search(analysis, root);
  known.set(root, comparison);
  return comparison;
}

/** A pair, and those that lead to it. */
function chainOf(pair: Pair): Pair[] {
  const chain = [pair];
  for (const { parent } of chain) if (parent) chain.push(parent);
  return chain;
}

export interface Placement {
  /** Where in the node's value the source lies. With none it is that value, and only its parts count. */
  readonly path?: string | undefined;
  readonly isEnforced?: boolean;
  /** Only what is read out of the source counts, and not what its functions are given. */
  readonly isOnlyRead?: boolean;
}

/** The obligations of a value of which only the type is known. */
export function obligationsOfType(
  analysis: Analysis,
  node: Node,
  source: Source,
  target: Target,
  { path, isEnforced = false, isOnlyRead }: Placement = {},
): Obligation[] {
  const { gaps, isCutShort } = compare(analysis, source, target.type, isEnforced);
  const isOwnGap =
    path !== undefined &&
    isLimited(target.type) &&
    isGap({
      source,
      target: target.type,
      isEnforced: isEnforced || (typeof source !== 'string' && source.isAssignableTo(target.type)),
      step: '',
      declarations: [],
    });
  const ofGap = (gap: Pair): Obligation => {
    const chain = chainOf(gap);
    const steps = chain.map(({ step }) => step).reverse();
    return {
      node,
      type: gap.target,
      sources: [...chain.flatMap(({ declarations }) => nodesOf(declarations)), ...target.sources],
      subject: { path: (path ?? '') + steps.join(''), type: gap.source },
    };
  };
  return [
    ...(isOwnGap ? [{ ...target, node, subject: { path, type: source } }] : []),
    ...gaps
      .filter((gap) => !isOnlyRead || !chainOf(gap).some(({ isReversed }) => isReversed))
      .map(ofGap),
    ...(isCutShort
      ? [{ ...target, node, subject: { path: path ?? '', type: 'too large' as const } }]
      : []),
  ];
}
