import type ts from 'typescript';
import { constrainedMembers, isBranded, isPlain, literalsOf } from './numeric-types.js';
import { traceOrigins } from './origins.js';
import { isOurs } from './package-files.js';

const isSubset = (part: Set<string>, whole: Set<string>): boolean =>
  [...part].every((literal) => whole.has(literal));

/** Whether `type` is a range type. `sources` are the nodes that it is, or is part of, the type of. */
export function isRange(
  checker: ts.TypeChecker,
  type: ts.Type,
  sources: readonly ts.Node[],
): boolean {
  const members = constrainedMembers(checker, type);
  if (members.some(isPlain)) return false;
  if (members.some(isBranded)) return true;
  const literals = literalsOf(checker, members);
  if (literals.size === 0) return false;

  const aliases = type.aliasSymbol?.declarations?.filter((alias) => !isOurs(alias)) ?? [];
  const { ranges, written } = traceOrigins(checker, [...sources, ...aliases]);
  const isSame = (other: Set<string>): boolean =>
    other.size === literals.size && isSubset(other, literals);
  if (ranges.some(isSame)) return true;
  // Narrowed, as in `Exclude<Die, 1>`, or added to, as in `Die | 0`.
  return (
    !written.some(isSame) &&
    ranges.some((range) => isSubset(literals, range) || isSubset(range, literals))
  );
}
