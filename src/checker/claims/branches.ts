// The expressions that a value may be.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { localVariable } from '../compiler/scopes.js';
import {
  isBinary,
  isConstant,
  isConstAssertion,
  isJsx,
  isObjectOrArray,
  isScalarType,
  LOGICAL,
} from '../compiler/syntax.js';

function isScalarVariable(identifier: Node): boolean {
  const declaration = localVariable(identifier)?.declaration;
  const annotation =
    declaration?.is('VariableDeclaration', 'Parameter') && declaration.find('type');
  return !!annotation && isScalarType(annotation);
}

/** Whether the syntax alone shows a value whose type is true, and that has no parts. */
const isPlain = (node: Node): boolean =>
  isConstant(node) ||
  node.is(
    'TemplateExpression',
    'PrefixUnaryExpression',
    'TypeOfExpression',
    'VoidExpression',
    'OmittedExpression',
  ) ||
  (node.kind === 'BinaryExpression' && !isBinary(node, '+', '+=', '??=', '||=', '&&=')) ||
  (node.kind === 'Identifier' && (node.text === 'undefined' || isScalarVariable(node)));

/** The expressions that a value may be, as both branches of a `?:`. */
export function branchesOf(value: Node): Node[] {
  const branches: Node[] = [];
  const pending = [value];
  for (const node of pending) {
    if (node.is('ParenthesizedExpression', 'NonNullExpression') || isConstAssertion(node))
      pending.push(node.get('expression'));
    else if (node.kind === 'ConditionalExpression')
      pending.push(node.get('whenTrue'), node.get('whenFalse'));
    else if (isBinary(node, ...LOGICAL)) pending.push(node.get('left'), node.get('right'));
    else if (isBinary(node, ',')) pending.push(node.get('right'));
    else branches.push(node);
  }
  return branches;
}

/** Those whose type may be untrue. A literal is none of them, as each of its own parts meets a type. */
export const alternativesOf = (program: Program, value: Node): Node[] =>
  branchesOf(value).filter(
    (node) =>
      isBinary(node, '=') ||
      (!isObjectOrArray(node) &&
        !(program.shortcuts.plainValues && (isPlain(node) || isJsx(node)))),
  );
