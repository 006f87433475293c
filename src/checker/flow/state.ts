// Where variables and properties point, at one place on one path.
import type { Node } from '../compiler/node.js';
import type { Variable } from '../compiler/scopes.js';
import { coarsened, joinAll } from '../values/value.js';
import { intersection, itemsBeyond, itemsOf, lookUp, put, type IntMap } from './int-map.js';
import { eitherOf, IMPOSSIBLE, valueIn, withConstraints, type Refined } from './knowledge.js';
import { afterChange, eitherLength, zipLengths, type Lengths } from './relations/array-lengths.js';
import { constraintsAtJoin, type Renaming } from './relations/renaming.js';
import { doubtedAs, leaf, type Knowledge, type Term } from './terms.js';

export interface Binding {
  readonly variable: Variable;
  readonly term: Term;
}

/** A property or an element of one object. */
export interface Slot {
  readonly term: Term;
  /** `undefined` if the key is not a constant. */
  readonly name: string | undefined;
  /** A getter may give it, so that a write to anything may change it. */
  readonly isComputed: boolean;
  /** It holds what the code put there, and not what its type promises. */
  readonly isStored: boolean;
  /** It is a class's own field that nothing writes after construction, so no call changes it. */
  readonly isFixed?: boolean;
}

/** A place that is missing here holds whatever its declared type allows. */
export interface State {
  readonly isReachable: boolean;
  readonly knowledge: Knowledge;
  /** The variables that no call can change. */
  readonly locals: IntMap<Binding>;
  readonly shared: IntMap<Binding>;
  readonly slots: ReadonlyMap<string, Slot>;
  readonly lengths: Lengths;
  /** Two states have the same object here only if no array has been resized between them. */
  readonly epoch: object;
  /** The last code for whose sake shared variables or slots were forgotten. */
  readonly lastHavoc: Node | undefined;
}

export const NO_SLOTS: State['slots'] = new Map();

export const START: State = {
  isReachable: true,
  knowledge: undefined,
  locals: undefined,
  shared: undefined,
  slots: NO_SLOTS,
  lengths: undefined,
  epoch: {},
  lastHavoc: undefined,
};

export const UNREACHABLE: State = { ...START, isReachable: false };

export const knowing = (state: State, knowledge: Refined): State =>
  knowledge === IMPOSSIBLE || !state.isReachable ? UNREACHABLE : { ...state, knowledge };

/** The state once unknown code has run, which may have changed whatever it can reach. */
export const afterHavoc = (state: State, by: Node): State =>
  state.shared || state.slots.size > 0 || state.lengths
    ? {
        ...state,
        shared: undefined,
        slots: new Map([...state.slots].filter(([, { isFixed }]) => isFixed)),
        lengths: afterChange(state.lengths, 'unknown'),
        epoch: {},
        lastHavoc: by,
      }
    : { ...state, epoch: {} };

/** The places that both states have, each with the term that `choose` makes where they differ. */
export function zipPlaces(
  a: State,
  b: State,
  choose: (x: Term, y: Term, variable?: Variable, isLength?: boolean) => Term,
): Pick<State, 'locals' | 'shared' | 'slots' | 'lengths'> {
  const rebind = (x: Binding, y: Binding): Binding => {
    const term = x.term === y.term ? x.term : choose(x.term, y.term, x.variable);
    return term === x.term ? x : { variable: x.variable, term };
  };
  let slots = a.slots;
  if (slots !== b.slots) {
    const common = new Map<string, Slot>();
    for (const [key, x] of a.slots) {
      const y = b.slots.get(key);
      if (!y) continue;
      const term = x.term === y.term ? x.term : choose(x.term, y.term);
      common.set(key, term === x.term ? x : { ...x, term, isStored: x.isStored || y.isStored });
    }
    const isSame =
      common.size === slots.size && [...common].every(([key, slot]) => slots.get(key) === slot);
    if (!isSame) slots = common;
  }
  return {
    locals: intersection(a.locals, b.locals, rebind),
    shared: intersection(a.shared, b.shared, rebind),
    slots,
    lengths: zipLengths(a.lengths, b.lengths, (x, y) => choose(x, y, undefined, true)),
  };
}

/**
 * Tells the terms that may still be asked about. A phi that no place holds, or has computed its value
 * from, is one that a variable has left behind.
 */
