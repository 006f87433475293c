// The ways of copying properties whose types do not look at what they overwrite.
import {
  ANY_INDEX,
  keysOf,
  membersWrittenAt,
  presentMembers,
  type Key,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isFunction, nameOf, resultsOf, valueOfProperty } from '../compiler/syntax.js';
import { isConcrete } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { ANY_NAME, keysOfMember, mayReflect } from '../flow/program/reflective-calls.js';
import type { Claim, Obligation, Source, Target } from './claim.js';
import { isOfLoose, lookIntoFor } from './loose/in-sight.js';
import { obligationsOf, ofPatch, underneath } from './obligations.js';
import { claimsOfPatch } from './patches.js';
import { claimOf } from './prove.js';
import { targetsOf } from './stores.js';
import { obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { isOpen } from './types/parts.js';

/** Writes onto one object, whose type must stay true. */
class Overwrite {
  readonly #analysis: Analysis;
  readonly #object: Node;
  readonly #type: Type;

  /** Only the properties that the object may lack are looked at. */
  readonly #isForAbsent: boolean;

  constructor(
    analysis: Analysis,
    object: Node,
    type = analysis.program.typeAt(object),
    isForAbsent = false,
  ) {
    this.#isForAbsent = isForAbsent;
    this.#type = type;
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
    if (field) return this.set(key, valueOfProperty(field));
    const getter = isLiteral
      ? descriptor.children.find((each) => each.find('name')?.text === 'get')
      : undefined;
    if (getter && isFunction(valueOfProperty(getter)))
      return resultsOf(valueOfProperty(getter)).flatMap((result) => this.set(key, result));
    const givesValue =
      !isLiteral ||
      descriptor.children.some(
        (each) => !each.find('name') || (nameOf(each.get('name')) ?? 'get') === 'get',
      );
    return givesValue ? this.#setByType(key, given, 'unknown', '.value') : [];
  }

  defineAll(descriptors: Node): Obligation[] {
    const literal = underneath(descriptors);
    if (literal.kind !== 'ObjectLiteralExpression')
      return this.#setByType(ANY_NAME, descriptors, 'unknown', '[string].value');
    return literal.children.flatMap((each) =>
      each.kind === 'SpreadAssignment'
        ? this.defineAll(each.get('expression'))
        : keysOfMember(this.#analysis.program, each).flatMap((key) =>
            this.define(key, valueOfProperty(each)),
          ),
    );
  }

  /** Of one property, or one spread, of an object literal. */
  copyProperty(property: Node): Obligation[] {
    if (property.kind === 'SpreadAssignment') return this.copy(property.get('expression'));
    const name = property.get('name');
    return keysOfMember(this.#analysis.program, property).flatMap((key) =>
      isFunction(property)
        ? this.#setByType(key, name, this.#analysis.program.typeAt(name), '')
        : this.set(key, valueOfProperty(property)),
    );
  }

  copy(source: Node): Obligation[] {
    if (!mayHoldRange(this.#analysis.program, this.#type)) return [];
    const node = underneath(source);
    if (node.kind === 'ObjectLiteralExpression')
      return node.children.flatMap((each) => this.copyProperty(each));
    const byType = this.#copyByType(node);
    if (!byType.some(isOfLoose)) return byType;
    const seen = lookIntoFor(this.#analysis)(node, { type: this.#type, sources: [this.#object] });
    return seen ? [...byType.filter((each) => !isOfLoose(each)), ...ofPatch(seen)] : byType;
  }

  #copyByType(node: Node): Obligation[] {
    return presentMembers(this.#analysis.program.typeAt(node)).flatMap((type) => {
      if (isOpen(type) && !type.isOfLiteral)
        return this.#setByType(ANY_NAME, node, 'unknown', '[string]');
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

  #setByType(key: Key, node: Node, source: Source, path: string): Obligation[] {
    // A patch leaves out what it does not change, so its `undefined` stands for an absent property.
    return this.#targetsAt(key)
      .flatMap((target) => obligationsOfType(this.#analysis, node, source, target, { path }))
      .map((each) => ({ ...each, mayBeAbsent: true }));
  }

  #targetsAt(key: Key): Target[] {
    const members = membersWrittenAt(this.#type, key).filter(
      ({ symbol }) => !this.#isForAbsent || symbol?.is('Optional'),
    );
    return targetsOf(this.#analysis.program, members, this.#object);
  }
}

/** What a call of `Object.assign` or its kin must show. Its first argument may have a `truer` type than it seems. */
export function obligationsOfReflection(
  analysis: Analysis,
  call: Node,
  truer?: Type,
): Obligation[] {
  const how = mayReflect(call) ? analysis.whole.builtInOf(call)?.reflects : undefined;
  if (!how) return [];
  const given = call.list('arguments');
  const [object, key, value] = given as [Node, Node, Node?];
  const onto = new Overwrite(analysis, object, truer);
  const keys = (): Key[] =>
    analysis.program.typeAt(key).kind === 'symbol' ? [] : keysOf(analysis.program.typeAt(key));
  const isUsed = !truer && call.parent!.kind !== 'ExpressionStatement';
  switch (how) {
    // The result has the types of all its arguments at once, so each must fit those before it, and
    // the optional properties of those after it.
    case 'copy':
      return (truer ? [object] : given).flatMap((earlier, index) =>
        given
          .slice(index + 1)
          .flatMap((later) => [
            ...(index === 0 ? onto : new Overwrite(analysis, earlier)).copy(later),
            ...(isUsed ? new Overwrite(analysis, later, undefined, true).copy(earlier) : []),
          ]),
      );
    case 'defineAll':
      return onto.defineAll(key);
    case 'define':
      return value ? keys().flatMap((each) => onto.define(each, value)) : [];
    case 'set':
      return value ? keys().flatMap((each) => onto.set(each, value)) : [];
    default:
      return [];
  }
}

export function claimsOfReflection(analysis: Analysis, call: Node): Claim[] {
  if (!mayReflect(call) || !analysis.whole.globalOf(call.get('expression'))) return [];
  const claims = claimOf(analysis, 'update', call, obligationsOfReflection(analysis, call));
  const [object, ...patches] = call.list('arguments');
  if (claims[0]?.failure || analysis.whole.builtInOf(call)?.reflects !== 'copy') return claims;
  const undefinedOnes = patches.flatMap((patch) =>
    claimsOfPatch(analysis, 'update', patch, analysis.program.typeAt(call), object!),
  );
  return undefinedOnes.length > 0 ? undefinedOnes : claims;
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
