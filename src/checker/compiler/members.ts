// The declared types of properties and elements. The compiler's type of `a.b` is not used for
// this, since it may be narrowed.
import {
  ANYTHING,
  integersBetween,
  joinAll,
  UNDEFINED,
  withBothZeros,
  type Value,
} from '../values/value.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import { isShared, localVariable } from './scopes.js';
import { isAccess, unwrap } from './syntax.js';
import { valuesOf } from './type-values.js';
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

/** The members of a union that are not `null` or `undefined`, with generic ones at their constraints. */
export const presentMembers = (type: Type): Type[] =>
  type.members
    .flatMap((member) => member.constraint.members)
    .filter(({ kind }) => kind !== 'undefined' && kind !== 'null');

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
  const isList = presentMembers(owner).every(
    (each) => each.listKind === 'array' || typedArrayOf(each),
  );
  const keyType = program.typeAt(access.get('argumentExpression'));
  const keys = known ?? keysOf(keyType);
  const isByIndex =
    isList &&
    keys.every((key) => key === ANY_INDEX || (typeof key === 'string' && isIndexName(key)));
  return (isByIndex ? [ANY_INDEX] : keys).flatMap((key) => membersAt(owner, key));
}

/** The name of the class or interface, if the language declares it. */
export function builtInName(type: Type): string | undefined {
  if (type.listKind !== 'none') return 'Array';
  // A branded number has the methods of its primitive.
  const primitive = type.parts.find(({ kind }) => /^(number|bigint|string|literal)$/.test(kind));
  const { nominal } = (primitive ?? type).apparent;
  return nominal?.isFrom('language') ? nominal.name.replace(/^Readonly/, '') : undefined;
}

const signed = (bits: number): Value =>
  withBothZeros(integersBetween(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1));
const unsigned = (bits: number): Value => integersBetween(0, 2 ** bits - 1);

/** What each typed array of integers holds, by the name in `Uint8Array` and `getUint8`. */
export const STORED: Readonly<Record<string, Value>> = {
  Int8: signed(8),
  Int16: signed(16),
  Int32: signed(32),
  Uint8: unsigned(8),
  Uint8Clamped: unsigned(8),
  Uint16: unsigned(16),
  Uint32: unsigned(32),
};

/** `Uint8` for a `Uint8Array`, and so on. */
export function typedArrayOf(type: Type): string | undefined {
  if (type.kind !== 'object' || type.listKind !== 'none') return undefined;
  const isBuffer =
    type.nominal?.name === 'Buffer' && type.property('BYTES_PER_ELEMENT')?.isFrom('language');
  return isBuffer ? 'Uint8' : /^(\w+\d\w*)Array$/.exec(builtInName(type) ?? '')?.[1];
}

export const ARRAY_LENGTH: Value = unsigned(32);
export const ANY_LENGTH: Value = unsigned(53);

function valuesOfMember({ owner, type, symbol }: Member): Value {
  if (!type || type.kind === 'never') return ANYTHING;
  if (!symbol) {
    const stored = STORED[typedArrayOf(owner) ?? ''] ?? valuesOf(type);
    return joinAll([stored, UNDEFINED]);
  }
  if (type.kind === 'number' && /^(length|size|byteLength|byteOffset)$/.test(symbol.name)) {
    const builtIn = builtInName(owner) ?? '';
    if (builtIn === 'Array') return ARRAY_LENGTH;
    if (
      typedArrayOf(owner) ||
      /^(String|Map|Set|ArrayBuffer(View)?|DataView|RegExp\w+Array)$/.test(builtIn)
    )
      return ANY_LENGTH;
  }
  return valuesOf(type);
}

/** What reading one of these members may give. An element may be missing, whatever its type says. */
export const valuesOfMembers = (members: readonly Member[]): Value =>
  members.length > 0 ? joinAll(members.map(valuesOfMember)) : ANYTHING;

/** The types that a variable or a property is declared with, whatever its object has been narrowed to. */
export function declaredTypesOf(program: Program, reference: Node): Type[] {
  if (isAccess(reference))
    return widestMembersOf(program, reference).flatMap(({ type }) => type ?? []);
  const variable = reference.kind === 'Identifier' ? localVariable(reference) : undefined;
  if (variable) return [program.typeAt(variable.name)];
  return [
    (reference.kind === 'Identifier' ? program.outerSymbolAt(reference)?.type : undefined) ??
      program.typeAt(reference),
  ];
}

/** The members that an access may name if a call has replaced its object since the compiler narrowed it. */
export function widestMembersOf(program: Program, access: Node): Member[] {
  const members = membersOfAccess(program, access);
  const owner = unwrap(access.get('expression'));
  const variable = owner.kind === 'Identifier' ? localVariable(owner) : undefined;
  if (
    access.kind !== 'PropertyAccessExpression' ||
    !(variable ? isShared(variable) : isAccess(owner))
  )
    return members;
  const others = declaredTypesOf(program, owner).flatMap((type) =>
    type.kind === 'union' ? membersAt(type, access.get('name').text) : [],
  );
  return [
    ...members,
    ...others.filter(({ type, symbol }) => symbol && members.every((each) => each.type !== type)),
  ];
}
