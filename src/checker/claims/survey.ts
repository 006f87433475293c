// One pass over a file, which sorts out the nodes that the kinds of claims start from.
import type { Node } from '../compiler/node.js';
import {
  isAssignment,
  isBinary,
  isCast,
  isConstAssertion,
  isFunction,
  isIncrement,
  isVariableUse,
  walkCode,
} from '../compiler/syntax.js';

export interface Survey {
  readonly casts: Node[];
  /** Assignments and increments. */
  readonly writes: Node[];
  readonly calls: Node[];
  readonly functions: Node[];
  readonly conjunctions: Node[];
  /** Identifiers that stand for variables, and `this`. */
  readonly roots: Node[];
  /** Expressions that are handed to a place with a type of its own. */
  readonly handed: Node[];
}

function handedBy(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'VariableDeclaration':
    case 'PropertyDeclaration':
    case 'Parameter':
      return node.find('type') ? [node.find('initializer')] : [];
    case 'BindingElement':
    case 'PropertyAssignment':
      return [node.find('initializer')];
    case 'ShorthandPropertyAssignment':
      return [node.get('name')];
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'JsxExpression':
    case 'JsxSpreadAttribute':
    case 'SatisfiesExpression':
      return [node.find('expression')];
    case 'ArrowFunction':
      return [node.get('body')];
    case 'CallExpression':
    case 'NewExpression':
      return node.list('arguments');
    case 'ArrayLiteralExpression':
      return node.children;
    default:
      return isBinary(node, '=', '??=', '||=', '&&=') ? [node.get('right')] : [];
  }
}

export function surveyOf(file: Node): Survey {
  const survey: Survey = {
    casts: [],
    writes: [],
    calls: [],
    functions: [],
    conjunctions: [],
    roots: [],
    handed: [],
  };
  walkCode(file, (node) => {
    const { kind } = node;
    if (kind === 'Identifier' || kind === 'ThisKeyword') {
      if (isVariableUse(node)) survey.roots.push(node);
      return false;
    }
    if (kind === 'ImportDeclaration' || kind === 'ExportDeclaration') return false;
    if (kind === 'CallExpression') survey.calls.push(node);
    else if (isAssignment(node) || isIncrement(node)) survey.writes.push(node);
    else if (isBinary(node, '&&')) survey.conjunctions.push(node);
    else if (isCast(node) && !isConstAssertion(node)) survey.casts.push(node);
    else if (isFunction(node)) survey.functions.push(node);
    for (const expression of handedBy(node)) if (expression) survey.handed.push(expression);
    return true;
  });
  return survey;
}
