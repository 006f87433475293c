// A small integer range is a plain union of literals, so the type alone cannot tell `Die` from
// `1 | 2 | 3 | 4 | 5 | 6`. This follows annotations and initializers back to where it was made.
import { isWithin, joinAll, numericsOf, type Value } from '../values/value.js';
import { keysOf, membersAt, presentMembers } from './members.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import {
  isCast,
  isClass,
  isConstAssertion,
  isFunction,
  isLambda,
  isSignature,
  resultsOf,
} from './syntax.js';
import { isBranded, limitsNumbers, valuesOf } from './type-values.js';
import type { Declaration, Named, Type } from './types.js';

/** Our types that give ordinary literals. */
const NOT_RANGES = new Set(['IntUnion', 'Compare', 'Low', 'High']);

const isWrittenUnion = (node: Node): boolean =>
  node.kind === 'LiteralType' ||
  node.kind === 'UndefinedKeyword' ||
  (node.kind === 'UnionType' && node.children.every(isWrittenUnion));

/** Whether one of our members gives a range: not `-1 | 0 | 1`, nor what a callback returned. */
function givesRange({ node }: Declaration): boolean {
  const type = node.find('type');
  if (!type) return true;
  const result = (type.find('elementType') ?? type).find('typeName')?.text;
  const isFree = (parameter: Node): boolean =>
    !parameter.find('constraint') && parameter.get('name').text === result;
  return !isWrittenUnion(type) && !node.list('typeParameters').some(isFree);
}

/** The numbers of a type, without the members of enums. */
const literalsOf = (type: Type): Value =>
  numericsOf(
    joinAll(
      presentMembers(type)
        .filter((each) => !each.isEnum && limitsNumbers(each))
        .map(valuesOf),
    ),
  );

class OriginSearch {
  /** The sets of literals that this package made, and those that were written out. */
  readonly ranges: Value[] = [];
  readonly written: Value[] = [];
  /** Iterating a Set reaches what is added meanwhile, and meets each node once. */
  readonly reached: Set<Node>;
  readonly #program: Program;

  constructor(program: Program, roots: readonly Node[]) {
    this.#program = program;
    this.reached = new Set(roots);
    for (const node of this.reached) this.#visit(node);
  }

