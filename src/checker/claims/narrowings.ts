// The compiler sometimes gives a value a narrower type than it has. The analysis never reads such
// a type, so wherever one is used, the value that the analysis finds must fit it.
import type { Node } from '../compiler/node.js';
import { localVariable, rootOf } from '../compiler/scopes.js';
import { isUnit, isVariableUse, walkCode, writerOf } from '../compiler/syntax.js';
import { isBranded, limitsNumbers, valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { restrict } from '../flow/assume.js';
import type { Sighting } from '../flow/machine.js';
import { knowing } from '../flow/state.js';
import { falsyPart } from '../values/conversions.js';
import { describe, describeFound, showNumber } from '../values/describe.js';
import {
  CONVERTED,
  hasNumerics,
  isWithin,
  joinAll,
  NULLISH,
  numericsOf,
  withFlags,
  type Value,
} from '../values/value.js';
import { explain, quote, tooComplex, type Shortfall } from './explain.js';
import type { Claim } from './findings.js';
import { findShortfall } from './prove.js';
import {
  declaredTypesOf,
  declaringNodeOf,
  findReferences,
  isTested,
  loopsAround,
  type Reference,
} from './references.js';
import type { Survey } from './survey.js';
import { carrierOf, expectedAt, ignoresType, isArithmetic } from './uses.js';

/** Only the numbers are compared: the compiler knows best about the rest. */
const numbersOnly = (value: Value): Value => withFlags(value, NULLISH | CONVERTED);

const REMEDIES = {
  loop: "In a loop the compiler keeps the type of the first round. Give the variable a first value of its whole type, as a cast or a definition's call does.",
  equality:
    'Equality narrows too far here. Use the ranged side afterwards, or compare with Object.is.',
  guard:
    "Test again here, call a definition's is directly, or have the guard return `value is Narrowed<T, Range>`.",
  truth: 'The compiler takes a branded 0 for truthy. Compare with 0 instead.',
  other: 'Test the value again here, or copy it into a const before the test.',
};

type Cause = keyof typeof REMEDIES;

interface Site {
  readonly cause: Cause;
  /** The values of the declared type, unless that type was itself inferred on weak grounds. */
  readonly declared?: Value | undefined;
}

/** A value outside its declared range has been reported where it left it. */
function withinDeclared(sighting: Sighting, declared: Value | undefined): Sighting[] {
  const { state, term } = sighting;
  const within = declared
    ? knowing(state, restrict(state.knowledge, term, numbersOnly(declared)))
    : state;
  return within.isReachable ? [{ ...sighting, state: within }] : [];
}

function claimAt(
  analysis: Analysis,
  node: Node,
  { cause, declared }: Site,
  isInLoop: boolean,
): Claim[] {
  if (ignoresType(analysis, node)) return [];
  const narrowed = valuesOf(analysis.program.typeAt(node));
  const shortfallOf = (range: Value): Shortfall | 'too complex' | undefined =>
    findShortfall(node, numbersOnly(range), (isThorough) =>
      analysis
        .sightingsOf(node, 'value', isThorough)
        ?.flatMap((each) => withinDeclared(each, declared)),
    );
  let found = shortfallOf(narrowed);
  // In a loop, a generic callee may have been instantiated for the first round alone.
  const expected = found || isInLoop ? expectedAt(analysis, node) : undefined;
  if (expected) found = shortfallOf(expected);
  if (!found) return [{ kind: 'narrowing', node, failure: undefined }];
  if (found === 'too complex') return [{ kind: 'narrowing', node, failure: tooComplex(node) }];
  const taken = isWithin(numericsOf(found.value), narrowed) ? expected! : narrowed;
  const [actual, shown] = [
    describeFound(numericsOf(found.value)),
    showNumber(found.breach.witness!),
  ];
  const headline = `The compiler takes ${quote(node)} for ${hasNumerics(taken) ? describe(numericsOf(taken)) : 'no number'} here, but it is ${actual}${actual === shown ? '' : `, and may be ${shown}`}.`;
  const range = numericsOf(found.range);
  return [
    {
      kind: 'narrowing',
      node,
      failure: explain({ ...found, range, headline, remedy: REMEDIES[cause] }),
    },
  ];
}

/** What may narrow a reference with a range in play, if anything may. */
function causeOf(analysis: Analysis, reference: Reference): Cause | undefined {
  const { program } = analysis;
  const {
    reads: [read],
    comparands,
    guards,
    writers,
    isOtherwiseNarrowed,
    origin,
  } = reference;
  const inherited = origin && origin.reads.length > 0 && causeOf(analysis, origin);
  if (inherited) return inherited;
  const declared = declaredTypesOf(analysis, read!);
  if (!declared.some((type) => type.kind !== 'object' && hasNumerics(valuesOf(type))))
    return undefined;
  const isRanged = declared.some((type) => analysis.isRange(type, [read!]));
  const isRangeGuard = (call: Node): boolean =>
    program.typeAt(call.get('expression')).members.some(({ signatures }) =>
      signatures.some(({ predicate, declaration }) => {
        const type = predicate?.type;
        if (!type || isRanged || declaration?.home === 'ts-subrange') return !!predicate;
        return (
          !!type.alias?.isFrom('ts-subrange') ||
          (limitsNumbers(type) && analysis.isRange(type, [call]))
        );
      }),
    );
  if (comparands.some((other) => !isLiteral(other) && isBranded(program.typeAt(other))))
    return 'equality';
  if (guards.some(isRangeGuard)) return 'guard';
  if (!isRanged) return undefined;
  if (writers.some((writer) => loopsAround(writer).length > 0)) return 'loop';
  return comparands.length + writers.length > 0 || isOtherwiseNarrowed ? 'other' : undefined;
}

const isLiteral = (node: Node): boolean =>
  /Literal$|Keyword$|^PrefixUnary/.test(node.kind) || node.text === 'undefined';

const mayBeNarrowed = ({
  comparands,
  guards,
  writers,
  isOtherwiseNarrowed,
  origin,
}: Reference): boolean =>
  comparands.length + guards.length + writers.length > 0 ||
  isOtherwiseNarrowed ||
  (!!origin && mayBeNarrowed(origin));

function isInferredInLoop(read: Node): boolean {
  const declaration = read.kind === 'Identifier' ? localVariable(read)?.declaration : undefined;
  const root = declaration && rootOf(declaration);
  return root?.kind === 'VariableDeclaration' && !root.find('type') && loopsAround(root).length > 0;
}

/** What the compiler may have typed from a loop's first round: arithmetic, and new variables. */
function inferredIn(analysis: Analysis, loop: Node): Node[] {
  const nodes: Node[] = [];
  walkCode(loop, (node) => {
    const isRead = node.kind === 'Identifier' && isVariableUse(node) && !writerOf(node);
    const isCandidate = (isRead && isInferredInLoop(node)) || isArithmetic(analysis, node);
    if (isCandidate && limitsNumbers(analysis.program.typeAt(node))) nodes.push(node);
    return !isUnit(node);
  });
  return nodes;
}

/** `a && b` is typed without the 0 of `a`, if that 0 has a brand. */
function claimsOfConjunction(analysis: Analysis, node: Node): Claim[] {
  const left = analysis.program.typeAt(node.get('left'));
  if (!hasNumerics(falsyPart(valuesOf(left))) || !isBranded(left)) return [];
  const isKept = isWithin(
    numericsOf(falsyPart(valuesOf(left))),
    valuesOf(analysis.program.typeAt(node)),
  );
  return isKept ? [] : claimAt(analysis, node, { cause: 'truth' }, false);
}

export function claimsOfNarrowings(analysis: Analysis, { roots, conjunctions }: Survey): Claim[] {
  const { program } = analysis;
  const references = findReferences(roots).filter(mayBeNarrowed);
  const used = conjunctions.filter((node) => !isTested(node));
  program.prefetch(() => [
    ...references.map(declaringNodeOf),
    ...references.flatMap(({ guards }) => guards.map((call) => call.get('expression'))),
    ...references.flatMap(({ comparands }) => comparands.filter((other) => !isLiteral(other))),
    ...used.map((node) => node.get('left')),
  ]);

  const suspects = references.flatMap((reference) => {
    const cause = causeOf(analysis, reference);
    return cause ? { ...reference, cause } : [];
  });
  const loops = new Set(suspects.flatMap(({ writers }) => writers.flatMap(loopsAround)));
  const sites = new Map<Node, Site>();
  const add = (node: Node, cause: Cause, declared?: Value): void => {
    sites.set(node, { cause, declared });
    // This package's arithmetic computes its type from that of its operands.
    const call = carrierOf(node).parent!;
    if (isArithmetic(analysis, call)) add(call, cause);
  };
  const isUsed = (read: Node): boolean =>
    !ignoresType(analysis, read) || isArithmetic(analysis, carrierOf(read).parent!);
  const usedReads = suspects.map(({ reads }) => reads.filter(isUsed));
  program.prefetch(() => usedReads.flat());
  suspects.forEach(({ cause, writers, origin }, index) => {
    const ownLoops = writers.flatMap(loopsAround);
    for (const read of usedReads[index]!) {
      const declared = numericsOf(joinAll(declaredTypesOf(analysis, read).map(valuesOf)));
      const isNarrowed = !!origin || !isWithin(declared, valuesOf(program.typeAt(read)));
      if (isNarrowed || ownLoops.some((loop) => loop.contains(read)))
        add(read, cause, origin || isInferredInLoop(read) ? undefined : declared);
    }
  });
  for (const loop of loops)
    for (const node of inferredIn(analysis, loop)) if (!sites.has(node)) add(node, 'loop');

  return [
    ...[...sites].flatMap(([node, site]) =>
      claimAt(
        analysis,
        node,
        site,
        loopsAround(node).some((loop) => loops.has(loop)),
      ),
    ),
    ...used.flatMap((node) => claimsOfConjunction(analysis, node)),
  ];
}
