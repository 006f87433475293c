/** The callback of `reduce` and `reduceRight`. */
export type Combine<Total, Element> = (total: Total, element: Element, index: number) => Total;

/** `Array#reduce` over `read(0)` to `read(size - 1)`. `initial` holds one value or none. */
export function fold<Total, Element>(
  size: number,
  read: (index: number) => Element,
  combine: Combine<Total, Element>,
  initial: Total[],
  isBackwards: boolean,
): Total {
  const hasInitial = initial.length > 0;
  if (size === 0 && !hasInitial) throw new TypeError('an empty sequence needs an initial value');
  let total: unknown = initial[0];
  for (let count = 0; count < size; count++) {
    const index = isBackwards ? size - 1 - count : count;
    total = count > 0 || hasInitial ? combine(total as Total, read(index), index) : read(index);
  }
  return total as Total;
}
