/** The callback of `reduce` and `reduceRight`. */
export type Combine<Total, Element> = (total: Total, element: Element, index: number) => Total;

/** `Array#reduce` over `read(0)` to `read(size - 1)`. `initial` holds one value or none. */
export function fold<Element>(
  size: number,
  read: (index: number) => Element,
  combine: Combine<unknown, Element>,
  initial: unknown[],
  isBackwards: boolean,
): unknown {
  if (!size && !initial.length) throw new TypeError('an empty sequence needs an initial value');
  let [total] = initial;
  for (let count = 0; count < size; count++) {
    const index = isBackwards ? size - 1 - count : count;
    total = count || initial.length ? combine(total, read(index), index) : read(index);
  }
  return total;
}
