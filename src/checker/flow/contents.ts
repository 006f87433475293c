// What is in an array or a table: by its type, or by how it was made if nothing can have changed it.
import { ANY_INDEX, membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { isAccess } from '../compiler/syntax.js';
import { valuesOfMembers } from '../library/types.js';
import { Flag, join, joinAll, withoutFlags, type Value } from '../values/value.js';
import type { Machine } from './machine.js';
import type { Term } from './terms.js';

/** A larger table is known by its type alone. */
const MAX_ENTRIES = 1024;

/** What iterating an array gives, without the `undefined` of an index past its end. */
export function elementsOf(machine: Machine, list: Node): Value {
  const members = membersAt(machine.world.program.typeAt(list), ANY_INDEX);
  const updated = members.flatMap(({ type }) =>
    type && machine.world.hasLeftType(type, list) ? [machine.world.valuesOfType(type, list)] : [],
  );
  return withoutFlags(join(valuesOfMembers(members), ...updated), Flag.trustedUndefined);
}

function valuesOfAll({ world }: Machine, sources: readonly Node[] | undefined): Value | undefined {
  if (!sources?.length || sources.length > MAX_ENTRIES) return undefined;
  const values = sources.map((each) => world.valuesOfInitializer(each));
  return values.every((each) => each !== undefined) ? joinAll(values) : undefined;
}

/** The array literals of a constant table that an expression may give. */
function rowsAt({ world }: Machine, list: Node): readonly Node[] | undefined {
  const rows = world.whole.tables.sourcesOf(list);
  return rows?.length && rows.every(({ kind }) => kind === 'ArrayLiteralExpression')
    ? rows
    : undefined;
}

/** The elements of the array `list`, whose term is `term`, where more is known than their type. */
export function knownItems(
  machine: Machine,
  list: Node,
  term: Term | undefined,
): Value | undefined {
  const items = term?.kind === 'leaf' ? term.items : undefined;
  if (items && machine.world.whole.tables.isAsMade(list)) return items;
  return valuesOfAll(
    machine,
    rowsAt(machine, list)?.flatMap(({ children }) => children),
  );
}

/** What an access finds in a constant table, or in an array that is as it was made. */
export function knownEntry(
  machine: Machine,
  access: Node,
  object: Term,
  isIndex: boolean,
): Value | undefined {
  if (!isAccess(access)) return undefined;
  const owner = access.get('expression');
  return (
    valuesOfAll(machine, machine.world.whole.tables.sourcesOf(access)) ??
    (isIndex ? knownItems(machine, owner, object) : undefined)
  );
}
