// Code that expects a missing element or a NaN, as `list[i] ?? 0` and `a / b || 0` do, makes no claim.
import type { Node } from '../../compiler/node.js';
import { referenceKeyOf } from '../../compiler/reference-keys.js';
import { localUsesOf, localVariable, type Variable } from '../../compiler/scopes.js';
import {
  EQUALITIES,
  isAssignment,
  isBinary,
  isCast,
  isUnit,
  isWrapper,
  ORDERS,
  unitOf,
  unwrapCasts,
  walkCode,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Site } from './site.js';

export const hasUndefined = ({ members }: Type): boolean =>
  members.some(({ kind }) => kind === 'undefined');

/** The outermost expression that has the value of this one, on some path. */
function carrierOf(node: Node): Node {
  const parent = node.parent!;
  const isCarried =
    isWrapper(parent) ||
    isCast(parent) ||
    (parent.kind === 'ConditionalExpression' && parent.get('condition') !== node) ||
    (isBinary(parent, '&&', '||', '??', ',') && parent.get('right') === node);
  return isCarried ? carrierOf(parent) : node;
}

/** Whether only the truth of a value is asked for, or it gives way to another if it is falsy. */
function isTestedForTruth(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'PrefixUnaryExpression') return parent.operator === '!';
  if (parent.is('ConditionalExpression', 'ForStatement')) return parent.find('condition') === node;
  return (
    parent.is('IfStatement', 'WhileStatement', 'DoStatement') ||
    (isBinary(parent, '&&', '||', '&&=', '||=') && parent.get('left') === node)
  );
}

/** Whether a value is the argument of a test such as `Number.isNaN`, `Boolean` or `Array.isArray`. */
function isGivenToTest({ whole }: Analysis, node: Node): boolean {
  const call = node.parent!;
  if (call.kind !== 'CallExpression' || call.list('arguments')[0] !== node) return false;
  const entry = whole.globalOf(call.get('expression')) ? whole.builtInOf(call) : undefined;
  return !!entry?.tests || entry?.rule === 'truth' || entry?.rule === 'isArray';
}

const isCompared = (node: Node, operators: readonly string[]): boolean =>
  isBinary(node.parent!, ...operators) || node.parent!.kind === 'SwitchStatement';

/** The other reads of the variable or the property in which a value is stored. */
function laterUsesOf(node: Node): readonly Node[] {
  const parent = node.parent!;
  const isStored = isAssignment(parent) && parent.get('right') === node;
  const writer = isAssignment(node) ? node : isStored ? parent : undefined;
  const target =
    parent.kind === 'VariableDeclaration' && !writer ? parent.get('name') : writer?.get('left');
  if (!target) return [];
  const variable = target.kind === 'Identifier' ? localVariable(target) : undefined;
  const uses = variable ? [...localUsesOf(variable)] : [];
  const key = variable ? undefined : referenceKeyOf(target);
  if (key !== undefined)
    walkCode(unitOf(node), (each) => {
      if (each.kind === target.kind && referenceKeyOf(each) === key) uses.push(each);
    });
  // `while ((item = list[i++]))` tests the assignment itself.
  return [
    ...uses.filter(({ end }) => end > node.end),
    ...(writer && writer !== node ? [writer] : []),
  ];
}

function isTestedForAbsence(analysis: Analysis, node: Node): boolean {
  const parent = node.parent!;
  const isNothing = (side: Node): boolean =>
    side.is('NullKeyword', 'VoidExpression') ||
    (side.kind === 'Identifier' && side.text === 'undefined');
  return (
    isTestedForTruth(node) ||
    parent.kind === 'TypeOfExpression' ||
    (isBinary(parent, '??', '??=', 'instanceof') && parent.get('left') === node) ||
    (isBinary(parent, ...EQUALITIES) && parent.children.map(unwrapCasts).some(isNothing)) ||
    (!!parent.find('questionDotToken') && parent.get('expression') === node) ||
    isGivenToTest(analysis, node)
  );
}

/** A variable does not count, since the compiler narrows it to the type of what it is given. */
function goesWhereUndefinedMay({ program }: Analysis, node: Node): boolean {
  const parent = node.parent!;
  const isForVariable =
    parent.kind === 'VariableDeclaration' ||
    (isAssignment(parent) && parent.get('left').kind === 'Identifier');
  const expected = !isForVariable && program.expectedType(node);
  return !!expected && hasUndefined(expected);
}

/** Whether the code is ready for an expression to be `undefined`. */
export function expectsAbsence(analysis: Analysis, read: Node): boolean {
  const node = carrierOf(read);
  return (
    isCompared(node, EQUALITIES) ||
    isTestedForAbsence(analysis, node) ||
    goesWhereUndefinedMay(analysis, node) ||
    laterUsesOf(node).some((use) => isTestedForAbsence(analysis, carrierOf(use)))
  );
}

/** The outermost expression that is NaN if this one is. */
function spreadOfNaN(analysis: Analysis, start: Node): Node {
  const node = carrierOf(start);
  const parent = node.parent!;
  const isPassedOn =
    isBinary(parent, '+', '-', '*', '/', '%', '**') ||
    (parent.kind === 'PrefixUnaryExpression' && ['+', '-'].includes(parent.operator)) ||
    (parent.kind === 'CallExpression' &&
      !!analysis.whole.globalOf(parent.get('expression'))?.startsWith('Math.'));
  return isPassedOn ? spreadOfNaN(analysis, parent) : node;
}

/** Whether the code is ready for the result of an operation to be NaN. */
export function expectsNaN(analysis: Analysis, operation: Node): boolean {
  const isTested = (node: Node): boolean => isTestedForTruth(node) || isGivenToTest(analysis, node);
  const node = spreadOfNaN(analysis, operation);
  return (
    isCompared(node, [...EQUALITIES, ...ORDERS]) ||
    isTested(node) ||
    laterUsesOf(node).some((use) => isTested(spreadOfNaN(analysis, use)))
  );
}

/** The local variable that gets the `undefined` of a read, or the NaN of an operation, before any use of it. */
export function keeperOf(analysis: Analysis, { kind, node }: Site): Variable | undefined {
  if (kind !== 'index' && kind !== 'nan') return undefined;
  const { parent } = kind === 'nan' ? spreadOfNaN(analysis, node) : carrierOf(node);
  const isStatement = isBinary(parent!, '=') && parent!.parent!.kind === 'ExpressionStatement';
  const name =
    parent!.kind === 'VariableDeclaration'
      ? parent!.get('name')
      : isStatement && parent!.get('left');
  const variable = name && name.kind === 'Identifier' ? localVariable(name) : undefined;
  return variable?.owner === unitOf(node) && variable.owner.parent ? variable : undefined;
}

/** Whether a node is in a `try` that has no other statement, and so is there to catch what it throws. */
export function expectsThrow(node: Node): boolean {
  const block = node.ancestor((each) => each.kind === 'Block' || isUnit(each))!;
  return (
    block.parent?.find('tryBlock') === block &&
    block.children.length === 1 &&
    !!block.parent.find('catchClause')
  );
}

/** Whether a value is a pattern of bits, of which the lowest are meant: `view.setUint8(0, word >> 8)`. */
export function expectsWrap(argument: Node): boolean {
  const node = unwrapCasts(argument);
  return (
    isBinary(node, '<<', '>>', '>>>', '|', '^') ||
    (node.kind === 'PrefixUnaryExpression' && node.operator === '~')
  );
}
