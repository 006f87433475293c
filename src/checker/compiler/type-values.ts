// Reads a type as the values that it allows.
import { doubleAfter, doubleBefore, type BigBound } from '../values/intervals.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  ANYTHING,
  bigintsBetween,
  exactly,
  FINITE,
  Flag,
  flagged,
  hasNumerics,
  isWithin,
  join,
  joinAll,
  meet,
  NOTHING,
  NULLISH,
  numericsOf,
  numbersBetween,
  OBJECT,
  SAFE_INTEGER,
  STRING,
  UNDEFINED,
  valueOf,
  withBothZeros,
  withoutFlags,
  type Value,
} from '../values/value.js';
import { memoize } from './memo.js';
import type { Type } from './types.js';

/** The name of the interface, if `type` is one of this package's. */
export function ownInterface(type: Type): string | undefined {
  const { nominal } = type;
  return nominal?.isFrom('ts-subrange') ? nominal.name : undefined;
}

const isBrand = (type: Type): boolean =>
  ['Bounds', 'IntBounds', 'LooseBounds'].includes(ownInterface(type) ?? '');

/** The `Range` of each `Loose<Range>` that one member of a union is. */
export const looseRangesOf = ({ parts }: Type): Type[] =>
  parts.flatMap((part) => (ownInterface(part) === 'LooseBounds' ? part.typeArguments[0]! : []));

/** Whether a type is a `Loose` range, or a union with one. The compiler lets any number into it. */
export const isLoose: (type: Type) => boolean = memoize((type: Type) =>
  type.constraint.members.some(
    (member) => member.kind === 'intersection' && looseRangesOf(member).length > 0,
  ),
);

function bigintsIn(low: string, isLowOpen: boolean, high: string, isHighOpen: boolean): Value {
  const read = (text: string, step: bigint): BigBound =>
    /^-?\d+$/.test(text) ? BigInt(text) + step : Number(text);
  const [min, max] = [read(low, isLowOpen ? 1n : 0n), read(high, isHighOpen ? -1n : 0n)];
  const isReadable = [min, max].every(
    (end) => typeof end === 'bigint' || Math.abs(end) === Infinity,
  );
  return isReadable ? bigintsBetween(min, max) : NOTHING;
}

/** The numbers and bigints between the bounds of a brand, if `type` is one whose text is known. */
const brandValues: (type: Type) => Value | undefined = memoize((type: Type): Value | undefined => {
  if (!isBrand(type)) return undefined;
  const [loose] = looseRangesOf(type);
  if (loose) return valuesOf(loose);
  const text = type.typeArguments[0]?.literal;
  const found = typeof text === 'string' && /^([[(])(\S+), (\S+)([\])])$/.exec(text);
  if (!found) return undefined;
  const [, left, low = '', high = '', right] = found;
  const numbers = numbersBetween(
    left === '(' ? doubleAfter(Number(low)) : Number(low),
    right === ')' ? doubleBefore(Number(high)) : Number(high),
  );
  return join(
    withBothZeros(meet(numbers, ownInterface(type) === 'IntBounds' ? SAFE_INTEGER : FINITE)),
    bigintsIn(low, left === '(', high, right === ')'),
  );
});

export const isBranded: (type: Type) => boolean = memoize((type: Type) =>
  type.kind === 'generic'
    ? type.constraint !== type && isBranded(type.constraint)
    : type.kind === 'union' || type.kind === 'intersection'
      ? (type.kind === 'union' ? type.members : type.parts).some(isBranded)
      : isBrand(type),
);

/** Whether the numbers of a type carry a mark besides their range, such as a name. */
export const isTagged = (type: Type): boolean =>
  type.constraint.members.some(
    (member) =>
      hasNumerics(valuesOf(member)) &&
      member.parts.length > 1 &&
      member.parts.some(
        (part) => part.kind === 'object' && !isBrand(part) && ownInterface(part) !== 'Passed',
      ),
  );

function literalValues(literal: Type['literal']): Value {
  if (typeof literal === 'boolean') return flagged(literal ? Flag.true : Flag.false);
  return typeof literal === 'string' ? STRING : withBothZeros(exactly(literal!));
}

