// Calls whose result comes from a callback: `map`, `reduce`, and React's `useMemo`.
import type { Node } from '../compiler/node.js';
import { isLambda, unwrap } from '../compiler/syntax.js';
import { MEMO_HOOK, type BuiltIn } from '../library/built-ins.js';
import { Flag, hasNumerics, OBJECT, type Value } from '../values/value.js';
import { inductiveBound } from '../values/widen.js';
import type { Call } from './operands.js';
import { elementsOf, knownItems } from './contents.js';
import { runHelper } from './functions.js';
import { indexesOf } from './iteration.js';
import type { Machine } from './machine.js';
import { leaf, type Term } from './terms.js';

const isNumeric = (value: Value | undefined): value is Value =>
  !!value && hasNumerics(value) && !(value.flags & Flag.object);

/** What a callback gives in any of the calls that a built-in makes now. The state is left as it was. */
function resultOf(
  machine: Machine,
  callback: Node | undefined,
  given: readonly (Value | undefined)[],
): Value | undefined {
  const callee = callback && machine.world.whole.calleeOf(callback);
  if (callee?.kind !== 'source' || callee.node.hasModifier('AsyncKeyword')) return undefined;
  const { state } = machine;
  // An earlier call of the callback may have changed whatever it can reach.
  machine.havoc(callback!);
  const term = runHelper(machine, callee.node, callback!, (index) =>
    isNumeric(given[index]) ? machine.declared(given[index], callback!) : undefined,
  );
  const value = term && machine.valueOf(term);
  machine.state = state;
  return isNumeric(value) ? value : undefined;
}

/** The result of an array's method, or of `Array.from`, where more is known than its type. */
export function resultOfListMethod(
  machine: Machine,
  name: string,
  entry: BuiltIn,
  { node, receiver, terms }: Call,
): Term | undefined {
  const given = node.list('arguments');
  const list = unwrap(node.get('expression')).find('expression');
  // A typed array converts what it is given.
  if (!list || (name.startsWith('TypedArray#') && !entry.folds)) return undefined;
  if (entry.folds ? terms.length !== 2 : !isNumeric(elementsOf(machine, node))) return undefined;
  const listOf = (items: Value | undefined): Term | undefined =>
    items && leaf(OBJECT, node, { items });
  if (name === 'Array.from') return listOf(resultOf(machine, given[1], []));

  const known = machine.world.whole.tables.onlyReads(node)
    ? knownItems(machine, list, receiver)
    : undefined;
  if (entry.keepsItems) return listOf(known);
  const visited = [known ?? elementsOf(machine, list), indexesOf(machine, list)];
  if (!entry.folds) return listOf(resultOf(machine, given[0], visited));
  const start = machine.valueOf(terms[1]!);
  const total =
    isNumeric(start) &&
    inductiveBound(start, (before) => resultOf(machine, given[0], [before, ...visited]));
  return total ? leaf(total, node) : undefined;
}

/**
 * `useMemo(() => volume / 100, [volume])` may give what an earlier render computed, so nothing that
 * is known in this one is used.
 */
export function memoizedResult(machine: Machine, { node }: Call): Term | undefined {
  const { program } = machine.world;
  const [factory] = node.list('arguments').map(unwrap);
  if (!factory || !isLambda(factory) || factory.list('parameters').length > 0) return undefined;
  const callee = unwrap(node.get('expression'));
  const name = callee.kind === 'PropertyAccessExpression' ? callee.get('name') : callee;
  const symbol = name.text === MEMO_HOOK.name ? program.symbolAt(name) : undefined;
  const isHook =
    symbol?.name === MEMO_HOOK.name &&
    symbol.isFrom('foreign') &&
    symbol.declarations.every(({ node }) => node.fileName.includes(MEMO_HOOK.folder));
  const value = isHook ? machine.world.valuesOfResult(factory) : undefined;
  return isNumeric(value) ? leaf(value, node) : undefined;
}
