// The places where the compiler's type of a number may be narrower than the number.
import { declaredTypesOf } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { localVariable, rootOf } from '../../compiler/scopes.js';
import {
  isAccess,
  isConstant,
  isUnit,
  isVariableUse,
  walkCode,
  writerOf,
} from '../../compiler/syntax.js';
import { isBranded, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { laterValuesAt } from '../../flow/places.js';
import {
  ABSENT,
  CONVERTED,
  hasNumerics,
  isEmpty,
  isWithin,
  joinAll,
  numericsOf,
  withFlags,
  type Value,
} from '../../values/value.js';
import type { Cause } from '../claim.js';
import { mayHoldRange } from '../types/may-hold.js';
import { objectsIn } from '../types/parts.js';
import { findReferences, isTouched, loopsAround, type Reference } from './references.js';
import { carrierOf, ignoresType, isArithmetic } from './uses.js';

export interface Suspect {
  readonly node: Node;
  readonly cause: Cause;
  /** The values of the declared type, unless that type was itself inferred on weak grounds. */
  readonly declared?: Value | undefined;
  /** It is in a loop that changes a range, where a generic callee may be typed for one round alone. */
  readonly isRepeated?: boolean;
  /** Its type rests on the narrowing of an object. */
  readonly isPicked?: boolean;
}

const isLiteral = (node: Node): boolean =>
  isConstant(node) || node.kind === 'PrefixUnaryExpression' || node.text === 'undefined';

const mayBeNarrowed = (reference: Reference): boolean =>
  isTouched(reference) || (!!reference.origin && mayBeNarrowed(reference.origin));

/** Whether a reference passes the test, or any that it is a property or a copy of. */
const restsOn = (reference: Reference | undefined, test: (each: Reference) => boolean): boolean =>
  !!reference && (test(reference) || restsOn(reference.origin ?? reference.owner, test));

/**
 * The reads whose type rests on a test that picked a member of a union, in a place that other code
 * can write: `this.job.percent` and `const { percent } = this.job` after a test of `this.job.kind`.
 */
function findPicked(analysis: Analysis, references: readonly Reference[]): Suspect[] {
  const { program } = analysis;
  const used = references
    .filter((reference) =>
      restsOn(reference, ({ isShared, mayBePicked }) => isShared && mayBePicked),
    )
    .flatMap((reference) =>
      reference.reads
        .filter((node) => !ignoresType(analysis, node))
        .map((node) => ({ node, reference })),
    );
  program.prefetch('typeAt', () => used.map(({ node }) => node));
  const isPicked = memoize(
    ({ isShared, mayBePicked, reads }: Reference) =>
      isShared &&
      mayBePicked &&
      !isEmpty(laterValuesAt(analysis, reads[0]!)) &&
      reads.some((read) => {
        const type = program.typeAt(read);
        const declared = declaredTypesOf(program, read);
        return (
          declared.some(({ kind }) => kind === 'unknown') ||
          declared.flatMap(objectsIn).some((each) => !objectsIn(type).includes(each))
        );
      }),
  );
  return used
    .filter(
      ({ node, reference }) =>
        mayHoldRange(program, program.typeAt(node)) && restsOn(reference, isPicked),
    )
    .map(({ node }) => ({ node, cause: 'other', isPicked: true }));
}

function guardsRange(analysis: Analysis, call: Node, isRanged: boolean): boolean {
  const signatures = analysis.program
    .typeAt(call.get('expression'))
    .members.flatMap((each) => each.signatures);
  return signatures.some(({ predicate, declaration }) => {
    const type = predicate?.type;
    if (!type || isRanged || declaration?.provenance === 'ts-subrange') return !!predicate;
    return (
      !!type.alias?.isFrom('ts-subrange') || (limitsNumbers(type) && analysis.isRange(type, [call]))
    );
  });
}

function causeOf(analysis: Analysis, reference: Reference): Cause | undefined {
  const { program } = analysis;
  const {
    reads: [read],
    comparands,
    guards,
    writers,
    origin,
  } = reference;
  const inherited =
    origin?.reads[0] && mayBeNarrowed(origin) ? causeOf(analysis, origin) : undefined;
  if (inherited && (inherited !== 'plain' || !isTouched(reference))) return inherited;
  const declared = declaredTypesOf(program, read!);
  if (
    !declared.some((type) =>
      type.members.some((each) => each.kind !== 'object' && hasNumerics(valuesOf(each))),
    )
  )
    return undefined;
  const isRanged = declared.some((type) => analysis.isRange(type, [read!]));
  if (comparands.some((other) => !isLiteral(other) && isBranded(program.typeAt(other))))
    return 'equality';
  if (guards.some((call) => guardsRange(analysis, call, isRanged))) return 'guard';
  if (!isRanged) return 'plain';
  return writers.some((writer) => loopsAround(writer).length > 0) ? 'loop' : 'other';
}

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

export function findSuspects(analysis: Analysis, roots: readonly Node[]): Suspect[] {
  const { program } = analysis;
  const isUsed = (read: Node): boolean =>
    !ignoresType(analysis, read) || isArithmetic(analysis, carrierOf(read).parent!);
  const all = findReferences(roots);
  const touched = all
    .filter(mayBeNarrowed)
    .map((reference) => ({ ...reference, used: reference.reads.filter(isUsed) }));
  program.prefetch('typeAt', () => touched.flatMap(({ used }) => used));
  // A number that is used under a wrong type has a limited one there, or none at all.
  const isLimitedAt = (node: Node): boolean =>
    limitsNumbers(program.typeAt(node)) ||
    program
      .typeAt(node)
      .members.every(({ kind }) =>
        ['never', 'undefined', 'null', 'string', 'literal'].includes(kind),
      );
  const references = touched.filter(
    ({ used, writers }) =>
      used.some(isLimitedAt) || writers.some((writer) => loopsAround(writer).length > 0),
  );
  program.prefetch('typeAt', () =>
    references
      .flatMap(({ reads, used }) => [reads[0]!, ...used])
      .flatMap((node) =>
        isAccess(node) ? node.get('expression') : (localVariable(node)?.name ?? []),
      ),
  );

  const suspects = new Map(findPicked(analysis, all).map((each) => [each.node, each]));
  const add = (suspect: Suspect): void => {
    const isPicked = !!suspects.get(suspect.node)?.isPicked;
    suspects.set(suspect.node, isPicked ? { ...suspect, declared: undefined } : suspect);
    // This package's arithmetic computes its type from that of its operands.
    const call = carrierOf(suspect.node).parent!;
    if (isArithmetic(analysis, call))
      add({ node: call, cause: suspect.cause === 'plain' ? 'other' : suspect.cause });
  };
  const loops = new Set<Node>();
  for (const reference of references) {
    const cause = causeOf(analysis, reference);
    if (!cause) continue;
    const ownLoops = cause === 'plain' ? [] : reference.writers.flatMap(loopsAround);
    for (const loop of ownLoops) loops.add(loop);
    const isInherited = !!reference.origin && mayBeNarrowed(reference.origin);
    for (const node of reference.used) {
      const whole = joinAll(declaredTypesOf(program, node).map(valuesOf));
      const declared = numericsOf(whole);
      // A test for `null` holds only until other code writes to the place.
      const guarded =
        reference.isShared && cause !== 'plain'
          ? withFlags(declared, whole.flags & (ABSENT | CONVERTED))
          : declared;
      const type = program.typeAt(node);
      const isNarrowed = isInherited
        ? type.kind === 'never' || limitsNumbers(type)
        : !isWithin(guarded, valuesOf(type));
      if (!isNarrowed && !ownLoops.some((loop) => loop.contains(node))) continue;
      add({ node, cause, declared: isInherited || isInferredInLoop(node) ? undefined : declared });
    }
  }
  for (const loop of loops) {
    for (const node of inferredIn(analysis, loop))
      if (!suspects.has(node)) add({ node, cause: 'loop' });
  }
  return [...suspects.values()].map((each) => ({
    ...each,
    isRepeated: loopsAround(each.node).some((loop) => loops.has(loop)),
  }));
}
