// The parts of the language and of this package that a run may use. Nothing here leads to `Function`,
// to a prototype or to the outside, and nothing here depends on the clock, the locale or the time zone.
import { Buffer } from 'node:buffer';
import * as arithmetic from '../../../../runtime/arithmetic/index.js';
import * as refine from '../../../../runtime/refine/index.js';
import { BUILT_INS } from '../../../library/built-ins.js';
import { LIMITS } from '../../../library/limit-table.js';
import { giveUp, isInstance } from './values.js';

export const LIBRARY: Readonly<Record<string, unknown>> = Object.freeze({
  ...refine,
  ...arithmetic,
});

const membersOf = (
  name: string,
  owner: object,
  keys = Object.getOwnPropertyNames(owner),
): [string, unknown][] =>
  keys
    .filter((key) => !['prototype', 'random'].includes(key))
    .map((key) => [`${name}.${key}`, Reflect.get(owner, key)]);

// prettier-ignore
export const SIZED: readonly unknown[] = [
  Array, Int8Array, Int16Array, Int32Array, Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array,
  Float32Array, Float64Array, ArrayBuffer,
];

// prettier-ignore
const FUNCTIONS = [
  ...(SIZED as { name: string }[]), DataView, Number, String, Boolean, BigInt, Map, Set, WeakMap, WeakSet, Date,
  RegExp, Error, RangeError, TypeError, SyntaxError, isFinite, isNaN, parseInt, parseFloat,
];

/** A function may be one of the checker's own, which no run may change. */
const changeable = (target: object): object => (typeof target === 'function' ? giveUp() : target);

export const GLOBALS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ...FUNCTIONS.map((each) => [each.name, each] as const),
  ...membersOf('Math', Math),
  ...membersOf('Number', Number),
  ...membersOf('BigInt', BigInt),
  ...membersOf('String', String, ['fromCharCode', 'fromCodePoint']),
  ...membersOf('Array', Array, ['isArray', 'from', 'of']),
  ...membersOf('Object', Object, ['is', 'keys', 'values', 'entries', 'fromEntries', 'hasOwn']),
  ['Date.UTC', Date.UTC],
  [
    'Object.assign',
    (target: object, ...sources: object[]) => Object.assign(changeable(target), ...sources),
  ],
  ['Object.freeze', (target: object) => Object.freeze(changeable(target))],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

/** Node's global. What `allocUnsafe` leaves in a buffer may as well be zeros. */
export const BUFFER: object = Object.freeze({
  alloc: Buffer.alloc,
  allocUnsafe: Buffer.alloc,
  allocUnsafeSlow: Buffer.alloc,
  byteLength: Buffer.byteLength,
  isBuffer: Buffer.isBuffer,
});

export const NATIVES: ReadonlySet<unknown> = new Set(GLOBALS.values());

/** The name by which the table of built-ins knows the class of a value. */
export function familyOf(value: unknown): string | undefined {
  if (typeof value === 'number') return 'Number';
  if (typeof value === 'bigint') return 'BigInt';
  if (typeof value === 'string') return 'String';
  if (Array.isArray(value)) return 'Array';
  if (ArrayBuffer.isView(value)) return value instanceof DataView ? 'DataView' : 'TypedArray';
  return [Map, Set, WeakMap, WeakSet, Date, RegExp].find((kind) => isInstance<object>(value, kind))
    ?.name;
}

const OTHER_METHODS = new Set(['Map#forEach', 'Set#forEach', 'RegExp#test', 'RegExp#exec']);

/**
 * The method of a built-in value. A run takes place in UTC, so `getHours` is `getUTCHours`. One that
 * has no model ends the run when it is called, by which time its arguments have been seen.
 */
export function methodOf(receiver: unknown, family: string, key: string): unknown {
  const name = `${family}#${key}`;
  const isKnown =
    BUILT_INS.has(name) ||
    OTHER_METHODS.has(name) ||
    (Buffer.isBuffer(receiver) && LIMITS.has(`Buffer#${key}`));
  if (!isKnown || /locale|timezone/i.test(key)) return giveUp;
  const universal = family === 'Date' ? key.replace(/^([gs]et)(?!UTC|Time)/, '$1UTC') : key;
  return (receiver as Record<string, unknown>)[universal] ?? giveUp();
}