/** Primitives are assignable to `{}`, `Object`, `Number`, and any interface that they happen to fit. */
function objectValues(type: Type): Value {
  if (type.listKind !== 'none') return OBJECT;
  const isOfNumbers = ({ name }: { name: string }): boolean =>
    name in Number.prototype || name.startsWith('__@toStringTag');
  const required = type.properties.filter((property) => !property.is('Optional'));
  if (required.length === 0 && type.signatures.length > 0) return OBJECT;
  if (required.every(isOfNumbers) && type.indexes.length === 0)
    return withoutFlags(ANYTHING, NULLISH);
  return required.every(({ name }) => name in String.prototype || name.startsWith('__@'))
    ? flagged(Flag.object | Flag.string)
    : OBJECT;
}

function unionValues({ members }: Type): Value {
  // Most members of a range are whole literals, which need no value each.
  const isInteger = ({ literal }: Type): boolean => Number.isInteger(literal);
  const integers = members
    .filter(isInteger)
    .map(({ literal }) => ({ min: literal as number, max: literal as number }));
  const others = members.filter((member) => !isInteger(member)).map(valuesOf);
  return joinAll([withBothZeros(valueOf({ integers })), ...others]);
}

function intersectionValues({ parts }: Type): Value {
  const limits = parts.flatMap((part) =>
    part.kind === 'object' ? (brandValues(part) ?? []) : valuesOf(part),
  );
  if (limits.length > 0 && parts.some(({ kind }) => kind !== 'object')) return limits.reduce(meet);
  return parts.map(valuesOf).reduce(meet);
}

/** Every value of a type. For a generic type, every value that any instance of it has. */
export const valuesOf: (type: Type) => Value = memoize((type: Type): Value => {
  switch (type.kind) {
    case 'literal':
      return literalValues(type.literal);
    case 'number':
      return ANY_NUMBER;
    case 'bigint':
      return ANY_BIGINT;
    case 'string':
      return STRING;
    case 'symbol':
      return OBJECT;
    case 'undefined':
      return UNDEFINED;
    case 'null':
      return flagged(Flag.null);
    case 'never':
      return NOTHING;
    case 'union':
      return unionValues(type);
    case 'intersection':
      return intersectionValues(type);
    case 'object':
      return brandValues(type) ?? objectValues(type);
    case 'generic':
      return type.constraint === type ? ANYTHING : valuesOf(type.constraint);
    case 'any':
    case 'unknown':
      return ANYTHING;
  }
});

/** Whether a type has a number or a bigint among its members, as opposed to `{}` or `unknown`. */
const mayBeNumeric = (type: Type): boolean =>
  type.constraint.members.some(({ parts }) =>
    parts.some(
      (part) =>
        part.kind === 'number' ||
        part.kind === 'bigint' ||
        typeof part.literal === 'number' ||
        typeof part.literal === 'bigint' ||
        (part.constraint !== part && mayBeNumeric(part.constraint)),
    ),
  );

/** Whether a type has some numbers or bigints, and not all of them. */
export const limitsNumbers: (type: Type) => boolean = memoize((type: Type) => {
  if (!mayBeNumeric(type)) return false;
  const values = valuesOf(type);
  return [ANY_NUMBER, ANY_BIGINT].some(
    (all) => hasNumerics(meet(all, values)) && !isWithin(all, values),
  );
});

/** Whether the values of a type are known exactly, and do not hang on a type parameter. */
export const isConcrete: (type: Type) => boolean = memoize((type: Type) =>
  type.members.every(({ parts }) => parts.every(({ kind }) => kind !== 'generic')),
);

/** Whether `target` is a `Loose` range that some number of `source` may lie outside. */
export function exceedsLoose(source: Type, target: Type): boolean {
  if (source === target || !isLoose(target)) return false;
  if (isConcrete(target)) return !isWithin(numericsOf(valuesOf(source)), valuesOf(target));
  // The range is a type parameter, so only a value that has that type is sure to fit.
  const ranges = target.members.flatMap(looseRangesOf);
  const fits = (type: Type): boolean => ranges.some((range) => type.isAssignableTo(range));
  return source.members.some(
    (member) =>
      hasNumerics(valuesOf(member)) &&
      !target.members.includes(member) &&
      ![member, ...looseRangesOf(member)].some(fits),
  );
}

/** Whether the compiler holds every number of `source` to the range `target`. */
export const isEnforcedOn = (source: Type, target: Type): boolean =>
  source.isAssignableTo(target) && !exceedsLoose(source, target);
