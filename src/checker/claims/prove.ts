import type { Node } from '../compiler/node.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isIncrement,
  isUnit,
  outermostWrapper,
  unwrap,
  walkCode,
} from '../compiler/syntax.js';
import { isConcrete, valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { valueIn } from '../flow/knowledge.js';
import type { Observation } from '../flow/machine.js';
import { valueByParts } from '../flow/splitting.js';
import { describe, findViolation } from '../values/describe.js';
import { ANYTHING, joinAll, NULLISH, type Value } from '../values/value.js';
import { explain, quote, tooComplex, type Operand, type Shortfall } from '../report/wording.js';
import type { Claim, ClaimKind, Failure } from '../report/findings.js';
import { isGenericRange } from './types/parts.js';
import type { Obligation } from './types/compare.js';

export const valueSeen = ({ state, term }: Observation): Value => valueIn(state.knowledge, term);

/** Why the values that `look` sees do not all lie in `range`. It looks harder before it gives up. */
export function findShortfall(
  node: Node,
  range: Value,
  look: (isThorough: boolean) => readonly Observation[] | undefined,
  declaredFlags = 0,
): Shortfall | 'too complex' | undefined {
  const fits = (value: Value): boolean => !findViolation(value, range, declaredFlags);
  const quick = look(false);
  if (!quick) return 'too complex';
  const observations = quick.map(valueSeen).every(fits) ? [] : look(true)!;
  const failing = observations.find(
    (each) => !fits(valueSeen(each)) && !valueByParts(each.state.knowledge, each.term, fits),
  );
  if (!failing) return undefined;
  const value = joinAll(observations.map(valueSeen));
  const violation =
    findViolation(value, range, declaredFlags) ??
    findViolation(valueSeen(failing), range, declaredFlags)!;
  const observation = observations.length === 1 ? observations[0] : undefined;
  return { node, name: quote(node), value, range, violation, observation };
}

/** The variables, properties and calls that an expression computes with, each with its values. */
function operandsSeen(analysis: Analysis, expression: Node): Operand[] {
  const operands: Operand[] = [];
  walkCode(expression, (node) => {
    const isCall = node.kind === 'CallExpression';
    if (node.parent!.kind === 'CallExpression' && node.parent!.get('expression') === node)
      return false;
    const isOperand =
      node.kind === 'Identifier' ||
      isAccess(node) ||
      (isCall && node.list('arguments').length === 0);
    if (!isOperand) return !isUnit(node);
    const observations = analysis.observationsOf(node, 'value', true) ?? [];
    if (node !== expression) operands.push({ node, value: joinAll(observations.map(valueSeen)) });
    return false;
  });
  return operands;
}

/** The new value of an update, as it would be written out. */
function storedBy(node: Node): string {
  if (isIncrement(node)) return `${quote(node.get('operand'))} ${node.operator[0]} 1`;
  if (!isAssignment(node)) return quote(node);
  const right = node.get('right');
  if (node.operator === '=') return quote(right);
  const operand = /^(Binary|Conditional)/.test(right.kind) ? `(${quote(right)})` : quote(right);
  return `${quote(unwrap(node.get('left')))} ${node.operator.slice(0, -1)} ${operand}`;
}

function disprovePart(
  { node, type, mayBeAbsent }: Obligation,
  { path, type: source }: Exclude<Obligation['subject'], string>,
): Failure | undefined {
  const name = quote(node) + path;
  const range = valuesOf(type);
  const remedy =
    "Check that part with a definition's parse or is, or the whole value with a schema.";
  if (source === 'missing')
    return { node, lines: [`${name} is missing, and must be ${describe(range)}.`, remedy] };
  const value = source === 'unknown' ? ANYTHING : valuesOf(source);
  const violation = findViolation(value, range, mayBeAbsent ? 0 : NULLISH);
  return violation && explain({ node, name, value, range, violation, remedy });
}

/** The ways of being absent that the type of an expression owns to, and that nothing around it handles. */
function absenceOf({ program }: Analysis, node: Node): number {
  const outer = outermostWrapper(node);
  const isDefaulted = isBinary(outer.parent!, '??', '||') && outer.parent!.get('left') === outer;
  const isVouched =
    node.ancestor((each) => each.kind !== 'ParenthesizedExpression')?.kind === 'NonNullExpression';
  const isComputed =
    /^(Binary|PrefixUnary)Expression$/.test(node.kind) && !isBinary(node, '&&', '||', ',', '=');
  return isDefaulted || isVouched || isComputed || !program.hasStrictNulls
    ? 0
    : valuesOf(program.typeAt(node)).flags;
}

/** Why an obligation is not met, if it is not. */
export function disprove(analysis: Analysis, obligation: Obligation): Failure | undefined {
  const { node, type, subject } = obligation;
  if (!isConcrete(type)) {
    const source = subject === 'value' ? analysis.program.typeAt(node) : undefined;
    if (source && source.kind !== 'any' && source.isAssignableTo(type)) return undefined;
    const name = subject === 'stored' ? storedBy(node) : quote(node);
    return {
      node,
      lines: [
        `${name} must fit a generic type, which may stand for any part of its range.`,
        "Take a definition as a parameter and use its parse, or claim the type's constraint.",
      ],
    };
  }
  if (typeof subject !== 'string') return disprovePart(obligation, subject);
  const found = findShortfall(
    node,
    valuesOf(type),
    (isThorough) => analysis.observationsOf(node, subject, isThorough),
    subject === 'value' ? absenceOf(analysis, node) : 0,
  );
  if (found === 'too complex') return tooComplex(node);
  return (
    found &&
    explain({
      ...found,
      operands: operandsSeen(analysis, node),
      ...(subject === 'stored' && { name: storedBy(node) }),
    })
  );
}

export const isAboutRange = (analysis: Analysis, { type, sources }: Obligation): boolean =>
  isGenericRange(type) || analysis.isRange(type, sources);

/** The claim that all of these obligations are met, if any of them is about a range. */
export function claimOf(
  analysis: Analysis,
  kind: ClaimKind,
  node: Node,
  obligations: readonly Obligation[],
): Claim[] {
  let isClaim = false;
  for (const obligation of obligations) {
    if (!isAboutRange(analysis, obligation)) continue;
    isClaim = true;
    const failure = disprove(analysis, obligation);
    if (failure) return [{ kind, node, failure }];
  }
  return isClaim ? [{ kind, node, failure: undefined }] : [];
}
