// The analysis does not tell one string or object from another, and follows fewer tests for `null`
// than the compiler. For those it takes the compiler's narrowed type, as long as that still holds.
import { presentMembers, type Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ABSENT,
  ANYTHING,
  CONVERTED,
  Flag,
  hasNumerics,
  isEmpty,
  joinAll,
  trusting,
  withoutFlags,
  type Value,
} from '../values/value.js';
import type { Machine } from './machine.js';
import { leaf, type Term } from './terms.js';

/** A read of a variable or a property. */
export interface Read {
  /** The node whose type the compiler may have narrowed. */
  readonly node: Node;
  /** Names the variable or the path of properties, if the compiler can narrow it. */
  readonly key: string | undefined;
  declaredTypes(): readonly Type[];
  /** What other code may put in the place. */
  laterValues(): Value;
}

export const typesOfMembers = (members: readonly Member[]): Type[] =>
  members.flatMap(({ type }) => type ?? []);

/**
 * Notes that this function has seen the term in that place with nothing narrowed, or has put it
 * there. Any narrowing of the place is then about this very term, for as long as the place holds it.
 */
export function witness({ frame }: Machine, key: string | undefined, term: Term): void {
  if (key !== undefined) frame.witnessed.add(`${term.id} ${key}`);
}

const isWitnessed = (machine: Machine, key: string, term: Term, depth = 4): boolean =>
  machine.frame.witnessed.has(`${term.id} ${key}`) ||
  (term.kind === 'leaf' &&
    depth > 0 &&
    !!term.cases?.every((each) => isWitnessed(machine, key, each.term, depth - 1)));

const objectsIn = (types: readonly Type[]): Type[] =>
  types.flatMap(presentMembers).filter((type) => valuesOf(type).flags & Flag.object);

/** The term of a read, less what the compiler has ruled out on grounds that still hold. */
export function narrowedByCompiler(machine: Machine, term: Term, read: Read): Term {
  const value = machine.valueOf(term);
  const { key, node } = read;
  const isMixed = value.flags & ABSENT || (value.flags & CONVERTED && hasNumerics(value));
  if (key === undefined || value === ANYTHING || !(isMixed || value.flags & Flag.object))
    return term;
  const declared = read.declaredTypes();
  const type = machine.world.program.typeAt(node);
  if (declared.includes(type) && declared.length === 1) {
    witness(machine, key, term);
    return term;
  }
  const narrowed = valuesOf(type);
  const ruledOut = joinAll(declared.map(valuesOf)).flags & ~narrowed.flags & (ABSENT | CONVERTED);
  const isPicked = objectsIn(declared).some(
    (each) => !presentMembers(type).includes(each) && !each.isAssignableTo(type),
  );
  if (!ruledOut && !isPicked) witness(machine, key, term);
  if (!(ruledOut & value.flags) && !isPicked) return term;

  const restored = term.isMistyped
    ? ANYTHING
    : isWitnessed(machine, key, term)
      ? undefined
      : read.laterValues();
  if (isPicked && restored && restored.flags & Flag.object) term.actualTypes ??= declared;
  if (restored && restored.flags & ruledOut & value.flags) term.isMistyped = true;
  const excluded =
    ruledOut & ~(restored?.flags ?? 0) & (hasNumerics(narrowed) ? ABSENT | CONVERTED : ABSENT);
  const rest = withoutFlags(value, excluded);
  if (isEmpty(narrowed) || rest === value) return term;
  if (isEmpty(rest)) return leaf(trusting(value), node);
  machine.restrict(term, rest);
  return term;
}
