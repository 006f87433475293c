// What must be shown for a value of one type to pass for another, part by part.
import { builtInName, membersAt, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Type } from '../compiler/types.js';
import {
  holdsAny,
  holdsLimits,
  isLimited,
  isOpaque,
  isUnfolding,
  nodesOf,
  objectsIn,
  partsOf,
  stepTo,
  type Part,
} from './shapes.js';

/** A type that is asked for. */
export interface Target {
  readonly type: Type;
  /** The code that the type comes from. */
  readonly sources: readonly Node[];
}

export interface Obligation extends Target {
  readonly node: Node;
  /** The number is the node's value, what the node stores, or a part of which only a type is known. */
  readonly subject: 'value' | 'stored' | { readonly path: string; readonly type: Source };
}

export type Source = Type | 'missing' | 'unknown';

export const into = (
  target: Target,
  { type, declarations }: Pick<Part, 'type' | 'declarations'>,
): Target => ({
  type,
  sources: [...nodesOf(declarations), ...target.sources],
});

/** What a value of `source` has in the place of one part of `whole`. */
export function counterparts(source: Type, whole: Type, { kind, key, isOptional }: Part): Source[] {
  if (kind === 'result')
    return source.signatures.length > 0
      ? source.signatures.map(({ result }) => result)
      : ['unknown'];
  if (kind === 'argument') {
    const isSame =
      source.symbol === whole.symbol || (builtInName(source) ?? 0) === builtInName(whole);
    const isListed =
      source.listKind !== 'none' && /^(Iterable|ArrayLike)$/.test(builtInName(whole) ?? '');
    if (isListed) return key === '0' ? [...source.typeArguments] : [];
    return [(isSame && source.typeArguments[Number(key)]) || 'unknown'];
  }
  if (kind === 'property') {
    const [member] = membersAt(source, key);
    // An object may have a property that its type leaves out.
    return member?.type ? [member.type] : [isOptional ? 'unknown' : 'missing'];
  }
  const indexed = source.indexes.filter(
    (each) => key === 'string' || each.key.kind === key || each.key.kind === 'string',
  );
  const named =
    source.listKind === 'none' && !isOpaque(source)
      ? source.properties.map(({ type }) => type)
      : [];
  return indexed.length + named.length > 0
    ? [...indexed.map(({ type }) => type), ...named]
    : ['unknown'];
}

const isTrusted = (source: Type, target: Type): boolean =>
  source.isAssignableTo(target) && !holdsAny(source);

/** Beyond this many parts, a type counts as unknown. */
const MAX_PARTS = 5000;

/**
 * The obligations of a value of which only the type is known. It lies at `firstPath` in the node;
 * with no path it is the node's own value, of which only the parts are looked at.
 */
export function obligationsOfType(
  node: Node,
  first: Source,
  root: Target,
  firstPath?: string,
): Obligation[] {
  const found: Obligation[] = [];
  const seen = new Map<Type, Set<Source>>();
  const pending = [{ source: first, target: root, path: firstPath, around: [] as Type[] }];
  for (const { source: given, target, path, around } of pending) {
    const isKnown = typeof given !== 'string' && given.kind !== 'any' && given.kind !== 'unknown';
    const source =
      typeof given === 'string' || (isKnown && pending.length < MAX_PARTS) ? given : 'unknown';
    const visited = seen.get(target.type) ?? new Set();
    if (!holdsLimits(target.type) || visited.has(source)) continue;
    seen.set(target.type, visited.add(source));
    if (typeof source !== 'string' && isTrusted(source, target.type)) continue;
    if (path !== undefined && isLimited(target.type))
      found.push({ ...target, node, subject: { path, type: source } });

    const objects = objectsIn(target.type).filter((object) => !isUnfolding(around, object));
    const members: Source[] = typeof source === 'string' ? [source] : presentMembers(source);
    // Picking some members of a union says nothing of the properties that the others lack.
    const isPicking = members.some(
      (each) => typeof each !== 'string' && each.isAssignableTo(target.type),
    );
    for (const member of members) {
      const fitting =
        typeof member === 'string' ? [] : objects.filter((each) => member.isAssignableTo(each));
      for (const object of fitting.length > 0 ? fitting : objects) {
        for (const part of partsOf(object)) {
          const isVague =
            typeof member === 'string' || member.kind === 'any' || member.kind === 'generic';
          for (const inner of isVague
            ? [member === 'missing' ? member : ('unknown' as const)]
            : counterparts(member, object, part)) {
            if (typeof inner === 'string' && !isVague && isPicking) continue;
            pending.push({
              source: inner,
              target: into(target, part),
              path: (path ?? '') + stepTo(part),
              around: [...around, object],
            });
          }
        }
      }
    }
  }
  return found;
}
