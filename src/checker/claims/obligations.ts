// Takes "this expression has that type" apart into single numbers that must each fit a range.
import {
  builtInName,
  isIndexName,
  keysOf,
  membersAt,
  presentMembers,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import {
  isBinary,
  isCast,
  isFunction,
  isLambda,
  isWrapper,
  nameOf,
  resultsOf,
  unwrap,
} from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { holdsLimits, isLimited, objectsIn, partsOf, stepTo } from './types/parts.js';
import {
  counterparts,
  into,
  isOpen,
  obligationsOfType,
  type Obligation,
  type Source,
  type Target,
} from './types/compare.js';

/** The value under `as unknown`, `as any` and `as never`. */
export function underneath(node: Node): Node {
  const isErased = isCast(node) && /^(Any|Unknown|Never)Keyword$/.test(node.get('type').kind);
  return isErased || isWrapper(node) ? underneath(node.get('expression')) : node;
}

class Decomposition {
  readonly found: Obligation[] = [];
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  add(expression: Node, target: Target): void {
    if (!holdsLimits(target.type)) return;
    const node = underneath(expression);
    const objects = objectsIn(target.type);
    if (node.kind === 'ConditionalExpression') {
      for (const side of [node.get('whenTrue'), node.get('whenFalse')]) this.add(side, target);
    } else if (isBinary(node, '??') || (isBinary(node, '||') && !isLimited(target.type))) {
      for (const side of [node.get('left'), node.get('right')]) this.add(side, target);
    } else if (node.kind === 'ObjectLiteralExpression' && objects.length > 0) {
      for (const object of this.#matching(node, objects)) this.#addProperties(node, object, target);
    } else if (node.kind === 'ArrayLiteralExpression' && objects.length > 0) {
      for (const object of objects) this.#addElements(node, object, target);
    } else if (isFunction(node) && objects.length > 0) {
      const results = objects.flatMap(partsOf).filter(({ kind }) => kind === 'result');
      for (const result of results) this.#addResults(node, into(target, result));
    } else if (!this.#addMadeList(node, objects, target)) {
      if (isLimited(target.type)) this.found.push({ ...target, node, subject: 'value' });
      if (objects.length > 0) this.#addByType(node, this.#analysis.program.typeAt(node), target);
    }
  }

  #addByType(node: Node, source: Source, target: Target, path?: string): void {
    for (const each of obligationsOfType(node, source, target, path)) this.found.push(each);
  }

  #addResults(owner: Node, target: Target): void {
    const { program } = this.#analysis;
    if (owner.find('asteriskToken') || owner.find('type')) {
      return this.#addByType(
        owner,
        program.typeAt(owner).signatures[0]?.result ?? 'unknown',
        target,
        '()',
      );
    }
    const promises = objectsIn(target.type).filter((each) =>
      builtInName(each)?.startsWith('Promise'),
    );
    const awaited = owner.hasModifier('AsyncKeyword')
      ? promises.map(({ typeArguments }) => typeArguments[0]!)
      : [target.type];
    for (const type of awaited)
      for (const result of resultsOf(owner)) this.add(result, { ...target, type });
  }

  /** The members of a union whose tags, such as `kind: 'circle'`, the literal has. */
  #matching(literal: Node, objects: readonly Type[]): readonly Type[] {
    if (objects.length === 1) return objects;
    const source = this.#analysis.program.typeAt(literal);
    const matches = objects.filter((object) =>
      partsOf(object).every(({ kind, key, type, isOptional }) => {
        const given = kind === 'property' ? source.property(key)?.type : type;
        return given ? holdsLimits(type) || given.isAssignableTo(type) : isOptional;
      }),
    );
    return matches.length > 0 ? matches : objects;
  }

  #addProperties(literal: Node, object: Type, target: Target): void {
    const { program } = this.#analysis;
    const parts = partsOf(object).filter(({ type }) => holdsLimits(type));
    const unset = new Map(
      parts.filter(({ kind }) => kind === 'property').map((part) => [part.key, part]),
    );
    const indexes = parts.filter(({ kind }) => kind === 'index');
    // The last to give a property wins.
    for (const property of literal.children.toReversed()) {
      if (property.kind === 'SpreadAssignment') {
        const spread = property.get('expression');
        const sources = presentMembers(program.typeAt(spread));
        for (const part of [...unset.values(), ...indexes]) {
          const given = sources.map((source): Source[] => {
            const found = counterparts(source, object, part);
            return isOpen(source) ? found : found.filter((each) => typeof each !== 'string');
          });
          for (const source of given.flat()) {
            // A spread passes over a property that is left out.
            for (const each of obligationsOfType(spread, source, into(target, part), stepTo(part)))
              this.found.push({ ...each, mayBeAbsent: true });
          }
          const isCertain = program
            .typeAt(spread)
            .members.every(
              (each) => each.kind === 'any' || each.property(part.key)?.is('Optional') === false,
            );
          if (part.kind === 'property' && isCertain) unset.delete(part.key);
        }
        continue;
      }
      const key = property.get('name');
      const keyType = nameOf(key) === undefined ? program.typeAt(key.get('expression')) : undefined;
      const keys = keyType ? keysOf(keyType) : [key.text];
      const name = keys.length === 1 && typeof keys[0] === 'string' ? keys[0] : undefined;
      const named = [...unset.values()].filter((part) =>
        keyType?.kind === 'symbol'
          ? part.key.startsWith('__@')
          : keys.some((each) =>
              typeof each === 'string'
                ? each === part.key
                : each.any === 'string' || isIndexName(part.key),
            ),
      );
      if (keyType?.kind === 'symbol') for (const part of named) unset.delete(part.key);
      for (const part of [...named, ...indexes]) {
        if (property.kind === 'GetAccessor') this.#addResults(property, into(target, part));
        else if (property.kind !== 'SetAccessor') {
          this.add(
            isFunction(property) ? property : (property.find('initializer') ?? key),
            into(target, part),
          );
        }
      }
      if (name !== undefined && property.kind !== 'SetAccessor') unset.delete(name);
    }
    for (const part of unset.values()) {
      if (!part.isOptional) this.#addByType(literal, 'missing', into(target, part), stepTo(part));
    }
  }

  #addElements(literal: Node, object: Type, target: Target): void {
    const parts = partsOf(object);
    const open = parts.filter(
      ({ kind, key }) => kind === 'index' || (kind === 'argument' && key === '0'),
    );
    let isCounted = true;
    literal.children.forEach((element, index) => {
      isCounted &&= element.kind !== 'SpreadElement';
      const own = parts.filter(
        ({ kind, key }) =>
          kind === 'property' && (isCounted ? key === `${index}` : Number(key) >= 0),
      );
      for (const part of isCounted && own.length > 0 ? own : [...own, ...open]) {
        if (element.kind !== 'SpreadElement') this.add(element, into(target, part));
        else
          this.#addByType(
            element,
            this.#itemsOf(element.get('expression')),
            into(target, part),
            '[number]',
          );
      }
    });
    const required = parts.filter(
      ({ kind, isOptional }) => kind === 'property' && !isOptional && object.listKind === 'tuple',
    );
    for (const part of isCounted ? required.slice(literal.children.length) : [])
      this.#addByType(literal, 'missing', into(target, part), stepTo(part));
  }

  #itemsOf(list: Node): Source {
    const type = this.#analysis.program.typeAt(list);
    const [member, ...others] = membersAt(type, { any: 'number' });
    const isSet =
      /^(Set|Iterable|\w*Iterator|Generator)$/.test(builtInName(type) ?? type.symbol?.name ?? '') ||
      type.symbol?.name === 'Sequence';
    return (others.length === 0 && (member?.type ?? (isSet && type.typeArguments[0]))) || 'unknown';
  }

  /** A collection that the expression makes, whose items are in sight: `map`, `fill`, `new Map()`. */
  #addMadeList(node: Node, objects: readonly Type[], target: Target): boolean {
    if (objects.length === 0 || (node.kind !== 'CallExpression' && node.kind !== 'NewExpression'))
      return false;
    const { calleeOf, program } = this.#analysis;
    const callee = calleeOf(node.get('expression'));
    const given = node.list('arguments');
    if (callee.kind === 'global' && /^(Array|(Weak)?(Map|Set))$/.test(callee.name)) {
      // The slots of `new Array(3)` are empty, like those past the end of any array.
      const isSized =
        callee.name === 'Array' && given.length === 1 && program.typeAt(given[0]!).kind !== 'any';
      return given.length === 0 || isSized;
    }
    if (
      callee.kind === 'global' &&
      callee.name === 'Object.create' &&
      given.length === 1 &&
      given[0]!.kind === 'NullKeyword'
    ) {
      return objects
        .flatMap(partsOf)
        .every(({ kind, isOptional }) => kind === 'index' || isOptional);
    }
    if (objects.some(({ listKind }) => listKind !== 'array')) return false;
    const name =
      callee.kind === 'global'
        ? callee.name
        : callee.kind === 'method' && callee.owner === 'Array' && callee.name;
    const items = objects.flatMap(partsOf).map((part) => into(target, part));
    const mapper = name === 'map' ? given[0] : name === 'Array.from' ? given[1] : undefined;
    if (mapper && isLambda(mapper)) {
      for (const item of items) this.#addResults(mapper, item);
      return true;
    }
    const filled =
      name === 'fill' && given.length === 1
        ? unwrap(unwrap(node.get('expression')).get('expression'))
        : undefined;
    if (
      !filled ||
      !/^(New|Call)Expression$/.test(filled.kind) ||
      calleeOf(filled.get('expression')).kind !== 'global'
    )
      return false;
    for (const item of items) this.add(given[0]!, item);
    return true;
  }
}

export function obligationsOf(analysis: Analysis, expression: Node, target: Target): Obligation[] {
  const decomposition = new Decomposition(analysis);
  decomposition.add(expression, target);
  return decomposition.found;
}
