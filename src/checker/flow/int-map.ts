// An immutable map with integer keys. Copies share their unchanged branches, so merging two states
// costs as much as their difference, however much they hold.

/** A trie on the key's digits, lowest first. `undefined` is the empty map. */
export type IntMap<Item> =
  { readonly item: Item | undefined; readonly branches: readonly IntMap<Item>[] } | undefined;

const BASE = 8;

export function lookUp<Item>(map: IntMap<Item>, key: number): Item | undefined {
  for (; map && key > 0; key = Math.floor(key / BASE)) map = map.branches[key % BASE];
  return map?.item;
}

/** The map with `item` at `key`, or with nothing there. */
export function put<Item>(map: IntMap<Item>, key: number, item: Item | undefined): IntMap<Item> {
  if (key === 0) return { item, branches: map?.branches ?? [] };
  const branches = [...(map?.branches ?? [])];
  branches[key % BASE] = put(branches[key % BASE], Math.floor(key / BASE), item);
  return { item: map?.item, branches };
}

/** What to keep for a key at which two maps differ. */
type Combine<Item> = (a: Item, b: Item) => Item | undefined;

function zip<Item>(
  a: IntMap<Item>,
  b: IntMap<Item>,
  combine: Combine<Item>,
  keepsLone: boolean,
): IntMap<Item> {
  if (a === b) return a;
  if (!a || !b) return keepsLone ? (a ?? b) : undefined;
  const lone = keepsLone ? (a.item ?? b.item) : undefined;
  const item = a.item === b.item ? a.item : a.item && b.item ? combine(a.item, b.item) : lone;
  const branches: IntMap<Item>[] = [];
  let isSame = item === a.item;
  let isEmpty = item === undefined;
  for (let digit = 0; digit < BASE; digit++) {
    const branch = zip(a.branches[digit], b.branches[digit], combine, keepsLone);
    branches.push(branch);
    isSame &&= branch === a.branches[digit];
    isEmpty &&= !branch;
  }
  return isSame ? a : isEmpty ? undefined : { item, branches };
}

/** The keys that both have. It is `a` itself if nothing changes. */
export const intersection = <Item>(
  a: IntMap<Item>,
  b: IntMap<Item>,
  combine: Combine<Item>,
): IntMap<Item> => zip(a, b, combine, false);

export const union = <Item>(
  a: IntMap<Item>,
  b: IntMap<Item>,
  combine: Combine<Item>,
): IntMap<Item> => zip(a, b, combine, true);

export const itemsOf = <Item>(map: IntMap<Item>): Item[] =>
  map ? [...(map.item ? [map.item] : []), ...map.branches.flatMap(itemsOf)] : [];

/** The items of `a` that `b` does not have at the same key. */
export function itemsBeyond<Item>(a: IntMap<Item>, b: IntMap<Item>, found: Item[] = []): Item[] {
  if (!a || a === b) return found;
  if (a.item && a.item !== b?.item) found.push(a.item);
  a.branches.forEach((branch, digit) => itemsBeyond(branch, b?.branches[digit], found));
  return found;
}

/** Each item replaced, or left out. It is `map` itself if nothing changes. */
export function mapItems<Item>(
  map: IntMap<Item>,
  change: (item: Item) => Item | undefined,
): IntMap<Item> {
  if (!map) return map;
  const item = map.item && change(map.item);
  const branches = map.branches.map((branch) => mapItems(branch, change));
  if (item === map.item && branches.every((each, digit) => each === map.branches[digit]))
    return map;
  return item || branches.some((branch) => branch) ? { item, branches } : undefined;
}
