// A division, a remainder, a power or a `Math` function makes no NaN out of finite numbers.
import type { Node } from '../../compiler/node.js';
import { isAssignment } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { restrict } from '../../flow/assume.js';
import { IMPOSSIBLE, valueIn, type Refined } from '../../flow/knowledge.js';
import type { Observation } from '../../flow/machine.js';
import { valueByParts } from '../../flow/splitting.js';
import type { Knowledge, Operation } from '../../flow/terms.js';
import {
  ANY_BIGINT,
  exactly,
  FINITE,
  Flag,
  includes,
  isEmpty,
  join,
  withBothZeros,
  type Value,
} from '../../values/value.js';
import { withValidInputs } from './declared.js';
import { expectsNaN } from './expected-misses.js';
import { numberWritten } from './literals.js';
import type { NanSite, Rule } from './site.js';

export const PARTIAL_OPERATORS: readonly string[] = ['/', '%', '**', '/=', '%=', '**='];

type Domain = readonly [min: number, max: number];

/** The members of `Math` that are not defined on all the finite numbers, and where they are. */
export const PARTIAL_FUNCTIONS: ReadonlyMap<string, Domain> = new Map<string, Domain>([
  ...['sqrt', 'log', 'log2', 'log10'].map((name) => [name, [0, Infinity]] as const),
  ...['asin', 'acos', 'atanh'].map((name) => [name, [-1, 1]] as const),
  ['log1p', [-1, Infinity]],
  ['acosh', [1, Infinity]],
  // That of its base, for an exponent that is not whole.
  ['pow', [0, Infinity]],
]);

/** Whether a literal shows that the result is a number, as in `x / 2`, `x ** 2` and `2 ** x`. */
function isTotal(operator: string, operands: readonly Node[]): boolean {
  const [left, right] = operands.map(numberWritten);
  if (operator === '/' || operator === '%')
    return !!right || (operator === '/' && typeof left === 'number' && left !== 0);
  const isPower = operator === '**' || operator === 'Math.pow';
  return isPower && ((left ?? -1) >= 0 || Number.isInteger(Number(right)));
}

function siteOf(
  analysis: Analysis,
  node: Node,
  operator: string,
  operands: readonly Node[],
): NanSite[] {
  if (isTotal(operator, operands) || expectsNaN(analysis, node)) return [];
  const role = isAssignment(node) ? 'stored' : 'value';
  return [{ kind: 'nan', node, operation: node, role, operator, operands }];
}

export const sitesOfOperator = (analysis: Analysis, node: Node): NanSite[] =>
  siteOf(analysis, node, node.operator.replace('=', ''), [node.get('left'), node.get('right')]);

export function sitesOfMath(analysis: Analysis, call: Node): NanSite[] {
  const name = analysis.whole.globalOf(call.get('expression'));
  const isPartial = name?.startsWith('Math.') && PARTIAL_FUNCTIONS.has(name.slice('Math.'.length));
  return isPartial ? siteOf(analysis, call, name!, call.list('arguments')) : [];
}

const ZERO = withBothZeros(exactly(0));
const FINITE_NUMERIC = join(FINITE, ANY_BIGINT);

const holding = (knowledge: Knowledge, { operands }: Operation, allowed: Value): Refined =>
  operands.reduce<Refined>((known, each) => restrict(known, each, allowed), knowledge);

function isNumberIn(knowledge: Knowledge, term: Operation): boolean {
  const isNumber = (value: Value): boolean => !(value.flags & Flag.nan);
  const divisor = ['/', '%'].includes(term.operator) ? term.operands[1] : undefined;
  // Where a number would be NaN, a bigint throws.
  if (divisor && includes(valueIn(knowledge, divisor), 0n)) return false;
  if (isNumber(valueIn(knowledge, term))) return true;
  const finite = holding(knowledge, term, FINITE_NUMERIC);
  if (finite === IMPOSSIBLE || isNumber(valueIn(finite, term))) return true;
  if (term.operator === '/') {
    const zeros = holding(finite, term, ZERO);
    if (zeros === IMPOSSIBLE || term.operands.some((each) => isEmpty(valueIn(zeros, each))))
      return true;
  }
  return !!valueByParts(finite, term, isNumber);
}

const operationIn = ({ term }: Observation): Operation | undefined =>
  term.kind === 'operation' ? term : undefined;

export const NAN_RULE: Rule<NanSite> = {
  holds(_, seen) {
    const term = operationIn(seen);
    return !!term && isNumberIn(seen.state.knowledge, term);
  },

  // `x % 0` is NaN whatever `x` is.
  causesOf: ({ operator }, seen) => operationIn(seen)?.operands.slice(operator === '%' ? 1 : 0),

  suspicionOf: (_, seen) =>
    isNumberIn(withValidInputs(seen.state.knowledge, seen.term), operationIn(seen)!)
      ? undefined
      : 'suspect',
};
