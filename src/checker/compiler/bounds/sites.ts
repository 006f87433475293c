// Finds each place where a value is named as a bound: `typeof total` in `IntInRange<0, typeof total>`.
// The compiler keeps only the type of `total`, so a named bound is read from the annotation.
import { memoize } from '../memo.js';
import type { Node } from '../node.js';
import type { Program } from '../program.js';
import { isClass, walk } from '../syntax.js';
import type { Declaration, Named } from '../types.js';
import { filesThatMayNameBounds } from './files.js';

/** What each type argument of this package's range types is to the values of the range. */
export const BOUNDED: ReadonlyMap<string, readonly ('<' | '<=' | '>' | '>=' | 'index')[]> = new Map(
  Object.entries({
    InRange: ['>=', '<='],
    IntInRange: ['>=', '<='],
    AtLeast: ['>='],
    Above: ['>'],
    AtMost: ['<='],
    Below: ['<'],
    Index: ['index'],
  } as const),
);

/** The name in a reference to a type, such as `ranges.InRange` or `import('ts-subrange').InRange`. */
export const typeNameOf = (node: Node): Node | undefined =>
  node.kind === 'TypeReference'
    ? node.get('typeName')
    : node.kind === 'ImportType' && !node.isTypeOf
      ? node.find('qualifier')
      : node.kind === 'ExpressionWithTypeArguments'
        ? node.get('expression')
        : undefined;

export const withoutParentheses = (node: Node): Node =>
  node.kind === 'ParenthesizedType' ? withoutParentheses(node.get('type')) : node;

const declaresType = (node: Node): boolean =>
  isClass(node) || node.is('InterfaceDeclaration', 'TypeAliasDeclaration');

/** `this`, or `Progress` in a member of `Progress`, which is all that a type alias can write. */
export function isOwnType(node: Node): boolean {
  const name = node.kind === 'TypeReference' && node.get('typeName').text;
  return (
    node.kind === 'ThisType' ||
    (!!name &&
      node.ancestor(declaresType)?.find('name')?.text === name &&
      !!node.ancestor((each) => each.is('PropertySignature', 'PropertyDeclaration')))
  );
}

/** Whether a type is that of a value: `typeof total`, `this['total']`. */
const isOfValue = (node: Node): boolean =>
  node.kind === 'TypeQuery' ||
  (node.kind === 'IndexedAccessType' && isOwnType(node.get('objectType')));

/** The type arguments around a type, from the innermost to the outermost that is not in a member. */
function argumentsAround(type: Node): Node[] {
  const found: Node[] = [];
  for (let node = type; ; node = node.parent!) {
    const parent = node.parent!;
    if (typeNameOf(parent) && parent.list('typeArguments').includes(node)) found.push(node);
    else if (!parent.is('ParenthesizedType', 'IndexedAccessType', 'UnionType')) return found;
  }
}

/** The type arguments that may be named bounds. That of `Index` should be one, whatever it is. */
const candidatesIn = memoize((file: Node) => {
  const found = new Set<Node>();
  walk(file, (node) => {
    if (isOfValue(node)) for (const each of argumentsAround(node)) found.add(each);
    else if (node.kind === 'TypeReference' && node.get('typeName').text === 'Index')
      for (const each of node.list('typeArguments')) found.add(each);
  });
  return [...found];
});

export class Sites {
  /** The type arguments that name a value and become a bound, through any generic types. */
  readonly all: ReadonlySet<Node>;
  /** Those, and every node around them. */
  readonly #holders = new Set<Node>();
  readonly #program: Program;
  /** The files of dependencies that were looked through. */
  readonly #dependencies: ReadonlySet<Node>;
  readonly #roles = new Map<Node, 'bound' | 'index' | undefined>();

  constructor(program: Program) {
    this.#program = program;
    const files = filesThatMayNameBounds(program).map((name) => program.file(name));
    this.#dependencies = new Set(
      files.filter(({ fileName }) => program.provenanceOf(fileName) === 'foreign'),
    );
    const candidates = files.flatMap(candidatesIn);
    program.prefetch('symbolAt', () => candidates.map(({ parent }) => typeNameOf(parent!)!));
    this.all = new Set(candidates.filter((each) => this.#isSite(each)));
    for (const site of this.all)
      for (let node: Node | undefined = site; node; node = node.parent) this.#holders.add(node);
  }

  /** Whether a named bound is written in this code. */
  areIn(node: Node): boolean {
    return this.#holders.has(node);
  }

  /** The declarations of a symbol that may hold a named bound, or lead to one. */
  declarationsOf({ declarations }: Pick<Named, 'declarations'>): Node[] {
    // Reading `node` loads its file.
    const isOfDependency = (each: Declaration): boolean =>
      each.provenance === 'foreign' &&
      this.#dependencies.size > 0 &&
      this.#dependencies.has(each.node.file);
    return declarations
      .filter((each) => each.provenance === 'project' || isOfDependency(each))
      .map(({ node }) => node);
  }

  #isSite(argument: Node): boolean {
    const role = this.#roleOf(argument);
    if (!role) return false;
    const type = this.#program.typeAt(argument);
    // The compiler enforces `typeof MAX` if that is one number, and `Index<List>` is still to be given its list.
    return role === 'bound' ? type.kind !== 'literal' : !this.#isTypeParameter(argument);
  }

  #isTypeParameter(type: Node): boolean {
    const name = typeNameOf(type);
    const declaration = name && this.#program.symbolAt(name)?.declarations[0]?.node;
    return declaration?.kind === 'TypeParameter' && declaresType(declaration.parent!);
  }

  /** What a type argument becomes in the type that it is given to. */
  #roleOf(argument: Node): 'bound' | 'index' | undefined {
    const reference = argument.parent!;
    const position = reference.list('typeArguments').indexOf(argument);
    const symbol = this.#program.symbolAt(typeNameOf(reference)!);
    if (symbol?.isFrom('ts-subrange')) {
      const role = BOUNDED.get(symbol.name)?.[position];
      return role && (role === 'index' ? role : 'bound');
    }
    return (symbol ? this.declarationsOf(symbol) : [])
      .flatMap((declaration) => declaration.list('typeParameters')[position] ?? [])
      .map((parameter) => this.#roleOfParameter(parameter))
      .find((role) => role);
  }

  #roleOfParameter(parameter: Node): 'bound' | 'index' | undefined {
    if (!this.#roles.has(parameter)) {
      // A type may pass its parameter to itself.
      this.#roles.set(parameter, undefined);
      const uses: Node[] = [];
      walk(parameter.parent!, (node) => {
        if (typeNameOf(node)?.text === parameter.get('name').text)
          uses.push(...argumentsAround(node));
      });
      this.#roles.set(
        parameter,
        uses.map((use) => this.#roleOf(use)).find((role) => role),
      );
    }
    return this.#roles.get(parameter);
  }
}

export const sitesOf: (program: Program) => Sites = memoize(
  (program: Program) => new Sites(program),
);
