// Assuming one limit in a run, and what the run must remember for that.
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Type } from '../../compiler/types.js';
import type { Machine } from '../machine.js';
import type { Address } from '../operands.js';
import type { Arrival } from '../state.js';
import type { Term } from '../terms.js';
import type { Limit } from './limits.js';
import { operandOf, type Operand, type Surroundings } from './operands.js';
import { Reader } from './reader.js';
import { assumingKept, assumingUnbroken } from './relation.js';

/** What one run has to remember. */
interface Memory {
  readonly arrivals: Map<Node, Arrival>;
  /** The limits of terms that may be exempt, which are assumed where they are read and are not. */
  readonly deferred: Map<Term, { readonly limit: Limit; readonly bound: Term }[]>;
  /** The first term of each field that is a bound, by its object and its key, and the later ones. */
  readonly bounds: Map<string, { readonly type: Type | undefined; readonly term: Term }[]>;
  readonly standIns: Map<Term, Term>;
  /** Reading a field's bound must not start on that field again. */
  isReadingFields: boolean;
}

export const memoryOf = memoize((_machine: Machine): Memory => ({
  arrivals: new Map(),
  deferred: new Map(),
  bounds: new Map(),
  standIns: new Map(),
  isReadingFields: false,
}));

/** Nothing writes to the bound of an invariant, so it keeps its first term whatever code runs. */
export function lasting(
  machine: Machine,
  { object, key, members, node }: Address,
  loaded: Term,
): Term {
  const { bounds, standIns } = memoryOf(machine);
  const isNew = loaded.kind === 'leaf' && !loaded.cases && loaded.node === node;
  if (isNew && !standIns.has(loaded)) {
    const [id, type] = [`${object.id}.${key as string}`, members[0]!.type];
    const first = bounds.get(id)?.find((each) => each.type === type);
    if (!first) append(bounds, id, { type, term: loaded });
    standIns.set(loaded, first?.term ?? loaded);
  }
  return standIns.get(loaded) ?? loaded;
}

export function assumeLimit(
  machine: Machine,
  limit: Limit,
  subject: Operand,
  at: Surroundings,
): void {
  const { arrivals, deferred } = memoryOf(machine);
  const reader = new Reader(machine, (node) => arrivals.get(node), limit);
  const bound = reader.termOf(operandOf(machine.world.program, limit.bound, at));
  const term = reader.termOf(subject);
  const assumed = assumingKept(machine.state, limit, term, bound);
  machine.state = assumed ?? assumingUnbroken(machine.state, limit, term, bound);
  if (assumed) return;
  const others = deferred.get(term)?.filter((each) => each.limit !== limit || each.bound !== bound);
  deferred.set(term, [...(others ?? []), { limit, bound }]);
}
