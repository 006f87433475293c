// A member of a class meets the one that it overrides or implements.
import type { Node } from '../compiler/node.js';
import { isFunction, unwrap, walkCode } from '../compiler/syntax.js';
import { isLoose } from '../compiler/type-values.js';
import type { Named, Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfNarrowerField } from './aliases/claims.js';
import type { Claim, Obligation, Target } from './claim.js';
import { obligationsInSight } from './loose/in-sight.js';
import { isOfParameter, isOfResult, obligationsOf } from './obligations.js';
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
  if (found.length === 0 || !own.type.isAssignableTo(inherited.type)) return [];
  const isLooseResult = (each: Obligation): boolean => isLoose(each.type) && isOfResult(each);
  const method = nodesOf(own.declarations).find(
    (each) => each.kind === 'MethodDeclaration' && each.find('body'),
  );
  // An override of this method is held to the same range, so its own body may stand for it.
  return method && found.some(isLooseResult)
    ? [
        ...found.filter((each) => !isLooseResult(each)),
        ...obligationsInSight(analysis, method, targetOf(inherited)).filter(
          (each) => !isOfParameter(each),
        ),
      ]
    : found;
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

/** In `extends Meter<number>`, the type argument meets the constraint of its type parameter. */
function claimsOfTypeArguments(analysis: Analysis, supertype: Node): Claim[] {
  const { program } = analysis;
  const given = supertype.list('typeArguments');
  const [generic] =
    given.length > 0 ? nodesOf(program.typeAt(supertype).nominal?.declarations ?? []) : [];
  return given.flatMap((argument, index) => {
    const constraint = generic?.list('typeParameters')[index]?.find('constraint');
    if (!constraint) return [];
    const target = { type: program.typeAt(constraint), sources: [constraint] };
    const placement = { path: '', isEnforced: true, isOnlyRead: true };
    const obligations = obligationsOfType(
      analysis,
      argument,
      program.typeAt(argument),
      target,
      placement,
    );
    return claimOf(
      analysis,
      'any',
      argument,
      obligations.filter(({ type }) => isLoose(type)),
    );
  });
}

export function claimsOfClass(analysis: Analysis, owner: Node): Claim[] {
  const { program } = analysis;
  const heritage = supertypeNodesOf(owner);
  if (heritage.length === 0) return [];
  const supertypes = heritage.map(program.typeAt);
  // A parent may have declared a `Loose` member of its own parent again, as a plain number.
  const further = [...ancestorsOf(program, owner)]
    .flatMap(supertypeNodesOf)
    .map(program.typeAt)
    .filter((type) => mayHoldRange(program, type));
  const members = membersOfClass(owner);
  const declared = program.typeAt(owner);
  const instance =
    owner.kind === 'ClassExpression' ? (declared.constructors[0]?.result ?? declared) : declared;
  if (![instance, ...supertypes, ...further].some((type) => mayHoldRange(program, type))) return [];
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
    const hidden = (isStatic ? [] : further)
      .flatMap((type) => type.ownProperty(own.name) ?? [])
      .filter((each) => !inherited.includes(each));
    const failed = claimOf(analysis, 'any', name, [
      ...inherited.flatMap((each) => obligationsOfMember(analysis, name, own, each)),
      ...hidden
        .flatMap((each) => obligationsOfMember(analysis, name, own, each))
        .filter(({ type }) => isLoose(type)),
    ]);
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
    ...heritage.flatMap((each) => claimsOfTypeArguments(analysis, each)),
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
