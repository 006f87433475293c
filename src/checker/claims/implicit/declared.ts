// By default, an implicit claim breaks only through what the program declares or the language gives.
import type { Node } from '../../compiler/node.js';
import { localVariable, rootOf } from '../../compiler/scopes.js';
import { isAccess } from '../../compiler/syntax.js';
import { valueIn, withValue } from '../../flow/knowledge.js';
import type { Knowledge, Leaf, Term } from '../../flow/terms.js';
import { Flag, hasNumerics, INFINITE, NULLISH, withoutFlags } from '../../values/value.js';

/** The terms that a term is computed from, on any path, and the term itself. */
export function ingredientsOf(term: Term, found = new Set<Term>()): Set<Term> {
  if (found.has(term)) return found;
  found.add(term);
  if (term.kind === 'operation') for (const each of term.operands) ingredientsOf(each, found);
  else if (term.kind === 'leaf')
    for (const each of term.cases ?? []) ingredientsOf(each.term, found);
  return found;
}

const inputsOf = (term: Term): Leaf[] =>
  [...ingredientsOf(term)].filter((each): each is Leaf => each.kind === 'leaf' && !each.cases);

/** A plain `number` or `bigint`, what a loop has made of one, an `any`, or text that is made into a number. */
const isPlain = ({ value: { flags, reals, bigints } }: Leaf): boolean =>
  (!!(flags & Flag.nan) && !!(flags & INFINITE)) ||
  (!!(flags & Flag.negativeInfinity) && reals.length > 0) ||
  !!(flags & (Flag.string | Flag.object)) ||
  (bigints[0]?.min === -Infinity && bigints[0].max === Infinity);

export const plainInputsOf = (term: Term): Leaf[] => inputsOf(term).filter(isPlain);

/** Whether a term is a parameter of a function, or a property of one, and so is its caller's to choose. */
export function isGivenTo(owner: Node, { node }: Term): boolean {
  let root = node;
  while (root && isAccess(root)) root = root.get('expression');
  const variable = root?.kind === 'Identifier' ? localVariable(root) : undefined;
  return !!variable && rootOf(variable.declaration).parent === owner;
}

/** The knowledge if no input of a term is missing or NaN, as the day of an invalid date is. */
export function withValidInputs(knowledge: Knowledge, term: Term): Knowledge {
  let valid = knowledge;
  for (const input of inputsOf(term)) {
    const value = valueIn(knowledge, input);
    const rest = withoutFlags(value, Flag.nan | NULLISH);
    if (rest !== value && hasNumerics(rest)) valid = withValue(valid, input, rest);
  }
  return valid;
}