export function livenessIn(places: ReturnType<typeof zipPlaces>): (term: Term) => boolean {
  let held: Set<Term> | undefined;
  const add = (term: Term): void => {
    if (held!.has(term)) return;
    held!.add(term);
    if (term.kind === 'operation') term.operands.forEach(add);
    else if (term.kind === 'leaf' && term.atLeast) add(term.atLeast);
  };
  return (term) => {
    if (term.kind !== 'leaf' || !term.cases) return true;
    if (!held) {
      held = new Set();
      const { locals, shared, slots, lengths } = places;
      for (const each of [itemsOf(locals), itemsOf(shared), slots.values(), itemsOf(lengths)])
        for (const place of each) add(place.term);
    }
    return held.has(term);
  };
}

/** A path that arrives somewhere, with the value of the expression that it computed. */
export interface Arrival {
  readonly state: State;
  readonly term: Term;
}

/** Enough for a union of literals to pass through a branch unchanged. */
const MAX_JOINED_INTERVALS = 256;

/**
 * The state with the lengths that only the other path has read, where nothing has changed on either
 * since they parted. So `if (sorted) at = list.indexOf(item)` keeps `at` below the length.
 */
function withLengthsOf(state: State, other: State): State {
  let { lengths } = state;
  for (const length of itemsBeyond(other.lengths, lengths)) {
    if (length.readIn === state.epoch && !lookUp(lengths, length.list.id))
      lengths = put(lengths, length.list.id, { ...length, isExact: true });
  }
  return lengths === state.lengths ? state : { ...state, lengths };
}

function mergeTwo(a: Arrival, b: Arrival, node: Node | undefined): Arrival {
  const [first, second] = [a.state, b.state].map(({ knowledge }) => ({ path: {}, knowledge }));
  const renamed: Renaming[] = [];
  const choose = (x: Term, y: Term, variable?: Variable): Term => {
    const cases = [
      { ...first!, term: x },
      { ...second!, term: y },
    ];
    const value = joinAll(cases.map(({ knowledge, term }) => valueIn(knowledge, term)));
    const phi = leaf(coarsened(value, MAX_JOINED_INTERVALS), variable?.name ?? node, { cases });
    renamed.push({ term: phi, from: [x, y] });
    return doubtedAs(phi, [x, y]);
  };
  const term = a.term === b.term ? a.term : choose(a.term, b.term);
  const places = zipPlaces(
    withLengthsOf(a.state, b.state),
    withLengthsOf(b.state, a.state),
    choose,
  );
  let { lengths } = places;
  // One of two arrays has one of their lengths.
  for (const { term: list, from } of [...renamed]) {
    const [x, y] = [lookUp(a.state.lengths, from[0].id), lookUp(b.state.lengths, from[1].id)];
    if (!x || !y) continue;
    const length = eitherLength(x, y, x.term === y.term ? x.term : choose(x.term, y.term));
    lengths = put(lengths, list.id, {
      ...length,
      list,
      whileConfined: undefined,
      readIn: undefined,
    });
  }
  const paths = [a.state.knowledge, b.state.knowledge] as const;
  const joined = eitherOf(...paths);
  return {
    state: {
      isReachable: true,
      knowledge: withConstraints(
        joined,
        constraintsAtJoin(paths, joined, renamed, livenessIn({ ...places, lengths })),
      ),
      ...places,
      lengths,
      epoch: a.state.epoch === b.state.epoch ? a.state.epoch : {},
      lastHavoc: a.state.lastHavoc ?? b.state.lastHavoc,
    },
    term,
  };
}

/** Stands in where there is no value, as after a statement or on a path that no run takes. */
export const NO_TERM: Term = leaf(joinAll([]));

export function mergeArrivals(arrivals: readonly Arrival[], node?: Node): Arrival {
  const reachable = arrivals.filter(({ state }) => state.isReachable);
  if (reachable.length === 0) return { state: UNREACHABLE, term: NO_TERM };
  if (reachable.length === 1) return reachable[0]!;
  const half = Math.ceil(reachable.length / 2);
  return mergeTwo(
    mergeArrivals(reachable.slice(0, half), node),
    mergeArrivals(reachable.slice(half), node),
    node,
  );
}

export const mergeStates = (states: readonly State[]): State =>
  mergeArrivals(states.map((state) => ({ state, term: NO_TERM }))).state;
