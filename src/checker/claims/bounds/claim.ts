// What must be shown of a named bound, and showing it.
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Contracts } from '../../flow/bounds/contracts.js';
import type { Limit } from '../../flow/bounds/limits.js';
import type { Operand } from '../../flow/bounds/operands.js';
import { Reader, type History } from '../../flow/bounds/reader.js';
import { keeps } from '../../flow/bounds/relation.js';
import { bothOf } from '../../flow/knowledge.js';
import type { Machine, Observation } from '../../flow/machine.js';
import { knowing, type State } from '../../flow/state.js';
import type { Term } from '../../flow/terms.js';

export interface Context {
  readonly analysis: Analysis;
  readonly contracts: Contracts;
}

/** One number that must keep to one limit, at one moment of a run. */
export interface Demand {
  /** Where it is reported. */
  readonly node: Node;
  readonly limit: Limit;
  /** What the annotation calls the number, as in `done`. With none, it is called by its code. */
  readonly name?: string | undefined;
  readonly subject: Operand;
  /** Ways to read the bound. Each gives the same value, and one may be better known. */
  readonly bounds: readonly Operand[];
  readonly moment: { readonly node: Node; readonly role: 'value' | 'stored' | 'call' };
  /** The number is used only later, when an array may have shrunk. */
  readonly isUsedLater?: boolean;
}

/** A way round a limit that shows in the types alone. */
export interface Gap {
  // prettier-ignore
  readonly reason:
    | 'precondition' | 'postcondition' | 'invariant' | 'unsteady source' | 'getter' | 'wider alias'
    | 'stray write' | 'bound written' | 'untraced write' | 'generic' | 'too large';
  /** With `too large`, none was reached. */
  readonly limit?: Limit;
  readonly name: string;
  /** The steps from the value to the part that has the limit, as in `.handlers[number]`. */
  readonly path: string;
  /** The code that may break it. */
  readonly write?: Node | undefined;
}

/** A demand that is not met, with the terms of a path on which it may fail. */
export interface Unmet {
  readonly reason: 'unmet' | 'used later' | 'too complex';
  readonly demand: Demand;
  readonly seen: readonly { state: State; subject: Term; bound: Term }[];
}

export interface BoundClaim {
  readonly node: Node;
  readonly failure: Gap | Unmet | undefined;
}

export const failing = (node: Node, failure: Gap): BoundClaim => ({ node, failure });

/** The places of a run's observations in their order, and by their nodes. */
const logOf = memoize(({ observations }: Machine) => {
  const byNode = new Map<Node, Observation[]>();
  for (const each of observations) append(byNode, each.node, each);
  return { byNode, times: new Map(observations.map((each, time) => [each, time])) };
});

function historyBefore(moment: Observation): History {
  const { byNode, times } = logOf(moment.machine!);
  return (node, role) =>
    byNode
      .get(node)
      ?.findLast((each) => each.role === role && times.get(each)! <= times.get(moment)!);
}

function unmetAt(demand: Demand, moment: Observation): Unmet | undefined {
  const { machine } = moment;
  if (!machine) return { reason: 'unmet', demand, seen: [] };
  const end = machine.state;
  const history = historyBefore(moment);
  // A number that was stored earlier matters only in the runs that stored it.
  const store =
    demand.subject.kind === 'stored' ? history(demand.subject.node, 'stored') : undefined;
  const start =
    store && store.state !== moment.state
      ? knowing(moment.state, bothOf(moment.state.knowledge, store.state.knowledge))
      : moment.state;
  machine.state = start.isReachable ? start : moment.state;
  const reader = new Reader(machine, history, demand.limit);
  const bounds = demand.bounds.map((each) => reader.termOf(each));
  const subject = reader.termOf(demand.subject);
  const mayShrink = demand.isUsedLater && reader.mayShrink(demand.bounds[0]!);
  const { state } = machine;
  machine.state = end;
  if (!bounds.some((bound) => keeps(state, demand.limit, subject, bound)))
    return { reason: 'unmet', demand, seen: [{ state, subject, bound: bounds[0]! }] };
  return mayShrink ? { reason: 'used later', demand, seen: [] } : undefined;
}

function unmet({ analysis }: Context, demand: Demand, isThorough: boolean): Unmet | undefined {
  const moments = analysis.observationsOf(demand.moment.node, demand.moment.role, isThorough);
  if (!moments) return { reason: 'too complex', demand, seen: [] };
  const found = moments.flatMap((moment) => unmetAt(demand, moment) ?? []);
  return found[0] && { ...found[0], seen: found.flatMap(({ seen }) => seen) };
}

/** It looks harder before it gives up. */
export const claimOf = (context: Context, demand: Demand): BoundClaim => ({
  node: demand.node,
  failure: unmet(context, demand, false) && unmet(context, demand, true),
});
