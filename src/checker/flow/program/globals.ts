// Which function or object of the language an expression is, through `const` aliases and imports.
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isNeverWritten, variableAt, type Variable } from '../../compiler/scopes.js';
import { isAccess, nameOf, unwrap, unwrapCasts, writtenKeyOf } from '../../compiler/syntax.js';

/** What a variable that never changes was made from: an expression, or one property of it. */
export function definitionOf(variable: Variable): { source: Node; key?: string } | undefined {
  const { declaration, name } = variable;
  // A closure in the head of a `for` keeps a copy of the loop's variables of its own.
  if (!isNeverWritten(variable) || declaration.parent!.parent?.kind === 'ForStatement')
    return undefined;
  const initializer = declaration.find('initializer');
  if (declaration.kind === 'VariableDeclaration') return initializer && { source: initializer };
  if (declaration.parent!.kind !== 'ObjectBindingPattern' || initializer) return undefined;
  const whole = declaration.parent!.parent!;
  const source = whole.kind === 'VariableDeclaration' && whole.find('initializer');
  const key = nameOf(declaration.find('propertyName') ?? name);
  return source && key && !declaration.find('dotDotDotToken') ? { source, key } : undefined;
}

/** Gives names such as `isNaN`, `Math` and `Math.floor`. */
export function globalResolver(program: Program): (expression: Node) => string | undefined {
  const known = new Map<Node, string | undefined>();

  function resolve(expression: Node): string | undefined {
    if (!known.has(expression)) {
      // An alias may be defined by itself.
      known.set(expression, undefined);
      known.set(expression, resolveAfresh(unwrap(expression)));
    }
    return known.get(expression);
  }

  function member(owner: Node, key: string | undefined): string | undefined {
    const outer = key === undefined ? undefined : resolve(unwrapCasts(owner));
    if (outer === undefined || outer.includes('.')) return undefined;
    return outer === 'globalThis' ? key : `${outer}.${key}`;
  }

  function resolveAfresh(node: Node): string | undefined {
    if (isAccess(node)) return member(node.get('expression'), writtenKeyOf(node));
    if (node.kind !== 'Identifier') return undefined;
    const variable = variableAt(program, node);
    if (variable) {
      const made = definitionOf(variable);
      return (
        made && (made.key === undefined ? resolve(made.source) : member(made.source, made.key))
      );
    }
    const symbol = program.outerSymbolAt(node);
    // The host declares `console`, and nothing declares `globalThis`.
    const isGlobal =
      symbol?.isFrom('language') ||
      (['console', 'globalThis'].includes(node.text) &&
        symbol?.name === node.text &&
        !symbol.isFrom('project'));
    return isGlobal ? symbol!.name : undefined;
  }

  return resolve;
}
