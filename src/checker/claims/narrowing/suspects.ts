// The places where the compiler's type of a number may be narrower than the number.
import { declaredTypesOf } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { localVariable, rootOf } from '../../compiler/scopes.js';
import { isAccess, isUnit, isVariableUse, walkCode, writerOf } from '../../compiler/syntax.js';
import { isBranded, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { hasNumerics, isWithin, joinAll, numericsOf, type Value } from '../../values/value.js';
import { findReferences, loopsAround, type Reference } from './references.js';
import { carrierOf, ignoresType, isArithmetic } from './uses.js';

/** What has narrowed it. With `plain`, no range had a part in that, so only a use as one matters. */
export type Cause = 'loop' | 'equality' | 'guard' | 'truth' | 'other' | 'plain';

export interface Suspect {
  readonly node: Node;
  readonly cause: Cause;
  /** The values of the declared type, unless that type was itself inferred on weak grounds. */
  readonly declared?: Value | undefined;
  /** It is in a loop that changes a range, where a generic callee may be typed for one round alone. */
  readonly isRepeated?: boolean;
}

const isLiteral = (node: Node): boolean =>
  /Literal$|Keyword$|^PrefixUnary/.test(node.kind) || node.text === 'undefined';

const isTouched = ({ comparands, guards, writers, isOtherwiseNarrowed }: Reference): boolean =>
  comparands.length + guards.length + writers.length > 0 || isOtherwiseNarrowed;

/** A property of a property also changes its type when a test picks a member of the union between them. */
const mayBeNarrowed = (reference: Reference): boolean =>
  isTouched(reference) ||
  reference.hasTestedOwner ||
  (!!reference.origin && mayBeNarrowed(reference.origin));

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
  if (!declared.some((type) => type.kind !== 'object' && hasNumerics(valuesOf(type))))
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
  const references = findReferences(roots)
    .filter(mayBeNarrowed)
    .map((reference) => ({ ...reference, used: reference.reads.filter(isUsed) }));
  program.prefetch(() =>
    references.flatMap(({ used, reads: [read], comparands }) => [
      ...used,
      ...(isAccess(read!) ? [] : [localVariable(read!)?.name ?? read!]),
      ...comparands.filter((other) => !isLiteral(other)),
    ]),
  );

  const suspects = new Map<Node, Suspect>();
  const add = (suspect: Suspect): void => {
    suspects.set(suspect.node, suspect);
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
      const declared = numericsOf(joinAll(declaredTypesOf(program, node).map(valuesOf)));
      const type = program.typeAt(node);
      const isNarrowed = isInherited
        ? type.kind === 'never' || limitsNumbers(type)
        : !isWithin(declared, valuesOf(type));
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
