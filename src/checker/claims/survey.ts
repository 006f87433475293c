// One pass over a file, which sorts out the nodes that the kinds of claims start from.
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isCast,
  isConstAssertion,
  isFunction,
  isIncrement,
  isVariableUse,
  uncheckedTarget,
  unwrapCasts,
  walkCode,
  writerOf,
} from '../compiler/syntax.js';
import { relevanceIn } from './relevance.js';

export interface Survey {
  readonly casts: Node[];
  /** Assignments and increments. */
  readonly writes: Node[];
  /** The targets of destructuring assignments, and of a `for…of` that declares nothing. */
  readonly unpacked: Node[];
  readonly literals: Node[];
  readonly calls: Node[];
  readonly functions: Node[];
  readonly conjunctions: Node[];
  /** Identifiers that stand for variables, and `this`. */
  readonly roots: Node[];
  /** Expressions that are handed to a place with a type of its own. */
  readonly handed: Node[];
  /** The nodes whose types are nearly sure to be asked for. */
  readonly typed: Node[];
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
    case 'TemplateSpan':
      return node.parent!.parent!.kind === 'TaggedTemplateExpression'
        ? [node.get('expression')]
        : [];
    case 'ArrowFunction':
      return [node.get('body')];
    case 'CallExpression':
    case 'NewExpression':
      return node.list('arguments');
    case 'ArrayLiteralExpression':
      return node.children;
    default: {
      const isChecked =
        isBinary(node, '=', '??=', '||=', '&&=') && !uncheckedTarget(node) && !isDefault(node);
      return isChecked ? [node.get('right')] : [];
    }
  }
}

const isDefault = (assignment: Node): boolean => !!writerOf(assignment);

function isUnpacked(node: Node): boolean {
  const writer = node.kind === 'Identifier' || isAccess(node) ? writerOf(node) : undefined;
  if (!writer || isIncrement(writer)) return false;
  return (
    writer.kind === 'ForOfStatement' ||
    (isAssignment(writer) && (unwrapCasts(writer.get('left')) !== node || isDefault(writer)))
  );
}

function typedBy(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'CallExpression':
      return [node, node.get('expression')];
    case 'ElementAccessExpression':
      return [node.get('expression'), node.get('argumentExpression')];
    case 'PropertyAccessExpression':
      return [node.get('expression')];
    case 'Parameter':
    case 'VariableDeclaration':
      return [node.get('name')];
    default:
      return isCast(node) && !isConstAssertion(node) ? [node.get('type')] : [];
  }
}

function surveyOf(statements: readonly Node[]): Survey {
  const survey: Survey = {
    casts: [],
    writes: [],
    unpacked: [],
    literals: [],
    calls: [],
    functions: [],
    conjunctions: [],
    roots: [],
    handed: [],
    typed: [],
  };
  const visit = (node: Node): boolean => {
    const { kind } = node;
    if (isUnpacked(node)) survey.unpacked.push(node);
    if (kind === 'ObjectLiteralExpression' && !writerOf(node)) survey.literals.push(node);
    if (kind === 'Identifier' || kind === 'ThisKeyword') {
      if (isVariableUse(node)) survey.roots.push(node);
      return false;
    }
    if (kind === 'ImportDeclaration' || kind === 'ExportDeclaration') return false;
    survey.typed.push(...typedBy(node));
    if (kind === 'CallExpression') survey.calls.push(node);
    else if (isAssignment(node) || isIncrement(node)) survey.writes.push(node);
    else if (isBinary(node, '&&')) survey.conjunctions.push(node);
    else if (isCast(node) && !isConstAssertion(node)) survey.casts.push(node);
    else if (isFunction(node)) survey.functions.push(node);
    for (const expression of handedBy(node)) if (expression) survey.handed.push(expression);
    return true;
  };
  for (const statement of statements) walkCode(statement, visit);
  return survey;
}

/** The survey of each file's statements that may have a range in them. */
export const surveysIn: (program: Program) => (file: Node) => Survey = memoize((program: Program) =>
  memoize((file: Node) => surveyOf(file.children.filter(relevanceIn(program)))),
);
