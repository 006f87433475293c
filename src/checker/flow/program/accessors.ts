// Any property may be a getter or a setter in disguise, since an object with one fits an interface
// with a plain property. So the project's accessors are found by name.
import { append } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isAssignment,
  isCall,
  isIncrement,
  isJsx,
  isSpread,
  nameOf,
  unwrapCasts,
  walkCode,
} from '../../compiler/syntax.js';
import { BUILT_INS } from '../../library/built-ins.js';
import { keysOfMember, type ReflectedWrite } from './reflective-calls.js';

/** A `computed` property changes nothing when it is read, but any write may change it. */
export type Reading = 'stored' | 'computed' | 'effectful';

export interface Accessors {
  /** With no name, of any property. */
  readingOf(name: string | undefined): Reading;
  maySet(name: string | undefined): boolean;
}

/** Stands for a key that is computed at run time. */
const ANY_NAME = '*';

const mayRunCode = (node: Node): boolean =>
  isAssignment(node) ||
  isIncrement(node) ||
  isCall(node) ||
  isSpread(node) ||
  isJsx(node) ||
  node.is(
    'TaggedTemplateExpression',
    'DeleteExpression',
    'ElementAccessExpression',
    'ForOfStatement',
    'ObjectBindingPattern',
    'ArrayBindingPattern',
  );

/** Whether a property descriptor may have `get`, or `set`. */
function mayHave(descriptor: Node, part: 'get' | 'set'): boolean {
  const literal = unwrapCasts(descriptor);
  return (
    literal.kind !== 'ObjectLiteralExpression' ||
    literal.children.some(
      (each) => !each.find('name') || (nameOf(each.get('name')) ?? part) === part,
    )
  );
}

export function findAccessors(
  program: Program,
  reflected: readonly ReflectedWrite[],
  globalOf: (expression: Node) => string | undefined,
): Accessors {
  const getters = new Map<string, Node[]>();
  const setters = new Set<string>();
  for (const accessor of program.indexes.flatMap(({ accessors }) => accessors)) {
    for (const key of keysOfMember(program, accessor)) {
      const name = typeof key === 'string' ? key : ANY_NAME;
      if (accessor.kind === 'GetAccessor') append(getters, name, accessor);
      else setters.add(name);
    }
  }
  for (const { call, key, descriptor } of reflected) {
    const name = typeof key === 'string' ? key : ANY_NAME;
    // The call stands for its getter, which therefore counts as one with effects.
    if (descriptor && mayHave(descriptor, 'get')) append(getters, name, call);
    if (descriptor && mayHave(descriptor, 'set')) setters.add(name);
  }

  const readings = new Map<string | undefined, Reading>();

  function hasEffects(getter: Node): boolean {
    let found = false;
    walkCode(getter, (node) => {
      const isArithmetic =
        node.kind === 'CallExpression' &&
        BUILT_INS.get(globalOf(node.get('expression')) ?? '')?.operands;
      found ||=
        (mayRunCode(node) && !isArithmetic) ||
        (node.kind === 'PropertyAccessExpression' &&
          readingOf(node.get('name').text) === 'effectful');
      return !found;
    });
    return found;
  }

  function readingOf(name: string | undefined): Reading {
    if (!readings.has(name)) {
      // Getters that read one another are taken at their worst.
      readings.set(name, 'effectful');
      const found =
        name === undefined
          ? [...getters.values()].flat()
          : [name, ANY_NAME].flatMap((each) => getters.get(each) ?? []);
      readings.set(
        name,
        found.length === 0 ? 'stored' : found.some(hasEffects) ? 'effectful' : 'computed',
      );
    }
    return readings.get(name)!;
  }

  return {
    readingOf,
    maySet: (name) =>
      name === undefined ? setters.size > 0 : setters.has(name) || setters.has(ANY_NAME),
  };
}
