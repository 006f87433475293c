import { Range } from '../../runtime/range/range.js';
import type { Element } from './elements/element.js';

/** The ends of a range that is not empty, as PostgreSQL sends them. `undefined` is no bound. */
export interface Bounds<T> {
  readonly lower: T | undefined;
  readonly upper: T | undefined;
  readonly includesLower: boolean;
  readonly includesUpper: boolean;
}

export const toEdges = ({ includesLower, includesUpper }: Bounds<unknown>): Range['edges'] =>
  includesLower ? (includesUpper ? '[]' : '[)') : includesUpper ? '(]' : '()';

/** PostgreSQL stores a discrete range as `[first, last + 1)`, so `last + 1` has to exist. */
function checkStorable<T>(element: Element<T>, bounds: Bounds<T>): void {
  const { last, name } = element;
  const { lower, upper, includesLower, includesUpper } = bounds;
  if (
    last !== undefined &&
    ((includesUpper && upper === last) || (!includesLower && lower === last))
  ) {
    throw new RangeError(`the value after ${element.print(last)} is out of range for ${name}`);
  }
}

/** The range that PostgreSQL would make of these bounds. Throws where it would. */
export function fromBounds<T>(element: Element<T>, bounds: Bounds<T>): Range<T> {
  const { lower, upper, includesLower, includesUpper } = bounds;
  const range = Range.of<T>(lower, upper, toEdges(bounds), element.domain);
  if (lower !== upper || (includesLower && includesUpper)) checkStorable(element, bounds);
  return range;
}

/** The bounds that PostgreSQL stores for a range that is not empty. */
export function toBounds<T>(element: Element<T>, { lower, upper, edges }: Range<T>): Bounds<T> {
  const bounds = { lower, upper, includesLower: edges[0] === '[', includesUpper: edges[1] === ']' };
  checkStorable(element, bounds);
  const after = bounds.includesUpper ? element.domain.next?.(upper!) : undefined;
  return after === undefined ? bounds : { ...bounds, upper: after, includesUpper: false };
}

const MAX_EXTRA_CHARACTERS = 2 ** 24;

/**
 * A short numeric such as `1e131000` stands for a long run of digits. The function returned takes
 * each piece of a multirange, and throws once they add up to far more than the input.
 */
export function limitGrowth(inputLength: number): (bounds: Bounds<unknown>) => void {
  let allowance = MAX_EXTRA_CHARACTERS + 4 * inputLength;
  return ({ lower, upper }) => {
    for (const bound of [lower, upper]) if (typeof bound === 'string') allowance -= bound.length;
    if (allowance < 0) {
      throw new RangeError(`the bounds expand to over ${MAX_EXTRA_CHARACTERS} digits`);
    }
  };
}
