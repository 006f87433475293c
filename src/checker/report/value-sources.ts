// The sentences that say where a value comes from.
import type { OutOfRange } from '../claims/claim.js';
import { isTested } from '../claims/narrowing/references.js';
import type { Node } from '../compiler/node.js';
import { referenceKeyOf } from '../compiler/reference-keys.js';
import { localVariable } from '../compiler/scopes.js';
import { isAccess, isUnit, unitOf, walkCode } from '../compiler/syntax.js';
import { valueSeen, type Analysis } from '../flow/analysis.js';
import { valueIn } from '../flow/knowledge.js';
import type { Knowledge, Term } from '../flow/terms.js';
import { describe, describeFound } from '../values/describe.js';
import {
  ANY_NUMBER,
  ANYTHING,
  constantOf,
  Flag,
  hasNumerics,
  includes,
  isWithin,
  joinAll,
  type Value,
} from '../values/value.js';
import { placeOf, quote } from './quotes.js';

/** An operand that may be absent is NaN or 0 to an operator. */
function describeWithAbsence(value: Value): string {
  const absences = [value.flags & Flag.undefined && 'undefined', value.flags & Flag.null && 'null'];
  return (
    [hasNumerics(value) && describeFound(value), ...absences].filter(Boolean).join(' or ') ||
    describe(value)
  );
}

interface Known {
  readonly knowledge: Knowledge;
  readonly term: Term;
}

function inputsOf({ knowledge, term }: Known): readonly Known[] {
  if (term.kind === 'operation')
    return term.operands.map((operand) => ({ knowledge, term: operand }));
  return (term.kind === 'leaf' && term.cases) || [];
}

const valueOf = ({ knowledge, term }: Known): Value => valueIn(knowledge, term);

/** The first term on the way to this one that may be NaN, or infinite. */
function birthplace(known: Known, witness: number): Known {
  const hasIt = (input: Known): boolean =>
    [witness, -witness].some((each) => includes(valueOf(input), each));
  const input = inputsOf(known).find(hasIt);
  return input ? birthplace(input, witness) : known;
}

/** The terms that a value is computed from, other than constants. */
function ingredientsOf(start: Known): Known[] {
  const found = new Map<string, Known>();
  const pending = [start];
  for (const known of pending) {
    const { term } = known;
    const isNamed =
      known !== start && term.node?.kind === 'Identifier' && term.kind === 'leaf' && !term.cases;
    if (inputsOf(known).length > 0 && pending.length < 50 && !isNamed)
      pending.push(...inputsOf(known));
    else if (term.node && hasNumerics(valueOf(known)) && constantOf(valueOf(known)) === undefined) {
      if (!found.has(term.node.source)) found.set(term.node.source, known);
    }
  }
  return [...found.values()];
}

function forgetting({ term }: Known, at: Node): string[] {
  const after = term.kind === 'leaf' ? term.after : undefined;
  if (!after || !term.node) return [];
  const name = quote(term.node);
  const cause = after.kind === 'TryStatement' ? 'the try block' : quote(after);
  if (after === term.node)
    return [`${name} may be a getter, which gives another value each time. Copy it into a const.`];
  return wasSeenBefore(term.node, after)
    ? [`${cause}${placeOf(after, at)} may have changed ${name}. Copy it into a const first.`]
    : [];
}

/** Whether the same place is tested or assigned before the havoc, so that something was known of it. */
function wasSeenBefore(node: Node, havoc: Node): boolean {
  const key = referenceKeyOf(node);
  if (node.file !== havoc.file || key === undefined || referenceKeyOf(havoc) === key) return false;
  const end = havoc.kind === 'TryStatement' ? havoc.end : havoc.fullStart;
  let isSeen = false;
  walkCode(unitOf(node), (each) => {
    const isUsed = (): boolean =>
      isTested(each) || each.parent!.is('BinaryExpression', 'CallExpression', 'TypeOfExpression');
    isSeen ||=
      each.end <= end && each.kind === node.kind && referenceKeyOf(each) === key && isUsed();
    return !isSeen && each.fullStart < end;
  });
  return isSeen;
}

