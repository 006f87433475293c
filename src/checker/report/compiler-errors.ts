// A compiler error about a range says only that a number is not assignable. This says whether the
// value fits, and if not, why.
import type { CompilerError } from '../compiler/backend.js';
import { append, memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import {
  isAssignment,
  isCast,
  isExpression,
  isIncrement,
  isObjectOrArray,
  isProperty,
  isWrapper,
  LOGICAL,
  nodeAt,
} from '../compiler/syntax.js';
import { isTagged, limitsNumbers, valuesOf } from '../compiler/type-values.js';
import { valueSeen, type Analysis } from '../flow/analysis.js';
import { describe, describeFound } from '../values/describe.js';
import {
  constantOf,
  CONVERTED,
  hasNumerics,
  joinAll,
  NULLISH,
  numericsOf,
} from '../values/value.js';
import type { Obligation } from '../claims/claim.js';
import { expectationOf } from '../claims/expectations.js';
import { obligationsOf } from '../claims/obligations.js';
import { disprove, isAboutRange } from '../claims/prove.js';
import { claimsOfWrite } from '../claims/stores.js';
import type { Wording } from './findings.js';
import { quote } from './quotes.js';
import { wordingOfClaim, wordingOfFailure } from './wording.js';

/** Not assignable: to a place, to a parameter, to any overload, with exact optional properties; `satisfies`. */
const MISMATCHES = new Set([2322, 2345, 2769, 2375, 2379, 2412, 1360]);

export interface Fit extends Obligation {
  /** The literal that the compiler takes it for, if it would do to register that. */
  readonly constant: number | bigint | undefined;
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
    (isExpression(node.parent) ||
      node.parent.is(
        'Parameter',
        'BindingElement',
        'JsxExpression',
        'SpreadElement',
        'PropertyAssignment',
        'JsxAttribute',
      ))
  ) {
    node = node.parent;
  }
  return node;
}

/** The value that the compiler refuses. It mostly points at the place that was to take it. */
function refusedAt(node: Node): Node | undefined {
  const parent = node.parent;
  if (!parent) return undefined;
  if (node.is('ReturnStatement', 'SatisfiesExpression', 'JsxExpression'))
    return node.find('expression');
  if (node.kind === 'Parameter' || node.kind === 'BindingElement') return node.find('initializer');
  if (isAssignment(parent) && parent.get('left') === node) return parent.get('right');
  if (parent.find('name') !== node || parent.kind === 'ShorthandPropertyAssignment') return node;
  const initializer = parent.find('initializer');
  return initializer?.kind === 'JsxExpression' ? initializer.find('expression') : initializer;
}

function explainUpdate(analysis: Analysis, write: Node): Unplaced | undefined {
  const [claim] = claimsOfWrite(analysis, write);
  if (!claim) return undefined;
  const fitting = [
    `${quote(write)} stays in its range, but the compiler cannot see that.`,
    'Write it as an assignment, and cast the new value.',
  ];
  const wording = claim.failure ? wordingOfClaim(analysis, claim) : { lines: fitting };
  return { ...wording, fits: [], nodes: [write] };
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

const isLiteralPart = (node: Node): boolean => isObjectOrArray(node) || isProperty(node);

/** The obligations of a whole literal, which many errors may point into, by each expression that they lie in. */
const obligationsIn = memoize((analysis: Analysis) =>
  memoize((whole: Node) => {
    const target = expectationOf(analysis.program, whole);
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
  const refused = (within(whole) ?? within(expression) ?? []).filter((each) =>
    isRefusedForRange(analysis, each),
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
  if (failure) return { ...wordingOfFailure(analysis, failure), fits, nodes };
  return fits[0] && { lines: describeFit(analysis, fits[0]), fits, nodes };
}

/** Explains an error, and the later arguments of its call, which the compiler has not looked at. */
export function explanationsOf(
  analysis: Analysis,
  file: Node,
  error: CompilerError,
): Explanation[] {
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
  const expression = refusedAt(node);
  if (!expression || !isExpression(expression)) return [];
  const own = at(error, explainValue(analysis, expression));
  const given = own.length > 0 && error.code === WRONG_ARGUMENT ? argumentsAfter(expression) : [];
  return [
    ...own,
    ...given.filter(isExpression).flatMap((each) => at(each, explainValue(analysis, each))),
  ];
}
