// What is known of the language's functions, methods and properties. Whatever is not in this table
// may run any code, and gives what its type says.
import { doubleBefore } from '../values/intervals.js';
import {
  FINITE,
  Flag,
  flagged,
  INFINITE,
  integersBetween,
  numbersBetween,
  SAFE_INTEGER,
  WHOLE,
  withBothZeros,
  withFlags,
  type Value,
} from '../values/value.js';

export interface BuiltIn {
  /**
   * - `none`: it changes nothing, and runs no code of the program.
   * - `converts`: the same, unless an argument is an object, whose `valueOf` or iterator it may call.
   * - `mutates`: it changes the contents of its receiver, and nothing else.
   * - `unknown`: it may run any code.
   */
  readonly effect: 'none' | 'converts' | 'mutates' | 'unknown';
  /** The values of its result, where the type says less. */
  readonly result?: Value;
  /** It computes as the operator of its name in values/operators.ts does, on so many operands. */
  readonly operands?: number | 'any';
  /** It says whether its argument is among these values. */
  readonly tests?: Value;
  /** It has a rule of its own in flow/built-in-calls.ts. */
  // prettier-ignore
  readonly rule?:
    | 'truth' | 'isArray' | 'parseFloat' | 'wrapBits' | 'toFixed' | 'element' | 'character'
    | 'date' | 'dateFields' | 'time' | 'datePart';
  /** The positions of the arguments that it stores in its receiver: `[1, 1]` is the second alone. */
  readonly stores?: readonly [first: number, last: number];
  /** It moves elements to other indexes. */
  readonly reorders?: true;
  /**
   * It calls its first argument with each element, its index and the array, after so many other
   * arguments. With `skipsHoles`, it passes over an index that the array no longer has.
   */
  readonly visits?: { readonly after: number; readonly skipsHoles: boolean };
  /** What iterating its result gives. */
  readonly yields?: 'indexes' | 'entries';
  /** Its result is a new collection, to which nothing else points. */
  readonly isNew?: true;
  /** The position of the callback whose results are the elements of its result. */
  readonly mapper?: number;
  /** The elements of its result are among those of its receiver. */
  readonly keepsItems?: true;
  /** It gives its second argument, or what its callback makes of that and each element in turn. */
  readonly folds?: true;
  /** Its result is its receiver. */
  readonly givesReceiver?: true;
  /** How it changes the properties of its first argument. */
  readonly reflects?: 'copy' | 'set' | 'define' | 'defineAll' | 'delete' | 'prototype';
}

const signed = (bits: number): Value =>
  withBothZeros(integersBetween(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1));
const unsigned = (bits: number): Value => integersBetween(0, 2 ** bits - 1);

export const TIME: Value = integersBetween(-8.64e15, 8.64e15);

/** A year, month, day, hour, minute, second and millisecond up to these sizes make a valid date. */
export const DATE_FIELD_LIMITS: readonly number[] = [200_000, 1e5, 1e7, 1e8, 1e9, 1e11, 1e14];

/** It gives what its first argument has given, in this render or an earlier one. */
export const MEMO_HOOK = { name: 'useMemo', folder: '/node_modules/@types/react/' } as const;

/** The typed arrays, and what the elements of those that hold integers can be. */
export const TYPED_ARRAYS: ReadonlyMap<string, Value | undefined> = new Map([
  ['Int8Array', signed(8)],
  ['Int16Array', signed(16)],
  ['Int32Array', signed(32)],
  ['Uint8Array', unsigned(8)],
  ['Uint8ClampedArray', unsigned(8)],
  ['Uint16Array', unsigned(16)],
  ['Uint32Array', unsigned(32)],
  ['Float16Array', undefined],
  ['Float32Array', undefined],
  ['Float64Array', undefined],
  ['BigInt64Array', undefined],
  ['BigUint64Array', undefined],
]);

/** Interfaces that have the entries of another name. */
export const SAME_AS: ReadonlyMap<string, string> = new Map([
  ['ReadonlyArray', 'Array'],
  ['RegExpMatchArray', 'Array'],
  ['RegExpExecArray', 'Array'],
  ['TemplateStringsArray', 'Array'],
  ['ReadonlyMap', 'Map'],
  ['ReadonlySet', 'Set'],
  ...[...TYPED_ARRAYS.keys()].map((name) => [name, 'TypedArray'] as const),
]);

