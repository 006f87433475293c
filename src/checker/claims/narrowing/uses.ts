// What the place of an expression makes of its type.
import { presentMembers } from '../../compiler/members.js';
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
import type { Callee } from '../../flow/program/callees.js';
import { libraryOperations } from '../../library/arithmetic.js';
import { GUARDS } from '../../library/guards.js';
import { builtInName } from '../../library/types.js';
import { keepsOwnType } from '../literals.js';
import { isTested } from './references.js';

/** The name of the function or the method of this package that a call calls, if it is one. */
function ownCalleeOf(
  { program, whole }: Analysis,
  call: Node,
): Extract<Callee, { kind: 'library' }> | undefined {
  const isOwn =
    call.kind === 'CallExpression' &&
    program.signatureOf(call)?.declaration?.provenance === 'ts-subrange';
  const callee = isOwn ? whole.calleeOf(call.get('expression')) : undefined;
  return callee?.kind === 'library' ? callee : undefined;
}

export function isArithmetic(analysis: Analysis, call: Node): boolean {
  const callee = ownCalleeOf(analysis, call);
  return !!callee && !callee.receiver && libraryOperations.has(callee.name);
}

const isOwnGuard = (analysis: Analysis, call: Node): boolean =>
  GUARDS.includes(ownCalleeOf(analysis, call)?.name ?? '');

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
  if (parent.kind === 'BinaryExpression') return !isBinary(parent, '=', '??=', '||=', '&&=');
  if (parent.kind === 'ElementAccessExpression') {
    if (parent.get('expression') === carrier) return true;
    const owners = presentMembers(analysis.program.typeAt(parent.get('expression')));
    return owners.every(
      (each) =>
        each.listKind !== 'tuple' &&
        ['Array', 'TypedArray', 'String'].includes(builtInName(each) ?? ''),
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
  return parent.is(
    'PrefixUnaryExpression',
    'TypeOfExpression',
    'VoidExpression',
    'PropertyAccessExpression',
    'TemplateSpan',
    'ExpressionStatement',
    'ThrowStatement',
    'CaseClause',
  );
}

/** The type that the place of a node takes, if it says. */
export function expectedAt({ program }: Analysis, node: Node): Type | undefined {
  const carrier = carrierOf(node);
  const isChecked = (each: Node): boolean =>
    each.parent!.kind === 'SatisfiesExpression' &&
    each.parent!.parent!.kind === 'ExpressionStatement';
  const place = isChecked(node) ? node : carrier;
  const isPassedOn =
    isAssignment(place.parent!) &&
    !outermostWrapper(place.parent!).parent!.is('ExpressionStatement', 'ForStatement');
  const type =
    keepsOwnType(place) || (isPassedOn && !isTested(place.parent!))
      ? undefined
      : program.expectedType(place);
  return type && isConcrete(type) ? type : undefined;
}
