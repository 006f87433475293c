// What an input may be, in an order that is the same on every compiler.
import { memoize } from '../../../compiler/memo.js';
import { valuesOf } from '../../../compiler/type-values.js';
import type { Type } from '../../../compiler/types.js';
import {
  ANY_NUMBER,
  Flag,
  flagOf,
  joinAll,
  NOTHING,
  NULLS,
  numericsOf,
  UNDEFINEDS,
  type Value,
} from '../../../values/value.js';

/** An object to be made: one of a type, or an object or an array of `any`. */
export interface Shape {
  readonly of: Type | 'object' | 'array';
}

export type Choice = number | bigint | string | boolean | null | undefined | Shape;

export interface Domain {
  readonly numerics: Value;
  readonly hasAllStrings?: boolean;
  /** What else it has, the plainest first. */
  readonly others: readonly Choice[];
}

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** Whether a concrete value is a member of an abstract one, with −0 taken for 0. */
export function isAmong(value: unknown, { reals, integers, bigints, flags }: Value): boolean {
  if (typeof value === 'bigint')
    return bigints.some(({ min, max }) => min <= value && value <= max);
  if (typeof value !== 'number') return (flags & flagOfOther(value)) !== 0;
  if (!Number.isFinite(value)) return (flags & flagOf(value)) !== 0;
  if (value === 0 && flags & Flag.negativeZero) return true;
  const holds = ({ min, max }: { min: number; max: number }): boolean =>
    min <= value && value <= max;
  return reals.some(holds) || (Number.isInteger(value) && integers.some(holds));
}

function flagOfOther(value: unknown): number {
  if (value === undefined) return UNDEFINEDS;
  if (value === null) return NULLS;
  if (typeof value === 'boolean') return value ? Flag.true : Flag.false;
  return typeof value === 'string' ? Flag.string : Flag.object;
}

export function allows({ numerics, hasAllStrings, others }: Domain, choice: Choice): boolean {
  if (Object.is(choice, -0)) return (numerics.flags & Flag.negativeZero) !== 0;
  if (isNumeric(choice)) return isAmong(choice, numerics);
  return (typeof choice === 'string' && !!hasAllStrings) || others.includes(choice);
}

export const domainOfValues: (values: Value) => Domain = memoize((values: Value) => ({
  numerics: numericsOf(values),
  others: [],
}));

export const NO_OR_YES: Domain = { numerics: NOTHING, others: [false, true] };

/** No infinity and no NaN, since most values of type `any` come from JSON. */
export const ANY: Domain = {
  numerics: { ...ANY_NUMBER, flags: 0 },
  others: [{ of: 'object' }, { of: 'array' }, 'a', null],
};

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Tells the members of a union apart by their properties and tags. */
const signatureOf = (type: Type): string =>
  type.listKind === 'none'
    ? type.typedProperties
        .filter(({ name }) => !name.startsWith('__'))
        .map(({ name, type }) => `${name}:${type.literal ?? ''}`)
        .sort()
        .join()
    : `[${type.typeArguments.map(({ kind }) => kind).join()}]`;

const isPrimitive = ({ parts }: Type): boolean =>
  parts.some(({ constraint }) => constraint.kind !== 'object' && constraint.kind !== 'generic');

const isUntyped = ({ constraint: { kind } }: Type): boolean =>
  kind === 'any' || kind === 'unknown' || kind === 'generic';

/** A template literal type has the kind of `string`, but is not the type that its methods return. */
const isPlainString = (type: Type): boolean =>
  type.kind === 'string' && type.property('trim')?.type.signatures[0]?.result === type;

export const isPlainNumber = ({ members }: Type): boolean =>
  members.some(({ kind }) => kind === 'number');

export const domainOf: (type: Type) => Domain = memoize((type: Type) => {
  if (isUntyped(type)) return ANY;
  const members = type.members.flatMap(({ constraint }) => constraint.members);
  const has = (kind: Type['kind']): boolean => members.some((each) => each.kind === kind);
  const literals = members.map(({ literal }) => literal);
  const objects = members.filter((each) => each.kind !== 'generic' && !isPrimitive(each));
  if (objects.length > 1) objects.sort((a, b) => compareTexts(signatureOf(a), signatureOf(b)));
  return {
    numerics: numericsOf(joinAll(members.filter(isPrimitive).map(valuesOf))),
    hasAllStrings: members.some(isPlainString),
    others: [
      ...[false, true].filter((each) => literals.includes(each)),
      ...literals.filter((each) => typeof each === 'string').sort(),
      ...objects.map((of) => ({ of })),
      ...(has('undefined') ? [undefined] : []),
      ...(has('null') ? [null] : []),
    ],
  };
});
