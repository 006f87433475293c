// The sentences that say where a value comes from.
import type { OutOfRange } from '../../claims/claim.js';
import { isTested } from '../../claims/narrowing/references.js';
import { declaredTypesOf } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { referenceKeyOf } from '../../compiler/reference-keys.js';
import { localVariable } from '../../compiler/scopes.js';
import { isAccess, isUnit, unitOf, unwrap, walkCode, writerOf } from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import { valueSeen, type Analysis } from '../../flow/analysis.js';
import { valueIn } from '../../flow/knowledge.js';
import type { Knowledge, Term } from '../../flow/terms.js';
import {
  ABSENT,
  ANY_NUMBER,
  ANYTHING,
  constantOf,
  Flag,
  flagged,
  hasNumerics,
  includes,
  isWithin,
  joinAll,
  TRUSTED,
  withoutFlags,
  type Value,
} from '../../values/value.js';
import { placeOf, quote } from '../quotes.js';
import { knownOf, listed, withArticle, writtenNameOf } from './prose.js';

const TEXT = flagged(Flag.string);
const PARSERS = new Set(['parseInt', 'parseFloat', 'Number.parseInt', 'Number.parseFloat']);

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
  // A copy helps only if there is another read, of which something is learnt.
  if (after === term.node)
    return after.file === at.file && wasSeenBefore(after, at.end)
      ? [`${name} may be a getter, which gives another value each time. Copy it into a const.`]
      : [];
  const isOther =
    after.file === term.node.file && referenceKeyOf(after) !== referenceKeyOf(term.node);
  return isOther &&
    wasSeenBefore(term.node, after.kind === 'TryStatement' ? after.end : after.fullStart)
    ? [`${cause}${placeOf(after, at)} may have changed ${name}. Copy it into a const first.`]
    : [];
}

/** Whether the same place is tested or assigned elsewhere before `end`, so that something was known of it. */
function wasSeenBefore(node: Node, end: number): boolean {
  const key = referenceKeyOf(node);
  if (key === undefined) return false;
  let isSeen = false;
  walkCode(unitOf(node), (each) => {
    const isUsed = (): boolean =>
      isTested(each) || each.parent!.is('BinaryExpression', 'CallExpression', 'TypeOfExpression');
    isSeen ||=
      each !== node &&
      each.end <= end &&
      each.kind === node.kind &&
      referenceKeyOf(each) === key &&
      isUsed();
    return !isSeen && each.fullStart < end;
  });
  return isSeen;
}

/** The compiler takes the elements of `const DAYS = [31, 28]` for any numbers, unless it ends in `as const`. */
function mutableConstant(known: Known): string[] {
  const { node } = known.term;
  let owner = node && isAccess(node) && isWithin(ANY_NUMBER, valueOf(known)) ? node : undefined;
  while (owner && isAccess(owner)) owner = owner.get('expression');
  const variable = owner?.kind === 'Identifier' ? localVariable(owner) : undefined;
  const isTable =
    variable?.owner.kind === 'SourceFile' &&
    !variable.declaration.find('type') &&
    !!variable.declaration
      .find('initializer')
      ?.is('ObjectLiteralExpression', 'ArrayLiteralExpression');
  return isTable ? [`If ${owner!.text} never changes, declare it with "as const".`] : [];
}

const startsOf = ({ observations = [] }: OutOfRange): Known[] =>
  observations.slice(0, 8).map(({ state, term }) => ({ knowledge: state.knowledge, term }));

/** What was forgotten on the way to a value, or why a table is not taken for constant. */
export function lossesIn(failure: OutOfRange): string[] {
  const ingredients = startsOf(failure).flatMap(ingredientsOf);
  return [
    ...ingredients.flatMap((each) => forgetting(each, failure.node)),
    ...ingredients.flatMap(mutableConstant),
  ].slice(0, 1);
}

/** Where a NaN or an infinity first arises. */
export interface Birth {
  readonly sentence: string | undefined;
  /** The divisor that may be 0 there, or the operand that may be `undefined`. */
  readonly divisor?: string | undefined;
  readonly absent?: string | undefined;
}

