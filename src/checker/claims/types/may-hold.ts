// Whether a range can be anywhere in a type: in a property, an element, a result or a parameter.
// A generic type can unfold for ever, so a named type is judged by its declaration and its type
// arguments. Declarations are finite in number, and the search through them ends.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isClass,
  isFunction,
  isPattern,
  isSignature,
  isTypeSyntax,
  isUnit,
  walk,
} from '../../compiler/syntax.js';
import { Named, type Signature, type Type } from '../../compiler/types.js';
import { isLimited, membersOf } from './parts.js';

/** `true` stands for a range. */
type Vertex = Type | Named | true;

/** After so many instances of one anonymous type, it is taken to unfold for ever, and to hold a range. */
const MAX_INSTANCES = 500;

const typesOf = (signatures: readonly Signature[]): Type[] =>
  signatures.flatMap(({ parameters, result }) => [...parameters.map(({ type }) => type), result]);

/** An alias inside a function may use that function's type parameters besides its own. */
const isSelfContained = (alias: Named): boolean =>
  alias.declarations.every(
    ({ provenance, node }) =>
      provenance !== 'project' || !node.ancestor((each) => isFunction(each) || isClass(each)),
  );

const isCallable = (node: Node): boolean =>
  node.is(
    'FunctionType',
    'ConstructorType',
    'CallSignature',
    'ConstructSignature',
    'MethodSignature',
    'MethodDeclaration',
  );

export class RangeSearch {
  readonly #program: Program;
  readonly #known = new Map<Vertex, boolean>([[true, true]]);

  readonly #entersFunctions: boolean;

  /** With this test, the search is for what passes it, and not for ranges. */
  readonly #isSought: ((vertex: Type | Named) => boolean) | undefined;

  constructor(
    program: Program,
    entersFunctions: boolean,
    isSought?: (vertex: Type | Named) => boolean,
  ) {
    this.#isSought = isSought;
    this.#program = program;
    this.#entersFunctions = entersFunctions;
  }

  /** An enum or a written union may pass for a range here. */
  mayBeIn(root: Type | Named): boolean {
    const known = this.#known;
    if (known.has(root)) return known.get(root)!;
    const instances = new Map<Named | undefined, number>();
    // Iterating a Map reaches what is added meanwhile, and meets each vertex once.
    const parents = new Map<Vertex, Vertex | undefined>([[root, undefined]]);
    for (const vertex of parents.keys()) {
      if (known.get(vertex) === false) continue;
      const next = vertex === true || known.get(vertex) ? [true] : this.#edgesOf(vertex);
      const anonymous =
        vertex !== true && !(vertex instanceof Named) && vertex.isInstantiated && !vertex.alias
          ? vertex.symbol
          : undefined;
      if (anonymous) instances.set(anonymous, (instances.get(anonymous) ?? 0) + 1);
      if (
        next.some((each) => known.get(each as Vertex)) ||
        instances.get(anonymous)! > MAX_INSTANCES
      ) {
        for (let step: Vertex | undefined = vertex; step; step = parents.get(step))
          known.set(step, true);
        return true;
      }
      for (const each of next as Vertex[]) if (!parents.has(each)) parents.set(each, vertex);
    }
    for (const vertex of parents.keys()) known.set(vertex, false);
    return false;
  }

