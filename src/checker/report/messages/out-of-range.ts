// The verdict on a value that may be outside its range: it breaks, with these inputs, or is not proved.
import type { OutOfRange } from '../../claims/claim.js';
import { isAtFormatEnds } from '../../claims/format-ends.js';
import type { Node } from '../../compiler/node.js';
import { isBinary, isConstant, isLoop, isUnit, LOGICAL, unwrap } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import {
  describe,
  describeFound,
  findViolation,
  showNumber,
  type Violation,
} from '../../values/describe.js';
import { constantOf, exactly, Flag, flagged, hasNumerics, numericsOf } from '../../values/value.js';
import { findCounterexample, type Counterexample } from '../counterexamples/search.js';
import type { Evidence, Wording } from '../findings.js';
import { placeOf } from '../quotes.js';
import {
  inputsInWords,
  knownOf,
  showValue,
  subjectOf,
  withArticle,
  writtenNameOf,
} from './prose.js';
import {
  AT_FORMAT_ENDS,
  CORRECT_VALUE,
  remedyFor,
  remedyForInferred,
  remedyForInputs,
  remedyForPart,
  SOURCE_REMEDIES,
} from './remedies.js';
import { birthOf, definitionOf, lossesIn, operandsOf, plainSourceOf } from './value-sources.js';

/** A kind of claim may word some parts in its own way. */
export interface Phrasing {
  /** What the value is called, if not "it" or its code. */
  readonly subject?: string;
  /** Ends the first sentence, as in ", though the compiler takes it for 0..255". */
  readonly aside?: string;
  /** In place of the sentences about the value's source and the remedy. */
  readonly advice?: readonly string[];
}

function violationOf(value: unknown, { range, violation }: OutOfRange): Violation {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  const single = isNumeric
    ? exactly(value)
    : flagged(value === undefined ? Flag.undefined : value === null ? Flag.null : Flag.object);
  return findViolation(single, range) ?? violation;
}

function birthFor(failure: OutOfRange, { kind, witness }: Violation): ReturnType<typeof birthOf> {
  return kind === 'nan' || kind === 'infinite' ? birthOf(failure, witness as number) : undefined;
}

/** Whether the value is a constant as it stands in the code, such as `5` or `-1`. */
function isWrittenOut({ node }: OutOfRange): boolean {
  const value = unwrap(node);
  const isSigned = value.kind === 'PrefixUnaryExpression' && value.operator === '-';
  return isConstant(isSigned ? value.get('operand') : value);
}

function adviceOnBreak(
  analysis: Analysis,
  failure: OutOfRange,
  counterexample: Counterexample,
): string[] {
  const violation = violationOf(counterexample.value, failure);
  const birth = birthFor(failure, violation);
  const losses = lossesIn(failure);
  const hasCause = violation.kind === 'bound' || violation.kind === 'fraction';
  const source = birth?.sentence ? [birth.sentence] : definitionOf(failure);
  const plain = plainSourceOf(analysis, failure);
  const forText = plain?.kind === 'text' ? SOURCE_REMEDIES.text(plain.name) : undefined;
  const remedy =
    isWrittenOut(failure) ||
    (counterexample.inputs.length === 0 && typeof failure.subject === 'object')
      ? CORRECT_VALUE
      : typeof failure.subject === 'object'
        ? remedyForPart(failure, failure.subject.path)
        : (remedyForInferred(analysis, failure) ??
          losses[0] ??
          remedyForInputs(counterexample) ??
          forText ??
          remedyFor(failure, violation, birth));
  const facts = [...(hasCause ? [`${violation.sentence}.`] : []), ...source];
  return [...(facts.length > 0 ? [facts.join(' ')] : []), remedy];
}

function adviceOnGap(analysis: Analysis, failure: OutOfRange): string[] {
  if (typeof failure.subject === 'object') return [remedyForPart(failure, failure.subject.path)];
  if (isWrittenOut(failure)) return [CORRECT_VALUE];
  const birth = birthFor(failure, failure.violation);
  const [loss] = lossesIn(failure);
  const plain = plainSourceOf(analysis, failure);
  const remedy =
    remedyForInferred(analysis, failure) ??
    loss ??
    (plain
      ? SOURCE_REMEDIES[plain.kind](plain.name)
      : `No inputs were found that break it. ${remedyFor(failure, failure.violation, birth)}`);
  const facts = [
    ...operandsOf(analysis, failure),
    ...(birth?.sentence ? [birth.sentence] : definitionOf(failure)),
  ];
  return [...(facts.length > 0 ? [facts.join(' ')] : []), remedy];
}

