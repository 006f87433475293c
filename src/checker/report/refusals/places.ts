// From the place that a compiler error points at to the code that it is about.
import type { CompilerError } from '../../compiler/backend.js';
import type { Node } from '../../compiler/node.js';
import { isAssignment, isCall, isExpression, isWrapper, nodeAt } from '../../compiler/syntax.js';

export function argumentsAfter(expression: Node): readonly Node[] {
  let argument = expression;
  while (isWrapper(argument.parent!)) argument = argument.parent!;
  const given = argument.parent!.list('arguments');
  return given.includes(argument) ? given.slice(given.indexOf(argument) + 1) : [];
}

export function nodeSpanning(file: Node, { start, end }: CompilerError): Node {
  let node = nodeAt(file, start);
  while (
    node.parent?.parent &&
    node.parent.start === start &&
    node.parent.end <= end &&
    (isExpression(node.parent) ||
      node.parent.is(
        'Parameter',
        'BindingElement',
        'JsxExpression',
        'SpreadElement',
        'PropertyAssignment',
        'JsxAttribute',
      ))
  ) {
    node = node.parent;
  }
  return node;
}

/** The value that the compiler refuses. It mostly points at the place that was to take it. */
export function refusedAt(node: Node): Node | undefined {
  const parent = node.parent;
  if (!parent) return undefined;
  if (node.is('ReturnStatement', 'SatisfiesExpression', 'JsxExpression'))
    return node.find('expression');
  if (node.kind === 'Parameter' || node.kind === 'BindingElement') return node.find('initializer');
  if (isAssignment(parent) && parent.get('left') === node) return parent.get('right');
  if (parent.find('name') !== node || parent.kind === 'ShorthandPropertyAssignment') return node;
  const initializer = parent.find('initializer');
  return initializer?.kind === 'JsxExpression' ? initializer.find('expression') : initializer;
}

/** The call whose overloads an error is about. It points at the callee, or into an argument. */
export const callAround = (node: Node): Node | undefined =>
  isCall(node) && !node.parent!.list('arguments').includes(node) ? node : node.ancestor(isCall);
