// A compiler error about a range says only that a number is not assignable. This says whether the
// value fits, and if not, why.
import type { Obligation } from '../claims/claim.js';
import { expectationOf } from '../claims/expectations.js';
import { obligationsOf } from '../claims/obligations.js';
import { disprove } from '../claims/prove.js';
import { claimsOfWrite } from '../claims/stores.js';
import type { CompilerError } from '../compiler/backend.js';
import { namesBound } from '../compiler/bounds/sides.js';
import { append, memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { originsOf } from '../compiler/origins.js';
import {
  isAssignment,
  isCall,
  isCast,
  isExpression,
  isIncrement,
  isObjectOrArray,
  isProperty,
  LOGICAL,
} from '../compiler/syntax.js';
import { isTagged, valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { describe } from '../values/describe.js';
import { constantOf, CONVERTED, isWithin, numericsOf } from '../values/value.js';
import type { Wording } from './findings.js';
import { canImport } from './fixes/specifiers.js';
import { explainProvedReads } from './implicit/proved-reads.js';
import { withArticle, writtenNameOf } from './messages/prose.js';
import { nameRange } from './naming.js';
import { placeOf, quote } from './quotes.js';
import { earlierErrorBehind } from './refusals/earlier-errors.js';
import { overloadMeant } from './refusals/overloads.js';
import { argumentsAfter, callAround, nodeSpanning, refusedAt } from './refusals/places.js';
import { isRefusedForRange, lastingFailureOf, usesUnknownName } from './refusals/refused.js';
import { wordingOfClaim, wordingOfFailure } from './wording.js';

/** Not assignable: to a place, to a parameter, to any overload, with exact optional properties; `satisfies`. */
const MISMATCHES = new Set([2322, 2345, 2769, 2375, 2379, 2412, 1360]);

export interface Fit extends Obligation {
  /** The literal that the compiler takes it for, if it would do to register that. */
  readonly constant: number | bigint | undefined;
  /** It is an element that the compiler takes for possibly missing, so it needs a `!` and no cast. */
  readonly isPresent?: true;
}

export interface Explanation extends Wording {
  readonly start: number;
  readonly end: number;
  /** The values that the compiler refuses though they fit. */
  readonly fits: readonly Fit[];
  /** The code that it speaks of. */
  readonly nodes: readonly Node[];
}

type Unplaced = Omit<Explanation, 'start' | 'end'>;

const WRONG_ARGUMENT = 2345;
const NO_OVERLOAD = 2769;

function explainUpdate(analysis: Analysis, write: Node): Unplaced | undefined {
  const [claim] = claimsOfWrite(analysis, write);
  if (!claim || usesUnknownName(analysis.program, write)) return undefined;
  const fitting = [
    `this fits: ${quote(write)} stays in its range, but the compiler cannot see that.`,
    'Write it as an assignment, and cast the new value.',
  ];
  const wording = claim.failure ? wordingOfClaim(analysis, claim) : { lines: fitting };
  return { ...wording, fits: [], nodes: [write] };
}

/** `a Percent`, or `in 0..255` if the range has no name there. */
function wanted({ program }: Analysis, obligation: Obligation): string {
  // A named bound has a verdict of its own.
  const isBounded = originsOf(program, obligation.sources).some((each) =>
    namesBound(program, each),
  );
  const name = isBounded ? undefined : writtenNameOf(program, obligation);
  return name ? withArticle(name) : `in ${describe(numericsOf(valuesOf(obligation.type)))}`;
}

function describeFit(analysis: Analysis, fit: Fit): string[] {
  const fact = `${quote(fit.node)} is ${wanted(analysis, fit)}`;
  if (fit.constant !== undefined) {
    return [
      `this fits: ${fact}, but the compiler takes only registered constants bare.`,
      'ts-subrange check --fix registers it; or wrap it in lit().',
    ];
  }
  return [
    disprove(analysis, fit)
      ? `this fits unless it overflows or underflows: ${fact}, but the compiler cannot see that.`
      : `this fits: ${fact}, but the compiler cannot see that.`,
    'ts-subrange check --fix writes the cast.',
  ];
}

function verdictOn(analysis: Analysis, fit: Fit): string[] {
  const { program } = analysis;
  const { node } = fit;
  const lines = analysis.observationsOf(node, 'value', true)?.length
    ? describeFit(analysis, fit)
    : [
        `this fits: no value takes the branch with ${quote(node)}, but the compiler cannot see that.`,
        'Remove the branch; or ts-subrange check --fix makes the compiler accept it.',
      ];
  return canImport(program, node.file, 'ts-subrange') || nameRange(program, fit)
    ? lines
    : [lines[0]!, 'Add ts-subrange to the dependencies, so that --fix can name the range.'];
}

const describeDependent = (analysis: Analysis, fit: Fit, error: Node): string[] => [
  `not proved: whether ${quote(fit.node)} is ${wanted(analysis, fit)} rests on the earlier error at ${quote(error)}${placeOf(error, fit.node)}.`,
  'Mend that first: --fix leaves this value until then.',
];

/** The fit of a value that is proved, unless a cast is not what it lacks. */
function asFit({ program }: Analysis, obligation: Obligation): Fit | undefined {
  const { node, subject, type } = obligation;
  if (subject !== 'value' || isCast(node)) return undefined;
  const source = program.typeAt(node);
  const values = valuesOf(source);
  if (values.flags & CONVERTED) return undefined;
  // A constant in a branch that no value takes may lie outside the range.
  const isBare =
    source.kind === 'literal' &&
    !source.isEnum &&
    !isTagged(type) &&
    isWithin(values, valuesOf(type));
  return { ...obligation, constant: isBare ? constantOf(values) : undefined };
}

const isLiteralPart = (node: Node): boolean => isObjectOrArray(node) || isProperty(node);

/** The obligations of a whole literal, which many errors may point into, by each expression that they lie in. */
const obligationsIn = memoize((analysis: Analysis) =>
  memoize((whole: Node) => {
    const overload = isCall(whole.parent!) ? overloadMeant(analysis)(whole.parent!) : undefined;
    const target = overload?.get(whole) ?? expectationOf(analysis.program, whole);
    const found = new Map<Node, Obligation[]>();
    for (const each of target ? obligationsOf(analysis, whole, target) : []) {
      for (let node = each.node; node !== whole.parent; node = node.parent!)
        append(found, node, each);
    }
    return found;
  }),
);

function explainValue(analysis: Analysis, expression: Node): Unplaced | undefined {
  // Only the whole literal tells which member of a union its parts belong to.
  let whole = expression;
  while (isLiteralPart(whole.parent!)) whole = whole.parent!;
  const within = (outer: Node): Obligation[] | undefined =>
    obligationsIn(analysis)(outer).get(expression);
  const obligations = within(whole) ?? within(expression) ?? [];
  // The compiler's own words say more of a property that is missing or misspelled.
  if (obligations.some(({ subject }) => typeof subject === 'object' && subject.type === 'missing'))
    return undefined;
  const refused = obligations.filter((each) => isRefusedForRange(analysis, each));
  const failures = refused.map((each) => lastingFailureOf(analysis, each));
  const proved = refused
    .flatMap((each, index) => (failures[index] ? [] : (asFit(analysis, each) ?? [])))
    .map((fit) => ({ fit, error: earlierErrorBehind(analysis, fit) }));
  const fits = proved.flatMap(({ fit, error }) => (error ? [] : fit));
  const failure = failures.find((each) => each && !usesUnknownName(analysis.program, each.node));
  const nodes = [
    ...refused.map(({ node }) => node),
    ...(isAssignment(expression.parent!) ? [expression.parent!] : []),
  ];
  if (failure) return { ...wordingOfFailure(analysis, failure), fits, nodes };
  const first = proved.find(({ error }) => error) ?? proved[0];
  if (!first) return undefined;
  const { fit, error } = first;
  return error
    ? {
        lines: describeDependent(analysis, fit, error),
        evidence: { verdict: 'unproved' },
        fits,
        nodes,
      }
    : { lines: verdictOn(analysis, fit), fits, nodes };
}

/** Explains an error, and the later arguments of its call, which the compiler has not looked at. */
export function explanationsOf(
  analysis: Analysis,
  file: Node,
  error: CompilerError,
): Explanation[] {
  const reads = explainProvedReads(analysis, file, error);
  if (reads) return [reads];
  if (!MISMATCHES.has(error.code)) return [];
  const node = nodeSpanning(file, error);
  const { parent } = node;
  if (!parent) return [];
  const at = (
    { start, end }: Node | CompilerError,
    explanation: Unplaced | undefined,
  ): Explanation[] => (explanation ? [{ start, end, ...explanation }] : []);
  const isCompound =
    isAssignment(parent) &&
    parent.get('left') === node &&
    !['', ...LOGICAL].includes(parent.operator.slice(0, -1));
  if (isCompound || isIncrement(parent)) return at(error, explainUpdate(analysis, parent));
  const explainEach = (given: readonly Node[]): Explanation[] =>
    given.filter(isExpression).flatMap((each) => at(each, explainValue(analysis, each)));
  const call = error.code === NO_OVERLOAD ? callAround(node) : undefined;
  if (call && overloadMeant(analysis)(call)) return explainEach(call.list('arguments'));
  const expression = refusedAt(node);
  if (!expression || !isExpression(expression)) return [];
  const own = at(error, explainValue(analysis, expression));
  const given = own.length > 0 && error.code === WRONG_ARGUMENT ? argumentsAfter(expression) : [];
  return [...own, ...explainEach(given)];
}
