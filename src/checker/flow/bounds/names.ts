// Resolves the names in a bound, and refuses those whose values may be replaced.
import type { Written } from '../../compiler/bounds/sides.js';
import { isOwnType, withoutParentheses } from '../../compiler/bounds/sites.js';
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isNeverWritten, localVariable, rootOf, type Variable } from '../../compiler/scopes.js';
import {
  isClass,
  isConstAssertion,
  isFunction,
  isObjectOrArray,
  isProperty,
  nameOf,
  parametersOf,
  unwrap,
} from '../../compiler/syntax.js';
import type { Named, Type } from '../../compiler/types.js';
import { builtInName } from '../../library/types.js';
import type { WholeProgram } from '../program/whole-program.js';
import type { Bound, Root, Unkept } from './limits.js';

/** What has the annotation. */
export interface Holder {
  /** The signature whose parameters are arguments. */
  readonly signature?: Node | undefined;
  /** The type that `this` has, if a bound may name it. */
  readonly self?: Type | undefined;
}

export const unkept = (reason: Unkept['reason'], name: string): Unkept => ({
  kind: 'unkept',
  reason,
  name,
});

/** The compilers put a prefix before a private name. */
export const propertyOf = (type: Type, key: string): Named | undefined =>
  key.startsWith('#')
    ? type.apparent.properties.find(({ name }) => name === key || name.endsWith(`@${key}`))
    : type.property(key);

/** The `T` of `Readonly<T>`. */
export const readonlyArgumentOf = (type: Type): Type | undefined =>
  type.kind === 'object' && type.alias?.name === 'Readonly' && type.alias.isFrom('language')
    ? type.aliasArguments[0]
    : undefined;

/** The variable that a declaration makes. A parameter of a function type makes none. */
export function variableOf(declaration: Node): Variable | undefined {
  const root = rootOf(declaration);
  const name = declaration.find('name');
  const isReal =
    name?.kind === 'Identifier' && (root.kind !== 'Parameter' || isFunction(root.parent!));
  return isReal ? localVariable(name) : undefined;
}

/** Whether a declaration is run once, so that its name has one value wherever it is read. */
export function isGlobal(declaration: Node): boolean {
  const root = rootOf(declaration);
  const statement = root.kind === 'VariableDeclaration' ? root.parent!.parent! : root;
  return (
    statement.is('VariableStatement', 'ClassDeclaration') &&
    statement.parent!.is('SourceFile', 'ModuleBlock')
  );
}

/** The key by which a binding element takes its value. */
export function keyOfElement(element: Node): string | undefined {
  if (element.find('dotDotDotToken') || !element.find('name')) return undefined;
  return element.parent!.kind === 'ArrayBindingPattern'
    ? `${element.parent!.children.indexOf(element)}`
    : nameOf(element.find('propertyName') ?? element.get('name'));
}

function argumentOf(declaration: Node): Extract<Root, { kind: 'argument' }> | undefined {
  if (declaration.kind === 'Parameter') {
    const position = parametersOf(declaration.parent!).indexOf(declaration);
    return { kind: 'argument', position, keys: [] };
  }
  const [outer, key] = [argumentOf(declaration.parent!.parent!), keyOfElement(declaration)];
  return outer && key !== undefined ? { ...outer, keys: [...outer.keys, key] } : undefined;
}

/** The identifiers of `typeof a.b`, and the keys after them, as in `(typeof a.b)['c']`. */
function stepsOf(type: Node): { names: Node[]; keys: string[] } | undefined {
  const node = withoutParentheses(type);
  if (isOwnType(node)) return { names: [], keys: [] };
  if (node.kind === 'TypeQuery') {
    const flat = (name: Node): Node[] =>
      name.kind === 'QualifiedName' ? name.children.flatMap(flat) : [name];
    const [first, ...rest] = flat(node.children[0]!) as [Node, ...Node[]];
    const isThis = first.kind === 'ThisKeyword' || first.text === 'this';
    return isThis
      ? { names: [], keys: rest.map(({ text }) => text) }
      : { names: [first, ...rest], keys: [] };
  }
  const key = node.kind === 'IndexedAccessType' ? node.get('indexType').children[0] : undefined;
  const steps = key?.kind === 'StringLiteral' ? stepsOf(node.get('objectType')) : undefined;
  return steps && { ...steps, keys: [...steps.keys, key!.text] };
}

const isUnderConstAssertion = ({ parent }: Node): boolean =>
  isConstAssertion(parent!) ||
  ((isObjectOrArray(parent!) || isProperty(parent!)) && isUnderConstAssertion(parent!));

const isReadonly = (owner: Type, property: Named): boolean =>
  !property.is('Accessor') &&
  (!!readonlyArgumentOf(owner) ||
    property.declarations.every(
      ({ node }) => node.hasModifier('ReadonlyKeyword') || isUnderConstAssertion(node),
    ));

