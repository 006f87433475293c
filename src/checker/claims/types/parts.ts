// The types inside a type: those of its properties, elements and results.
import { presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isConcrete, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Declaration, Named, Type } from '../../compiler/types.js';
import { hasNumerics } from '../../values/value.js';

export interface Part {
  readonly kind: 'property' | 'index' | 'argument' | 'result';
  /** The name of a property, the key type of an index signature, or the position of an argument. */
  readonly key: string;
  readonly type: Type;
  readonly isOptional: boolean;
  readonly declarations: readonly Declaration[];
}

export const nodesOf = (declarations: readonly Declaration[]): Node[] =>
  declarations.filter(({ provenance }) => provenance !== 'language').map(({ node }) => node);

/** The members of a union that are objects, and not branded primitives. */
export const objectsIn: (type: Type) => readonly Type[] = memoize((type: Type) =>
  presentMembers(type).filter(
    ({ kind, parts }) =>
      kind !== 'generic' &&
      parts.every(({ constraint }) => /^(object|generic|intersection)$/.test(constraint.kind)),
  ),
);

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

const argumentsOf = ({ typeArguments }: Type): Part[] =>
  typeArguments.map((argument, index) => part('argument', `${index}`, argument));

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
  if (isOpaque(type)) return argumentsOf(type);
  const [signature] = type.signatures;
  return [
    ...type.properties.map(propertyPart),
    ...indexes(),
    ...(signature ? [part('result', '', signature.result, signature.declaration)] : []),
  ];
});

export const stepTo = ({ kind, key }: Part): string =>
  kind === 'property'
    ? /^\d+$/.test(key)
      ? `[${key}]`
      : `.${key}`.replace(/^\.__@(\w+)@.*/, '[$1]')
    : kind === 'index'
      ? `[${key}]`
      : kind === 'argument'
        ? `<${key}>`
        : '()';

/** How many of the types inside one are looked at. */
export const MAX_PARTS = 5000;

/** A generic type can unfold for ever. Once its shape has been seen, only its arguments are new. */
export class Unfolding {
  readonly #counts = new Map<Named, number>();

  partsOf(object: Type, around: readonly Type[]): readonly Part[] {
    if (object.listKind !== 'none' || isOpaque(object)) return partsOf(object);
    const generic = object.typeArguments.length > 0 ? object.nominal : undefined;
    if (!generic) {
      // An instance of an alias has no arguments to ask for.
      const repeats =
        around.length < 3
          ? []
          : around.filter((each) => each.symbol && each.symbol === object.symbol);
      return repeats.length < 3 ? partsOf(object) : [];
    }
    const count = this.#counts.get(generic) ?? 0;
    this.#counts.set(generic, count + 1);
    return count < 4 && !around.some(({ nominal }) => nominal === generic)
      ? partsOf(object)
      : argumentsOf(object);
  }
}

/** Makes a test of whether a type, or any type inside it, passes another. */
export function searching(isWanted: (type: Type) => boolean): (type: Type) => boolean {
  const known = new WeakMap<Type, boolean>();
  return (root) => {
    const unfolding = new Unfolding();
    // Iterating a Map reaches what is added meanwhile, and meets each type once.
    const paths = new Map<Type, readonly Type[]>([[root, []]]);
    for (const [type, around] of paths) {
      if (known.get(type) ?? isWanted(type)) return known.set(root, true).get(root)!;
      if (known.has(type) || paths.size > MAX_PARTS) continue;
      for (const object of objectsIn(type)) {
        for (const part of unfolding.partsOf(object, around)) {
          if (!paths.has(part.type)) paths.set(part.type, [...around, object]);
        }
      }
    }
    for (const type of paths.size > MAX_PARTS ? [root] : paths.keys()) known.set(type, false);
    return false;
  };
}

/** A range whose bounds are type parameters, so that the compiler cannot list its values. */
export const isGenericRange = (type: Type): boolean =>
  !isConcrete(type) && !!type.alias?.isFrom('ts-subrange') && hasNumerics(valuesOf(type));

export const isLimited = (type: Type): boolean => limitsNumbers(type) || isGenericRange(type);

/** Whether a type may be or hold a range. An enum or a written union passes too. */
export const holdsLimits: (type: Type) => boolean = searching(isLimited);

export const holdsAny: (type: Type) => boolean = searching(({ kind }) => kind === 'any');
