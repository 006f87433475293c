// Which classes and interfaces a class extends or implements.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isClass } from '../../compiler/syntax.js';
import type { Named, Type } from '../../compiler/types.js';
import { nodesOf } from './parts.js';

export const supertypeNodesOf = (owner: Node): Node[] =>
  owner.list('heritageClauses').flatMap(({ children }) => children);

/** The class or the interface that declares a member. A parameter property stands one level deeper. */
export const ownerOf = (member: Node): Node =>
  member.kind === 'Parameter' ? member.parent!.parent! : member.parent!;

const ancestorsIn = memoize((program: Program) =>
  memoize((owner: Node): ReadonlySet<Node> => {
    const found = new Set([owner]);
    for (const each of found) {
      const types = supertypeNodesOf(each).flatMap((node) => program.typeAt(node).parts);
      for (const node of types.flatMap(({ symbol }) => nodesOf(symbol?.declarations ?? [])))
        found.add(node);
    }
    found.delete(owner);
    return found;
  }),
);

/** The declarations that a class or an interface derives from, the nearest first. */
export const ancestorsOf = (program: Program, owner: Node): ReadonlySet<Node> =>
  ancestorsIn(program)(owner);

export const isInstance = ({ nominal }: Type): boolean => !!nominal?.is('Class');

/** Whether one of two types is a class that extends or implements the other. */
export function areRelated(program: Program, a: Type, b: Type): boolean {
  const derives = (own: Type, base: Type): boolean =>
    isInstance(own) &&
    !!base.nominal &&
    nodesOf(own.nominal!.declarations).some((owner) =>
      nodesOf(base.nominal!.declarations).some((each) => ancestorsOf(program, owner).has(each)),
    );
  return derives(a, b) || (isInstance(a) && derives(b, a));
}

/** Whether one member overrides or implements another, in a class of the project that is not generic. */
export function overrides(program: Program, own: Named, inherited: Named): boolean {
  const [first] = own.declarations;
  const owner = first?.provenance === 'project' ? ownerOf(first.node) : undefined;
  return (
    !!owner &&
    isClass(owner) &&
    owner.list('typeParameters').length === 0 &&
    nodesOf(inherited.declarations).some((each) => ancestorsOf(program, owner).has(ownerOf(each)))
  );
}

/** The type that a write to a member must have. A setter may take another than its getter gives. */
export function writtenTypeOf(program: Program, member: Named): Type {
  const setter = member.is('SetAccessor')
    ? nodesOf(member.declarations).find(({ kind }) => kind === 'SetAccessor')
    : undefined;
  const parameter = setter?.list('parameters')[0];
  const taken = parameter && program.typeAt(parameter.get('name'));
  return taken && taken.members.every(({ kind }) => kind !== 'generic') ? taken : member.type;
}

export const isWritable = (member: Named): boolean =>
  member.is('Accessor')
    ? member.is('SetAccessor')
    : !nodesOf(member.declarations).some((node) => node.hasModifier('ReadonlyKeyword'));