/** Whether a constant is the only name of a new array, and does not let it be changed. */
function isSealedArray(program: Program, declaration: Node): boolean {
  const initializer = declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
  return (
    !!initializer &&
    unwrap(initializer).kind === 'ArrayLiteralExpression' &&
    !program.typeAt(declaration.get('name')).property('pop')
  );
}

function follow(
  whole: WholeProgram,
  root: Root,
  type: Type,
  names: readonly string[],
): Bound | Unkept {
  const path = names.slice(1);
  let owners = presentMembers(type);
  let isFixed = true;
  for (const [at, key] of path.entries()) {
    const text = names.slice(0, at + 2).join('.');
    const properties = owners.flatMap((owner) => propertyOf(owner, key) ?? []);
    if (properties.length === 0 || properties.length < owners.length)
      return unkept('no value', text);
    for (const [index, symbol] of properties.entries()) {
      const owner = owners[index]!;
      const family = key === 'length' ? builtInName(owner) : undefined;
      if (family === 'Array') {
        isFixed &&=
          symbol.type.kind === 'literal' ||
          (at === 0 && root.kind === 'variable' && isSealedArray(whole.program, root.declaration));
      } else if (family !== 'String' && family !== 'TypedArray') {
        if (!isReadonly(owner, symbol)) return unkept('mutable field', text);
        // The writes to a field of the same object are claims. `size` is readonly on a Map, and changes.
        isFixed &&=
          !symbol.isFrom('language') &&
          ((root.kind === 'this' && at === 0) ||
            whole.writes.to({ owner, type: symbol.type, symbol }).length === 0);
      }
    }
    owners = properties.flatMap((each) => presentMembers(each.type));
  }
  return { kind: 'reference', root, path, isFixed, text: names.join('.') };
}

function rootAt(declaration: Node, text: string, { signature }: Holder): Root | Unkept {
  const outer = rootOf(declaration);
  if (outer.kind === 'Parameter' && outer.parent === signature)
    return argumentOf(declaration) ?? unkept('no value', text);
  const variable = variableOf(declaration);
  if (outer.kind === 'Parameter' || isClass(outer))
    return !variable || isNeverWritten(variable)
      ? { kind: 'variable', declaration }
      : unkept('reassigned', text);
  return variable?.binding === 'const'
    ? { kind: 'variable', declaration }
    : unkept('variable', text);
}

/** `typeof Infinity`, `typeof Math.PI` and `typeof Number.EPSILON` are plain numbers to the compiler. */
function constantOfLanguage(names: readonly string[]): Bound | undefined {
  const [first, key] = names;
  const owner = first === 'Math' ? Math : first === 'Number' ? Number : undefined;
  const value: unknown = first === 'Infinity' ? Infinity : owner && key && Reflect.get(owner, key);
  return typeof value === 'number' ? { kind: 'constant', value, text: names.join('.') } : undefined;
}

export function resolve(whole: WholeProgram, written: Written, holder: Holder): Bound | Unkept {
  if (written.kind === 'constant') return written;
  if (written.kind === 'sum') {
    const [a, b] = [0, 1].map((at) => resolve(whole, written.operands[at]!, holder));
    if (a!.kind === 'unkept' || b!.kind === 'unkept') return a!.kind === 'unkept' ? a! : b!;
    return { ...written, operands: [a!, b!] };
  }
  const steps = stepsOf(written.type);
  if (!steps) return unkept('no value', written.type.source);
  const { program } = whole;
  const { names } = steps;
  const keys = [...steps.keys, ...(written.isLength ? ['length'] : [])];
  if (names.length === 0)
    return holder.self
      ? follow(whole, { kind: 'this' }, holder.self, ['this', ...keys])
      : unkept('out of reach', 'this');

  // `typeof limits.MAX` starts at MAX, if `limits` is a namespace.
  const isNamespace = (name: Node): boolean =>
    name !== names.at(-1) && !!program.symbolAt(name)?.is('ValueModule');
  const start = names.findIndex((name) => !isNamespace(name));
  const texts = [...names.slice(start).map(({ text }) => text), ...keys];
  const symbol = program.symbolAt(names[start]!);
  const constant = symbol?.isFrom('language') ? constantOfLanguage(texts) : undefined;
  if (constant) return constant;
  const declaration = symbol?.declarations
    .map(({ node }) => node)
    .find((node) =>
      node.is('Parameter', 'BindingElement', 'VariableDeclaration', 'ClassDeclaration'),
    );
  if (!declaration) return unkept('no value', texts[0]!);
  const root = rootAt(declaration, texts[0]!, holder);
  return root.kind === 'unkept' ? root : follow(whole, root, symbol!.type, texts);
}
