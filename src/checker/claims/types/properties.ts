// The pairs for one property or index signature of an expected type.
import { limitsNumbers } from '../../compiler/type-values.js';
import type { Named, Type } from '../../compiler/types.js';
import type { Source } from '../claim.js';
import { haveOneDeclaration, instanceOf } from './generics.js';
import { isInstance, isWritable, overrides, writtenTypeOf } from './heritage.js';
import type { Pair, Visit } from './pair.js';
import { counterparts, isLimited, nodesOf, stepTo, type Part } from './parts.js';

/** The source has no property of that name: it has an index signature there, or nothing. */
function pairsWithoutName(visit: Visit, source: Type, part: Part): Pair[] {
  const { object, parent } = visit;
  if (part.kind === 'property' && !visit.mayHoldRange(part.type)) return [];
  // A value whose type a class fits may well be an instance of that class.
  const isTrusted = (each: Source): boolean =>
    typeof each === 'string' &&
    (parent.isEnforced ||
      (each === 'missing' &&
        isInstance(object) &&
        !source.isOfLiteral &&
        object.isAssignableTo(source)));
  // An index signature passes for any optional property, unchecked.
  const isEnforced = parent.isEnforced && (part.kind === 'index' || !part.isOptional);
  return counterparts(source, part)
    .filter((each) => !isTrusted(each))
    .map((each) => visit.pair(each, part, stepTo(part), { isEnforced }));
}

/** A setter that takes less than its getter gives, or than the expected one does, is a narrower parameter. */
function pairsOfSetter(visit: Visit, own: Named, expected: Named, step: string): Pair[] {
  if (!own.is('SetAccessor') || !isWritable(expected)) return [];
  const { program } = visit.analysis;
  const type = writtenTypeOf(program, own);
  if (!expected.is('SetAccessor') && own.is('GetAccessor') && type === own.type) return [];
  const changes = { isEnforced: false, isReversed: true };
  return [
    visit.pair(
      writtenTypeOf(program, expected),
      { type, declarations: own.declarations },
      `${step}, when it is set,`,
      changes,
    ),
  ];
}

export function pairsAt(visit: Visit, source: Type, part: Part): Pair[] {
  const { analysis, parent } = visit;
  const own =
    part.kind === 'property' && source.listKind !== 'array'
      ? source.ownProperty(part.key)
      : undefined;
  const expected = own && visit.object.ownProperty(part.key);
  if (!own || !expected) return pairsWithoutName(visit, source, part);
  if (own === expected) return [];

  // A method that both inherit is unfolded once along a path, and only if a range is put into it.
  const isInherited =
    haveOneDeclaration(own, expected) &&
    (own.is('Method') || (own.type !== part.type && own.type.signatures.length > 0));
  const mayDiffer = (): boolean =>
    visit.hasRangeAsArgument || !own.is('Method') || !!instanceOf(source)?.given.some(isLimited);
  if (isInherited && (parent.isOfOneDeclaration || !mayDiffer())) return [];
  if (!visit.mayHoldRange(own.type) && !visit.mayHoldRange(part.type) && !own.is('SetAccessor'))
    return [];
  // An override is a claim where it is declared.
  if (parent.isEnforced && overrides(analysis.program, own, expected)) return [];
  const hasLeft =
    limitsNumbers(own.type) &&
    nodesOf(own.declarations).some((node) => analysis.hasLeftType(own.type, node));
  return [
    visit.pair(
      hasLeft ? 'unknown' : own.type,
      part,
      stepTo(part),
      isInherited ? { isOfOneDeclaration: true } : {},
    ),
    ...pairsOfSetter(visit, own, expected, stepTo(part)),
  ];
}
