// What the place of an expression makes of its type.
import { builtInName, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import {
  isAssignment,
  isBinary,
  isCast,
  isWrapper,
  LOGICAL,
  outermostWrapper,
  unitOf,
} from '../../compiler/syntax.js';
import { isConcrete } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { libraryOperations } from '../../library/arithmetic.js';

import { isTested } from './references.js';

export const isArithmetic = (analysis: Analysis, call: Node): boolean => {
  const callee =
    call.kind === 'CallExpression' ? analysis.calleeOf(call.get('expression')) : undefined;
  return callee?.kind === 'library' && !callee.receiver && libraryOperations.has(callee.name);
};

const isOwnGuard = (analysis: Analysis, call: Node): boolean => {
  const callee = analysis.calleeOf(call.get('expression'));
  return callee.kind === 'library' && /^(is|assert|contains$)/.test(callee.name);
};

/** The expression that hands the value on, through parentheses and choices. */
export function carrierOf(node: Node): Node {
  const parent = node.parent!;
  const isBranch = parent.kind === 'ConditionalExpression' && parent.get('condition') !== node;
  const isResult =
    isBinary(parent, ...LOGICAL) || (isBinary(parent, ',') && parent.get('right') === node);
  return isWrapper(parent) || isBranch || isResult || parent.kind === 'AwaitExpression'
    ? carrierOf(parent)
    : node;
}

/** Whether the place looks at the number and not at its type. */
export function ignoresType(analysis: Analysis, node: Node): boolean {
  const carrier = carrierOf(node);
  const parent = carrier.parent!;
  if (node.parent!.kind === 'SatisfiesExpression') return false;
  if (isTested(node) || isTested(carrier) || isCast(parent)) return true;
  if (parent.kind === 'BinaryExpression')
    return !isAssignment(parent) || !/^(\?\?|\|\||&&)?=$/.test(parent.operator);
  if (parent.kind === 'ElementAccessExpression') {
    const owners = presentMembers(analysis.program.typeAt(parent.get('expression')));
    return owners.every(
      (each) => each.listKind !== 'tuple' && /Array$|^String$/.test(builtInName(each) ?? ''),
    );
  }
  // The uses of a local copy are looked at in their turn.
  const isCopied =
    parent.kind === 'VariableDeclaration' &&
    !parent.find('type') &&
    parent.parent!.hasFlag('Const');
  if (
    isCopied &&
    carrier === outermostWrapper(node) &&
    node.kind !== 'CallExpression' &&
    node.kind !== 'BinaryExpression'
  )
    return unitOf(node).kind !== 'SourceFile';
  if (parent.kind === 'CallExpression')
    return isArithmetic(analysis, parent) || isOwnGuard(analysis, parent);
  return /^(PrefixUnary|TypeOf|Void|PropertyAccess)Expression$|^(TemplateSpan|ExpressionStatement|ThrowStatement|CaseClause)$/.test(
    parent.kind,
  );
}

/** Whether a literal that holds the node gives its own type to something, whatever is expected of it. */
function leaksThroughLiteral(node: Node): boolean {
  const parent = node.parent!;
  if (
    /^(Array|Object)LiteralExpression$|PropertyAssignment$|^ParenthesizedExpression$/.test(
      parent.kind,
    )
  )
    return leaksThroughLiteral(parent);
  if (parent.kind === 'SatisfiesExpression') return parent.parent!.kind !== 'ExpressionStatement';
  return parent.kind === 'VariableDeclaration' && !parent.find('type');
}

/** The type that the place of a node takes, if it says. */
export function expectedAt({ program }: Analysis, node: Node): Type | undefined {
  const carrier = carrierOf(node);
  const isChecked = (each: Node): boolean =>
    each.parent!.kind === 'SatisfiesExpression' &&
    each.parent!.parent!.kind === 'ExpressionStatement';
  const place = isChecked(node) ? node : carrier;
  const isPassedOn =
    isAssignment(place.parent!) && !/Statement$/.test(outermostWrapper(place.parent!).parent!.kind);
  const type =
    leaksThroughLiteral(place) || (isPassedOn && !isTested(place.parent!))
      ? undefined
      : program.expectedType(place);
  return type && isConcrete(type) ? type : undefined;
}
