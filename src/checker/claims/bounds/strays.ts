// The writes that could break an invariant and are no claims of it, since they go through a type
// that does not have it.
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { isAccess, isClass, unwrapCasts, writtenKeyOf } from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { boundKeysOf, referencesIn, textOf, type Invariant } from '../../flow/bounds/limits.js';
import { propertyOf } from '../../flow/bounds/names.js';
import { isWithin } from '../../values/value.js';
import type { Context } from './claim.js';

const globalsOf = ({ bound }: Invariant): Node[] =>
  referencesIn(bound).flatMap(({ root }) => (root.kind === 'variable' ? [root.declaration] : []));

const areSame = (a: Invariant, b: Invariant): boolean =>
  a === b ||
  (a.key === b.key &&
    a.order === b.order &&
    textOf(a.bound) === textOf(b.bound) &&
    globalsOf(a).every((each, index) => each === globalsOf(b)[index]) &&
    isWithin(a.exempt, b.exempt) &&
    isWithin(b.exempt, a.exempt));

export const hasInvariant = ({ contracts }: Context, type: Type, invariant: Invariant): boolean =>
  contracts.invariantsOf(type).some((each) => areSame(each, invariant));

export const keysIn = (invariant: Invariant): string[] => [
  invariant.key,
  ...boundKeysOf(invariant),
];

export interface TypedWrite {
  readonly writer: Node;
  /** The type through which it writes. */
  readonly type: Type;
}

/** The project's writes that may reach a property. One with a computed key through `any` is trusted. */
export function writesTo({ analysis }: Context, owner: Type, key: string): TypedWrite[] {
  const symbol = propertyOf(owner, key);
  const writes = symbol ? analysis.whole.writes.to({ owner, type: symbol.type, symbol }) : [];
  return writes.flatMap(({ writer, object }) => {
    if (isClass(object)) return [];
    const isSpelled = isAccess(object.parent!) && writtenKeyOf(object.parent!) === key;
    return presentMembers(analysis.program.typeAt(unwrapCasts(object)))
      .filter((type) => isSpelled || type.indexes.length > 0 || propertyOf(type, key))
      .map((type) => ({ writer, type }));
  });
}

/** A write that can break the invariant of an object once that has a wider type. */
export const strayWriteTo = (
  context: Context,
  owner: Type,
  invariant: Invariant,
): Node | undefined =>
  keysIn(invariant)
    .flatMap((key) => writesTo(context, owner, key))
    .find(({ type }) => !hasInvariant(context, type, invariant) && owner.isAssignableTo(type))
    ?.writer;

/** Whether a field that is to get an invariant may give another value each time. */
export const mayBeComputed = ({ analysis }: Context, source: Type, invariant: Invariant): boolean =>
  keysIn(invariant).some((key) => {
    const symbol = propertyOf(source, key);
    return (
      !!symbol &&
      (symbol.is('Accessor') ||
        symbol.isFrom('language') ||
        analysis.whole.accessors.readingOf(key) !== 'stored')
    );
  });

/** A write that can change an object that is to get an invariant, through a type that it has had so far. */
export const earlierWriteTo = (
  context: Context,
  source: Type,
  invariant: Invariant,
): Node | undefined =>
  keysIn(invariant)
    .flatMap((key) => writesTo(context, source, key))
    .find(({ type }) => !hasInvariant(context, type, invariant))?.writer;
