// What the language says of lengths: how a call changes that of its receiver, and what it says of
// that of its result. Names are those of built-ins.ts.
import { presentMembers } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import type { Type } from '../compiler/types.js';
import { integersBetween, joinAll, meet, exactly, type Value } from '../values/value.js';
import { TYPED_ARRAYS } from './built-ins.js';
import { builtInName } from './types.js';

export interface LengthFacts {
  /** It adds its arguments to its receiver, takes one element off, or does as `splice` does. */
  readonly resizes?: 'adds' | 'takes' | 'splices';
  /**
   * The length of its result:
   * - `same`, `atMost`: beside that of its receiver.
   * - `slice`: that of the part of its receiver between its two arguments.
   * - `joined`: at least that of its receiver.
   * - `padded`: the greater of that and its first argument.
   * - `parts`: at least 1, if its separator is not empty and no limit is 0.
   * - `sized`: its first argument, or the length of that.
   * - `listed`: the number of its arguments.
   * - `sizedOrListed`: as `sized` for one number, and else as `listed`.
   */
  // prettier-ignore
  readonly length?:
    | 'same' | 'atMost' | 'slice' | 'joined' | 'padded' | 'parts' | 'sized' | 'listed' | 'sizedOrListed';
  /**
   * Its result is -1 or an index of its receiver, with `orEnd` also the receiver's length, and with
   * `ofText` that only for an empty argument.
   */
  readonly finds?: 'index' | 'orEnd' | 'ofText';
  /** Its result is its receiver, or its first argument. */
  readonly gives?: 'receiver' | 'argument';
  /** An array that it is given as an argument is neither changed nor kept. */
  readonly readsArguments?: true;
  /** The position of a callback that it calls before it returns, and never later. */
  readonly calls?: number;
  /** With no callback, the only code that it runs is what turns an element into a string. */
  readonly spells?: true;
}

const LISTS = 'Array# TypedArray#';

// prettier-ignore
const ROWS: readonly (readonly [owners: string, members: string, facts: LengthFacts])[] = [
  ['Array#', 'push unshift', { resizes: 'adds' }],
  ['Array#', 'pop shift', { resizes: 'takes' }],
  ['Array#', 'splice', { resizes: 'splices' }],
  ['Array#', 'concat', { length: 'joined', readsArguments: true }],
  ['Array#', 'flatMap', { calls: 0 }],
  [LISTS, 'map', { length: 'same', calls: 0 }],
  [LISTS, 'toSorted', { length: 'same', calls: 0, spells: true }],
  [LISTS, 'join', { spells: true }],
  [LISTS, 'toReversed with', { length: 'same' }],
  [LISTS, 'filter', { length: 'atMost', calls: 0 }],
  [LISTS, 'copyWithin fill reverse valueOf', { gives: 'receiver' }],
  [LISTS, 'sort', { gives: 'receiver', calls: 0, spells: true }],
  [LISTS, 'indexOf lastIndexOf', { finds: 'index' }],
  [LISTS, 'findIndex findLastIndex', { finds: 'index', calls: 0 }],
  [LISTS, 'every find findLast forEach reduce reduceRight some', { calls: 0 }],
  [`${LISTS} String#`, 'slice', { length: 'slice' }],
  ['TypedArray#', 'subarray', { length: 'slice' }],
  ['TypedArray#', 'set', { readsArguments: true }],

  ['String#', 'indexOf lastIndexOf', { finds: 'ofText' }],
  ['String#', 'search', { finds: 'orEnd' }],
  ['String#', 'substr substring trim trimEnd trimLeft trimRight trimStart', { length: 'atMost' }],
  ['String#', 'concat', { length: 'joined' }],
  ['String#', 'padEnd padStart', { length: 'padded' }],
  ['String#', 'split', { length: 'parts' }],

  ['', 'Array', { length: 'sizedOrListed' }],
  ['Array.', 'of', { length: 'listed' }],
  ['Array.', 'from', { length: 'sized', readsArguments: true, calls: 1 }],
  ['Array.', 'isArray', { readsArguments: true }],
  ['', [...TYPED_ARRAYS.keys()].join(' '), { length: 'sized', readsArguments: true }],
  ['Buffer.', 'alloc allocUnsafe', { length: 'sized' }],
  ['', 'Map Set', { readsArguments: true }],
  ['Object.', 'freeze', { gives: 'argument' }],
  ['console.', 'debug error info log warn', { readsArguments: true }],
];

export const LENGTH_FACTS: ReadonlyMap<string, LengthFacts> = new Map(
  ROWS.flatMap(([owners, members, facts]) =>
    owners
      .split(' ')
      .flatMap((owner) => members.split(' ').map((name) => [owner + name, facts] as const)),
  ),
);

export const ARRAY_LENGTHS: Value = integersBetween(0, 2 ** 32 - 1);
export const ANY_LENGTH: Value = integersBetween(0, Number.MAX_SAFE_INTEGER);

/** What a type says of the length of its values. */
export interface Sized {
  /** It is a string, a typed array or a DataView, and not an array. */
  readonly isFixed: boolean;
  /** No method of the type changes the length. */
  readonly isReadonly: boolean;
  readonly lengths: Value;
  /** The properties that give the length. */
  readonly names: readonly string[];
}

const BYTE_ARRAYS = ['Int8Array', 'Uint8Array', 'Uint8ClampedArray', 'Buffer'];

function lengthsOfArray(type: Type): Value {
  const listed = type.listKind === 'tuple' ? type.property('length')?.type.members : undefined;
  if (listed?.every(({ literal }) => typeof literal === 'number'))
    return joinAll(listed.map(({ literal }) => exactly(literal as number)));
  let required = 0;
  while (type.listKind !== 'array' && type.property(`${required}`)?.is('Optional') === false)
    required++;
  return meet(ARRAY_LENGTHS, integersBetween(required, Infinity));
}

const sizedOne = memoize((type: Type): Sized | undefined => {
  const fixed = { isFixed: true, isReadonly: true, lengths: ANY_LENGTH };
  // A brand leaves a list what it is.
  for (const part of type.parts.map(({ constraint }) => constraint)) {
    switch (builtInName(part)) {
      case 'Array':
        return {
          isFixed: false,
          isReadonly: !type.property('pop'),
          lengths: lengthsOfArray(part),
          names: ['length'],
        };
      case 'String':
        return { ...fixed, names: ['length'] };
      case 'DataView':
        return { ...fixed, names: ['byteLength'] };
      case 'TypedArray':
        return {
          ...fixed,
          names: BYTE_ARRAYS.includes(part.nominal?.name ?? '')
            ? ['length', 'byteLength']
            : ['length'],
        };
    }
  }
  return undefined;
});

/** What holds for a value of any of these types, if each has a length under one name. */
export function sizedAs(types: readonly Type[]): Sized | undefined {
  const all = types.flatMap(presentMembers).map(sizedOne);
  if (all.length < 2 || !all.every((each) => each !== undefined))
    return all.length === 1 ? all[0] : undefined;
  const names = all[0]!.names.filter((name) => all.every((each) => each.names.includes(name)));
  return names.length === 0
    ? undefined
    : {
        isFixed: all.every(({ isFixed }) => isFixed),
        isReadonly: all.every(({ isReadonly }) => isReadonly),
        lengths: joinAll(all.map(({ lengths }) => lengths)),
        names,
      };
}
