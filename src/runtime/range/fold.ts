/** Merges neighbours pairwise, so that n items with linear merges cost O(n log n), not O(n²). */
export const fold = <T>(items: readonly T[], merge: (a: T, b: T) => T): T => {
  const half = items.length >> 1;
  return half
    ? merge(fold(items.slice(0, half), merge), fold(items.slice(half), merge))
    : items[0]!;
};
