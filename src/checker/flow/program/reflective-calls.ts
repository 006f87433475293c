// The project's calls of `Object.assign`, `Object.defineProperty` and their kin.
import { keysOf, presentMembers, type Key } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isAccess,
  nameOf,
  unwrap,
  unwrapCasts,
  valueOfProperty,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { BUILT_INS, type BuiltIn } from '../../library/built-ins.js';

export const ANY_NAME: Key = { any: 'string' };

/** One property that such a call may change. */
export interface ReflectedWrite {
  readonly call: Node;
  readonly object: Node;
  readonly key: Key;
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

/** The own properties that an object may have, each with the code that gives its value. */
function propertiesOf(program: Program, object: Node): { key: Key; value: Node }[] {
  const node = unwrapCasts(object);
  if (node.kind === 'ObjectLiteralExpression') {
    return node.children.flatMap((each) =>
      each.kind === 'SpreadAssignment'
        ? propertiesOf(program, each.get('expression'))
        : keysOfMember(program, each).map((key) => ({ key, value: valueOfProperty(each) })),
    );
  }
  return presentMembers(program.typeAt(node)).flatMap(({ properties, indexes }) =>
    [
      ...properties.map(({ name }): Key => name),
      ...(indexes.length > 0 || properties.length === 0 ? [ANY_NAME] : []),
    ].map((key) => ({ key, value: node })),
  );
}

function writesBy(program: Program, call: Node, how: BuiltIn['reflects']): ReflectedWrite[] {
  const [object, second, third] = call.list('arguments') as [Node, Node, Node?];
  switch (how) {
    case undefined:
      return [];
    case 'copy':
    case 'prototype':
      return call
        .list('arguments')
        .slice(1)
        .flatMap((source) => propertiesOf(program, source))
        .map(({ key }) => ({ call, object, key }));
    case 'defineAll':
      return propertiesOf(program, second).map(({ key, value }) => ({
        call,
        object,
        key,
        descriptor: value,
      }));
    default: {
      const type = program.typeAt(second);
      const descriptor = how === 'define' && third && { descriptor: third };
      return (type.kind === 'symbol' ? [] : keysOf(type)).map((key) => ({
        call,
        object,
        key,
        ...descriptor,
      }));
    }
  }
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

export const findReflectedWrites = (
  program: Program,
  globalOf: (expression: Node) => string | undefined,
): ReflectedWrite[] =>
  program.indexes
    .flatMap(({ calls }) => calls.filter(mayReflect))
    .flatMap((call) =>
      writesBy(program, call, BUILT_INS.get(globalOf(call.get('expression')) ?? '')?.reflects),
    );
