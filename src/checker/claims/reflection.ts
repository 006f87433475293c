// The ways of copying properties whose types do not look at what they overwrite.
import {
  ANY_INDEX,
  keysOf,
  membersAt,
  presentMembers,
  type Key,
  type Member,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isFunction, nameOf } from '../compiler/syntax.js';
import { isConcrete } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim } from '../report/findings.js';
import { obligationsOf, underneath } from './obligations.js';
import { claimOf } from './prove.js';
import { nodesOf } from './types/parts.js';
import {
  isOpen,
  obligationsOfType,
  type Obligation,
  type Source,
  type Target,
} from './types/compare.js';

const ANY_NAME: Key = { any: 'string' };

/** Writes onto one object, whose type must stay true. */
class Overwrite {
  readonly #analysis: Analysis;
  readonly #object: Node;

  constructor(analysis: Analysis, object: Node) {
    this.#analysis = analysis;
    this.#object = object;
  }

  /** Of `object[key] = value`. */
  set(key: Key, value: Node): Obligation[] {
    return this.#targetsAt(key).flatMap((target) => obligationsOf(this.#analysis, value, target));
  }

  define(key: Key, given: Node): Obligation[] {
    const descriptor = underneath(given);
    const isLiteral = descriptor.kind === 'ObjectLiteralExpression';
    const field = isLiteral
      ? descriptor.children.find((each) => each.find('name')?.text === 'value')
      : undefined;
    if (field) return this.set(key, valueOf(field));
    const givesValue =
      !isLiteral ||
      descriptor.children.some((each) => (each.find('name')?.text ?? 'get') === 'get');
    return givesValue ? this.#setByType(key, given, 'unknown', '.value') : [];
  }

  defineAll(descriptors: Node): Obligation[] {
    const literal = underneath(descriptors);
    if (literal.kind !== 'ObjectLiteralExpression')
      return this.#setByType(ANY_NAME, descriptors, 'unknown', '[string].value');
    return literal.children.flatMap((each) =>
      each.kind === 'SpreadAssignment'
        ? this.defineAll(each.get('expression'))
        : this.keysOf(each).flatMap((key) => this.define(key, valueOf(each))),
    );
  }

  /** Of one property, or one spread, of an object literal. */
  copyProperty(property: Node): Obligation[] {
    if (property.kind === 'SpreadAssignment') return this.copy(property.get('expression'));
    const name = property.get('name');
    return this.keysOf(property).flatMap((key) =>
      isFunction(property)
        ? this.#setByType(key, name, this.#analysis.program.typeAt(name), '')
        : this.set(key, valueOf(property)),
    );
  }

  copy(source: Node): Obligation[] {
    const node = underneath(source);
    if (node.kind === 'ObjectLiteralExpression')
      return node.children.flatMap((each) => this.copyProperty(each));
    return presentMembers(this.#analysis.program.typeAt(node)).flatMap((type) => {
      if (isOpen(type)) return this.#setByType(ANY_NAME, node, 'unknown', '[string]');
      const properties = type.listKind === 'none' ? type.properties : [];
      return [
        ...properties.flatMap((each) =>
          this.#setByType(each.name, node, each.type, `.${each.name}`),
        ),
        ...type.indexes.flatMap(({ key, type: item }) =>
          this.#setByType(
            key.kind === 'number' ? ANY_INDEX : ANY_NAME,
            node,
            item,
            `[${key.kind}]`,
          ),
        ),
      ];
    });
  }

  keysOf(property: Node): Key[] {
    const name = property.get('name');
    return nameOf(name) === undefined
      ? keysOf(this.#analysis.program.typeAt(name.get('expression')))
      : [name.text];
  }

  #setByType(key: Key, node: Node, source: Source, path: string): Obligation[] {
    // A patch leaves out what it does not change, so its `undefined` stands for an absent property.
    return this.#targetsAt(key)
      .flatMap((target) => obligationsOfType(node, source, target, path))
      .map((each) => ({ ...each, mayBeAbsent: true }));
  }

  #targetsAt(key: Key): Target[] {
    const owner = this.#analysis.program.typeAt(this.#object);
    const named = (type: Type): Member[] =>
      type.properties.map((symbol) => ({ owner: type, type: symbol.type, symbol }));
    const isAnyName = typeof key !== 'string' && key.any === 'string' && owner.listKind === 'none';
    return [
      ...membersAt(owner, key),
      ...(isAnyName ? presentMembers(owner).flatMap(named) : []),
    ].flatMap(({ type, symbol }) =>
      type ? { type, sources: [...nodesOf(symbol?.declarations ?? []), this.#object] } : [],
    );
  }
}

const valueOf = (property: Node): Node => property.find('initializer') ?? property.get('name');

function obligationsOfCall(analysis: Analysis, name: string, given: readonly Node[]): Obligation[] {
  const [object, key, value] = given as [Node, Node, Node?];
  const onto = new Overwrite(analysis, object);
  const keys = (): Key[] => keysOf(analysis.program.typeAt(key));
  switch (name) {
    // The result has the types of all its arguments at once, so each must fit those before it.
    case 'Object.assign':
      return given.flatMap((earlier, index) =>
        given.slice(index + 1).flatMap((later) => new Overwrite(analysis, earlier).copy(later)),
      );
    case 'Object.defineProperties':
      return onto.defineAll(key);
    case 'Object.defineProperty':
    case 'Reflect.defineProperty':
      return value ? keys().flatMap((each) => onto.define(each, value)) : [];
    case 'Reflect.set':
      return value ? keys().flatMap((each) => onto.set(each, value)) : [];
    default:
      return [];
  }
}

export function claimsOfReflection(analysis: Analysis, call: Node): Claim[] {
  const given = call.list('arguments');
  const called = call.get('expression');
  const name = called.find('name') ?? called.find('argumentExpression');
  if (given.length < 2 || (name && !/^(assign|set|definePropert(y|ies))$/.test(name.text)))
    return [];
  const callee = analysis.calleeOf(called);
  return callee.kind === 'global'
    ? claimOf(analysis, 'update', call, obligationsOfCall(analysis, callee.name, given))
    : [];
}

/** `{ ...generic, level: n }` keeps the generic type beside its own. */
export function claimsOfGenericSpread(analysis: Analysis, literal: Node): Claim[] {
  const obligations = literal.children.flatMap((property, index) => {
    const spread = property.kind === 'SpreadAssignment' ? property.get('expression') : undefined;
    if (!spread || isConcrete(analysis.program.typeAt(spread))) return [];
    return literal.children
      .slice(index + 1)
      .flatMap((later) => new Overwrite(analysis, spread).copyProperty(later));
  });
  return claimOf(analysis, 'update', literal, obligations);
}
