// The types inside a type: those of its properties, elements and results.
import { isIndexName, membersAt, presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isConcrete, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Declaration, Named, Signature, Type } from '../../compiler/types.js';
import { hasNumerics } from '../../values/value.js';
import type { Source, Target } from '../claim.js';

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

export const into = (
  target: Target,
  { type, declarations }: Pick<Part, 'type' | 'declarations'>,
): Target => ({
  type,
  sources: [...nodesOf(declarations), ...target.sources],
});

/** The members of a union that are objects, and not branded primitives. */
export const objectsIn: (type: Type) => readonly Type[] = memoize((type: Type) =>
  presentMembers(type).filter(
    ({ kind, parts }) =>
      kind !== 'generic' &&
      parts.every(({ constraint }) =>
        ['object', 'generic', 'intersection'].includes(constraint.kind),
      ),
  ),
);

/** A class or an interface of the language or of this package, whose type arguments say what it holds. */
export const isContainer = ({ nominal }: Type): boolean =>
  !!nominal?.isFrom('language', 'ts-subrange');

/** A range whose bounds are type parameters, so that the compiler cannot list its values. */
export const isGenericRange = (type: Type): boolean =>
  !isConcrete(type) && !!type.alias?.isFrom('ts-subrange') && hasNumerics(valuesOf(type));

/** Whether a type may be a range. An enum or a written union passes too. */
export const isLimited = (type: Type): boolean => limitsNumbers(type) || isGenericRange(type);

const propertyPart = memoize((property: Named): Part => ({
  kind: 'property',
  key: property.name,
  type: property.type,
  isOptional: property.is('Optional'),
  declarations: property.declarations,
}));

const part = (kind: Part['kind'], key: string, type: Type, declaration?: Declaration): Part => ({
  kind,
  key,
  type,
  isOptional: false,
  declarations: declaration ? [declaration] : [],
});

export const argumentsOf = (types: readonly Type[]): Part[] =>
  types.map((argument, index) => part('argument', `${index}`, argument));

/** The properties and index signatures of an object type, whatever its kind. */
export const membersOf: (type: Type) => readonly Part[] = memoize((type: Type) => [
  ...type.typedProperties.map(propertyPart),
  ...type.indexes.map((each) => part('index', each.key.kind, each.type, each.declaration)),
]);

export const fieldsOf = (type: Type): Part[] =>
  type.typedProperties.filter((each) => !each.is('Method')).map(propertyPart);

/** What can be read out of one object type. */
export const partsOf: (type: Type) => readonly Part[] = memoize((type: Type) => {
  if (type.listKind === 'array') return [part('index', 'number', type.typeArguments[0]!)];
  if (type.listKind === 'tuple') {
    const fixed = type.properties.filter(({ name }) => isIndexName(name)).map(propertyPart);
    const rest =
      type.property('length')?.type.kind === 'number' ? type.typeArguments.slice(fixed.length) : [];
    return [
      ...fixed,
      ...rest.filter(({ kind }) => kind !== 'generic').map((each) => part('index', 'number', each)),
    ];
  }
  if (isContainer(type)) {
    // `declare global` can add a property to an interface of the language.
    const isExtended = type.nominal!.isFrom('project', 'foreign');
    const added = isExtended
      ? type.properties.filter((each) => !each.isFrom('language', 'ts-subrange'))
      : [];
    return [...argumentsOf(type.typeArguments), ...added.map(propertyPart)];
  }
  const results = [...type.signatures, ...type.constructors].map((each) =>
    part('result', '', each.result, each.declaration),
  );
  return [...membersOf(type).filter(({ key }) => key !== 'prototype'), ...results];
});

/** How a message names a part, after the name of its whole. */
export function stepTo({ kind, key }: Pick<Part, 'kind' | 'key'>): string {
  if (kind === 'result') return '()';
  if (kind === 'argument') return `<${key}>`;
  if (kind === 'index' || isIndexName(key)) return `[${key}]`;
  if (!key.startsWith('__')) return `.${key}`;
  return `.${key}`.replace(/^\.__@(\w+)@.*/, '[$1]').replace(/^\..*@#/, '.#');
}

/** A type such as `any`, `object` or `{}`, which says nothing of the properties of its values. */
export const isOpen = (type: Type): boolean =>
  ['any', 'unknown', 'generic'].includes(type.kind) ||
  (type.kind === 'object' &&
    !isContainer(type) &&
    type.listKind === 'none' &&
    type.properties.length +
      type.indexes.length +
      type.signatures.length +
      type.constructors.length ===
      0);

/** What a value of `source` has in the place of a property or an index signature of another type. */
export function counterparts(source: Type, { kind, key, isOptional }: Part): Source[] {
  if (isOpen(source))
    return source.isOfLiteral && (isOptional || kind === 'index') ? [] : ['unknown'];
  if (kind === 'property') {
    const own = source.listKind === 'array' ? source.property(key) : source.ownProperty(key);
    const type = own?.type ?? membersAt(source, key)[0]?.type;
    return type ? [type] : isOptional ? [] : ['missing'];
  }
  const indexed = source.indexes.filter(
    (each) => key === 'string' || each.key.kind === key || each.key.kind === 'string',
  );
  const named = source.listKind === 'none' && !isContainer(source) ? source.typedProperties : [];
  return indexed.length + named.length > 0
    ? [...indexed, ...named].map(({ type }) => type)
    : ['unknown'];
}

/** The type of the argument that a signature takes at a position. */
export function parameterAt(
  signature: Signature,
  position: number,
): Pick<Part, 'type' | 'declarations'> | undefined {
  const { parameters } = signature;
  const parameter = parameters[Math.min(position, parameters.length - 1)];
  const isRest = signature.hasRest && position >= parameters.length - 1;
  const type = isRest
    ? parameter!.type.kind === 'any'
      ? parameter!.type
      : membersAt(parameter!.type, `${position - parameters.length + 1}`)[0]?.type
    : parameters[position]?.type;
  return type && { type, declarations: parameter!.declarations };
}
