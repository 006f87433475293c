// An index that is read lies below the length of its array, string or typed array.
import { membersAt, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { variableAt } from '../../compiler/scopes.js';
import {
  isAssignment,
  isCast,
  isIncrement,
  isStringLiteral,
  outermostWrapper,
  unwrapCasts,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { restrict } from '../../flow/assume.js';
import { valueIn } from '../../flow/knowledge.js';
import type { Observation } from '../../flow/machine.js';
import { isInBounds, isKnown, lengthIn } from '../../flow/relations/index.js';
import { knowing, type State } from '../../flow/state.js';
import type { Term } from '../../flow/terms.js';
import { builtInName } from '../../library/types.js';
import {
  boundsOf,
  hasNumbers,
  integersBetween,
  isWithin,
  numbersOf,
  UNDEFINEDS,
  withBothZeros,
} from '../../values/value.js';
import { ingredientsOf, withValidInputs } from './declared.js';
import { expectsAbsence, hasUndefined } from './expected-misses.js';
import type { IndexSite, Rule, Scene, Suspicion } from './site.js';

/** Whether the value of an access is used: `list[i] += 1` reads it, and `list[i] = 1` does not. */
export function isRead(access: Node): boolean {
  const writer = writerOf(access);
  if (!writer) return outermostWrapper(access).parent!.kind !== 'DeleteExpression';
  return isIncrement(writer) || (isAssignment(writer) && writer.operator !== '=');
}

/** Whether an access reads an array, a string or a typed array at a number that the compiler does not check. */
export function isIndexRead({ program }: Analysis, access: Node): boolean {
  const owners = presentMembers(program.typeAt(access.get('expression')));
  const isList = (type: Type): boolean =>
    ['Array', 'TypedArray', 'String'].includes(builtInName(type) ?? '');
  if (owners.length === 0 || !owners.every(isList)) return false;
  const key = writtenKeyOf(access);
  // `pair[0]` is a property of the tuple's type.
  if (key !== undefined && owners.every((owner) => owner.property(key))) return false;
  return hasNumbers(valuesOf(program.typeAt(access.get('argumentExpression'))));
}

export function sitesOfAccess(analysis: Analysis, node: Node): IndexSite[] {
  const { program } = analysis;
  if (!isIndexRead(analysis, node)) return [];
  const outer = node.ancestor(({ kind }) => kind !== 'ParenthesizedExpression')!;
  // After a `!` the analysis takes the element to be there, whatever is done with it.
  const isAsserted = outer.kind === 'NonNullExpression';
  if (!isAsserted && expectsAbsence(analysis, node)) return [];
  const isTyped = !isAsserted && hasUndefined(program.typeAt(isCast(outer) ? outer : node));
  return [{ kind: 'index', node, operation: node, role: 'index', isTyped }];
}

/** Whether an earlier test of the same element has found it, as in `list[i] && list[i].name`. */
function wasFound(read: Node, { sight }: Scene): boolean {
  const seen = sight(read, 'value');
  return (
    seen.length > 0 &&
    seen.every(
      ({ term, state }) =>
        term.kind === 'leaf' &&
        !!(term.value.flags & UNDEFINEDS) &&
        !(valueIn(state.knowledge, term).flags & UNDEFINEDS),
    )
  );
}

/** Whether a variable or a property starts as a list whose items or size are written there. */
function isTable(program: Program, expression: Node): boolean {
  const node = unwrapCasts(expression);
  if (node.kind === 'ElementAccessExpression') return isTable(program, node.get('expression'));
  const declarations =
    node.kind === 'PropertyAccessExpression'
      ? membersAt(program.typeAt(node.get('expression')), node.get('name').text)
          .flatMap(({ symbol }) => symbol?.target.declarations ?? [])
          .flatMap((each) => (each.provenance === 'project' ? each.node : []))
      : [(node.kind === 'Identifier' && variableAt(program, node)?.declaration) || []].flat();
  const values = declarations.flatMap((each) =>
    each.kind === 'Parameter' ? [] : (each.find('initializer') ?? []),
  );
  return [node, ...values.map(unwrapCasts)].some(
    (value) =>
      isStringLiteral(value) ||
      (value.kind === 'ArrayLiteralExpression' && value.children.length > 0) ||
      (value.kind === 'NewExpression' && value.list('arguments').length > 0),
  );
}

/** A list of which no length is declared is taken to have at least so many items. */
const LONG = 2 ** 16;
const INDEXES = withBothZeros(integersBetween(0, Infinity));
/** An index that passes a length by more than this has nothing to do with that length. */
const NEAR = 8;

/**
 * Whether `width` items from an index may lie outside a list for another cause than that the list is
 * short: its length is known, or the index is tied to the length, negative or a fraction.
 */
export function suspicionOfIndex(
  state: State,
  index: Term,
  length: Term,
  width: number,
): Suspicion | undefined {
  const valid = withValidInputs(state.knowledge, index);
  const isKnownLength = (boundsOf(valueIn(valid, length))?.max ?? 0) < LONG;
  const long = knowing(
    state,
    isKnownLength ? valid : restrict(valid, length, integersBetween(LONG, Infinity)),
  );
  if (!long.isReachable) return 'suspect';
  const isTied = (): boolean =>
    ingredientsOf(index).has(length) || isKnown(state, index, '<=', length, -NEAR);
  if (!isKnown(long, index, '<=', length, width) && (isKnownLength || isTied())) return 'suspect';
  return isWithin(numbersOf(valueIn(long.knowledge, index)), INDEXES)
    ? undefined
    : 'suspect for any length';
}

const lengthAt = (analysis: Analysis, { node, state, receiver }: Observation): Term | undefined =>
  receiver && lengthIn(analysis, state, receiver, node.get('expression'));

export const INDEX_RULE: Rule<IndexSite> = {
  holds: ({ node }, seen, scene) => isInBounds(scene.analysis, seen) || wasFound(node, scene),

  causesOf: (_, { term }) => [term],

  suspicionOf({ node }, seen, { analysis }) {
    const length = lengthAt(analysis, seen);
    if (!length) return undefined;
    const lists = [node.get('expression'), seen.receiver!.node ?? []].flat();
    return lists.some((list) => isTable(analysis.program, list))
      ? 'suspect'
      : suspicionOfIndex(seen.state, seen.term, length, 1);
  },
};
