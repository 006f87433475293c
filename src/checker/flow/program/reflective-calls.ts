// The project's calls of `Object.assign`, `Object.defineProperty` and their kin.
import type { FileIndex } from '../../compiler/file-index.js';
import { keysOf, presentMembers, type Key } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localVariable } from '../../compiler/scopes.js';
import {
  isAccess,
  isFunction,
  nameOf,
  unwrap,
  unwrapCasts,
  valueOfProperty,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import { BUILT_INS, type BuiltIn } from '../../library/built-ins.js';
import { ANYTHING, UNDEFINED, type Value } from '../../values/value.js';

export const ANY_NAME: Key = { any: 'string' };

/** One property that such a call may change. */
export interface ReflectedWrite {
  readonly call: Node;
  readonly object: Node;
  readonly key: Key;
  /** What it may put there. */
  values(): Value;
  /** The descriptor, if the property is defined by one. */
  readonly descriptor?: Node;
}

/** The keys that a property of an object literal, or a member of a class, may have. */
export function keysOfMember(program: Program, member: Node): Key[] {
  const name = member.get('name');
  if (nameOf(name) !== undefined) return [name.text];
  const type = program.typeAt(name.get('expression'));
  return type.kind === 'symbol' ? [] : keysOf(type);
}

interface Property {
  readonly key: Key;
  /** The code that gives its value, or else its object. */
  readonly node: Node;
  values(): Value;
}

const valuesAt = (program: Program, node: Node): Value =>
  valuesOf(program.typeAt(unwrapCasts(node)));

/** The own properties that an object may have. */
function propertiesOf(program: Program, object: Node): Property[] {
  const node = unwrapCasts(object);
  if (node.kind === 'ObjectLiteralExpression') {
    return node.children.flatMap((each) => {
      if (each.kind === 'SpreadAssignment') return propertiesOf(program, each.get('expression'));
      const value = valueOfProperty(each);
      return keysOfMember(program, each).map((key) => ({
        key,
        node: value,
        values: () => (isFunction(each) ? ANYTHING : valuesAt(program, value)),
      }));
    });
  }
  return presentMembers(program.typeAt(node)).flatMap(({ properties, indexes }) => [
    ...properties.map((each) => ({ key: each.name, node, values: () => valuesOf(each.type) })),
    ...(indexes.length > 0 || properties.length === 0
      ? [{ key: ANY_NAME, node, values: () => ANYTHING }]
      : []),
  ]);
}

function writesBy(program: Program, call: Node, how: BuiltIn['reflects']): ReflectedWrite[] {
  if (!how) return [];
  const [object, ...others] = call.list('arguments') as [Node, Node, Node?];
  const [second, third] = others;
  const byDescriptor = (key: Key, descriptor: Node): ReflectedWrite => ({
    call,
    object,
    key,
    descriptor,
    values: () =>
      propertiesOf(program, descriptor)
        .find((each) => each.key === 'value')
        ?.values() ?? ANYTHING,
  });
  if (how === 'copy' || how === 'prototype')
    return others
      .flatMap((source) => propertiesOf(program, source!))
      .map(({ key, values }) => ({ call, object, key, values }));
  if (how === 'defineAll')
    return propertiesOf(program, second).map(({ key, node }) => byDescriptor(key, node));
  const type = program.typeAt(second);
  return (type.kind === 'symbol' ? [] : keysOf(type)).map((key) =>
    how === 'define' && third
      ? byDescriptor(key, third)
      : { call, object, key, values: () => (third ? valuesAt(program, third) : UNDEFINED) },
  );
}

const METHODS = new Set(
  [...BUILT_INS].filter(([, entry]) => entry.reflects).map(([name]) => name.split('.')[1]),
);

/** Whether a call has the form of one of them. An identifier may be an alias of any. */
export function mayReflect(call: Node): boolean {
  const callee = unwrap(call.get('expression'));
  return (
    call.list('arguments').length >= 2 &&
    (isAccess(callee) ? METHODS.has(writtenKeyOf(callee)) : callee.kind === 'Identifier')
  );
}

/** An index outlives an edit of another file, and so does this. */
const candidatesIn = memoize(({ calls }: FileIndex) => calls.filter(mayReflect));

export function findReflectedWrites(
  program: Program,
  globalOf: (expression: Node) => string | undefined,
): ReflectedWrite[] {
  const calls = program.indexes.flatMap(candidatesIn);
  const callees = calls.map((call) => unwrap(call.get('expression')));
  program.prefetchOuter(
    callees.filter((callee) => callee.kind === 'Identifier' && !localVariable(callee)),
  );
  return calls.flatMap((call, index) =>
    writesBy(program, call, BUILT_INS.get(globalOf(callees[index]!) ?? '')?.reflects),
  );
}
