// Takes "this expression has that type" apart into single numbers that must each fit a range.
import { isImpossible, keysOf, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import {
  isBinary,
  isCall,
  isCast,
  isFunction,
  isLambda,
  isWrapper,
  nameOf,
  resultsOf,
  unwrap,
  valueOfProperty,
} from '../compiler/syntax.js';
import { isLoose, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { mayBeNamed } from '../flow/program/writes.js';
import { isPromise, itemTypesOf } from '../library/types.js';
import { Flag } from '../values/value.js';
import type { Obligation, Source, Target } from './claim.js';
import { obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import {
  counterparts,
  into,
  isLimited,
  isOpen,
  objectsIn,
  partsOf,
  stepTo,
} from './types/parts.js';

/** The value under `as unknown`, `as any` and `as never`. */
export function underneath(node: Node): Node {
  const isErased =
    isCast(node) && node.get('type').is('AnyKeyword', 'UnknownKeyword', 'NeverKeyword');
  return isErased || isWrapper(node) ? underneath(node.get('expression')) : node;
}

/** Whether an obligation is about what a function returns, and not about what it takes. */
export const isOfResult = ({ subject }: Obligation): boolean =>
  typeof subject === 'object' && subject.path.startsWith('()');

export const isOfParameter = ({ subject }: Obligation): boolean =>
  typeof subject === 'object' && subject.path.startsWith("'s parameter");

/** The obligations of an object that is copied into another, and so may leave properties out. */
export const ofPatch = (obligations: readonly Obligation[]): Obligation[] =>
  obligations
    .filter(({ subject }) => typeof subject === 'string' || subject.type !== 'missing')
    .map((each) => ({ ...each, mayBeAbsent: true }));

export type LookInto = (node: Node, target: Target) => Obligation[] | undefined;

interface Options {
  /** If there are any, only these properties of the outermost literal are looked at. */
  readonly only?: readonly Node[] | undefined;
  /** Finds the obligations about `Loose` ranges in some better way than by a type, if it can. */
  readonly lookInto?: LookInto;
}

class Decomposition {
  readonly found: Obligation[] = [];
  readonly #analysis: Analysis;
  readonly #only: Options['only'];
  readonly #lookInto: Options['lookInto'];

  constructor(analysis: Analysis, { only, lookInto }: Options) {
    this.#analysis = analysis;
    this.#only = only;
    this.#lookInto = lookInto;
  }

  #holdsRange(type: Type): boolean {
    return mayHoldRange(this.#analysis.program, type);
  }

  add(expression: Node, target: Target): void {
    const node = underneath(expression);
    const objects = objectsIn(target.type);
    if (objects.length === 0 && !isLimited(target.type)) return;
    if (node.kind === 'ConditionalExpression') {
      for (const side of [node.get('whenTrue'), node.get('whenFalse')]) this.add(side, target);
    } else if (isBinary(node, '??') || (isBinary(node, '||') && !isLimited(target.type))) {
      for (const side of [node.get('left'), node.get('right')]) this.add(side, target);
    } else if (node.kind === 'ObjectLiteralExpression' && objects.length > 0) {
      for (const object of this.#matching(node, objects)) this.#addProperties(node, object, target);
    } else if (node.kind === 'ArrayLiteralExpression' && objects.length > 0) {
      for (const object of objects) this.#addElements(node, object, target);
    } else if (isFunction(node) && objects.length > 0) {
      const own = this.#analysis.program.typeAt(node);
      if (this.#addInSight(node, own, target)) return;
      // A function that is cast to a type with overloads is their implementation, which is trusted.
      const results = objects
        .filter(({ signatures }) => signatures.length === 1)
        .flatMap(partsOf)
        .filter(({ kind }) => kind === 'result');
      for (const result of results) this.#addResults(node, into(target, result));
      const ofType = obligationsOfType(this.#analysis, node, own, target);
      this.found.push(...ofType.filter((each) => !isOfResult(each)));
    } else if (!this.#addMadeList(node, objects, target)) {
      if (isLimited(target.type)) this.found.push({ ...target, node, subject: 'value' });
      const own = objects.length > 0 && this.#analysis.program.typeAt(node);
      if (own && !this.#addInSight(node, own, target)) this.#addByType(node, own, target);
    }
  }

  #addInSight(node: Node, own: Type, target: Target): boolean {
    const seen = this.#lookInto?.(node, target);
    if (seen) this.#addInstead(obligationsOfType(this.#analysis, node, own, target), seen);
    return !!seen;
  }

  /** What was seen of `Loose` ranges stands in for what the types say of them. */
  #addInstead(byType: readonly Obligation[], seen: readonly Obligation[] | undefined): void {
    for (const each of seen ? [...byType.filter(({ type }) => !isLoose(type)), ...seen] : byType)
      this.found.push(each);
  }

  #addByType(node: Node, source: Source, target: Target, path?: string): void {
    for (const each of obligationsOfType(this.#analysis, node, source, target, { path }))
      this.found.push(each);
  }

  #addResults(owner: Node, target: Target): void {
    const { program } = this.#analysis;
    if (!this.#holdsRange(target.type)) return;
    const own = program.typeAt(owner.kind === 'GetAccessor' ? owner.get('name') : owner);
    const result = owner.kind === 'GetAccessor' ? own : own.signatures[0]?.result;
    if (!result || owner.find('asteriskToken') || owner.find('type'))
      return this.#addByType(owner, result ?? 'unknown', target, '()');
    const isAsync = owner.hasModifier('AsyncKeyword');
    const awaited = isAsync
      ? objectsIn(target.type)
          .filter(isPromise)
          .map(({ typeArguments }) => typeArguments[0]!)
      : [target.type];
    // A bare `return`, or the end of the body, gives `undefined`.
    const absence = (isAsync ? result.awaited : result).members.find(
      ({ kind }) => kind === 'undefined',
    );
    const results = resultsOf(owner);
    const isImplicit =
      absence && results.every((each) => !(valuesOf(program.typeAt(each)).flags & Flag.undefined));
    for (const type of awaited) {
      for (const each of results) this.add(each, { ...target, type });
      if (isImplicit && isLimited(type)) this.#addByType(owner, absence, { ...target, type }, '()');
    }
  }

  /** The members of a union whose tags, such as `kind: 'circle'`, the literal has. */
  #matching(literal: Node, objects: readonly Type[]): readonly Type[] {
    if (objects.length === 1) return objects;
    const source = this.#analysis.program.typeAt(literal);
    const matches = objects.filter((object) =>
      partsOf(object).every(({ kind, key, type, isOptional }) => {
        const given = kind === 'property' ? source.property(key)?.type : type;
        return given ? this.#holdsRange(type) || given.isAssignableTo(type) : isOptional;
      }),
    );
    return matches.length > 0 ? matches : objects;
  }

  #addProperties(literal: Node, object: Type, target: Target): void {
    const { program } = this.#analysis;
    const parts = partsOf(object).filter(
      ({ type }) => objectsIn(type).length > 0 || isLimited(type),
    );
    const unset = new Map(
      parts.filter(({ kind }) => kind === 'property').map((part) => [part.key, part]),
    );
    const indexes = parts.filter(({ kind }) => kind === 'index');
    // The last to give a property wins.
    for (const property of literal.children.toReversed()) {
      const isWanted = this.#only?.[0]?.parent !== literal || this.#only.includes(property);
      if (property.kind === 'SpreadAssignment') {
        const spread = property.get('expression');
        const sources = presentMembers(program.typeAt(spread));
        const copied: Obligation[] = [];
        for (const part of [...unset.values(), ...indexes].filter(({ type }) =>
          this.#holdsRange(type),
        )) {
          const given = sources.map((source): Source[] => {
            const found = counterparts(source, part);
            return isOpen(source) && !source.isOfLiteral
              ? found
              : found.filter((each) => typeof each !== 'string');
          });
          for (const source of given.flat()) {
            // A spread passes over a property that is left out.
            for (const each of obligationsOfType(
              this.#analysis,
              spread,
              source,
              into(target, part),
              { path: stepTo(part) },
            ))
              copied.push({ ...each, mayBeAbsent: true });
          }
          const isCertain = program
            .typeAt(spread)
            .members.every(
              (each) =>
                each.kind === 'any' ||
                each.kind === 'never' ||
                each.property(part.key)?.is('Optional') === false ||
                isImpossible(each),
            );
          if (part.kind === 'property' && isCertain) unset.delete(part.key);
        }
        this.#addCopied(spread, { ...target, type: object }, copied);
        continue;
      }
      const key = property.get('name');
      const keyType = nameOf(key) === undefined ? program.typeAt(key.get('expression')) : undefined;
      const keys = keyType ? keysOf(keyType) : [key.text];
      const name = keys.length === 1 && typeof keys[0] === 'string' ? keys[0] : undefined;
      const named = [...unset.values()].filter((part) =>
        keyType?.kind === 'symbol'
          ? part.key.startsWith('__@')
          : keys.some((each) => mayBeNamed(each, part.key)),
      );
      if (keyType?.kind === 'symbol') for (const part of named) unset.delete(part.key);
      for (const part of isWanted ? [...named, ...indexes] : []) {
        if (property.kind === 'GetAccessor') this.#addResults(property, into(target, part));
        else if (property.kind !== 'SetAccessor')
          this.add(valueOfProperty(property), into(target, part));
      }
      if (name !== undefined && property.kind !== 'SetAccessor') unset.delete(name);
    }
    for (const part of unset.values()) {
      if (!part.isOptional && this.#only?.[0]?.parent !== literal)
        this.#addByType(literal, 'missing', into(target, part), stepTo(part));
    }
  }

  /** What a spread copies, by its type or, for a `Loose` range, by the code that made it. */
  #addCopied(spread: Node, target: Target, byType: readonly Obligation[]): void {
    const seen = byType.some(({ type }) => isLoose(type))
      ? this.#lookInto?.(underneath(spread), target)
      : undefined;
    this.#addInstead(byType, seen && ofPatch(seen));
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
        else {
          const items = itemTypesOf(this.#analysis.program.typeAt(element.get('expression')));
          for (const item of items ?? ['unknown' as const])
            this.#addByType(element, item, into(target, part), '[number]');
        }
      }
    });
    const required = parts.filter(
      ({ kind, isOptional }) => kind === 'property' && !isOptional && object.listKind === 'tuple',
    );
    for (const part of isCounted ? required.slice(literal.children.length) : [])
      this.#addByType(literal, 'missing', into(target, part), stepTo(part));
  }

  /** A collection that the expression makes, whose items are in sight: `map`, `fill`, `new Map()`. */
  #addMadeList(node: Node, objects: readonly Type[], target: Target): boolean {
    if (objects.length === 0 || !isCall(node) || !this.#holdsRange(target.type)) return false;
    const { whole, program } = this.#analysis;
    const callee = whole.calleeOf(node.get('expression'));
    if (callee.kind !== 'built-in') return false;
    const { name, entry } = callee;
    const given = node.list('arguments');
    if (entry.isNew && node.get('expression').kind === 'Identifier' && entry.mapper === undefined) {
      // The slots of `new Array(3)` are empty, like those past the end of any array.
      const isSized =
        name === 'Array' && given.length === 1 && program.typeAt(given[0]!).kind !== 'any';
      return given.length === 0 || isSized;
    }
    if (name === 'Object.create' && given.length === 1 && given[0]!.kind === 'NullKeyword')
      return objects
        .flatMap(partsOf)
        .every(({ kind, isOptional }) => kind === 'index' || isOptional);
    if (objects.some(({ listKind }) => listKind !== 'array') || name.startsWith('TypedArray#'))
      return false;
    const items = objects.flatMap(partsOf).map((part) => into(target, part));
    const mapper = given[entry.mapper ?? -1];
    if (mapper && isLambda(mapper)) {
      for (const item of items) this.#addResults(mapper, item);
      return true;
    }
    const filled =
      name === 'Array#fill' &&
      given.length === 1 &&
      unwrap(unwrap(node.get('expression')).get('expression'));
    if (!filled || !isCall(filled) || !whole.globalOf(filled.get('expression'))) return false;
    for (const item of items) this.add(given[0]!, item);
    return true;
  }
}

/** What must be shown for an expression to have a type, if the compiler has checked none of it. */
export function obligationsOf(
  analysis: Analysis,
  expression: Node,
  target: Target,
  options: Options = {},
): Obligation[] {
  const decomposition = new Decomposition(analysis, options);
  decomposition.add(expression, target);
  return decomposition.found;
}
