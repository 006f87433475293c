// A compiler error about a range says only that a number is not assignable. This says whether the
// value fits, and if not, why.
import type { CompilerError } from '../compiler/backend.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import {
  isAssignment,
  isCast,
  isIncrement,
  isWrapper,
  LOGICAL,
  nodeAt,
} from '../compiler/syntax.js';
import { isTagged, limitsNumbers, valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { describe, describeFound } from '../values/describe.js';
import {
  constantOf,
  CONVERTED,
  hasNumerics,
  joinAll,
  NULLISH,
  numericsOf,
} from '../values/value.js';
import { expectationOf } from '../claims/expectations.js';
import { quote } from './wording.js';
import type { Failure } from './findings.js';
import { obligationsOf } from '../claims/obligations.js';
import { disprove, isAboutRange, valueSeen } from '../claims/prove.js';
import type { Obligation } from '../claims/types/compare.js';
import { claimsOfUpdate } from '../claims/updates.js';

/** Not assignable: to a place, to a parameter, to any overload, with exact optional properties; `satisfies`. */
const MISMATCHES = new Set([2322, 2345, 2769, 2375, 2379, 2412, 1360]);

export interface Fit extends Obligation {
  /** The literal that the compiler takes it for, if it would do to register that. */
  readonly constant: number | bigint | undefined;
}

interface Judgement {
  readonly lines: readonly string[];
  readonly evidence?: Failure['evidence'];
  /** The values that the compiler refuses though they fit. */
  readonly fits: readonly Fit[];
  /** The code that it speaks of. */
  readonly nodes: readonly Node[];
}

export interface Verdict extends Judgement {
  readonly start: number;
  readonly end: number;
}

const WRONG_ARGUMENT = 2345;

const isValue = ({ kind }: Node): boolean =>
  /Expression$|Literal$|^(Identifier|ArrowFunction)$/.test(kind);

function argumentsAfter(expression: Node): readonly Node[] {
  let argument = expression;
  while (isWrapper(argument.parent!)) argument = argument.parent!;
  const given = argument.parent!.list('arguments');
  return given.includes(argument) ? given.slice(given.indexOf(argument) + 1) : [];
}

function nodeSpanning(file: Node, { start, end }: CompilerError): Node {
  let node = nodeAt(file, start);
  while (
    node.parent?.parent &&
    node.parent.start === start &&
    node.parent.end <= end &&
    !/Statement$|Declaration$|Shorthand/.test(node.parent.kind)
  ) {
    node = node.parent;
  }
  return node;
}

/** The value that the compiler refuses. It mostly points at the place that was to take it. */
function refusedAt(node: Node): Node | undefined {
  const parent = node.parent;
  if (!parent) return undefined;
  if (/^(ReturnStatement|SatisfiesExpression|JsxExpression)$/.test(node.kind))
    return node.find('expression');
  if (node.kind === 'Parameter' || node.kind === 'BindingElement') return node.find('initializer');
  if (isAssignment(parent) && parent.get('left') === node) return parent.get('right');
  if (parent.find('name') !== node || parent.kind === 'ShorthandPropertyAssignment') return node;
  const initializer = parent.find('initializer');
  return initializer?.kind === 'JsxExpression' ? initializer.find('expression') : initializer;
}

function verdictOnUpdate(analysis: Analysis, write: Node): Judgement | undefined {
  const [claim] = claimsOfUpdate(analysis, write);
  if (!claim) return undefined;
  const fitting = [
    `${quote(write)} stays in its range, but the compiler cannot see that.`,
    'Write it as an assignment, and cast the new value.',
  ];
  return {
    lines: claim.failure?.lines ?? fitting,
    evidence: claim.failure?.evidence,
    fits: [],
    nodes: [write],
  };
}

function describeFit(analysis: Analysis, { node, type, constant }: Fit): string[] {
  const needed = describe(numericsOf(valuesOf(type)));
  if (constant !== undefined) {
    return [
      `${quote(node)} fits ${needed}, but the compiler takes only registered constants bare.`,
      'ts-subrange check --fix registers it; or wrap it in lit().',
    ];
  }
  const found = describeFound(
    numericsOf(joinAll(analysis.observationsOf(node, 'value', true)!.map(valueSeen))),
  );
  const fact = found === quote(node) ? `${found} fits` : `${quote(node)} is ${found}, which fits`;
  return [
    `${fact} ${needed}, but the compiler cannot see that.`,
    'ts-subrange check --fix writes the cast.',
  ];
}

/** Whether the compiler refuses a number for its range alone. Its other refusals explain themselves. */
function isRefusedForRange(analysis: Analysis, obligation: Obligation): boolean {
  const { program } = analysis;
  const { node, subject, type } = obligation;
  const source = typeof subject === 'string' ? program.typeAt(node) : subject.type;
  if (typeof source === 'string' || source.isAssignableTo(type)) return false;
  const given = valuesOf(source);
  const strayKinds =
    given.flags & ~valuesOf(type).flags & (CONVERTED | (program.hasStrictNulls ? NULLISH : 0));
  // A name is there to keep other ranges out, whether their values fit or not.
  const lacksName = isTagged(type) && source.kind !== 'literal' && limitsNumbers(source);
  return hasNumerics(given) && !strayKinds && !lacksName && isAboutRange(analysis, obligation);
}

const isLiteralPart = ({ kind }: Node): boolean =>
  /^(Object|Array)LiteralExpression$|PropertyAssignment$/.test(kind);

/** The obligations of whole literals, which many errors may point into. */
const obligationsIn = memoize((analysis: Analysis) =>
  memoize((whole: Node) => {
    const target = expectationOf(analysis.program, whole);
    return target ? obligationsOf(analysis, whole, target) : [];
  }),
);

function verdictOnValue(analysis: Analysis, expression: Node): Judgement | undefined {
  // Only the whole literal tells which member of a union its parts belong to.
  let whole = expression;
  while (isLiteralPart(whole.parent!)) whole = whole.parent!;
  const inWhole = obligationsIn(analysis)(whole).filter(({ node }) => expression.contains(node));
  const refused = (inWhole.length > 0 ? inWhole : obligationsIn(analysis)(expression)).filter(
    (each) => isRefusedForRange(analysis, each),
  );
  const failures = refused.map((each) => disprove(analysis, each));
  const fits = refused.flatMap((each, index): Fit[] => {
    const isRun = analysis.observationsOf(each.node, 'value', false)?.length;
    // Code that seems dead may seem so only because of a claim that is wrong.
    if (failures[index] || each.subject !== 'value' || !isRun || isCast(each.node)) return [];
    const source = analysis.program.typeAt(each.node);
    if (valuesOf(source).flags & CONVERTED) return [];
    const isBare = source.kind === 'literal' && !source.isEnum && !isTagged(each.type);
    return [{ ...each, constant: isBare ? constantOf(valuesOf(source)) : undefined }];
  });
  const failure = failures.find((each) => each);
  const nodes = [
    ...refused.map(({ node }) => node),
    ...(isAssignment(expression.parent!) ? [expression.parent!] : []),
  ];
  if (failure) return { lines: failure.lines, evidence: failure.evidence, fits, nodes };
  return fits[0] && { lines: describeFit(analysis, fits[0]), fits, nodes };
}

/** The verdict on an error, and on the later arguments of its call, which the compiler has not looked at. */
export function verdictsOn(analysis: Analysis, file: Node, error: CompilerError): Verdict[] {
  if (!MISMATCHES.has(error.code)) return [];
  const node = nodeSpanning(file, error);
  const { parent } = node;
  if (!parent) return [];
  const at = ({ start, end }: Node | CompilerError, judgement: Judgement | undefined): Verdict[] =>
    judgement ? [{ start, end, ...judgement }] : [];
  const isCompound =
    isAssignment(parent) &&
    parent.get('left') === node &&
    !['', ...LOGICAL].includes(parent.operator.slice(0, -1));
  if (isCompound || isIncrement(parent)) return at(error, verdictOnUpdate(analysis, parent));
  const expression = refusedAt(node);
  if (!expression || !isValue(expression)) return [];
  const own = at(error, verdictOnValue(analysis, expression));
  const given = own.length > 0 && error.code === WRONG_ARGUMENT ? argumentsAfter(expression) : [];
  return [
    ...own,
    ...given.filter(isValue).flatMap((each) => at(each, verdictOnValue(analysis, each))),
  ];
}
