// One step of a comparison: which members of the source meet which objects of the target.
import { presentMembers } from '../../compiler/members.js';
import { isLoose, valuesOf } from '../../compiler/type-values.js';
import type { Named, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { Flag } from '../../values/value.js';
import { isInstance } from './heritage.js';
import { pairsFromAnything, pairsOfObjects } from './objects.js';
import { Visit, type Pair, type Step } from './pair.js';
import { isContainer, isLimited, isOpen, objectsIn } from './parts.js';

const isString = (type: Type): boolean => !!(valuesOf(type).flags & Flag.string);

export function looseLengthOf(object: Type): Named | undefined {
  const length =
    isContainer(object) || object.listKind !== 'none' ? undefined : object.ownProperty('length');
  return length && isLoose(length.type) ? length : undefined;
}

/** A string passes for `{ length: Loose<…> }`. No other primitive has a property that is a number. */
function pairsOfLength(analysis: Analysis, pair: Pair, object: Type): Step[] {
  const length = looseLengthOf(object);
  return length ? [new Visit(analysis, pair, object).pair('unknown', length, '.length')] : [];
}

export function pairsInside(analysis: Analysis, pair: Pair): Step[] {
  const { source, target, isEnforced } = pair;
  const objects = objectsIn(target);
  // Reading a part of an object that is missing throws, and puts nothing in a range.
  if (source === 'missing') return [];
  if (source === 'unknown')
    return objects.flatMap((object) => pairsFromAnything(new Visit(analysis, pair, object)));
  const members = presentMembers(source).filter(
    (member) =>
      !objects.some(
        (object) => object === member || (isContainer(object) && member.parts.includes(object)),
      ),
  );
  // A cast that picks some members of a union, like one that drops `undefined`, is taken on trust.
  const isPicking =
    isEnforced || presentMembers(source).some((member) => member.isAssignableTo(target));
  return members.flatMap((member) => {
    if (isPicking && !isOpen(member) && objectsIn(member).length === 0)
      return isString(member) ? objects.flatMap((each) => pairsOfLength(analysis, pair, each)) : [];
    const stepsInto = (candidates: readonly Type[]): Step[] =>
      candidates.flatMap((object) => pairsOfObjects(new Visit(analysis, pair, object), member));
    if (isEnforced && objects.length === 1) return stepsInto(objects);
    const fitting =
      member.kind === 'any' ? objects : objects.filter((each) => member.isAssignableTo(each));
    if (fitting.length > 0) return stepsInto(fitting);
    return stepsInto(objects).filter((step) => {
      if (step === 'widened') return !isPicking;
      // Of a member that a cast leaves out, only a number under the name of a range is held against it.
      if (isPicking && !isEnforced)
        return isLimited(step.target) && typeof step.source !== 'string' && !isInstance(member);
      // A property may be left out if one member of the target does without it.
      const name = step.step.slice(1);
      const isLeftOut =
        step.step.startsWith('.') && member.ownProperty(name)?.is('Optional') !== false;
      const isOptionalIn = (object: Type): boolean => !!object.ownProperty(name)?.is('Optional');
      const isRequired = step.target.members.every(({ kind }) => kind !== 'undefined');
      return !(isLeftOut && isRequired && objects.some(isOptionalIn));
    });
  });
}
