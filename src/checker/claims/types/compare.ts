// What must be shown for a value of one type to pass for another, part by part.
import { membersAt, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Signature, Type } from '../../compiler/types.js';
import {
  holdsAny,
  holdsLimits,
  isLimited,
  isOpaque,
  MAX_PARTS,
  nodesOf,
  objectsIn,
  partsOf,
  stepTo,
  Unfolding,
  type Part,
} from './parts.js';

/** A type that is asked for. */
export interface Target {
  readonly type: Type;
  /** The code that the type comes from. */
  readonly sources: readonly Node[];
}

export type Source = Type | 'missing' | 'unknown';

export interface Obligation extends Target {
  readonly node: Node;
  /** The number is the node's value, what the node stores, or a part of which only a type is known. */
  readonly subject: 'value' | 'stored' | { readonly path: string; readonly type: Source };
  /** Whether `undefined` would do, as a property that is left out. */
  readonly mayBeAbsent?: boolean;
}

export const into = (
  target: Target,
  { type, declarations }: Pick<Part, 'type' | 'declarations'>,
): Target => ({
  type,
  sources: [...nodesOf(declarations), ...target.sources],
});

/** A type such as `any`, `object` or `{}`, which says nothing of the properties of its values. */
export const isOpen = (type: Type): boolean =>
  /^(any|unknown|generic)$/.test(type.kind) ||
  (type.kind === 'object' &&
    !isOpaque(type) &&
    type.listKind === 'none' &&
    partsOf(type).length === 0);

function argumentsFor(source: Type, whole: Type, position: number): Source[] {
  if (source.nominal === whole.nominal) return [source.typeArguments[position] ?? 'unknown'];
  if (!source.isAssignableTo(whole)) return ['unknown'];
  if (!holdsAny(source)) return [];
  // The containers of the language all take the type of their items first.
  if (source.listKind !== 'none') return position === 0 ? [...source.typeArguments] : [];
  return [source.typeArguments[position] ?? 'unknown'];
}

/** What a value of `source` has in the place of one part of `whole`. */
export function counterparts(source: Type, whole: Type, { kind, key, isOptional }: Part): Source[] {
  if (isOpen(source)) return ['unknown'];
  switch (kind) {
    case 'result':
      return source.signatures.length > 0
        ? source.signatures.map(({ result }) => result)
        : ['unknown'];
    case 'argument':
      return argumentsFor(source, whole, Number(key));
    case 'property': {
      const type =
        source.properties.find(({ name }) => name === key)?.type ?? membersAt(source, key)[0]?.type;
      return type ? [type] : isOptional ? [] : ['missing'];
    }
    case 'index': {
      const indexed = source.indexes.filter(
        (each) => key === 'string' || each.key.kind === key || each.key.kind === 'string',
      );
      const named = source.listKind === 'none' && !isOpaque(source) ? source.properties : [];
      return indexed.length + named.length > 0
        ? [...indexed, ...named].map(({ type }) => type)
        : ['unknown'];
    }
  }
}

/** The compiler lets an open type, or one with an index signature, stand for any optional property. */
export const isLoose = (type: Type): boolean =>
  holdsAny(type) ||
  objectsIn(type).some(
    (each) =>
      isOpen(each) || (each.listKind === 'none' && !isOpaque(each) && each.indexes.length > 0),
  );

/** The parts of the target's objects, each with what one member of the source has there. */
function* pairsOf(
  source: Source,
  target: Type,
  unfolding: Unfolding,
  around: readonly Type[],
): Generator<[Source, Part, Type]> {
  const members = typeof source === 'string' ? [source] : presentMembers(source);
  // Picking some members of a union, like casting away `undefined`, is taken on trust.
  const isPicking = members.some((each) => typeof each !== 'string' && each.isAssignableTo(target));
  for (const member of members) {
    const objects = objectsIn(target);
    const fitting =
      typeof member === 'string' ? [] : objects.filter((each) => member.isAssignableTo(each));
    const isOtherwise =
      typeof member !== 'string' && !isOpen(member) && objectsIn(member).length === 0;
    if (isPicking && isOtherwise) continue;
    for (const object of fitting.length > 0 ? fitting : objects) {
      for (const part of unfolding.partsOf(object, around)) {
        for (const inner of typeof member === 'string'
          ? [member]
          : counterparts(member, object, part)) {
          if (inner !== 'missing' || !isPicking) yield [inner, part, object];
        }
      }
    }
  }
}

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
  const unfolding = new Unfolding();
  const pending = [{ source: first, target: root, path: firstPath, around: [] as Type[] }];
  for (const { source, target, path, around } of pending) {
    const visited = seen.get(target.type) ?? new Set();
    if (source === target.type || visited.has(source) || !holdsLimits(target.type)) continue;
    seen.set(target.type, visited.add(source));
    if (typeof source !== 'string' && source.isAssignableTo(target.type) && !isLoose(source))
      continue;
    if (path !== undefined && isLimited(target.type))
      found.push({ ...target, node, subject: { path, type: source } });
    if (pending.length > MAX_PARTS) continue;
    for (const [inner, part, object] of pairsOf(source, target.type, unfolding, around)) {
      pending.push({
        source: inner,
        target: into(target, part),
        path: (path ?? '') + stepTo(part),
        around: [...around, object],
      });
    }
  }
  return found;
}

/** The type of the argument that a signature takes at a position. */
export function parameterAt(signature: Signature, position: number): Target | undefined {
  const { parameters } = signature;
  const parameter = parameters[Math.min(position, parameters.length - 1)];
  const sources = nodesOf(parameter?.declarations ?? []);
  const isRest = signature.hasRest && position >= parameters.length - 1;
  const type = isRest
    ? membersAt(parameter!.type, `${position - parameters.length + 1}`)[0]?.type
    : parameters[position]?.type;
  return type && { type, sources };
}

/** A function that passes for another type must take whatever that type's callers may give it. */
export function obligationsOfParameters(node: Node, own: Type, passesFor: Type): Obligation[] {
  const callers = presentMembers(passesFor).flatMap(({ signatures }) => signatures);
  const [signature, ...overloads] = own.signatures;
  if (!signature || overloads.length > 0 || signature.isGeneric) return [];
  return signature.parameters.flatMap(({ name }, position) => {
    const target = parameterAt(signature, position);
    if (!target || !holdsLimits(target.type)) return [];
    const given =
      passesFor.kind === 'any'
        ? [passesFor]
        : callers.flatMap((each) => parameterAt(each, position)?.type ?? []);
    return given.flatMap((source) =>
      obligationsOfType(node, source, target, `'s parameter ${name}`),
    );
  });
}
