// Reads and writes properties, and keeps a run away from the checker's own objects.
import { isIndexName } from '../../../compiler/members.js';
import type { Node } from '../../../compiler/node.js';
import { isObject } from '../inputs/domains.js';
import { familyOf, NATIVES } from './globals.js';
import { closureOf, type Run, type Scope } from './run.js';
import { get } from './tree.js';
import { giveUp, isInputObject, isInstance, natively, Settled, Thrown } from './values.js';

/** No list or string of a run is longer. */
export const MAX_LENGTH = 4096;

export const toKey = (value: unknown): string =>
  isObject(value) || typeof value === 'symbol' ? giveUp() : String(value);

/** The key that the name of a member stands for. */
export const keyOf = (run: Run, name: Node, scope: Scope): string =>
  name.kind === 'ComputedPropertyName'
    ? toKey(run.evaluate(name.get('expression'), scope))
    : name.text;

export const keyOfAccess = (run: Run, access: Node, scope: Scope): string =>
  access.kind === 'PropertyAccessExpression'
    ? get(access, 'name').text
    : toKey(run.evaluate(get(access, 'argumentExpression'), scope));

/** Ends the run if the contents of a value are not known. */
export function assertKnown(run: Run, value: unknown): void {
  if (typeof value === 'symbol' || run.escaped.has(value as object) || isInstance(value, Settled))
    giveUp();
}

function assertAccessible(run: Run, holder: unknown, key: string): void {
  if (holder === undefined || holder === null) throw new Thrown(new TypeError());
  assertKnown(run, holder);
  if (NATIVES.has(holder) && isObject(holder)) giveUp();
  if (key in Object.prototype || key === 'prototype' || key === 'stack') giveUp();
}

export function getProperty(run: Run, holder: unknown, key: string): unknown {
  assertAccessible(run, holder, key);
  const isFunction = typeof holder === 'function' && !isInputObject(holder);
  if (isFunction && (key in Function.prototype || !(key in holder))) giveUp();
  const value = natively(() => (holder as Record<string, unknown>)[key]);
  if (isIndexName(key)) return isObject(holder) || typeof holder === 'string' ? value : giveUp();
  // The methods of built-ins may only be called, and a primitive has no other properties to speak of.
  const isBuiltIn = !isObject(holder) || familyOf(holder);
  return isBuiltIn && (value === undefined || typeof value === 'function') ? giveUp() : value;
}

export function setProperty(run: Run, holder: unknown, key: string, value: unknown): void {
  assertAccessible(run, holder, key);
  if (typeof holder === 'function' && !closureOf(holder)) giveUp();
  if (Array.isArray(holder) && Number(key === 'length' ? value : key) > MAX_LENGTH) giveUp();
  natively(() => ((holder as Record<string, unknown>)[key] = value));
}

/** Gives an object a property of its own. A private one is left out of spreads. */
export function defineProperty(holder: object, key: string, descriptor: PropertyDescriptor): void {
  if (key === '__proto__') giveUp();
  const writable = 'value' in descriptor ? { writable: true } : {};
  const enumerable = !key.startsWith('#');
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable,
    ...writable,
    ...descriptor,
  });
}

/** The items of a value, one at a time. */
export function* itemsOf(run: Run, value: unknown): Generator<unknown> {
  assertKnown(run, value);
  const iterator = natively(() => (value as Iterable<unknown>)[Symbol.iterator]());
  for (let step; !(step = iterator.next()).done;) {
    run.spend(1);
    yield step.value;
    assertKnown(run, value);
  }
}

/** The own properties of a value, as a spread copies them. */
export function entriesOf(run: Run, value: unknown): [string, unknown][] {
  assertKnown(run, value);
  const entries = natively(() => Object.entries(value ?? {}));
  run.spend(entries.length);
  return entries;
}
