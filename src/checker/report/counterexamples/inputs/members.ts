// What the declarations say of the members of an input.
import { membersAt, type Member } from '../../../compiler/members.js';
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import { isClass } from '../../../compiler/syntax.js';
import type { Named, Type } from '../../../compiler/types.js';

/** The compilers put a prefix before a private name. */
export const keyOf = ({ name }: Named): string => name.replace(/^.*@#/, '#');

export function memberAt(owner: Type, key: string): Member | undefined {
  if (!key.startsWith('#')) return membersAt(owner, key)[0];
  const symbol = owner.properties.find((each) => keyOf(each) === key);
  return symbol && { owner, type: symbol.type, symbol };
}

export const declarationsOf = memoize((symbol: Named) =>
  symbol.declarations.filter(({ provenance }) => provenance === 'project').map(({ node }) => node),
);

/** The method or the accessor of a class that implements a member. */
export const codeOf = (member: Member | undefined, kind: Node['kind']): Node | undefined =>
  member?.symbol &&
  declarationsOf(member.symbol).find(
    (each) => each.kind === kind && each.find('body') && isClass(each.parent!),
  );

export const isReadonly = (member: Member | undefined): boolean =>
  !!member?.symbol &&
  declarationsOf(member.symbol).some((each) => each.hasModifier('ReadonlyKeyword'));
