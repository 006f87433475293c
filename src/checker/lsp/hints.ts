// Inlay hints: the ranges of variables and results, where the code does not already say them.
import type { Node } from '../compiler/node.js';
import { localVariable, writersOf } from '../compiler/scopes.js';
import {
  isCall,
  isCast,
  isConstant,
  isFunction,
  outermostWrapper,
  resultsOf,
  unwrap,
  walkCode,
} from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { boundsOf, type Value } from '../values/value.js';
import { overlaps, type OpenFile, type Span } from './open-file.js';
import { isNumeric, LENGTH_LIMIT, notationFor, valuesAt, valuesHeldBy } from './values.js';

export interface RangeHint {
  readonly position: number;
  readonly range: string;
}

export type HintKind = 'variables' | 'results';

/** Whether a declaration has no annotation, or one that says nothing of a range. */
export const lacksRange = (declaration: Node): boolean =>
  declaration.find('type')?.is('NumberKeyword', 'BigIntKeyword') ?? true;

function saysItsRange(expression: Node): boolean {
  const node = unwrap(expression);
  const isSigned = node.kind === 'PrefixUnaryExpression' && isConstant(node.get('operand'));
  return isConstant(node) || isSigned || isCast(expression);
}

function isBounded(value: Value): boolean {
  const { min = value.bigints[0]?.min ?? 0, max = value.bigints.at(-1)?.max ?? 0 } =
    boundsOf(value) ?? {};
  return min > -Number.MAX_SAFE_INTEGER || max < Number.MAX_SAFE_INTEGER;
}

/** Where a function's parameters end: after the `)`, or after the lone name of `x => …`. */
export function endOfParameters(owner: Node): number {
  const isArrow = owner.kind === 'ArrowFunction';
  return owner.children.at(isArrow ? -2 : -1)!.fullStart;
}

function valuesOfVariable(analysis: Analysis, declaration: Node): Value | undefined {
  const name = declaration.get('name');
  const variable = name.kind === 'Identifier' ? localVariable(name) : undefined;
  const initializer = declaration.find('initializer');
  if (variable?.name !== name) return undefined;
  const isSaid = initializer && saysItsRange(initializer) && writersOf(variable).length === 0;
  return isSaid ? undefined : valuesHeldBy(analysis, variable);
}

/** A callback's result is seen in the value of its call. */
const hasOwnResult = (owner: Node): boolean =>
  !isCall(outermostWrapper(owner).parent!) &&
  !owner.find('asteriskToken') &&
  !(resultsOf(owner).length <= 1 && resultsOf(owner).every(saysItsRange));

export function hintsIn(file: OpenFile, span: Span, kinds: readonly HintKind[]): RangeHint[] {
  const { analysis } = file;
  const hints: RangeHint[] = [];
  function add(declaration: Node, end: number, find: () => Value | undefined): void {
    const position = declaration.find('type')?.end ?? end;
    const place = { start: position, end: position };
    if (!lacksRange(declaration) || !overlaps(place, span) || !file.isWhole(place)) return;
    const value = find();
    if (isNumeric(value) && isBounded(value))
      hints.push({ position, range: notationFor(value, LENGTH_LIMIT) });
  }
  walkCode(file.node, (node) => {
    if (node.end < span.start || node.fullStart > span.end) return false;
    if (kinds.includes('variables') && node.is('VariableDeclaration', 'BindingElement')) {
      const name = node.find('name');
      if (name) add(node, name.end, () => valuesOfVariable(analysis, node));
    } else if (kinds.includes('results') && isFunction(node) && hasOwnResult(node))
      add(node, endOfParameters(node), () => valuesAt(analysis, node, 'exit'));
    return true;
  });
  return hints.sort((a, b) => a.position - b.position);
}
