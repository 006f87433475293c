// One pass over a file, which sorts out the nodes that the kinds of claims start from.
import type { Node } from '../compiler/node.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isCall,
  isCast,
  isClass,
  isConstAssertion,
  isFunction,
  isIncrement,
  isVariableUse,
  uncheckedTarget,
  unwrapCasts,
  walkCode,
  writerOf,
} from '../compiler/syntax.js';

export interface Survey {
  /** The expressions that meet an expected type. */
  readonly values: Node[];
  readonly casts: Node[];
  /** Assignments and increments. */
  readonly writes: Node[];
  /** The targets of destructuring assignments, and of a `for…of` that declares nothing. */
  readonly unpacked: Node[];
  readonly literals: Node[];
  readonly calls: Node[];
  readonly functions: Node[];
  readonly classes: Node[];
  readonly conjunctions: Node[];
  /** Identifiers that stand for variables, and `this`. */
  readonly roots: Node[];
}

/** The expressions that a node puts in places with types of their own. */
function valuesPlacedBy(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'VariableDeclaration':
    case 'PropertyDeclaration':
      return node.find('type') ? [node.find('initializer')] : [];
    case 'Parameter':
    case 'BindingElement':
      return [node.find('initializer')];
    case 'PropertyAssignment':
      return writerOf(node.parent!) ? [] : [node.get('initializer')];
    case 'ShorthandPropertyAssignment':
      return writerOf(node.parent!) ? [] : [node.get('name')];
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
      return node.get('body').kind === 'Block' ? [] : [node.get('body')];
    case 'CallExpression':
    case 'NewExpression':
      return node.list('arguments');
    case 'ArrayLiteralExpression':
      return writerOf(node) ? [] : node.children;
    default:
      return isBinary(node, '=', '??=', '||=', '&&=') && !uncheckedTarget(node) && !writerOf(node)
        ? [node.get('right')]
        : [];
  }
}

function isUnpacked(node: Node): boolean {
  const writer = node.kind === 'Identifier' || isAccess(node) ? writerOf(node) : undefined;
  if (!writer || isIncrement(writer)) return false;
  return (
    writer.kind === 'ForOfStatement' ||
    (isAssignment(writer) && (unwrapCasts(writer.get('left')) !== node || !!writerOf(writer)))
  );
}

export function surveyOf(file: Node): Survey {
  const survey: Survey = {
    values: [],
    casts: [],
    writes: [],
    unpacked: [],
    literals: [],
    calls: [],
    functions: [],
    classes: [],
    conjunctions: [],
    roots: [],
  };
  walkCode(file, (node) => {
    const { kind } = node;
    if (isUnpacked(node)) survey.unpacked.push(node);
    if (kind === 'Identifier' || kind === 'ThisKeyword') {
      if (isVariableUse(node)) survey.roots.push(node);
      return false;
    }
    if (kind === 'ImportDeclaration' || kind === 'ExportDeclaration') return false;
    if (kind === 'ObjectLiteralExpression' && !writerOf(node)) survey.literals.push(node);
    else if (isCall(node)) survey.calls.push(node);
    else if (isAssignment(node) || isIncrement(node)) survey.writes.push(node);
    else if (isBinary(node, '&&')) survey.conjunctions.push(node);
    else if (isCast(node) && !isConstAssertion(node)) survey.casts.push(node);
    else if (isFunction(node)) survey.functions.push(node);
    else if (isClass(node)) survey.classes.push(node);
    for (const value of valuesPlacedBy(node)) if (value) survey.values.push(value);
    return true;
  });
  return survey;
}
