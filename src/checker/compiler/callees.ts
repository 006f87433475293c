// What a call calls, as far as that is certain.
import { builtInName, presentMembers, typedArrayOf } from './members.js';
import { memoize } from './memo.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import { isNeverWritten, localVariable, variableAt, type Variable } from './scopes.js';
import { isLambda, isStringLiteral, nameOf, unitOf, unwrap } from './syntax.js';
import type { Named } from './types.js';

export type Callee =
  /** Of the language, such as `isNaN`, `Math` or `Math.floor`. */
  | { readonly kind: 'global'; readonly name: string }
  /** A method of a type of the language, such as `map` of `Array`. */
  | { readonly kind: 'method'; readonly owner: string; readonly name: string }
  /** An export of this package, or a member of one of its values. */
  | { readonly kind: 'library'; readonly name: string; readonly receiver?: Node }
  /** A function of the project that nothing can override. */
  | { readonly kind: 'source'; readonly node: Node }
  | { readonly kind: 'unknown' };

const UNKNOWN: Callee = { kind: 'unknown' };

function implementationOf(declarations: readonly Node[]): Callee {
  const bodies = declarations.filter((each) => each.find('body'));
  return bodies.length === 1 ? { kind: 'source', node: bodies[0]! } : UNKNOWN;
}

const functionsByName = memoize((block: Node) => {
  const functions = new Map<string, Node[]>();
  for (const each of block.children) {
    const name = each.kind === 'FunctionDeclaration' && each.find('name')?.text;
    if (name) functions.set(name, [...(functions.get(name) ?? []), each]);
  }
  return functions;
});

/** The properties that the project assigns anywhere, by which a method could be replaced. */
const assignedNames = memoize((program: Program) => {
  const texts = program.sourceNames.map((name) => program.file(name).text);
  const assignments = texts.flatMap((text) => [
    ...text.matchAll(/[.'"]([\w$#]+)(?:['"]\])?\s*(?:\|\||&&|\?\?)?=(?![=>])/g),
  ]);
  return new Set(assignments.map(([, name]) => name));
});

/** Resolves callees, and constants such as `Math.PI`, through imports and `const` aliases. */
export function calleeResolver(program: Program): (expression: Node) => Callee {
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
    const key = node.find('argumentExpression');
    if (key && isStringLiteral(key) && resolve(node.get('expression')).kind === 'global')
      return member(node.get('expression'), key.text);
    if (node.kind === 'PropertyAccessExpression') {
      return member(node.get('expression'), node.get('name').text, node.get('name'));
    }
    if (node.kind !== 'Identifier') return UNKNOWN;
    const variable = variableAt(program, node);
    const callee = variable ? ofVariable(variable) : ofSymbol(program.outerSymbolAt(node));
    // Apart from its object, a method is some other function.
    return callee.kind === 'method' ? UNKNOWN : callee;
  }

  function ofSymbol(symbol: Named | undefined): Callee {
    if (symbol?.isFrom('language')) return { kind: 'global', name: symbol.name };
    if (symbol?.isFrom('ts-subrange')) return { kind: 'library', name: symbol.name };
    if (symbol?.name === 'console') return { kind: 'global', name: 'console' };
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
    // A closure in the head of a `for` keeps a copy of the loop's variables of its own.
    if (!isNeverWritten(variable) || declaration.parent!.parent?.kind === 'ForStatement')
      return UNKNOWN;
    if (declaration.kind === 'FunctionDeclaration') {
      return implementationOf(functionsByName(declaration.parent!).get(name.text) ?? []);
    }
    const initializer = declaration.find('initializer');
    if (declaration.kind === 'VariableDeclaration')
      return initializer ? resolve(initializer) : UNKNOWN;
    if (declaration.parent!.kind !== 'ObjectBindingPattern' || initializer) return UNKNOWN;
    const whole = declaration.parent!.parent!;
    const source = whole.kind === 'VariableDeclaration' && whole.find('initializer');
    const key = nameOf(declaration.find('propertyName') ?? name);
    return source && key && !declaration.find('dotDotDotToken') ? member(source, key) : UNKNOWN;
  }

  function member(receiver: Node, name: string, nameNode?: Node): Callee {
    const outer = resolve(receiver);
    if (outer.kind === 'global' && !outer.name.includes('.')) {
      return { kind: 'global', name: outer.name === 'globalThis' ? name : `${outer.name}.${name}` };
    }
    const [owner, ...others] = presentMembers(program.typeAt(receiver));
    const symbol =
      nameNode?.kind === 'PrivateIdentifier'
        ? program.symbolAt(nameNode)
        : owner?.property(name)?.target;
    if (!owner || !symbol) return UNKNOWN;
    const builtIn = builtInName(owner) ?? (typedArrayOf(owner) && 'Uint8Array');
    if (
      builtIn &&
      symbol.isFrom('language') &&
      others.every((other) => builtInName(other) === builtIn)
    ) {
      return { kind: 'method', owner: builtIn, name };
    }
    if (others.length > 0) return UNKNOWN;
    if (symbol.isFrom('ts-subrange')) {
      return symbol.is('ClassMember') ? { kind: 'library', name, receiver } : ofSymbol(symbol);
    }
    if (!symbol.isFrom('project') || assignedNames(program).has(name)) return UNKNOWN;
    const declared =
      unwrap(receiver).kind === 'Identifier' ? program.symbolAt(unwrap(receiver)) : undefined;
    if (!symbol.is('ClassMember')) return declared?.is('ValueModule') ? ofSymbol(symbol) : UNKNOWN;
    const nodes = symbol.declarations.map(({ node }) => node);
    const isFinal = (node: Node): boolean =>
      node.kind === 'MethodDeclaration' &&
      !node.parent!.hasModifier('Decorator') &&
      // A class that a function makes has other variables around it each time.
      (unitOf(node.parent!).kind === 'SourceFile' || unwrap(receiver).kind === 'ThisKeyword') &&
      (name.startsWith('#') ||
        node.hasModifier('PrivateKeyword') ||
        (node.hasModifier('StaticKeyword') && !!declared?.is('Class')));
    return nodes.every(isFinal) ? implementationOf(nodes) : UNKNOWN;
  }

  return resolve;
}
