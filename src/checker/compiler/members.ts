// The declared types of properties and elements. The compiler's type of `a.b` is not used for
// this, since it may be narrowed.
import { memoize } from './memo.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import { localVariable } from './scopes.js';
import { isAccess } from './syntax.js';
import type { Named, Type } from './types.js';

/** A name, or any number, or any string. */
export type Key = string | { readonly any: 'number' | 'string' };

export const ANY_INDEX: Key = { any: 'number' };

/** A place where a member may be declared. With no type, nothing is known. */
export interface Member {
  readonly owner: Type;
  readonly type: Type | undefined;
  readonly symbol?: Named;
}

export const isIndexName = (name: string): boolean => `${Number(name)}` === name;

/** `Circle & Square` stays in a union, though no value has both tags. The compiler gives it no properties. */
export const isImpossible = (type: Type): boolean =>
  type.kind === 'intersection' &&
  type.parts.every(({ kind }) => kind === 'object') &&
  type.properties.length === 0 &&
  type.parts.some(({ properties }) => properties.length > 0);

/** The members of a union that are not `null` or `undefined`, with generic ones at their constraints. */
export const presentMembers: (type: Type) => readonly Type[] = memoize((type: Type) => {
  const present = type.members
    .flatMap((member) => member.constraint.members)
    .filter(({ kind }) => kind !== 'undefined' && kind !== 'null');
  const possible = present.length > 1 ? present.filter((each) => !isImpossible(each)) : [];
  return possible.length > 0 ? possible : present;
});

function membersOfOne(owner: Type, key: Key): Member[] {
  if (owner.kind === 'any' || owner.kind === 'never') return [{ owner, type: undefined }];
  const symbol = typeof key === 'string' ? owner.property(key) : undefined;
  if (symbol) return [{ owner, type: symbol.type, symbol }];
  const isNumeric = typeof key === 'string' ? isIndexName(key) : key.any === 'number';
  const index =
    (isNumeric && owner.indexes.find((each) => each.key.kind === 'number')) ||
    owner.indexes.find((each) => each.key.kind === 'string');
  if (index) return [{ owner, type: index.type }];
  // A table such as `Record<Percent, …>` has an index signature for the brand.
  const tables = isNumeric ? owner.indexes.filter((each) => each.key.kind === 'intersection') : [];
  return tables.length > 0
    ? tables.map(({ type }) => ({ owner, type }))
    : [{ owner, type: undefined }];
}

export const membersAt = (owner: Type, key: Key): Member[] =>
  presentMembers(owner).flatMap((each) => membersOfOne(each, key));

/** The keys that an expression of this type may be. */
export const keysOf = (type: Type): Key[] =>
  presentMembers(type).map(({ parts }): Key => {
    const literal = parts.find(({ kind }) => kind === 'literal')?.literal;
    if (literal !== undefined) return `${literal}`;
    return parts.some(({ kind }) => kind === 'number') ? ANY_INDEX : { any: 'string' };
  });

/** The members that a property or element access may name. */
export function membersOfAccess(program: Program, access: Node, known?: readonly Key[]): Member[] {
  const owner = program.typeAt(access.get('expression'));
  const name = access.kind === 'PropertyAccessExpression' ? access.get('name') : undefined;
  if (name?.kind === 'PrivateIdentifier') {
    const symbol = program.symbolAt(name);
    return [symbol ? { owner, type: symbol.type, symbol } : { owner, type: undefined }];
  }
  if (name) return membersAt(owner, name.text);
  const keys = known ?? keysOf(program.typeAt(access.get('argumentExpression')));
  return distinctKeys(owner, keys).flatMap((key) => membersAt(owner, key));
}

/** All the elements of an array have one type, so one key stands for the hundreds of a range. */
function distinctKeys(owner: Type, keys: readonly Key[]): readonly Key[] {
  const isIndex = (key: Key): boolean =>
    typeof key === 'string' ? isIndexName(key) : key === ANY_INDEX;
  const isUniform = (type: Type): boolean =>
    type.listKind === 'array' || (type.listKind === 'none' && !!type.nominal?.isFrom('language'));
  return keys.every(isIndex) && presentMembers(owner).every(isUniform) ? [ANY_INDEX] : keys;
}

/** Every member that a write under a key may land on: for `pair[i]`, each element of the tuple. */
export function membersWrittenAt(owner: Type, key: Key): Member[] {
  if (typeof key === 'string') return membersAt(owner, key);
  const named = presentMembers(owner)
    .filter(
      (each) =>
        each.listKind === 'tuple' ||
        (each.listKind === 'none' && !each.nominal?.isFrom('language')),
    )
    .flatMap((each) =>
      each.properties
        .filter(
          ({ name }) => isIndexName(name) || (key.any === 'string' && each.listKind === 'none'),
        )
        .map((symbol) => ({ owner: each, type: symbol.type, symbol })),
    );
  return [...membersAt(owner, key), ...named];
}

/** The same for the target of an assignment, if its object has the type `owner`. */
export function membersWrittenBy(program: Program, access: Node, owner: Type): Member[] {
  const name = access.find('name');
  if (name?.kind === 'PrivateIdentifier') return membersOfAccess(program, access);
  const keys = name ? [name.text] : keysOf(program.typeAt(access.get('argumentExpression')));
  return distinctKeys(owner, keys).flatMap((key) => membersWrittenAt(owner, key));
}

/** The types that a variable or a property is declared with, before any narrowing of it. */
export function declaredTypesOf(program: Program, reference: Node): Type[] {
  if (isAccess(reference))
    return membersOfAccess(program, reference).flatMap(({ type }) => type ?? []);
  const variable = reference.kind === 'Identifier' ? localVariable(reference) : undefined;
  if (variable) return [program.typeAt(variable.name)];
  return [
    (reference.kind === 'Identifier' ? program.outerSymbolAt(reference)?.type : undefined) ??
      program.typeAt(reference),
  ];
}
