// A member stands in for the one that it overrides or implements, and an implementation for each of
// its overloads.
import type { Node } from '../../compiler/node.js';
import { unwrap, walkCode } from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { NO_CONTRACT } from '../../flow/bounds/contracts.js';
import { ancestorsOf, supertypeNodesOf } from '../types/heritage.js';
import { parameterAt } from '../types/parts.js';
import { failing, type Context } from './claim.js';
import { claimsOfRedeclaration, fieldsOf } from './fields.js';
import { gapsBetween, hasByType } from './implication.js';
import type { Meetings } from './meetings.js';
import { hasInvariant } from './strays.js';
import { mayHoldBound } from './types.js';

/** `new this(…)` in a static method of a base class calls the constructor of its subclasses. */
function makesSubclasses({ contracts }: Context, owner: Node): boolean {
  let found = false;
  for (const base of ancestorsOf(contracts.program, owner))
    walkCode(base, (node) => {
      found ||=
        node.kind === 'NewExpression' && unwrap(node.get('expression')).kind === 'ThisKeyword';
    });
  return found;
}

export function meetSupertypes(context: Context, meetings: Meetings, owner: Node): void {
  const { contracts } = context;
  const { program } = contracts;
  const heritage = supertypeNodesOf(owner);
  const declared = heritage.length > 0 ? program.typeAt(owner) : undefined;
  const instance = owner.kind === 'ClassExpression' ? declared?.constructors[0]?.result : declared;
  const statics = instance?.symbol?.type;
  if (!instance || !statics) return;
  const members = [...fieldsOf(owner), ...owner.list('members')];
  const nameOfMember = (key: string): Node | undefined =>
    members.map((each) => each.find('name')).find((name) => name?.text === key);

  function meetMembers(own: Type, inherited: Type, place: Node): void {
    for (const expected of inherited.properties) {
      const member = expected.name === 'prototype' ? undefined : own.ownProperty(expected.name);
      if (member && member !== expected)
        meetings.compare(nameOfMember(member.name) ?? place, member.type, expected.type, {
          self: own,
        });
    }
  }

  for (const node of heritage) {
    const supertype = program.typeAt(node);
    const base = program.typeAt(node.find('expression') ?? node);
    if (mayHoldBound(context, instance) || mayHoldBound(context, supertype))
      meetMembers(instance, supertype, node);
    const invariants = contracts.invariantsOf(supertype);
    for (const limit of invariants) {
      if (!hasInvariant(context, instance, limit) && !hasByType(context, instance, limit))
        meetings.claims.push(
          failing(nameOfMember(limit.key) ?? node, {
            reason: 'invariant',
            limit,
            name: limit.key,
            path: '',
          }),
        );
    }
    // After `extends` stands a constructor, and after `implements` the type of an instance.
    if (base.constructors.length === 0) continue;
    meetings.claims.push(...claimsOfRedeclaration(context, owner, invariants));
    meetMembers(statics, base, node);
    const [own] = statics.constructors;
    const hasBounds = !!own && contracts.ofSignature(own) !== NO_CONTRACT;
    const [gap] =
      hasBounds && makesSubclasses(context, owner)
        ? gapsBetween(context, own, base.constructors[0], {})
        : [];
    if (gap) meetings.claims.push(failing(contracts.declarationOf(own!)!, { ...gap, path: '' }));
  }
}

export function meetOverloads(context: Context, meetings: Meetings, owner: Node): void {
  const { contracts } = context;
  const { program } = contracts;
  const name = owner.find('name');
  const overloads = owner.parent!.children.filter(
    (each) =>
      each.kind === owner.kind &&
      !each.find('body') &&
      each.find('name')?.text === name?.text &&
      each.hasModifier('StaticKeyword') === owner.hasModifier('StaticKeyword'),
  );
  const own = overloads.length > 0 && program.signatureDeclaredBy(owner);
  const self =
    owner.kind === 'MethodDeclaration' ? contracts.readings.typeOfOwner(owner) : undefined;
  for (const overload of overloads) {
    const expected = program.signatureDeclaredBy(overload);
    if (!own || !expected) continue;
    const place = overload.find('name') ?? overload;
    const [gap] = gapsBetween(context, own, expected, { self });
    if (gap) meetings.claims.push(failing(place, { ...gap, path: '' }));
    own.parameters.forEach((_, position) => {
      const [taken, given] = [own, expected].map((each) => parameterAt(each, position)?.type);
      if (taken && given) meetings.compare(place, given, taken);
    });
    meetings.compare(place, own.result, expected.result);
  }
}