/** A wrong constant in code that always runs needs no inputs, whatever has failed before it. */
function constantAtTop({ node, value }: OutOfRange): Counterexample | undefined {
  const isConditional = (each: Node): boolean =>
    (isUnit(each) && each !== node.file) ||
    isLoop(each) ||
    isBinary(each, ...LOGICAL) ||
    each.is('IfStatement', 'ConditionalExpression', 'SwitchStatement', 'CatchClause');
  const constant = constantOf(value);
  return constant !== undefined && !node.ancestor(isConditional)
    ? { inputs: [], value: constant }
    : undefined;
}

export function wordingOfOutOfRange(
  analysis: Analysis,
  claimNode: Node,
  failure: OutOfRange,
  phrasing: Phrasing = {},
): Wording {
  const { value, range, target, violation, subject, node } = failure;
  const everyday =
    constantAtTop(failure) ??
    findCounterexample(analysis, claimNode, failure, { isEveryday: true });
  const isAtEnds = !everyday && isAtFormatEnds(analysis, failure);
  const counterexample = everyday ?? findCounterexample(analysis, claimNode, failure);

  const name = target && writtenNameOf(analysis.program, target);
  const needed = describe(numericsOf(range));
  const isHere = claimNode.contains(node);
  const named = phrasing.subject ?? subjectOf(failure) + (isHere ? '' : placeOf(node, claimNode));
  const { aside = '' } = phrasing;
  const advice = (usual: () => string[]): readonly string[] =>
    isAtEnds ? [AT_FORMAT_ENDS] : (phrasing.advice ?? usual());
  const outside = name
    ? `no ${name}`
    : hasNumerics(range)
      ? `not in ${needed}`
      : 'a number, where none is expected';
  const said = (subject: string, shown: string): string =>
    (phrasing.subject ?? subjectOf(failure)) === shown
      ? `${named} is ${outside}`
      : `${subject} is ${shown}, which is ${outside}`;
  const ranges = { found: describeFound(value), needed };

  if (!counterexample) {
    const witness =
      violation.witness === undefined ? {} : { witness: showNumber(violation.witness) };
    const must = name
      ? `be ${withArticle(name)}`
      : hasNumerics(range)
        ? `lie in ${needed}`
        : 'be no number';
    const fact =
      constantOf(value) === undefined
        ? `${named} ${knownOf(value)}, and must ${must}`
        : `if this code is reached, ${said(named, describe(value))}`;
    return {
      lines: [`not proved: ${fact}${aside}.`, ...advice(() => adviceOnGap(analysis, failure))],
      evidence: { verdict: 'unproved', ...ranges, ...witness },
      isAtFormatEnds: isAtEnds,
    };
  }
  const { inputs } = counterexample;
  const shown = showValue(counterexample.value);
  const given = inputsInWords(inputs);
  const isWhole =
    !phrasing.subject &&
    isHere &&
    subject === 'value' &&
    !claimNode.is('ObjectLiteralExpression', 'CallExpression') &&
    !isInsideLiteral(node, claimNode);
  const isNumeric =
    typeof counterexample.value === 'number' || typeof counterexample.value === 'bigint';
  const evidence: Evidence = {
    verdict: 'breaks',
    inputs: Object.fromEntries(inputs.map((each) => [each.text, each.value])),
    ...ranges,
    ...(isNumeric && { witness: shown }),
  };
  return {
    lines: [
      `this breaks: ${given}${said(isWhole ? 'it' : named, shown)}${aside}.`,
      ...advice(() => adviceOnBreak(analysis, failure, counterexample)),
    ],
    evidence,
    isAtFormatEnds: isAtEnds,
  };
}

const isInsideLiteral = (node: Node, claimNode: Node): boolean =>
  !!node.ancestor(
    (each) =>
      claimNode.contains(each) &&
      each.is(
        'ObjectLiteralExpression',
        'ArrayLiteralExpression',
        'ArrowFunction',
        'FunctionExpression',
      ),
  );
