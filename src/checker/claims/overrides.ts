// A member of a class meets the one that it overrides or implements.
import type { Node } from '../compiler/node.js';
import { isFunction, unwrap, walkCode } from '../compiler/syntax.js';
import type { Named, Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfNarrowerField } from './aliases/claims.js';
import type { Claim, Obligation, Target } from './claim.js';
import { obligationsOf } from './obligations.js';
import { claimOf } from './prove.js';
import { obligationsOfType } from './types/compare.js';
import { ancestorsOf, isWritable, supertypeNodesOf, writtenTypeOf } from './types/heritage.js';
import { mayHoldRange } from './types/may-hold.js';
import { isLimited, nodesOf } from './types/parts.js';

const targetOf = (member: Named, type: Type = member.type): Target => ({
  type,
  sources: nodesOf(member.declarations),
});

/** What a member that is declared at `name` must show, to stand in for another. */
export function obligationsOfMember(
  analysis: Analysis,
  name: Node,
  own: Named,
  inherited: Named,
): Obligation[] {
  const { program } = analysis;
  if (name.parent!.kind === 'SetAccessor') {
    const taken = writtenTypeOf(program, own);
    return isWritable(inherited)
      ? obligationsOfType(analysis, name, writtenTypeOf(program, inherited), targetOf(own, taken), {
          path: ', when it is set,',
        })
      : [];
  }
  const found = obligationsOfType(analysis, name, own.type, targetOf(inherited), {
    path: '',
    isEnforced: true,
  });
  const hasLeft = isLimited(inherited.type) && analysis.hasLeftType(own.type, name.parent!);
  if (hasLeft)
    return obligationsOfType(analysis, name, 'unknown', targetOf(inherited), { path: '' });
  return found.length > 0 && own.type.isAssignableTo(inherited.type) ? found : [];
}

const membersOfClass = (owner: Node): Node[] =>
  owner
    .list('members')
    .flatMap((member) =>
      member.kind === 'Constructor'
        ? member.list('parameters').filter((each) => each.list('modifiers').length > 0)
        : member.find('name')
          ? [member]
          : [],
    );

/** `new this(…)` in a static method of a base class calls the constructor of its subclasses. */
function claimsOfConstructor(analysis: Analysis, owner: Node): Claim[] {
  const { program } = analysis;
  const own = owner
    .list('members')
    .find((member) => member.kind === 'Constructor' && member.find('body'));
  const taken =
    own
      ?.list('parameters')
      .map((each) => ({ type: program.typeAt(each.get('name')), sources: [each] })) ?? [];
  if (!taken.some(({ type }) => mayHoldRange(program, type))) return [];
  const obligations: Obligation[] = [];
  for (const member of [...ancestorsOf(program, owner)].flatMap((each) => each.list('members'))) {
    if (!member.hasModifier('StaticKeyword')) continue;
    walkCode(member, (node) => {
      if (node.kind !== 'NewExpression' || unwrap(node.get('expression')).kind !== 'ThisKeyword')
        return;
      node
        .list('arguments')
        .forEach((argument, index) =>
          obligations.push(
            ...(taken[index] ? obligationsOf(analysis, argument, taken[index]) : []),
          ),
        );
    });
  }
  return claimOf(analysis, 'any', own!, obligations);
}

export function claimsOfClass(analysis: Analysis, owner: Node): Claim[] {
  const { program } = analysis;
  const heritage = supertypeNodesOf(owner);
  if (heritage.length === 0) return [];
  const supertypes = heritage.map(program.typeAt);
  const members = membersOfClass(owner);
  const declared = program.typeAt(owner);
  const instance =
    owner.kind === 'ClassExpression' ? (declared.constructors[0]?.result ?? declared) : declared;
  if (![instance, ...supertypes].some((type) => mayHoldRange(program, type))) return [];
  const statics = (): Type[] =>
    heritage
      .flatMap((each) => (each.find('expression') ? program.typeAt(each.get('expression')) : []))
      .filter(({ kind }) => kind !== 'any');

  const claims = members.flatMap((member) => {
    const name = member.get('name');
    const isStatic = member.hasModifier('StaticKeyword');
    const own = member.kind === 'Parameter' ? instance.property(name.text) : program.symbolAt(name);
    // Of several overloads, the first stands for all.
    if (!own || (own.is('Method') && nodesOf(own.declarations)[0] !== member)) return [];
    const inherited = (isStatic ? statics() : supertypes).flatMap(
      (type) => type.ownProperty(own.name) ?? [],
    );
    const failed = claimOf(
      analysis,
      'any',
      name,
      inherited.flatMap((each) => obligationsOfMember(analysis, name, own, each)),
    );
    return isFunction(member)
      ? failed
      : [
          ...failed,
          ...inherited.flatMap((each) => claimsOfNarrowerField(analysis, name, own, each)),
        ];
  });
  return [
    ...claims,
    ...claimsOfInherited(analysis, owner, instance),
    ...claimsOfConstructor(analysis, owner),
  ];
}

/** A class can implement an interface with a member that it inherits. */
function claimsOfInherited(analysis: Analysis, owner: Node, instance: Type): Claim[] {
  const { program } = analysis;
  const heritage = supertypeNodesOf(owner);
  return heritage.slice(1).flatMap((node) => {
    const obligations = program.typeAt(node).properties.flatMap((expected) => {
      const own = instance.ownProperty(expected.name);
      const isInherited =
        own && own !== expected && !nodesOf(own.declarations).some((each) => owner.contains(each));
      return isInherited
        ? obligationsOfType(analysis, node, own.type, targetOf(expected), {
            path: `'s ${own.name}`,
            isEnforced: true,
          })
        : [];
    });
    return claimOf(analysis, 'any', node, obligations);
  });
}
