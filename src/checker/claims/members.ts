// A member of a class meets the one that it overrides, and a member of an object literal the one
// that the literal's place expects.
import { keysOf, membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import {
  isAccessor,
  isFunction,
  isObjectOrArray,
  isProperty,
  isWrapper,
  nameOf,
  unwrap,
  walkCode,
} from '../compiler/syntax.js';
import type { Named, Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfNarrowerField } from './aliases.js';
import type { Claim, Obligation, Target } from './claim.js';
import { expectationOf } from './expectations.js';
import { isUnderCast, obligationsOfFunction } from './meetings.js';
import { obligationsOf } from './obligations.js';
import { claimsOfPatch } from './patches.js';
import { claimOf } from './prove.js';
import { obligationsOfType } from './types/compare.js';
import { ancestorsOf, supertypeNodesOf, writtenTypeOf } from './types/heritage.js';
import { mayHoldRange } from './types/may-hold.js';
import { into, isLimited, nodesOf } from './types/parts.js';

const targetOf = (member: Named, type: Type = member.type): Target => ({
  type,
  sources: nodesOf(member.declarations),
});

/** What a member that is declared at `name` must show, to stand in for another. */
function obligationsOfMember(
  analysis: Analysis,
  name: Node,
  own: Named,
  inherited: Named,
): Obligation[] {
  const { program } = analysis;
  if (name.parent!.kind === 'SetAccessor') {
    const taken = writtenTypeOf(program, own);
    const isWritable =
      inherited.is('SetAccessor') ||
      !(
        inherited.is('GetAccessor') ||
        nodesOf(inherited.declarations).some((node) => node.hasModifier('ReadonlyKeyword'))
      );
    return isWritable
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

/** Whether a literal gives its own type to something, whatever is expected of it. */
export function keepsOwnType(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'SatisfiesExpression') return parent.parent!.kind !== 'ExpressionStatement';
  if (isObjectOrArray(parent) || isProperty(parent) || isWrapper(parent))
    return keepsOwnType(parent);
  return parent.kind === 'VariableDeclaration' && !parent.find('type');
}

/** A spread, or a key that may be one of several names: the compiler does not see what it replaces. */
function isUncertain(program: Program, property: Node): boolean {
  if (property.kind === 'SpreadAssignment') return true;
  const key = property.get('name');
  const keys =
    nameOf(key) === undefined ? keysOf(program.typeAt(key.get('expression'))) : [key.text];
  return keys.length > 1 || typeof keys[0] !== 'string';
}

function claimsOfMethods(analysis: Analysis, literal: Node, expected: Target): Claim[] {
  const { program } = analysis;
  return literal.children.filter(isFunction).flatMap((member) => {
    const name = member.get('name');
    const own = program.symbolAt(name);
    const obligations = membersAt(expected.type, own?.name ?? name.text).flatMap(
      ({ type, symbol }) => {
        if (!type) return [];
        if (isAccessor(member))
          return own && symbol
            ? obligationsOfMember(analysis, name, own, symbol)
            : obligationsOfType(
                analysis,
                name,
                program.typeAt(name),
                { ...expected, type },
                { path: '', isEnforced: true },
              );
        return obligationsOfFunction(
          analysis,
          member,
          into(expected, { type, declarations: symbol?.declarations ?? [] }),
          name,
        );
      },
    );
    return claimOf(analysis, 'any', name, obligations);
  });
}

export function claimsOfLiteral(analysis: Analysis, literal: Node): Claim[] {
  const { program } = analysis;
  const uncertain = literal.children.filter((property) => isUncertain(program, property));
  if ((uncertain.length === 0 && !literal.children.some(isFunction)) || isUnderCast(literal))
    return [];
  const expected = expectationOf(program, literal);
  const ofMethods = expected ? claimsOfMethods(analysis, literal, expected) : [];
  if (uncertain.length === 0) return ofMethods;

  const own = program.typeAt(literal);
  const spreads = uncertain.flatMap((each) => each.find('expression') ?? []);
  const targets = [
    ...(expected && mayHoldRange(program, expected.type) && own.isAssignableTo(expected.type)
      ? [expected]
      : []),
    ...((!expected || keepsOwnType(literal)) &&
    literal.children.length > 1 &&
    mayHoldRange(program, own)
      ? [{ type: own, sources: spreads }]
      : []),
  ];
  const claims = claimOf(
    analysis,
    'any',
    literal,
    targets.flatMap((target) => obligationsOf(analysis, literal, target, uncertain)),
  );
  if (claims[0]?.failure) return [...ofMethods, ...claims];
  const patched = targets.flatMap(({ type }) =>
    spreads.flatMap((spread) => {
      const later = literal.children
        .filter(({ end }) => end > spread.end)
        .flatMap((each) => each.find('name')?.text ?? []);
      return claimsOfPatch(analysis, 'any', spread, type, literal, later);
    }),
  );
  return [...ofMethods, ...claims, ...patched];
}
