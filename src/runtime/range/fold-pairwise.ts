/** Merges neighbours pairwise, so that n items with linear merges cost O(n log n), not O(n²). */
export function foldPairwise<T>(items: readonly T[], merge: (a: T, b: T) => T): T {
  if (items.length === 1) return items[0]!;
  const half = Math.floor(items.length / 2);
  return merge(foldPairwise(items.slice(0, half), merge), foldPairwise(items.slice(half), merge));
}