/** The compiler takes the elements of `const DAYS = [31, 28]` for any numbers, unless it ends in `as const`. */
function mutableConstant(known: Known): string[] {
  const { node } = known.term;
  const owner =
    node && isAccess(node) && isWithin(ANY_NUMBER, valueOf(known))
      ? node.get('expression')
      : undefined;
  const variable = owner?.kind === 'Identifier' ? localVariable(owner) : undefined;
  const isTable =
    variable?.owner.kind === 'SourceFile' &&
    !variable.declaration.find('type') &&
    !!variable.declaration
      .find('initializer')
      ?.is('ObjectLiteralExpression', 'ArrayLiteralExpression');
  return isTable ? [`If ${owner!.text} never changes, declare it with "as const".`] : [];
}

/** The variables, properties and calls that an expression computes with, each with its values. */
function operandsSeen(analysis: Analysis, expression: Node): { node: Node; value: Value }[] {
  const operands: { node: Node; value: Value }[] = [];
  walkCode(expression, (node) => {
    if (node.parent!.kind === 'CallExpression' && node.parent!.get('expression') === node)
      return false;
    const isOperand =
      node.kind === 'Identifier' ||
      isAccess(node) ||
      (node.kind === 'CallExpression' && node.list('arguments').length === 0);
    if (!isOperand) return !isUnit(node);
    const observations = analysis.observationsOf(node, 'value', true) ?? [];
    if (node !== expression) operands.push({ node, value: joinAll(observations.map(valueSeen)) });
    return false;
  });
  return operands;
}

/** With no analysis, the operands are not listed. */
export function sourceOf(
  { violation: { kind, witness }, node: at, observation }: OutOfRange,
  analysis?: Analysis,
): string[] {
  if (!observation) return [];
  const start = { knowledge: observation.state.knowledge, term: observation.term };
  const ingredients = ingredientsOf(start);
  const forgotten = ingredients.flatMap((each) => forgetting(each, at)).slice(0, 1);
  // A term's node is where it was first read, which for a name is no place of interest.
  const name = ({ term: { node } }: Known): string =>
    quote(node!) +
    (node!.file === at.file && (node!.kind === 'Identifier' || isAccess(node!))
      ? ''
      : placeOf(node!, at));
  const listed = (inputs: readonly Known[]): string =>
    [...new Set(inputs.map((each) => `${name(each)} is ${describeWithAbsence(valueOf(each))}`))]
      .slice(0, 3)
      .join(', and ');
  if (kind === 'nan' || kind === 'infinite') {
    const source = birthplace(start, witness as number);
    if (!source.term.node) return forgotten;
    const what = kind === 'nan' ? 'NaN' : 'infinity';
    if (isWithin(ANY_NUMBER, valueOf(source)) && source.term.kind === 'leaf') {
      return [
        `The ${what} comes from ${name(source)}, which is a plain number.`,
        ...forgotten,
        ...mutableConstant(source),
      ];
    }
    const inputs = inputsOf(source).filter(
      (each) => each.term.node && constantOf(valueOf(each)) === undefined,
    );
    const divisor =
      source.term.kind === 'operation' && source.term.operator === '/' && inputsOf(source)[1];
    const isByNegativeZero = witness === -Infinity && divisor && includes(valueOf(divisor), -0);
    return [
      `The ${what} comes from ${name(source)}${inputs.length > 0 ? `, where ${listed(inputs)}` : ''}.`,
      ...(isByNegativeZero ? ['A range that holds 0 holds -0 too.'] : []),
      ...forgotten,
    ];
  }
  const varying = (analysis ? operandsSeen(analysis, at) : []).filter(
    ({ value }) => value !== ANYTHING && hasNumerics(value) && constantOf(value) === undefined,
  );
  const facts = new Set(
    varying.map(({ node, value }) => `${quote(node)} is ${describeWithAbsence(value)}`),
  );
  const isNamedHere = ({ term }: Known): boolean =>
    [at, ...varying.map(({ node }) => node)].some(({ source }) => source === term.node!.source);
  const plain = ingredients.find(
    (each) => isWithin(ANY_NUMBER, valueOf(each)) && !isNamedHere(each),
  );
  const isCopy =
    at.kind === 'Identifier' && !!start.term.node && start.term.node.kind !== 'Identifier';
  return [
    ...(facts.size > 0 ? [`Here ${[...facts].slice(0, 3).join(', and ')}.`] : []),
    ...(isCopy && !plain ? [`It comes from ${name(start)}.`] : []),
    ...(plain ? [`It rests on ${name(plain)}, which may be ${describe(valueOf(plain))}.`] : []),
    ...forgotten,
    ...ingredients.flatMap(mutableConstant).slice(0, 1),
  ];
}
