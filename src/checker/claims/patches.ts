// The compiler takes an optional property of a spread for one that is absent or has a value. But
// `{ gain: undefined }` has the same type, and its `undefined` is copied over the default.
import { membersAt, membersOfAccess, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { isBinary, isProperty, valueOfProperty, writerOf } from '../compiler/syntax.js';
import type { Named, Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim, ClaimKind } from './claim.js';
import { mayHoldRange } from './types/may-hold.js';
import { isLimited, nodesOf } from './types/parts.js';

const mayBeUndefined = (type: Type): boolean =>
  type.members.some(({ kind }) => kind === 'undefined');

/** Code of the project that puts `undefined` into an optional property of this declaration. */
function findUndefinedStore(program: Program, patch: Type, property: Named): Node | undefined {
  const declared = nodesOf(property.declarations);
  const isSame = ({ symbol }: { symbol?: Named }): boolean =>
    !!symbol?.is('Optional') &&
    nodesOf(symbol.declarations).some((node) => declared.includes(node));
  const isInLiteral = (each: Node): boolean => {
    if (
      !isProperty(each) ||
      writerOf(each.parent!) ||
      !mayBeUndefined(program.typeAt(valueOfProperty(each)))
    )
      return false;
    const expected = program.expectedType(each.parent!);
    return expected
      ? membersAt(expected, property.name).some(isSame)
      : program.typeAt(each.parent!).isAssignableTo(patch);
  };
  const isAssigned = (access: Node): boolean => {
    const writer = writerOf(access);
    return (
      !!writer &&
      isBinary(writer, '=') &&
      mayBeUndefined(program.typeAt(writer.get('right'))) &&
      membersOfAccess(program, access).some(isSame)
    );
  };
  return (
    program.named('declarations', property.name).find(isInLiteral) ??
    program.named('accesses', property.name).find(isAssigned)
  );
}

/** The claim that fails if `patch`, copied into an object of type `result`, may put `undefined` in a range. */
export function claimsOfPatch(
  analysis: Analysis,
  kind: ClaimKind,
  patch: Node,
  result: Type,
  source: Node,
  overridden: readonly string[] = [],
): Claim[] {
  const { program } = analysis;
  if (!program.hasStrictNulls || !mayHoldRange(program, program.typeAt(patch))) return [];
  for (const type of presentMembers(program.typeAt(patch))) {
    for (const property of type.properties.filter(
      (each) => each.is('Optional') && !overridden.includes(each.name),
    )) {
      const isNeeded = membersAt(result, property.name).some(
        (each) =>
          each.type &&
          isLimited(each.type) &&
          !mayBeUndefined(each.type) &&
          analysis.isRange(each.type, [...nodesOf(property.declarations), source]),
      );
      const store = isNeeded && findUndefinedStore(program, type, property);
      if (!store) continue;
      const subject = { path: `.${property.name}`, type: property.type };
      return [{ kind, node: patch, failure: { reason: 'undefined', node: patch, subject, store } }];
    }
  }
  return [];
}
