// The pairs between one member of a source and one object type of its target.
import type { Type } from '../../compiler/types.js';
import { isIterable, isPromise, itemTypesOf } from '../../library/types.js';
import { declaredFormOf, instanceOf } from './generics.js';
import { areRelated, isInstance } from './heritage.js';
import { rangeSearchIn } from './may-hold.js';
import type { Step, Visit } from './pair.js';
import {
  argumentsOf,
  fieldsOf,
  isContainer,
  isOpen,
  membersOf,
  objectsIn,
  partsOf,
  stepTo,
  type Part,
} from './parts.js';
import { pairsAt } from './properties.js';
import { pairsOfSignatures } from './signatures.js';

/** Nothing is known of the source, as of an `any`, so each part that can be read out of it is in doubt. */
export function pairsFromAnything(visit: Visit): Step[] {
  const { object, instance, parent } = visit;
  const from = (parts: readonly Part[], isOfOneDeclaration = parent.isOfOneDeclaration): Step[] =>
    parts
      .filter(({ type }) => !type.isParameter || !isOfOneDeclaration)
      .map((part) =>
        visit.pair('unknown', part, stepTo(part), { isEnforced: false, isOfOneDeclaration }),
      );
  const whole = (type: Type, changes = {}): Step =>
    visit.pair('unknown', { type, declarations: [] }, '', { isEnforced: false, ...changes });

  if (object.kind === 'intersection') return object.parts.map((type) => whole(type));
  if (instance && !isContainer(object) && visit.isRepeated)
    return from(argumentsOf(instance.given));
  // The methods of a class are taken to be its own, whatever passes for an instance of it.
  if (isInstance(object) && !isContainer(object)) return from(fieldsOf(object));
  if (!instance || isContainer(object)) return from(partsOf(object));

  // The methods of a generic interface are looked at once, as it declares them.
  const declared = declaredFormOf(visit.analysis.program, object);
  if (!declared || declared === object || (visit.hasRangeAsArgument && !parent.isOfOneDeclaration))
    return from(partsOf(object), true);
  const fields = parent.isOfOneDeclaration ? [] : fieldsOf(object);
  return [
    ...from([...fields, ...argumentsOf(instance.given)]),
    whole(declared, { within: undefined, isOfOneDeclaration: true }),
  ];
}

const pairsOfArguments = (visit: Visit, given: readonly Type[]): Step[] =>
  argumentsOf(visit.instance!.given).flatMap((part, index) =>
    given[index] ? visit.pair(given[index], part, stepTo(part)) : [],
  );

const pairsOfStructure = (visit: Visit, source: Type, isOfOneGeneric = false): Step[] => [
  // The `prototype` of a class has the type of its instances, and none of their fields.
  ...membersOf(visit.object)
    .filter(({ key }) => key !== 'prototype')
    .flatMap((part) => pairsAt(visit, source, part))
    .map((pair) => (isOfOneGeneric ? { ...pair, isOfOneDeclaration: true } : pair)),
  ...pairsOfSignatures(visit, source.signatures, visit.object.signatures),
  ...pairsOfSignatures(visit, source.constructors, visit.object.constructors),
];

/** Both are instances of one generic type. */
function pairsOfInstances(visit: Visit, source: Type, given: readonly Type[]): Step[] {
  const { object, parent } = visit;
  const { generic, given: wanted } = visit.instance!;
  if (isContainer(source) || visit.isRepeated) return pairsOfArguments(visit, given);
  const differing = wanted.flatMap((to, index) =>
    given[index] && given[index] !== to ? { from: given[index], to } : [],
  );
  if (differing.some(({ from, to }) => visit.mayHoldRange(from) || visit.mayHoldRange(to))) {
    // Only the members tell which way a value goes between two arguments that each fit the other.
    const isForward = differing.every(
      ({ from, to }) =>
        objectsIn(to).length > 0 && from.isAssignableTo(to) && !to.isAssignableTo(from),
    );
    return isForward || parent.isOfOneDeclaration
      ? pairsOfArguments(visit, given)
      : pairsOfStructure(visit, source, true);
  }
  // With no range among the arguments, a field may still pick one by them, as `Row[Key]` does.
  const mayPick = !parent.isEnforced || given.some(({ kind }) => kind === 'any');
  if (!mayPick || !rangeSearchIn(visit.analysis.program).mayBeIn(generic)) return [];
  return fieldsOf(object).flatMap((part) => {
    const own = source.ownProperty(part.key);
    return own ? visit.pair(own.type, part, stepTo(part)) : [];
  });
}

/** A `Promise`, an `Iterable` or another type of the language, from a type of another name. */
function pairsIntoContainer(visit: Visit, source: Type): Step[] {
  const { object } = visit;
  if (!visit.mayHoldRange(object)) return ['widened'];
  const [first] = argumentsOf(object.typeArguments);
  const items = isPromise(object)
    ? source.awaited !== source && [source.awaited]
    : isIterable(object) && itemTypesOf(source);
  if (first && items) return items.map((item) => visit.pair(item, first, stepTo(first)));
  if (!visit.parent.isEnforced) return pairsFromAnything(visit);
  return visit.isRepeated ? [] : pairsOfStructure(visit, source);
}

export function pairsOfObjects(visit: Visit, source: Type): Step[] {
  const { object, parent } = visit;
  if (isOpen(source) && !source.isOfLiteral) {
    // The compiler lets `object` pass for a type whose properties are all optional.
    const isHole = source.kind === 'any' || (source.kind === 'object' && !parent.parent);
    return isHole || !parent.isEnforced ? pairsFromAnything(visit) : [];
  }
  if (object.listKind !== 'none')
    return partsOf(object).flatMap((part) => pairsAt(visit, source, part));
  const own = instanceOf(source);
  if (own && own.generic === visit.instance?.generic)
    return pairsOfInstances(visit, source, own.given);
  if (isContainer(object)) return pairsIntoContainer(visit, source);
  if (isOpen(object)) return ['widened'];
  // Overrides are claims where they are declared, and a cast to a subclass is taken on trust.
  const putsInRange = (type: Type): boolean =>
    !type.isParameter && !isInstance(type) && visit.mayHoldRange(type);
  if (
    areRelated(visit.analysis.program, source, object) &&
    ![source, object].some(({ typeArguments }) => typeArguments.some(putsInRange))
  )
    return [];
  return own && visit.isRepeated
    ? pairsOfArguments(visit, own.given)
    : pairsOfStructure(visit, source);
}