/** Iterating these runs no code of the program. */
export const PURE_ITERABLES: readonly string[] = ['Array', 'TypedArray', 'String', 'Map', 'Set'];

/** Their first type argument is the type of what iterating them gives. */
// prettier-ignore
export const ITERABLES: readonly string[] = [
  'Set', 'Iterable', 'IterableIterator', 'IteratorObject', 'ArrayIterator', 'MapIterator',
  'SetIterator', 'Generator', 'AsyncIterable', 'AsyncIterableIterator', 'AsyncGenerator',
];

export const PROMISES: readonly string[] = ['Promise', 'PromiseLike'];

/** The owners, or none for a global; the members; and what holds for each. Names stand apart by spaces. */
type Row = readonly [owners: string, members: string, entry: BuiltIn];

const PURE: BuiltIn = { effect: 'none' };
const CONVERTS: BuiltIn = { effect: 'converts' };
const MUTATES: BuiltIn = { effect: 'mutates' };
const UNKNOWN: BuiltIn = { effect: 'unknown' };

const datePart = (part: string, min: number, max: number): Row => [
  'Date#',
  `get${part} getUTC${part}`,
  { ...PURE, rule: 'datePart', result: integersBetween(min, max) },
];

// prettier-ignore
const ROWS: readonly Row[] = [
  ['Math.', 'abs acos acosh asin asinh atan atanh cbrt ceil clz32 cos cosh exp expm1 floor fround', { ...CONVERTS, operands: 1 }],
  ['Math.', 'log log10 log1p log2 round sign sin sinh sqrt tan tanh trunc', { ...CONVERTS, operands: 1 }],
  ['Math.', 'atan2 imul pow', { ...CONVERTS, operands: 2 }],
  ['Math.', 'hypot max min', { ...CONVERTS, operands: 'any' }],
  ['Math.', 'random', { ...PURE, result: numbersBetween(0, doubleBefore(1)) }],

  ['', 'Number BigInt', { ...CONVERTS, operands: 1 }],
  ['', 'Boolean', { ...PURE, rule: 'truth' }],
  ['', 'isFinite', { ...CONVERTS, tests: FINITE }],
  ['', 'isNaN', { ...CONVERTS, tests: flagged(Flag.nan) }],
  ['Number.', 'isFinite', { ...PURE, tests: FINITE }],
  ['Number.', 'isInteger', { ...PURE, tests: WHOLE }],
  ['Number.', 'isSafeInteger', { ...PURE, tests: SAFE_INTEGER }],
  ['Number.', 'isNaN', { ...PURE, tests: flagged(Flag.nan) }],
  [' Number.', 'parseInt', { ...CONVERTS, result: withFlags(WHOLE, Flag.nan | INFINITE) }],
  [' Number.', 'parseFloat', { ...CONVERTS, rule: 'parseFloat' }],
  ['BigInt.', 'asIntN asUintN', { ...CONVERTS, rule: 'wrapBits' }],
  ['Number#', 'toFixed', { ...CONVERTS, rule: 'toFixed' }],
  ['Number# BigInt#', 'toExponential toLocaleString toPrecision toString valueOf', CONVERTS],

  ['', 'String', CONVERTS],
  ['String.', 'fromCharCode fromCodePoint', CONVERTS],
  ['String#', 'length', { ...PURE, result: unsigned(53) }],
  ['String#', 'charCodeAt', { ...CONVERTS, rule: 'character', result: withFlags(unsigned(16), Flag.nan) }],
  ['String#', 'codePointAt', { ...CONVERTS, rule: 'character', result: withFlags(integersBetween(0, 0x10ffff), Flag.undefined) }],
  // An empty string is found at the very end.
  ['String#', 'indexOf lastIndexOf search', { ...CONVERTS, result: integersBetween(-1, 2 ** 53 - 1) }],
  ['String#', 'at charAt concat endsWith includes isWellFormed localeCompare match matchAll normalize', CONVERTS],
  ['String#', 'padEnd padStart repeat replace replaceAll slice startsWith substr substring', CONVERTS],
  ['String#', 'split', { ...CONVERTS, isNew: true }],
  ['String#', 'toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase toWellFormed', CONVERTS],
  ['String#', 'trim trimEnd trimLeft trimRight trimStart valueOf', CONVERTS],

  ['', 'Array', { ...PURE, isNew: true }],
  ['Array.', 'isArray', { ...PURE, rule: 'isArray' }],
  ['Array.', 'from', { ...UNKNOWN, isNew: true, mapper: 1 }],
  ['Array.', 'of', { ...PURE, isNew: true }],
  ['Array#', 'length', { ...PURE, result: unsigned(32) }],
  ['Array#', 'at', PURE],
  ['Array#', 'indexOf lastIndexOf', { ...PURE, result: integersBetween(-1, 2 ** 32 - 2) }],
  ['Array#', 'findIndex findLastIndex', { ...UNKNOWN, visits: { after: 0, skipsHoles: false }, result: integersBetween(-1, 2 ** 32 - 2) }],
  ['Array#', 'push', { ...MUTATES, stores: [0, Infinity], result: unsigned(32) }],
  ['Array#', 'unshift', { ...MUTATES, stores: [0, Infinity], reorders: true, result: unsigned(32) }],
  ['Array#', 'splice', { ...MUTATES, stores: [2, Infinity], reorders: true, isNew: true }],
  ['Array#', 'shift', { ...MUTATES, reorders: true }],
  ['Array#', 'pop', MUTATES],
  ['Array#', 'flatMap', { ...UNKNOWN, visits: { after: 0, skipsHoles: true }, isNew: true }],
  ['Array#', 'flat toSpliced', { ...UNKNOWN, isNew: true }],
  ['Array# TypedArray#', 'includes values', PURE],
  ['Array# TypedArray#', 'join', UNKNOWN],
  ['Array# TypedArray#', 'valueOf', { ...PURE, givesReceiver: true }],
  ['Array# TypedArray#', 'concat', { ...PURE, isNew: true }],
  ['Array# TypedArray#', 'slice toReversed', { ...PURE, isNew: true, keepsItems: true }],
  ['Array# TypedArray#', 'toSorted', { ...UNKNOWN, isNew: true, keepsItems: true }],
  ['Array# TypedArray#', 'with', { ...UNKNOWN, isNew: true }],
  ['Array# TypedArray#', 'keys', { ...PURE, yields: 'indexes' }],
  ['Array# TypedArray#', 'entries', { ...PURE, yields: 'entries' }],
  ['Array# TypedArray#', 'fill', { ...MUTATES, stores: [0, 0] }],
  ['Array# TypedArray#', 'copyWithin reverse', { ...MUTATES, reorders: true }],
  ['Array# TypedArray#', 'sort', { ...UNKNOWN, reorders: true }],
  ['Array# TypedArray#', 'every forEach some', { ...UNKNOWN, visits: { after: 0, skipsHoles: true } }],
  ['Array# TypedArray#', 'filter', { ...UNKNOWN, visits: { after: 0, skipsHoles: true }, isNew: true, keepsItems: true }],
  ['Array# TypedArray#', 'map', { ...UNKNOWN, visits: { after: 0, skipsHoles: true }, isNew: true, mapper: 0 }],
  ['Array# TypedArray#', 'reduce reduceRight', { ...UNKNOWN, visits: { after: 1, skipsHoles: true }, folds: true }],
  ['Array# TypedArray#', 'find findLast', { ...UNKNOWN, visits: { after: 0, skipsHoles: false } }],

  ['', [...TYPED_ARRAYS.keys()].join(' '), CONVERTS],
  ['TypedArray#', 'length', { ...PURE, result: unsigned(53) }],
  ['TypedArray#', 'at', { ...PURE, rule: 'element' }],
  ['TypedArray#', 'indexOf lastIndexOf', { ...PURE, result: integersBetween(-1, 2 ** 53 - 2) }],
  ['TypedArray#', 'findIndex findLastIndex', { ...UNKNOWN, visits: { after: 0, skipsHoles: false }, result: integersBetween(-1, 2 ** 53 - 2) }],
  ['TypedArray#', 'subarray', PURE],
  ['TypedArray#', 'set', MUTATES],
  ['TypedArray# DataView# ArrayBuffer# ArrayBufferView#', 'byteLength byteOffset', { ...PURE, result: unsigned(53) }],
  ...['Int8', 'Int16', 'Int32', 'Uint8', 'Uint16', 'Uint32'].map(
    (name): Row => ['DataView#', `get${name}`, { ...PURE, result: TYPED_ARRAYS.get(`${name}Array`)! }],
  ),
  ['DataView#', 'getFloat16 getFloat32 getFloat64 getBigInt64 getBigUint64', PURE],
  ['DataView#', 'setInt8 setInt16 setInt32 setUint8 setUint16 setUint32', MUTATES],
  ['DataView#', 'setFloat16 setFloat32 setFloat64 setBigInt64 setBigUint64', MUTATES],

  ['', 'Map Set WeakMap WeakSet', { ...CONVERTS, isNew: true }],
  ['Map# Set#', 'size', { ...PURE, result: unsigned(53) }],
  ['Map# Set# WeakMap# WeakSet#', 'entries get has keys values', PURE],
  ['Map# Set# WeakMap# WeakSet#', 'clear delete', MUTATES],
  ['Map# WeakMap#', 'set getOrInsert', { ...MUTATES, stores: [0, 1] }],
  ['Map# WeakMap#', 'getOrInsertComputed', { ...UNKNOWN, stores: [0, 0] }],
  ['Set# WeakSet#', 'add', { ...MUTATES, stores: [0, 0] }],

  ['', 'Date', { ...CONVERTS, rule: 'date' }],
  ['Date.', 'now', { ...PURE, result: TIME }],
  ['Date.', 'parse', CONVERTS],
  ['Date.', 'UTC', { ...CONVERTS, rule: 'dateFields' }],
  ['Date#', 'getTime valueOf', { ...PURE, rule: 'time' }],
  datePart('FullYear', -271_821, 275_760),
  datePart('Month', 0, 11),
  datePart('Date', 1, 31),
  datePart('Day', 0, 6),
  datePart('Hours', 0, 23),
  datePart('Minutes', 0, 59),
  datePart('Seconds', 0, 59),
  datePart('Milliseconds', 0, 999),
  ['Date#', 'getTimezoneOffset toISOString', PURE],
  ['Date#', 'setTime setFullYear setMonth setDate setHours setMinutes setSeconds setMilliseconds', MUTATES],
  ['Date#', 'setUTCFullYear setUTCMonth setUTCDate setUTCHours setUTCMinutes setUTCSeconds setUTCMilliseconds', MUTATES],

  ['Object.', 'freeze is', PURE],
  ['Object.', 'keys', { ...PURE, isNew: true }],
  ['Object.', 'values entries', { ...UNKNOWN, isNew: true }],
  ['Object.', 'assign', { ...UNKNOWN, reflects: 'copy' }],
  ['Object. Reflect.', 'defineProperty', { ...UNKNOWN, reflects: 'define' }],
  ['Object.', 'create defineProperties', { ...UNKNOWN, reflects: 'defineAll' }],
  ['Object. Reflect.', 'setPrototypeOf', { ...UNKNOWN, reflects: 'prototype' }],
  ['Reflect.', 'set', { ...UNKNOWN, reflects: 'set' }],
  ['Reflect.', 'deleteProperty', { ...UNKNOWN, reflects: 'delete' }],

  ['', 'Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError', CONVERTS],
  ['console.', 'assert clear count countReset debug dir error group groupCollapsed groupEnd info', PURE],
  ['console.', 'log table time timeEnd timeLog trace warn', PURE],
  ['performance.', 'now', PURE],
];

/** By a name such as `isNaN`, `Math.floor` or `Array#push`. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  ROWS.flatMap(([owners, members, entry]) =>
    owners
      .split(' ')
      .flatMap((owner) => members.split(' ').map((name) => [owner + name, entry] as const)),
  ),
);
