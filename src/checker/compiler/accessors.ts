// Any property may be a getter or a setter in disguise, since an object with one fits an interface
// with a plain property. So the project's accessors are found by name.
import type { Node } from './node.js';
import type { Program } from './program.js';
import { isAssignment, isIncrement, walkCode } from './syntax.js';

/** A `computed` property changes nothing when it is read, but any write may change it. */
export type Reading = 'stored' | 'computed' | 'effectful';

export interface Accessors {
  /** With no name, of any property. */
  readingOf(name: string | undefined): Reading;
  maySet(name: string | undefined): boolean;
}

/** Stands for a key that is computed at run time. */
const ANY_NAME = '*';

const MAY_HAVE_ACCESSOR = /\b[gs]et(\s|\/\*)[^(;=]*\(|\b[gs]et['"[#]|defineProperty/;

const mayRunCode = (node: Node): boolean =>
  isAssignment(node) ||
  isIncrement(node) ||
  /^(Call|New|TaggedTemplate|Delete|ElementAccess)Expression$|^(ForOf|Spread|Jsx|ObjectBinding)/.test(
    node.kind,
  );

/** `Object.defineProperty(object, key, descriptor)`, whose descriptor may have accessors. */
function definedKey(node: Node): Node | undefined {
  if (
    node.kind !== 'CallExpression' ||
    node.get('expression').find('name')?.text !== 'defineProperty'
  ) {
    return undefined;
  }
  const [, key, descriptor] = node.list('arguments');
  return descriptor && /\b[gs]et\b/.test(descriptor.source) ? key : undefined;
}

export function findAccessors(program: Program): Accessors {
  const getters = new Map<string, Node[]>();
  const setters = new Set<string>();
  const addGetter = (name: string, node: Node): void =>
    void getters.set(name, [...(getters.get(name) ?? []), node]);

  for (const file of program.sourceNames.map((name) => program.file(name))) {
    if (!MAY_HAVE_ACCESSOR.test(file.text)) continue;
    walkCode(file, (node) => {
      const key = definedKey(node);
      if (!key && node.kind !== 'GetAccessor' && node.kind !== 'SetAccessor') return;
      const computed = key ?? node.get('name').find('expression');
      const type = computed && program.typeAt(computed);
      if (type?.kind === 'symbol') return;
      const name = type ? (type.literal?.toString() ?? ANY_NAME) : node.get('name').text;
      if (node.kind !== 'SetAccessor') addGetter(name, node);
      if (node.kind !== 'GetAccessor') setters.add(name);
    });
  }

  const readings = new Map<string | undefined, Reading>();

  function hasEffects(getter: Node): boolean {
    let found = false;
    walkCode(getter, (node) => {
      const isPureMath =
        node.kind === 'CallExpression' &&
        /^Math\.(?!random)\w+$/.test(node.get('expression').source);
      found ||=
        (mayRunCode(node) && !isPureMath) ||
        (node.kind === 'PropertyAccessExpression' &&
          readingOf(node.get('name').text) === 'effectful');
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
