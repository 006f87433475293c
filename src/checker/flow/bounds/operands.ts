// Says where the two sides of a named bound get their values at one place in the code. The analysis
// reads an operand as a term, and the search for inputs as a value.
import { keysOf, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isFunction,
  isObjectOrArray,
  isPattern,
  isSpread,
  nameOf,
  parametersOf,
  unwrap,
  unwrapCasts,
  valueOfProperty,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { mayBeNamed } from '../program/writes.js';
import type { Term } from '../terms.js';
import type { Bound, Root } from './limits.js';
import { keyOfElement } from './names.js';

export type Operand =
  /** What an expression last gave, or what a write last stored. */
  | { readonly kind: 'value' | 'stored'; readonly node: Node }
  /** What a variable holds, or what a parameter held when its function was entered. */
  | { readonly kind: 'variable' | 'entry'; readonly declaration: Node }
  | { readonly kind: 'this'; readonly type: Type | undefined }
  /** With `after`, as it was once that expression had been evaluated. */
  | {
      readonly kind: 'property';
      readonly of: Operand;
      readonly key: string;
      readonly after?: Node | undefined;
    }
  | { readonly kind: 'default'; readonly of: Operand; readonly initializer: Node }
  | { readonly kind: 'awaited'; readonly of: Operand }
  | { readonly kind: 'constant'; readonly value: number | bigint | undefined }
  | { readonly kind: 'sum'; readonly operator: '+' | '-'; readonly operands: readonly Operand[] }
  /** The array that a rest parameter gets. */
  | { readonly kind: 'list'; readonly items: readonly Operand[] }
  | { readonly kind: 'term'; readonly term: Term; readonly type: Type | undefined }
  /** Any value of a type. */
  | { readonly kind: 'unknown'; readonly type?: Type | undefined };

export const UNKNOWN: Operand = { kind: 'unknown' };
export const ABSENT_VALUE: Operand = { kind: 'constant', value: undefined };

export const valueAt = (node: Node): Operand => ({ kind: 'value', node });

/** The expression that an object literal or a JSX attribute gives a property, if it has one. */
export function givenBy(property: Node): Node | undefined {
  if (property.kind !== 'JsxAttribute')
    return isFunction(property) ? undefined : valueOfProperty(property);
  const value = property.find('initializer');
  return value?.kind === 'JsxExpression' ? value.find('expression') : undefined;
}

function propertyOfLiteral(program: Program, literal: Node, key: string): Operand {
  // The last to give a property wins.
  for (const property of literal.children.toReversed()) {
    if (isSpread(property)) {
      const spread = property.get('expression');
      const type = program.typeAt(spread);
      const mayHave = (each: Type): boolean =>
        each.kind === 'any' || each.indexes.length > 0 || !!each.property(key);
      if (!presentMembers(type).some(mayHave)) continue;
      return type.members.every((each) => each.property(key)?.is('Optional') === false)
        ? propertyAt(program, valueAt(spread), key, spread)
        : UNKNOWN;
    }
    const name = property.get('name');
    if (nameOf(name) === key) return [givenBy(property) ?? []].flat().map(valueAt)[0] ?? UNKNOWN;
    const keys = nameOf(name) === undefined ? keysOf(program.typeAt(name.get('expression'))) : [];
    if (keys.some((each) => mayBeNamed(each, key))) return UNKNOWN;
  }
  return literal.kind === 'JsxAttributes' && key === 'children' ? UNKNOWN : ABSENT_VALUE;
}

/** A property of a literal is the expression that is written for it, whatever has run since. */
export function propertyAt(program: Program, of: Operand, key: string, after?: Node): Operand {
  if (of.kind === 'list')
    return key === 'length'
      ? { kind: 'constant', value: of.items.length }
      : (of.items[Number(key)] ?? UNKNOWN);
  const node = of.kind === 'value' ? unwrapCasts(of.node) : undefined;
  if (node?.is('ObjectLiteralExpression', 'JsxAttributes'))
    return propertyOfLiteral(program, node, key);
  if (node?.kind === 'ArrayLiteralExpression' && key !== 'length' && !node.children.some(isSpread))
    return propertyAt(program, { kind: 'list', items: node.children.map(valueAt) }, key);
  return of === UNKNOWN || of === ABSENT_VALUE ? of : { kind: 'property', of, key, after };
}

export const along = (program: Program, of: Operand, keys: readonly string[]): Operand =>
  keys.reduce((outer, key) => propertyAt(program, outer, key), of);

/** What the roots of references stand for in one place. */
export type Surroundings = (root: Root) => Operand;

/** In an invariant, `this` is the object. */
export const ofObject =
  (object: Operand): Surroundings =>
  (root) =>
    root.kind === 'variable' ? root : object;

export function operandOf(program: Program, bound: Bound, at: Surroundings): Operand {
  if (bound.kind === 'constant') return bound;
  if (bound.kind === 'sum')
    return { ...bound, operands: bound.operands.map((each) => operandOf(program, each, at)) };
  return along(program, at(bound.root), bound.path);
}

/** The parameter of an argument, and the elements of its pattern that lead to the part. */
export function bindingsOf(
  signature: Node,
  { position, keys }: Extract<Root, { kind: 'argument' }>,
): Node[] {
  const bindings = parametersOf(signature).slice(position, position + 1);
  for (const key of keys) {
    const name = bindings.at(-1)?.get('name');
    const element =
      name && isPattern(name) && name.children.find((each) => keyOfElement(each) === key);
    if (!element) break;
    bindings.push(element);
  }
  return bindings;
}

/** Inside a function, its arguments are what its parameters were at entry. */
export const inside =
  (program: Program, owner: Node | undefined, self: Type | undefined): Surroundings =>
  (root) => {
    if (root.kind === 'variable') return root;
    if (root.kind === 'this') return { kind: 'this', type: self };
    const bindings = owner ? bindingsOf(owner, root) : [];
    const declaration = bindings.at(-1);
    const isNamed = declaration?.get('name').kind === 'Identifier';
    return isNamed
      ? along(program, { kind: 'entry', declaration }, root.keys.slice(bindings.length - 1))
      : UNKNOWN;
  };

/** What a function is called with. */
export interface Invocation {
  readonly receiver: Operand;
  /** The arguments, as far as their positions are known. */
  readonly given: readonly Operand[];
  /** Gives those after them. Without it there are none. */
  readonly others?: ((position: number) => Operand) | undefined;
  /** The last expression to be evaluated before the call. */
  readonly last?: Node | undefined;
  /** Whether the local names in the signature are those that are in scope. */
  readonly isDirect: boolean;
}

/** The arguments of a call. A tuple is spread into its elements, and another list into any number. */
export function argumentsIn(
  program: Program,
  nodes: readonly Node[],
): Pick<Invocation, 'given' | 'others'> {
  const given: Operand[] = [];
  for (const node of nodes) {
    if (node.kind !== 'SpreadElement') {
      given.push(valueAt(node));
      continue;
    }
    const list = node.get('expression');
    const type = program.typeAt(list);
    const length = type.listKind === 'tuple' ? type.property('length')?.type.literal : undefined;
    if (typeof length !== 'number') return { given, others: () => UNKNOWN };
    for (let index = 0; index < length; index++)
      given.push(propertyAt(program, valueAt(list), `${index}`, node));
  }
  return { given };
}

export function receiverOf(program: Program, callee: Node): Operand {
  const object = unwrap(callee).is('PropertyAccessExpression', 'ElementAccessExpression')
    ? unwrap(callee).get('expression')
    : undefined;
  if (!object) return UNKNOWN;
  return object.kind === 'SuperKeyword'
    ? { kind: 'this', type: program.typeAt(object) }
    : valueAt(object);
}

/** An argument as the function gets it. Only a bound takes a default: the function answers for its own. */
export function argumentAt(
  program: Program,
  signature: Node,
  { given, others, last }: Invocation,
  root: Extract<Root, { kind: 'argument' }>,
  takesDefaults: boolean,
): Operand {
  const bindings = bindingsOf(signature, root);
  const { position, keys } = root;
  const defaulted = (of: Operand, depth: number): Operand => {
    const initializer = bindings[depth]?.find('initializer');
    if (!initializer || (!takesDefaults && depth === keys.length)) return of;
    const isLiteral = of.kind === 'value' && isObjectOrArray(unwrapCasts(of.node));
    // No options at all are the same as `= {}`.
    const isEmpty =
      of === ABSENT_VALUE &&
      depth < keys.length &&
      isObjectOrArray(initializer) &&
      !initializer.children[0];
    return isLiteral || isEmpty ? of : { kind: 'default', of, initializer };
  };
  const whole: Operand = !bindings[0]?.find('dotDotDotToken')
    ? (given[position] ?? others?.(position) ?? ABSENT_VALUE)
    : others
      ? UNKNOWN
      : { kind: 'list', items: given.slice(position) };
  return keys.reduce(
    (of, key, index) => defaulted(propertyAt(program, of, key, last), index + 1),
    defaulted(whole, 0),
  );
}
