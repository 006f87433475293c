import ts from 'typescript';
import { isOurs } from './package-files.js';

const NUMERIC = ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike;
const LITERAL = ts.TypeFlags.NumberLiteral | ts.TypeFlags.BigIntLiteral;

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

/** The members of a union, with a type parameter standing for its constraint. */
export const constrainedMembers = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] =>
  membersOf(type).flatMap((member) => membersOf(checker.getBaseConstraintOfType(member) ?? member));

export const isNumeric = (member: ts.Type): boolean =>
  member.isIntersection() ? member.types.some(isNumeric) : (member.flags & NUMERIC) !== 0;

/** `number` or `bigint` itself, which takes every result of arithmetic. */
export const isPlain = (member: ts.Type): boolean =>
  (member.flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt)) !== 0;

/** A number or a bigint that carries one of the range brands. */
export const isBranded = (member: ts.Type): boolean =>
  member.isIntersection() &&
  isNumeric(member) &&
  member.getProperties().some(({ declarations }) => declarations?.some(isOurs));

/** The number and bigint literals among `members`, as text. Enum members do not count. */
export const literalsOf = (checker: ts.TypeChecker, members: readonly ts.Type[]): Set<string> =>
  new Set(
    members
      // A named definition tags each of its literals.
      .flatMap((member) => (member.isIntersection() ? member.types : member))
      .filter(({ flags }) => flags & LITERAL && !(flags & ts.TypeFlags.EnumLiteral))
      .map((member) => checker.typeToString(member)),
  );

export const typeArgumentsOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] =>
  type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];

/** The properties of `owner` that a key of type `key` can name. */
export const propertiesAt = (checker: ts.TypeChecker, owner: ts.Type, key: ts.Type): ts.Symbol[] =>
  constrainedMembers(checker, key).flatMap((name) => {
    const apparent = checker.getApparentType(checker.getNonNullableType(owner));
    const property =
      name.isStringLiteral() || name.isNumberLiteral()
        ? checker.getPropertyOfType(apparent, `${name.value}`)
        : name.flags & ts.TypeFlags.UniqueESSymbol
          ? apparent
              .getProperties()
              .find(
                ({ escapedName }) => escapedName === (name as ts.UniqueESSymbolType).escapedName,
              )
          : undefined;
    return property ?? [];
  });
