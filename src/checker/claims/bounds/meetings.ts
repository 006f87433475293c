// A value meets a type: each object in it must show that type's invariants, and each function in it
// must stand in for that type's signature. Literals are taken apart, since their parts are in sight.
import { keysOf, membersAt, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isBinary,
  isCall,
  isFunction,
  isLambda,
  isSpread,
  nameOf,
  resultsOf,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import type { Invariant } from '../../flow/bounds/limits.js';
import { givenBy, ofObject, operandOf, propertyAt, valueAt } from '../../flow/bounds/operands.js';
import { mayBeNamed } from '../../flow/program/writes.js';
import { itemTypesOf } from '../../library/types.js';
import { alternativesOf } from '../branches.js';
import { mayMatter } from '../meetings.js';
import { underneath } from '../obligations.js';
import { isOpen, objectsIn, parameterAt } from '../types/parts.js';
import { claimOf, failing, type BoundClaim, type Context, type Gap } from './claim.js';
import { compare, type Options } from './compare.js';
import { gapsBetween } from './implication.js';
import { candidatesFor, mayHoldBound } from './types.js';

/** The element that a run evaluates for the attributes of a tag. */
export const elementOf = (tag: Node): Node =>
  tag.kind === 'JsxOpeningElement' ? tag.parent! : tag;

/** The type that each `return` of a function meets, if this is the type of its result. */
export const returnedBy = (owner: Node, result: Type): Type | undefined =>
  owner.find('asteriskToken')
    ? result.typeArguments[1]
    : owner.hasModifier('AsyncKeyword')
      ? result.awaited
      : result;

/** The properties of a type that one of a literal may give. `undefined` stands for any other. */
function namesOf(program: Program, property: Node, object: Type): (string | undefined)[] {
  const name = property.get('name');
  if (nameOf(name) !== undefined) return [name.text];
  const type = program.typeAt(name.get('expression'));
  const mayBe = (key: string): boolean =>
    type.kind === 'symbol'
      ? key.startsWith('__@')
      : keysOf(type).some((each) => mayBeNamed(each, key));
  return [...object.properties.map((each) => each.name).filter(mayBe), undefined];
}

export class Meetings {
  readonly claims: BoundClaim[] = [];
  readonly #context: Context;
  /** The expressions that have met a type as a part of a larger value. */
  readonly #met = new Set<Node>();

  constructor(context: Context) {
    this.#context = context;
  }

  hasMet(node: Node): boolean {
    return this.#met.has(node);
  }

  /** Takes a value as checked, without a look at it. */
  pass(node: Node): void {
    this.#met.add(node);
  }

  compare(node: Node, source: Type, target: Type, options?: Options): void {
    const { gaps, isClaim } = compare(this.#context, source, target, options);
    if (gaps[0] || isClaim) this.claims.push({ node, failure: gaps[0] });
  }

  /** A function goes where it has no type, as one that is thrown does. */
  lose(node: Node): void {
    const signatures = presentMembers(this.#context.analysis.program.typeAt(node)).flatMap(
      (each) => each.signatures,
    );
    const [gap] = signatures.flatMap((each) =>
      gapsBetween(this.#context, each, undefined, { node }),
    );
    if (gap) this.claims.push(failing(node, { ...gap, path: '' }));
  }

  meet(expression: Node, target: Type): void {
    const { program, whole } = this.#context.analysis;
    const node = underneath(expression);
    for (let outer = node; outer !== expression.parent; outer = outer.parent!) this.#met.add(outer);
    const sides = (...fields: Parameters<Node['get']>[0][]): void =>
      fields.forEach((field) => this.meet(node.get(field), target));
    if (node.kind === 'ConditionalExpression') return sides('whenTrue', 'whenFalse');
    if (isBinary(node, '||', '??')) return sides('left', 'right');
    if (isBinary(node, '&&', ',')) return sides('right');
    if (node.is('ObjectLiteralExpression', 'JsxAttributes')) return this.#meetObject(node, target);
    if (node.kind === 'ArrayLiteralExpression') return this.#meetArray(node, target);
    if (isLambda(node)) return this.#meetFunction(node, program.typeAt(node), target);
    if (!mayMatter(target) || alternativesOf(program, node).length === 0) return;
    const callee = isCall(node) ? whole.calleeOf(node.get('expression')) : undefined;
    const builtIn = callee?.kind === 'built-in' ? callee : undefined;
    const given = node.list('arguments');
    if (builtIn && mayHoldBound(this.#context, target)) {
      const mapper = given[builtIn.entry.mapper ?? -1];
      const items =
        mapper && isLambda(mapper) && !mapper.find('type') ? itemTypesOf(target) : undefined;
      if (items) return items.forEach((item) => this.#meetResults(mapper!, item));
      if (builtIn.name === 'Object.freeze' && given[0]) return this.meet(given[0], target);
      if (builtIn.entry.isNew && node.kind === 'NewExpression' && given.length === 0) return;
    }
    this.compare(node, program.typeAt(node), target, {
      node,
      isNew: !!builtIn?.entry.isNew,
      onInvariant: (invariant) => this.#demand(node, invariant),
    });
  }

  #demand(node: Node, invariant: Invariant): void {
    const { program } = this.#context.analysis;
    const subject = propertyAt(program, valueAt(node), invariant.key);
    const bound = operandOf(program, invariant.bound, ofObject(valueAt(node)));
    const moment = node.kind === 'JsxAttributes' ? elementOf(node.parent!) : node;
    this.claims.push(
      claimOf(this.#context, {
        node: subject.kind === 'value' ? subject.node : node,
        limit: invariant,
        name: invariant.key,
        subject,
        bounds: [bound],
        moment: { node: moment, role: 'value' },
      }),
    );
  }

  #meetObject(literal: Node, target: Type): void {
    const { analysis, contracts } = this.#context;
    const { program } = analysis;
    const own = program.typeAt(literal);
    const objects = presentMembers(own).flatMap((each) => candidatesFor(each, target));
    for (const object of new Set(objects)) {
      for (const invariant of contracts.invariantsOf(object)) this.#demand(literal, invariant);
      const typesAt = (key: string | undefined): Type[] =>
        isOpen(object)
          ? [object].filter(({ kind }) => kind === 'any')
          : key === undefined
            ? object.indexes.map(({ type }) => type)
            : [object.ownProperty(key)?.type ?? membersAt(object, key)[0]?.type ?? []].flat();
      for (const property of literal.children) {
        if (isSpread(property)) this.#meetSpread(property.get('expression'), typesAt);
        else {
          const value = givenBy(property);
          for (const type of namesOf(program, property, object).flatMap(typesAt)) {
            if (value) this.meet(value, type);
            else if (property.kind === 'GetAccessor') this.#meetResults(property, type);
            else if (property.kind === 'MethodDeclaration')
              this.#meetFunction(property, program.typeAt(property), type, object);
          }
        }
      }
    }
  }

  #meetSpread(spread: Node, typesAt: (key: string | undefined) => Type[]): void {
    const source = this.#context.analysis.program.typeAt(spread);
    for (const object of objectsIn(source)) {
      for (const { name, type } of object.typedProperties)
        for (const expected of typesAt(name))
          this.compare(spread, type, expected, { self: object });
      for (const { type } of object.indexes)
        for (const expected of typesAt(undefined)) this.compare(spread, type, expected);
    }
  }

  #meetArray(literal: Node, target: Type): void {
    const { program } = this.#context.analysis;
    for (const list of candidatesFor(program.typeAt(literal), target)) {
      const isCounted = list.listKind === 'tuple' && !literal.children.some(isSpread);
      literal.children.forEach((element, index) => {
        const items = isCounted
          ? membersAt(list, `${index}`).flatMap(({ type }) => type ?? [])
          : list.listKind === 'tuple'
            ? list.typeArguments
            : (itemTypesOf(list) ?? []);
        for (const item of items) this.meetItem(element, item);
      });
    }
  }

  /** An element or an argument, which may be a spread. */
  meetItem(node: Node, target: Type): void {
    if (node.kind !== 'SpreadElement') return this.meet(node, target);
    const { program } = this.#context.analysis;
    const items = itemTypesOf(program.typeAt(node.get('expression'))) ?? [program.typeAt(node)];
    for (const item of items) this.compare(node, item, target);
  }

  #meetResults(owner: Node, result: Type): void {
    const wanted = returnedBy(owner, result);
    if (owner.find('type') || owner.find('asteriskToken') || !wanted) {
      const own = this.#context.analysis.program.typeAt(owner);
      return this.compare(owner, own.signatures[0]?.result ?? own, result);
    }
    for (const each of resultsOf(owner)) this.meet(each, wanted);
  }

  #meetFunction(node: Node, type: Type, target: Type, self?: Type): void {
    const context = this.#context;
    if (!isFunction(node) || (!mayHoldBound(context, type) && !mayHoldBound(context, target)))
      return;
    const own = presentMembers(type)[0]?.signatures[0];
    for (const object of candidatesFor(type, target)) {
      const [expected, overload] = object.signatures;
      if (object === type) continue;
      if (!own || !expected || overload) {
        this.compare(node, type, object, { node, self });
        continue;
      }
      const gaps: Omit<Gap, 'path'>[] = gapsBetween(context, own, expected, { node, self });
      this.claims.push(...gaps.slice(0, 1).map((gap) => failing(node, { ...gap, path: '' })));
      own.parameters.forEach((_, position) => {
        const [taken, given] = [own, expected].map((each) => parameterAt(each, position)?.type);
        if (taken && given) this.compare(node, given, taken);
      });
      this.#meetResults(node, expected.result);
    }
  }
}
