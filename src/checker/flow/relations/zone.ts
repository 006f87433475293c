// A sparse difference-bound domain, or zone: constraints `low − high ≤ weight` between integers, kept
// as a graph. It is not kept closed. What follows from it is found on demand, by shortest paths.
import { intersection, itemsBeyond, lookUp, put, union, type IntMap } from '../int-map.js';

export interface Vertex {
  readonly id: number;
}

/** `low − high ≤ weight`. */
export interface Constraint<V> {
  readonly low: V;
  readonly high: V;
  readonly weight: number;
}

/** From `v`, an edge `above` says `v − other ≤ weight`, and one `below` says `other − v ≤ weight`. */
export interface Edge<V> {
  readonly other: V;
  readonly weight: number;
}

export type Side = 'above' | 'below';

type Row<V> = { readonly vertex: V } & Readonly<Record<Side, readonly Edge<V>[]>>;

/** `undefined` constrains nothing. */
export type Zone<V> = IntMap<Row<V>>;

/** Sums of a few such weights are exact. A larger one is dropped, and a smaller one is raised. */
export const MAX_WEIGHT: number = 2 ** 40;

/** The edges on one side of a vertex, of which the most recent are kept. */
const MAX_EDGES = 24;

/** How many times one search may go on from a vertex. */
const MAX_VISITS = 32;

export const edgesOf = <V extends Vertex>(
  zone: Zone<V>,
  { id }: V,
  side: Side,
): readonly Edge<V>[] => lookUp(zone, id)?.[side] ?? [];

const weightTo = <V>(edges: readonly Edge<V>[], other: V): number =>
  edges.find((each) => each.other === other)?.weight ?? Infinity;

const withEdge = <V>(edges: readonly Edge<V>[], edge: Edge<V>): readonly Edge<V>[] =>
  weightTo(edges, edge.other) <= edge.weight
    ? edges
    : [...edges.filter(({ other }) => other !== edge.other), edge].slice(-MAX_EDGES);

export function constrained<V extends Vertex>(zone: Zone<V>, constraint: Constraint<V>): Zone<V> {
  const { low, high } = constraint;
  const weight = Math.max(constraint.weight, -MAX_WEIGHT);
  if (low === high || weight > MAX_WEIGHT || weightTo(edgesOf(zone, low, 'above'), high) <= weight)
    return zone;
  const extended = (into: Zone<V>, vertex: V, side: Side, other: V): Zone<V> => {
    const row = lookUp(into, vertex.id) ?? { vertex, above: [], below: [] };
    return put(into, vertex.id, { ...row, [side]: withEdge(row[side], { other, weight }) });
  };
  return extended(extended(zone, low, 'above', high), high, 'below', low);
}

/** The least weight of a path to each vertex that can be reached. Each is a true bound, if not the best. */
export function shortestPaths<V>(
  start: V,
  edgesFrom: (vertex: V) => readonly Edge<V>[],
): Map<V, number> {
  const distances = new Map([[start, 0]]);
  const pending = new Set([start]);
  let visits = 0;
  for (const vertex of pending) {
    if (++visits > MAX_VISITS) break;
    pending.delete(vertex);
    const distance = distances.get(vertex)!;
    for (const { other, weight } of edgesFrom(vertex)) {
      const total = Math.max(distance + weight, -MAX_WEIGHT);
      if (other === start || total > MAX_WEIGHT || total >= (distances.get(other) ?? Infinity))
        continue;
      distances.set(other, total);
      pending.add(other);
    }
  }
  return distances;
}

/** Both zones hold. */
export const meetZones = <V>(a: Zone<V>, b: Zone<V>): Zone<V> =>
  union(a, b, (x, y) => {
    const [above, below] = [y.above.reduce(withEdge, x.above), y.below.reduce(withEdge, x.below)];
    return above === x.above && below === x.below ? x : { vertex: x.vertex, above, below };
  });

/** A zone, and the vertices that are sure to have a value in it, so that a path may lead through them. */
export interface Branch<V> {
  readonly zone: Zone<V>;
  isDefined(vertex: V): boolean;
}

export const pathsIn = <V extends Vertex>(
  branch: Branch<V>,
  start: V,
  side: Side,
): Map<V, number> =>
  shortestPaths(start, (vertex) => {
    const edges = edgesOf(branch.zone, vertex, side);
    return edges.length === 0 || vertex === start || branch.isDefined(vertex) ? edges : [];
  });

const sharedEdges = <V>(a: readonly Edge<V>[], b: readonly Edge<V>[]): readonly Edge<V>[] =>
  a === b
    ? a
    : a
        .map(({ other, weight }) => ({ other, weight: Math.max(weight, weightTo(b, other)) }))
        .filter(({ weight }) => weight < Infinity);

/** One zone or the other holds: each difference has the larger of its two bounds. */
export function joinZones<V extends Vertex>(a: Branch<V>, b: Branch<V>): Zone<V> {
  if (a.zone === b.zone) return a.zone;
  const common = intersection(a.zone, b.zone, (x, y) => {
    const [above, below] = [sharedEdges(x.above, y.above), sharedEdges(x.below, y.below)];
    return above.length + below.length > 0 ? { vertex: x.vertex, above, below } : undefined;
  });
  // The shared edges miss a bound only if each side has it by a path with an edge of its own.
  const [ownOfA, ownOfB] = [a, b].map(({ zone }) =>
    itemsBeyond(zone, common).filter(({ vertex, above }) =>
      above.some(({ other, weight }) => weight < weightTo(edgesOf(common, vertex, 'above'), other)),
    ),
  );
  if (ownOfA!.length === 0 || ownOfB!.length === 0) return common;
  const leadingTo = (branch: Branch<V>, rows: readonly Row<V>[]): Set<V> =>
    new Set(rows.flatMap(({ vertex }) => [...pathsIn(branch, vertex, 'below').keys()]));
  const startsInB = leadingTo(b, ownOfB!);
  const shared = { zone: common, isDefined: (each: V) => a.isDefined(each) && b.isDefined(each) };
  let zone = common;
  for (const low of leadingTo(a, ownOfA!)) {
    if (!startsInB.has(low)) continue;
    const [inB, known] = [pathsIn(b, low, 'above'), pathsIn(shared, low, 'above')];
    for (const [high, inA] of pathsIn(a, low, 'above')) {
      const weight = Math.max(inA, inB.get(high) ?? Infinity);
      if (weight < (known.get(high) ?? Infinity)) zone = constrained(zone, { low, high, weight });
    }
  }
  return zone;
}

/** A weight that has grown goes on to `<`, then to `≤`, and then the constraint is dropped. */
const THRESHOLDS = [-1, 0];

/** The constraints, loosened until they also hold where `boundOf` gives the bounds. */
export const widenConstraints = <V>(
  constraints: readonly Constraint<V>[],
  boundOf: (low: V, high: V) => number,
): Constraint<V>[] =>
  constraints.flatMap((constraint) => {
    const bound = boundOf(constraint.low, constraint.high);
    if (bound <= constraint.weight) return constraint;
    const weight = THRESHOLDS.find((threshold) => threshold >= bound);
    return weight === undefined ? [] : { ...constraint, weight };
  });