export function birthOf(failure: OutOfRange, witness: number): Birth | undefined {
  const start = startsOf(failure).find((each) => includes(valueOf(each), witness));
  const source = start && birthplace(start, witness);
  const node = source?.term.node;
  if (!source || !node) return undefined;
  const operands = inputsOf(source);
  const isDivision = source.term.kind === 'operation' && ['/', '%'].includes(source.term.operator);
  const hasZero = isDivision && [0, -0].some((zero) => includes(valueOf(operands[1]!), zero));
  const absent = operands.find((each) => valueOf(each).flags & Flag.undefined)?.term.node;
  const divisor =
    node.kind === 'BinaryExpression' && hasZero ? quote(node.get('right')) : undefined;
  const isWhole = failure.node.contains(node) && node.contains(unwrap(failure.node));
  const place = source.term.kind === 'leaf' ? '' : placeOf(node, failure.node);
  const sentence =
    isWhole || source.term.kind === 'leaf'
      ? undefined
      : `The ${Number.isNaN(witness) ? 'NaN' : 'infinity'} comes from ${quote(node)}${place}.`;
  return { sentence, divisor, absent: absent && quote(absent) };
}

const isParsed = ({ whole }: Analysis, { term }: Known, inputs: readonly Known[]): boolean =>
  inputs.length > 0
    ? isWithin(withoutFlags(valueOf(inputs[0]!), TRUSTED), TEXT)
    : !!term.node?.is('CallExpression') &&
      PARSERS.has(whole.globalOf(term.node.get('expression')) ?? '');

/** A text, a plain number or a value of type `any` that a value is computed from. */
export function plainSourceOf(
  analysis: Analysis,
  failure: OutOfRange,
): { name: string; kind: 'plain number' | 'any' | 'text' } | undefined {
  const unit = unitOf(failure.node);
  const nameOf = (node: Node): string =>
    quote(node) + (unit.contains(node) ? '' : placeOf(node, failure.node));
  const pending = startsOf(failure);
  let plain: Known | undefined;
  for (const known of pending) {
    const inputs = inputsOf(known);
    const { node } = known.term;
    if (node && isParsed(analysis, known, inputs)) return { name: nameOf(node), kind: 'text' };
    if (node && inputs.length === 0 && isWithin(ANY_NUMBER, valueOf(known))) plain ??= known;
    if (pending.length < 100) pending.push(...inputs);
  }
  const kind = plain && valueOf(plain).flags & Flag.string ? 'any' : 'plain number';
  return plain && { name: nameOf(plain.term.node!), kind };
}

/** The variables, properties and calls that an expression computes with, each once with all its values. */
function operandsSeen(analysis: Analysis, expression: Node): { node: Node; value: Value }[] {
  const operands = new Map<string, { node: Node; value: Value }>();
  walkCode(expression, (node) => {
    if (node.parent!.kind === 'CallExpression' && node.parent!.get('expression') === node)
      return false;
    const isOperand = node.kind === 'Identifier' || isAccess(node);
    if (!isOperand) return !isUnit(node);
    const seen =
      node === expression || writerOf(node)
        ? []
        : (analysis.observationsOf(node, 'value', true) ?? []);
    const known = operands.get(quote(node));
    if (seen.length > 0)
      operands.set(quote(node), {
        node,
        value: joinAll([...seen.map(valueSeen), ...(known ? [known.value] : [])]),
      });
    return false;
  });
  return [...operands.values()].filter(
    ({ value }) => value !== ANYTHING && hasNumerics(value) && constantOf(value) === undefined,
  );
}

/** What is known of the operands, by the names of their types where those say it all. */
export function operandsOf(analysis: Analysis, { node: expression }: OutOfRange): string[] {
  const { program } = analysis;
  const facts = operandsSeen(analysis, expression)
    .slice(0, 3)
    .map(({ node, value }) => {
      const type = declaredTypesOf(program, node).find(
        (each) =>
          isWithin(valuesOf(each), value) &&
          isWithin(withoutFlags(value, TRUSTED), valuesOf(each)) &&
          !(value.flags & ABSENT),
      );
      const name = type && writtenNameOf(program, { type, sources: [node] });
      return `${quote(node)} ${name ? `is ${withArticle(name)}` : knownOf(value).replace('is known only to lie', 'lies').replace('is known only to be', 'is').replace(' or to be ', ' or is ')}`;
    });
  return facts.length > 0 ? [`Here ${listed(facts)}.`] : [];
}

/** Where a variable got its value, if that is on another line. */
export function definitionOf(failure: OutOfRange): string[] {
  const [start, ...others] = startsOf(failure);
  const node =
    others.length === 0 && failure.node.kind === 'Identifier' ? start?.term.node : undefined;
  return node && node.kind !== 'Identifier' && start!.term.kind === 'operation'
    ? [`It comes from ${quote(node)}${placeOf(node, failure.node)}.`]
    : [];
}
