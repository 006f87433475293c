// Questions about one type: whether a named bound may be in it, and what it holds.
import { ANY_INDEX, membersAt } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import { Named, type Signature, type Type } from '../../compiler/types.js';
import { NO_CONTRACT, type Contracts } from '../../flow/bounds/contracts.js';
import { builtInName, isIterable, isPromise } from '../../library/types.js';
import { mayHoldRange, RangeSearch } from '../types/may-hold.js';
import { isOpen, objectsIn } from '../types/parts.js';
import type { Context } from './claim.js';

const searchOf = memoize(
  (contracts: Contracts) =>
    new RangeSearch(contracts.program, true, (vertex) => {
      const { sites } = contracts;
      if (vertex instanceof Named)
        return sites.declarationsOf(vertex).some((each) => sites.areIn(each));
      if (vertex.kind !== 'object' || vertex.nominal) return false;
      const isOwn = (signature: Signature): boolean =>
        contracts.ofSignature(signature) !== NO_CONTRACT;
      return (
        contracts.invariantsOf(vertex).length > 0 ||
        [...vertex.signatures, ...vertex.constructors].some(isOwn)
      );
    }),
);

export const mayHoldBound = ({ contracts }: Context, type: Type): boolean =>
  mayHoldRange(contracts.program, type) && searchOf(contracts).mayBeIn(type);

/** The members of a union that a value may be taken for. */
export function candidatesFor(source: Type, target: Type): readonly Type[] {
  const all = target.members.some(isOpen) ? target.members.filter(isOpen) : objectsIn(target);
  const objects = target.kind === 'generic' && !isOpen(target.constraint) ? objectsIn(target) : all;
  if (objects.length < 2) return objects;
  if (objects.includes(source)) return [source];
  const fitting = objects.filter((each) => source.isAssignableTo(each));
  return fitting.length > 0 ? fitting : objects;
}

export const isList = (type: Type): boolean => builtInName(type) === 'Array' || isIterable(type);

export const itemsOf = (list: Type): Type[] =>
  list.listKind === 'tuple' || isIterable(list)
    ? list.typeArguments.slice(0, list.listKind === 'tuple' ? undefined : 1)
    : membersAt(list, ANY_INDEX).flatMap(({ type }) => type ?? []);

/** Whether values can be put into a container of the language. Of one that is not known, they can. */
export const takesValues = (type: Type): boolean =>
  ['Array', 'Map', 'Set'].includes(builtInName(type)!)
    ? ['push', 'set', 'add'].some((name) => type.property(name))
    : !isPromise(type) && !isIterable(type) && builtInName(type) !== 'ArrayLike';
