// A spread and a `yield*` hand on the items of a list, so each of those meets a type.
import { membersAt, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isCall, unitOf } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { itemTypesOf } from '../library/types.js';
import type { Obligation, Target } from './claim.js';
import { expectationOf } from './expectations.js';
import { obligationsOfType } from './types/compare.js';
import { into, parameterAt } from './types/parts.js';

/** A spread may fill any of the parameters from its own place on. */
export function obligationsOfSpread(analysis: Analysis, spread: Node): Obligation[] {
  const { program } = analysis;
  const [call, list] = [spread.parent!, spread.get('expression')];
  const type = program.typeAt(list);
  const itemsAt = (index: number): readonly Type[] =>
    type.listKind === 'tuple'
      ? membersAt(type, `${index}`).flatMap((each) => each.type ?? [])
      : (itemTypesOf(type) ?? [program.typeAt(spread)]);
  const meet = (index: number, target: Target | undefined, path: string): Obligation[] =>
    target
      ? itemsAt(index).flatMap((item) =>
          obligationsOfType(analysis, list, item, target, { path, isEnforced: true }),
        )
      : [];
  if (!isCall(call))
    return (itemTypesOf(type) ?? [program.typeAt(spread)]).flatMap((item) => {
      const target = expectationOf(program, spread);
      return target
        ? obligationsOfType(analysis, list, item, target, { path: '[number]', isEnforced: true })
        : [];
    });
  const signature = program.signatureOf(call);
  const first = call.list('arguments').indexOf(spread);
  const count = Math.max(
    (signature?.parameters.length ?? 0) - first,
    type.listKind === 'tuple' ? type.typeArguments.length : 1,
  );
  return Array.from({ length: count }, (_, index) => {
    const taken = signature && parameterAt(signature, first + index);
    return meet(index, taken && into({ type: taken.type, sources: [] }, taken), `[${index}]`);
  }).flat();
}

/** What an iterable gives, be it one of the language's or a type with its own `[Symbol.iterator]`. */
const yieldedBy = (type: Type): readonly Type[] =>
  presentMembers(type.constraint).flatMap(
    (member) =>
      itemTypesOf(member) ??
      member.properties
        .filter(({ name }) => /@(?:asyncI|i)terator\b/.test(name))
        .flatMap((method) => method.type.signatures)
        .flatMap(({ result }) => result.typeArguments.slice(0, 1)),
  );

/** `yield*` hands on each item, so those meet the type that the generator yields. */
export function obligationsOfDelegation(
  analysis: Analysis,
  list: Node,
  target: Target,
): Obligation[] {
  const isAsync = unitOf(list).hasModifier('AsyncKeyword');
  const [wanted] = yieldedBy(target.type);
  return yieldedBy(analysis.program.typeAt(list)).flatMap((item) =>
    wanted
      ? obligationsOfType(
          analysis,
          list,
          isAsync ? item.awaited : item,
          { type: wanted, sources: target.sources },
          { path: '[number]', isEnforced: true },
        )
      : [],
  );
}