  #follow(...nodes: (Node | undefined)[]): void {
    for (const node of nodes) if (node) this.reached.add(node);
  }

  #followDeclarations(declarations: readonly (Declaration | undefined)[]): void {
    for (const each of declarations)
      if (each && each.provenance !== 'language') this.#follow(each.node);
  }

  #record(list: Value[], node: Node): void {
    const types = new Set([this.#program.typeAt(node)]);
    for (const type of types) {
      if (limitsNumbers(type)) list.push(literalsOf(type));
      for (const member of presentMembers(type))
        member.typeArguments.forEach((inner) => types.add(inner));
    }
  }

  #followSymbol(symbol: Named | undefined, use: Node): void {
    if (!symbol?.isFrom('ts-subrange')) this.#followDeclarations(symbol?.declarations ?? []);
    else if (!NOT_RANGES.has(symbol.name) && symbol.declarations.some(givesRange))
      this.#record(this.ranges, use);
  }

  #followIndexes(owner: Node): void {
    this.#follow(owner);
    const indexes = presentMembers(this.#program.typeAt(owner)).flatMap((type) => type.indexes);
    this.#followDeclarations(indexes.map(({ declaration }) => declaration));
  }

  #followElement(owner: Node, key: Node, use: Node): void {
    for (const each of keysOf(this.#program.typeAt(key))) {
      for (const { symbol } of membersAt(this.#program.typeAt(owner), each))
        this.#followSymbol(symbol, use);
    }
    this.#followIndexes(owner);
  }

  #followCall(call: Node): void {
    const signature = this.#program.signatureOf(call);
    const declaration = signature?.declaration;
    const given = call.list('arguments');
    if (declaration?.provenance !== 'ts-subrange') {
      this.#followDeclarations([declaration]);
      this.#follow(call.get('expression'), ...call.list('typeArguments'));
      const isGeneric = !!declaration?.node.list('typeParameters').length;
      if (isGeneric || call.kind === 'NewExpression') this.#follow(...given);
    } else if (declaration.node.find('name')?.text === 'matchRange' && given[1]) {
      // Its result is whatever the handlers return.
      for (const handler of this.#program.typeAt(given[1]).properties)
        this.#followSymbol(handler, given[1]);
    } else if (givesRange(declaration)) this.#record(this.ranges, call);
  }

  /** A parameter with no annotation takes its type from where its function is written. */
  #followContext(parameter: Node): void {
    const owner = parameter.parent!;
    if (!isLambda(owner)) return;
    const position = owner.list('parameters').indexOf(parameter);
    for (const { parameters } of this.#program.expectedType(owner)?.signatures ?? []) {
      const declarations = parameters[position]?.declarations ?? [];
      if (declarations[0]?.provenance === 'ts-subrange')
        this.#record(this.ranges, parameter.get('name'));
      else this.#followDeclarations(declarations);
    }
    const parent = owner.parent!;
    if (parent.kind === 'CallExpression') this.#follow(...parent.children);
    else if (parent.kind === 'VariableDeclaration') this.#follow(parent.find('type'));
  }

  #visit(node: Node): void {
    const program = this.#program;
    if (isWrittenUnion(node)) return this.#record(this.written, node);
    if (isCast(node)) return this.#follow(node.get(isConstAssertion(node) ? 'expression' : 'type'));
    if (isClass(node)) return this.#follow(...node.list('heritageClauses'));
    if (node.kind === 'SetAccessor') return this.#follow(...node.list('parameters'));
    if (isFunction(node) || isSignature(node)) {
      return this.#follow(...(node.find('type') ? [node.get('type')] : resultsOf(node)));
    }
    switch (node.kind) {
      case 'Identifier':
        return this.#followSymbol(program.symbolAt(node), node);
      case 'TypeReference':
      case 'ImportType':
      case 'ExpressionWithTypeArguments': {
        const name = node.find('typeName') ?? node.find('qualifier') ?? node.find('expression');
        if (name) this.#followSymbol(program.symbolAt(name), node);
        // A literal argument is a bound or a key, never a union.
        return this.#follow(
          ...node.list('typeArguments').filter(({ kind }) => kind !== 'LiteralType'),
        );
      }
      case 'IndexedAccessType':
        return this.#followElement(node.get('objectType'), node.get('indexType'), node);
      case 'ElementAccessExpression':
        return this.#followElement(node.get('expression'), node.get('argumentExpression'), node);
      case 'PropertyAccessExpression':
      case 'QualifiedName':
        this.#followSymbol(program.symbolAt(node), node);
        return this.#followIndexes(node.children[0]!);
      case 'CallExpression':
      case 'NewExpression':
        return this.#followCall(node);
      case 'SatisfiesExpression':
        return this.#follow(node.get('expression'));
      case 'ConditionalExpression':
        return this.#follow(node.get('whenTrue'), node.get('whenFalse'));
      case 'TypeParameter':
        return this.#follow(node.find('constraint'));
      case 'ShorthandPropertyAssignment':
        return this.#follow(node.get('name'));
      case 'BindingElement': {
        const key = node.find('propertyName') ?? node.get('name');
        this.#followSymbol(program.typeAt(node.parent!).property(key.text), node.get('name'));
        return this.#follow(node.parent!.parent);
      }
      case 'InterfaceDeclaration':
        return this.#follow(...node.list('heritageClauses'));
      case 'ThisKeyword':
        return this.#follow(node.ancestor(isClass));
      // A property is reached by its name, so the members of an object are not walked.
      case 'SourceFile':
      case 'ModuleDeclaration':
      case 'TypeLiteral':
      case 'ObjectLiteralExpression':
        return;
      default:
        return node.find('name') ? this.#visitDeclaration(node) : this.#follow(...node.children);
    }
  }

  /** A variable, parameter, property, alias or tuple member. */
  #visitDeclaration(node: Node): void {
    const type = node.find('type');
    this.#follow(type ?? node.find('initializer'));
    const loop = node.parent!.parent;
    if (!type && node.kind === 'VariableDeclaration' && loop?.kind === 'ForOfStatement')
      this.#follow(loop.get('expression'));
    if (!type && node.kind === 'Parameter') this.#followContext(node);
  }
}

/** Whether a type that limits its numbers shows by itself that it is a range. */
export const isEvidentRange = (type: Type): boolean =>
  (type.kind === 'union' &&
    !!type.alias?.isFrom('ts-subrange') &&
    !NOT_RANGES.has(type.alias.name)) ||
  isBranded(type);

/** Whether `type` is a range type. `sources` are the nodes that it is, or is part of, the type of. */
export function isRange(program: Program, type: Type, sources: readonly Node[]): boolean {
  if (!limitsNumbers(type)) return false;
  if (isEvidentRange(type)) return true;
  const { alias } = type;
  const literals = literalsOf(type);
  if (!isWithin(numericsOf(valuesOf(type)), literals)) return false;

  const aliases = (alias?.declarations ?? []).filter(
    ({ provenance }) => provenance !== 'ts-subrange' && provenance !== 'language',
  );
  const { ranges, written } = new OriginSearch(program, [
    ...sources,
    ...aliases.map(({ node }) => node),
  ]);
  const isSame = (other: Value): boolean => isWithin(other, literals) && isWithin(literals, other);
  if (ranges.some(isSame)) return true;
  // Narrowed, as in `Exclude<Die, 1>`, or added to, as in `Die | 0`.
  return (
    !written.some(isSame) &&
    ranges.some((range) => isWithin(literals, range) || isWithin(range, literals))
  );
}

/** The code that the types of `sources` come from, the nearest first. */
export const originsOf = (program: Program, sources: readonly Node[]): Node[] => [
  ...new OriginSearch(program, sources).reached,
];
