// What a call calls, as far as that is certain.
import { presentMembers } from '../../compiler/members.js';
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isNeverWritten, localVariable, variableAt, type Variable } from '../../compiler/scopes.js';
import { isLambda, unitOf, unwrap } from '../../compiler/syntax.js';
import type { Named } from '../../compiler/types.js';
import { BUILT_INS, type BuiltIn } from '../../library/built-ins.js';
import { builtInName } from '../../library/types.js';
import { definitionOf } from './globals.js';
import type { Writes } from './writes.js';

export type Callee =
  /** In the table of built-ins, under a name such as `Math.floor` or `Array#map`. */
  | { readonly kind: 'built-in'; readonly name: string; readonly entry: BuiltIn }
  /** An export of this package, or a member of one of its values. */
  | { readonly kind: 'library'; readonly name: string; readonly receiver?: Node }
  /** A function of the project that nothing can override. */
  | { readonly kind: 'source'; readonly node: Node }
  | { readonly kind: 'unknown' };

const UNKNOWN: Callee = { kind: 'unknown' };

function builtIn(name: string): Callee {
  const entry = BUILT_INS.get(name);
  return entry ? { kind: 'built-in', name, entry } : UNKNOWN;
}

function implementationOf(declarations: readonly Node[]): Callee {
  const bodies = declarations.filter((each) => each.find('body'));
  return bodies.length === 1 ? { kind: 'source', node: bodies[0]! } : UNKNOWN;
}

const functionsByName = memoize((block: Node) => {
  const functions = new Map<string, Node[]>();
  for (const each of block.children) {
    const name = each.kind === 'FunctionDeclaration' && each.find('name')?.text;
    if (name) append(functions, name, each);
  }
  return functions;
});

/** Resolves callees through imports and `const` aliases. */
export function calleeResolver(
  program: Program,
  writes: Writes,
  globalOf: (expression: Node) => string | undefined,
): (expression: Node) => Callee {
  const known = new Map<Node, Callee>();

  function resolve(expression: Node): Callee {
    if (!known.has(expression)) {
      // An alias may be defined by itself.
      known.set(expression, UNKNOWN);
      known.set(expression, resolveAfresh(unwrap(expression)));
    }
    return known.get(expression)!;
  }

  function resolveAfresh(node: Node): Callee {
    if (isLambda(node)) return { kind: 'source', node };
    const global = globalOf(node);
    if (global) return builtIn(global);
    if (node.kind === 'PropertyAccessExpression') {
      return member(node.get('expression'), node.get('name').text, node.get('name'));
    }
    if (node.kind !== 'Identifier') return UNKNOWN;
    const variable = variableAt(program, node);
    const callee = variable ? ofVariable(variable) : ofSymbol(program.outerSymbolAt(node));
    // Apart from its object, a method is some other function.
    return callee.kind === 'built-in' && callee.name.includes('#') ? UNKNOWN : callee;
  }

  function ofSymbol(symbol: Named | undefined): Callee {
    if (symbol?.isFrom('ts-subrange')) return { kind: 'library', name: symbol.name };
    const [first] = symbol?.declarations ?? [];
    if (first?.provenance !== 'project') return UNKNOWN;
    const name = first.node.find('name');
    const variable = name?.kind === 'Identifier' ? localVariable(name) : undefined;
    if (variable) return ofVariable(variable);
    if (first.node.kind === 'ExportAssignment') return resolve(first.node.get('expression'));
    return first.node.kind === 'FunctionDeclaration' ? implementationOf([first.node]) : UNKNOWN;
  }

  function ofVariable(variable: Variable): Callee {
    const { declaration, name } = variable;
    if (declaration.kind === 'FunctionDeclaration' && isNeverWritten(variable))
      return implementationOf(functionsByName(declaration.parent!).get(name.text) ?? []);
    const made = definitionOf(variable);
    if (!made) return UNKNOWN;
    return made.key === undefined ? resolve(made.source) : member(made.source, made.key);
  }

  function member(receiver: Node, name: string, nameNode?: Node): Callee {
    const [owner, ...others] = presentMembers(program.typeAt(receiver));
    const symbol =
      nameNode?.kind === 'PrivateIdentifier'
        ? program.symbolAt(nameNode)
        : owner?.property(name)?.target;
    if (!owner || !symbol) return UNKNOWN;
    const family = builtInName(owner);
    if (family && symbol.isFrom('language') && others.every((each) => builtInName(each) === family))
      return builtIn(`${family}#${name}`);
    if (others.length > 0) return UNKNOWN;
    if (symbol.isFrom('ts-subrange')) {
      return symbol.is('ClassMember') ? { kind: 'library', name, receiver } : ofSymbol(symbol);
    }
    if (!symbol.isFrom('project')) return UNKNOWN;
    const isReplaced = (): boolean => writes.to({ owner, type: symbol.type, symbol }).length > 0;
    const declared =
      unwrap(receiver).kind === 'Identifier' ? program.symbolAt(unwrap(receiver)) : undefined;
    if (!symbol.is('ClassMember'))
      return declared?.is('ValueModule') && !isReplaced() ? ofSymbol(symbol) : UNKNOWN;
    const nodes = symbol.declarations.map(({ node }) => node);
    const isFinal = (node: Node): boolean =>
      node.kind === 'MethodDeclaration' &&
      !node.parent!.hasModifier('Decorator') &&
      // A class that a function makes has other variables around it each time.
      (unitOf(node.parent!).kind === 'SourceFile' || unwrap(receiver).kind === 'ThisKeyword') &&
      (name.startsWith('#') ||
        node.hasModifier('PrivateKeyword') ||
        (node.hasModifier('StaticKeyword') && !!declared?.is('Class')));
    return nodes.every(isFinal) && !isReplaced() ? implementationOf(nodes) : UNKNOWN;
  }

  return resolve;
}
