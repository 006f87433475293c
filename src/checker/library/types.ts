// Tells the types of the language, and gives the values of members with what the table adds.
import { ANY_INDEX, membersAt, presentMembers, type Member } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import { ownInterface, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import { ANYTHING, Flag, joinAll, withFlags, type Value } from '../values/value.js';
import {
  BUILT_INS,
  ITERABLES,
  PROMISES,
  PURE_ITERABLES,
  SAME_AS,
  TYPED_ARRAYS,
} from './built-ins.js';
import { declaredNamesOf } from './declared-names.js';
import { RESULTS } from './limit-table.js';

const interfaceOf = memoize((type: Type): string | undefined => {
  if (type.listKind !== 'none') return 'Array';
  // A branded number has the methods of its primitive.
  const primitive = type.parts.find(({ kind }) =>
    ['number', 'bigint', 'string', 'literal'].includes(kind),
  );
  const { nominal } = (primitive ?? type).apparent;
  if (nominal?.isFrom('language')) return nominal.name;
  const isBuffer =
    nominal?.name === 'Buffer' && type.property('BYTES_PER_ELEMENT')?.isFrom('language');
  return isBuffer ? 'Uint8Array' : undefined;
});

/** The name by which the table knows a class or an interface of the language. */
export function builtInName(type: Type): string | undefined {
  const name = interfaceOf(type);
  return name && (SAME_AS.get(name) ?? name);
}

const isAmong =
  (names: readonly string[]) =>
  (type: Type): boolean =>
    presentMembers(type).every((member) => names.includes(builtInName(member) ?? ''));

/** Whether every value is an array or a typed array. */
export const isIndexed = isAmong(['Array', 'TypedArray']);
export const iteratesPurely = isAmong(PURE_ITERABLES);
export const isIterable = isAmong(ITERABLES);
export const isPromise = isAmong(PROMISES);

/** The types of what iterating a value gives, if they are known. */
export function itemTypesOf(type: Type): Type[] | undefined {
  const items = presentMembers(type).map((member) => {
    if (member.kind === 'any') return member;
    return isIterable(member) || ownInterface(member) === 'Sequence'
      ? member.typeArguments[0]
      : membersAt(member, ANY_INDEX)[0]?.type;
  });
  return items.every((item) => item !== undefined) ? items : undefined;
}

const RESULT_NAMES = new Set([...RESULTS.keys()].map((name) => name.replace(/.*#/, '')));

/** What a property of the host's holds, such as the `size` of a `Blob`, where its type says less. */
export function hostValuesOf({ owner, type, symbol }: Member): Value | undefined {
  const nominal = type?.kind === 'number' && RESULT_NAMES.has(symbol?.name ?? '') && owner.nominal;
  const values = nominal ? RESULTS.get(`${nominal.name}#${symbol!.name}`) : undefined;
  return values && nominal && declaredNamesOf(nominal).length > 0 ? values : undefined;
}

function valuesOfMember(member: Member): Value {
  const { owner, type, symbol } = member;
  if (!type || type.kind === 'never') return ANYTHING;
  if (!symbol) {
    const stored = TYPED_ARRAYS.get(interfaceOf(owner) ?? '') ?? valuesOf(type);
    return withFlags(stored, Flag.trustedUndefined);
  }
  const entry =
    type.kind === 'number' ? BUILT_INS.get(`${builtInName(owner)}#${symbol.name}`) : undefined;
  return entry?.result ?? hostValuesOf(member) ?? valuesOf(type);
}

/** What reading one of these members may give. An element may be missing, whatever its type says. */
export const valuesOfMembers = (members: readonly Member[]): Value =>
  members.length > 0 ? joinAll(members.map(valuesOfMember)) : ANYTHING;