  readonly #edgesOf = memoize((vertex: Type | Named): readonly Vertex[] => {
    if (this.#isSought?.(vertex)) return [true];
    const edges = vertex instanceof Named ? this.#namedBy(vertex) : this.#inside(vertex);
    return this.#isSought ? edges.filter((each) => each !== true) : edges;
  });

  #inside(type: Type): readonly Vertex[] {
    if (
      !['object', 'union', 'intersection', 'generic', 'literal'].includes(type.kind) ||
      type.isEnum
    )
      return [];
    if (isLimited(type)) return [true];
    if (type.kind === 'literal') return [];
    if (type.kind === 'union') return type.members;
    if (type.kind === 'intersection') return type.parts;
    if (type.kind === 'generic') return [type.constraint];
    if (type.listKind === 'tuple') return type.typeArguments;
    const { nominal, alias } = type;
    // The members of this package's own classes take and give plain numbers, or their type arguments.
    if (nominal)
      return nominal.isFrom('ts-subrange') ? type.typeArguments : [nominal, ...type.typeArguments];
    if (alias && isSelfContained(alias)) return [alias, ...type.aliasArguments];
    const { symbol } = type;
    if (!this.#entersFunctions && (symbol?.is('Method') || symbol?.is('Function'))) return [];
    if (
      symbol &&
      !type.isInstantiated &&
      (symbol.is('TypeLiteral') || symbol.is('Method')) &&
      symbol.declarations.length > 0
    )
      return [symbol];
    if (type.isOfLiteral) return membersOf(type).map((member) => member.type);
    const isFunctionType =
      symbol?.is('TypeLiteral') && symbol.declarations[0]?.node.kind === 'FunctionType';
    if (symbol?.is('Method') || isFunctionType)
      return this.#entersFunctions ? typesOf(type.signatures) : [];
    return [
      ...type.typedProperties.map((property) => property.type),
      ...type.indexes.map((index) => index.type),
      ...(this.#entersFunctions ? typesOf([...type.signatures, ...type.constructors]) : []),
    ];
  }

  #namedBy(symbol: Named): readonly Vertex[] {
    if (symbol.isFrom('ts-subrange')) return [true];
    if (symbol.is('Enum') || symbol.is('EnumMember')) return [];
    const declarations = symbol.declarations.filter(({ provenance }) => provenance !== 'language');
    if (declarations.length > 0 && !this.#program.shortcuts.typesWithoutRanges && !this.#isSought)
      return [true];
    return declarations.flatMap(({ node }) =>
      isClass(node) || isTypeSyntax(node) || node.kind === 'MethodDeclaration'
        ? this.#namedIn(node)
        : [],
    );
  }

  /** What the annotations of a declaration name, and the types of its members that have none. */
  #namedIn(declaration: Node): Vertex[] {
    const program = this.#program;
    const names: Node[] = [];
    const typed: Node[] = [];
    const methods: Node[] = [];
    walk(declaration, (node) => {
      const parent = node.parent!;
      const isCode =
        node.kind === 'Decorator' ||
        parent.find('initializer') === node ||
        (isUnit(parent) && parent.find('body') === node);
      if (isCode || isPattern(node) || (!this.#entersFunctions && isCallable(node))) return false;
      if (node.kind === 'TypeReference') names.push(node.get('typeName'));
      else if (node.kind === 'ImportType' && node.find('qualifier') && !node.isTypeOf)
        names.push(node.get('qualifier'));
      else if (node.is('TypeQuery', 'ImportType', 'ExpressionWithTypeArguments')) typed.push(node);
      else if (
        node.kind === 'ThisType' &&
        declaration.kind !== 'InterfaceDeclaration' &&
        !isClass(declaration)
      )
        typed.push(node);
      const isInferred =
        node.is('PropertyDeclaration', 'Parameter', 'MethodDeclaration', 'GetAccessor') &&
        !node.find('type') &&
        !isSignature(parent);
      if (isInferred)
        (node.kind === 'MethodDeclaration' ? methods : typed).push(
          node.kind === 'MethodDeclaration' ? node : node.get('name'),
        );
      return true;
    });
    program.prefetch('symbolAt', () => names);
    program.prefetch('typeAt', () => [...typed, ...methods]);
    return [
      ...names.flatMap((name) => program.symbolAt(name) ?? []),
      ...typed.map(program.typeAt),
      ...methods
        .flatMap((method) => program.typeAt(method).members)
        .flatMap(({ signatures }) => signatures.map(({ result }) => result)),
    ];
  }
}

export const rangeSearchIn: (program: Program) => RangeSearch = memoize(
  (program: Program) => new RangeSearch(program, true),
);

export const mayHoldRange = (program: Program, type: Type): boolean =>
  rangeSearchIn(program).mayBeIn(type);

const dataSearchIn = memoize((program: Program) => new RangeSearch(program, false));

/** The same for properties, elements and type arguments alone, which are what a write can change. */
export const mayStoreRange = (program: Program, type: Type): boolean =>
  mayHoldRange(program, type) && dataSearchIn(program).mayBeIn(type);
