// What the declarations say of the members of an input.
import { membersAt, type Member } from '../../../compiler/members.js';
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import { isClass, walk } from '../../../compiler/syntax.js';
import type { Named, Type } from '../../../compiler/types.js';
import type { Analysis } from '../../../flow/analysis.js';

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

const namedBoundsIn = memoize(({ program }: Analysis) =>
  memoize((declaration: Node): boolean => {
    const annotation = declaration.find('type');
    let found = false;
    if (!annotation) return false;
    walk(annotation, (node) => {
      if (node.kind !== 'TypeQuery' || node.parent!.kind !== 'TypeReference') return;
      const { kind, listKind } = program.typeAt(node);
      found ||= kind === 'object' ? listKind !== 'none' : kind !== 'literal';
    });
    return found;
  }),
);

/** Whether a declaration ties its value to another, as `IntInRange<0, typeof total>` does. Its type does not. */
export const hasNamedBound = (analysis: Analysis, declaration: Node): boolean =>
  namedBoundsIn(analysis)(declaration);
