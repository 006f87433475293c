// The types inside a type: those of its properties, elements and results.
import { presentMembers } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isConcrete, limitsNumbers, valuesOf } from '../compiler/type-values.js';
import type { Declaration, Named, Type } from '../compiler/types.js';
import { hasNumerics } from '../values/value.js';

export interface Part {
  readonly kind: 'property' | 'index' | 'argument' | 'result';
  /** The name of a property, the key type of an index signature, or the position of an argument. */
  readonly key: string;
  readonly type: Type;
  readonly isOptional: boolean;
  readonly declarations: readonly Declaration[];
}

export const nodesOf = (declarations: readonly Declaration[]): Node[] =>
  declarations.filter(({ home }) => home !== 'language').map(({ node }) => node);

/** The members of a union that are objects, and not branded primitives. */
export const objectsIn = (type: Type): Type[] =>
  presentMembers(type)
    .filter(({ parts }) =>
      parts.every(
        ({ constraint: { kind } }) =>
          kind === 'object' || kind === 'generic' || kind === 'intersection',
      ),
    )
    .filter(({ kind }) => kind !== 'generic');

/** A class or an interface that can hold a range only by way of its type arguments. */
export const isOpaque = ({ nominal }: Type): boolean =>
  !!nominal?.isFrom('language', 'foreign', 'ts-subrange');

const propertyPart = (property: Named): Part => ({
  kind: 'property',
  key: property.name,
  type: property.type,
  isOptional: property.is('Optional'),
  declarations: property.declarations,
});

const part = (kind: Part['kind'], key: string, type: Type, declaration?: Declaration): Part => ({
  kind,
  key,
  type,
  isOptional: false,
  declarations: declaration ? [declaration] : [],
});

/** The parts of one object type. */
export const partsOf: (type: Type) => readonly Part[] = memoize((type: Type) => {
  if (type.listKind === 'array') return [part('index', 'number', type.typeArguments[0]!)];
  const indexes = (): Part[] =>
    type.indexes.map((each) => part('index', each.key.kind, each.type, each.declaration));
  if (type.listKind === 'tuple') {
    const fixed = type.properties.filter(({ name }) => /^\d+$/.test(name)).map(propertyPart);
    return [
      ...fixed,
      ...type.typeArguments
        .slice(fixed.length)
        .filter(({ kind }) => kind !== 'generic' && type.property('length')?.type.kind === 'number')
        .map((rest) => part('index', 'number', rest)),
    ];
  }
  if (isOpaque(type))
    return type.typeArguments.map((argument, index) => part('argument', `${index}`, argument));
  const [signature] = type.signatures;
  return [
    ...type.properties.filter((property) => !property.name.startsWith('__@')).map(propertyPart),
    ...indexes(),
    ...(signature && !signature.isGeneric
      ? [part('result', '', signature.result, signature.declaration)]
      : []),
  ];
});

export const stepTo = ({ kind, key }: Part): string =>
  kind === 'property'
    ? /^\d+$/.test(key)
      ? `[${key}]`
      : `.${key}`
    : kind === 'index'
      ? `[${key}]`
      : kind === 'argument'
        ? `<${key}>`
        : '()';

/** A generic type can unfold for ever, so only so many instances of one are looked into. */
const MAX_INSTANCES = 8;

/** Counts the instances of generic types along one path. */
export function isUnfolding(path: readonly Type[], type: Type): boolean {
  const generic =
    path.length >= MAX_INSTANCES && type.kind === 'object' && type.listKind === 'none'
      ? type.symbol
      : undefined;
  const repeats =
    generic && path.filter((each) => each.kind === 'object' && each.symbol === generic);
  return (repeats?.length ?? 0) >= MAX_INSTANCES || path.length > 64;
}

/** Makes a test of whether a type, or any type inside it, passes another. */
function searching(isWanted: (type: Type) => boolean): (type: Type) => boolean {
  const known = new WeakMap<Type, boolean>();
  return (root) => {
    const seen = new Set<Type>();
    const search = (type: Type, path: readonly Type[]): boolean => {
      if (known.has(type) || seen.has(type)) return known.get(type) ?? false;
      seen.add(type);
      const inside = (object: Type): boolean =>
        !isUnfolding(path, object) &&
        partsOf(object).some((each) => search(each.type, [...path, object]));
      const isFound = isWanted(type) || (!isOnlyNumeric(type) && objectsIn(type).some(inside));
      if (isFound) known.set(type, true);
      return isFound;
    };
    const isFound = search(root, []);
    if (!isFound) for (const type of seen) known.set(type, false);
    return isFound;
  };
}

const isOnlyNumeric = (type: Type): boolean => type.kind === 'number' || type.kind === 'literal';

/** A range whose bounds are type parameters, so that the compiler cannot list its values. */
export const isGenericRange = (type: Type): boolean =>
  !isConcrete(type) && !!type.alias?.isFrom('ts-subrange') && hasNumerics(valuesOf(type));

export const isLimited = (type: Type): boolean => limitsNumbers(type) || isGenericRange(type);

/** Whether a type may be or hold a range. An enum or a written union passes too. */
export const holdsLimits: (type: Type) => boolean = searching(isLimited);

export const holdsAny: (type: Type) => boolean = searching(({ kind }) => kind === 'any');
