import { show } from '../text/show.js';

/** The longest array that V8 keeps dense when it is allocated at once. */
const MAX_COLLECTED = 2 ** 25;

export function refuse(message: string): never {
  throw new RangeError(message);
}

/** Refuses `value` unless `isValid`: with a `TypeError` when it is not even of the right `type`. */
export function expect(
  isValid: boolean,
  name: string,
  rule: string,
  value: unknown,
  type = 'number',
): void {
  if (isValid) return;
  throw new (typeof value === type ? RangeError : TypeError)(
    `${name} must be ${rule}, got ${show(value)}`,
  );
}

export function expectInteger(name: string, value: number, min?: number): number {
  expect(
    Number.isSafeInteger(value) && value >= (min ?? value),
    name,
    `a safe integer${min === undefined ? '' : ` of at least ${min}`}`,
    value,
  );
  return value + 0;
}

export const allocate = <Item>(size: number): Item[] =>
  size > MAX_COLLECTED
    ? refuse(`cannot collect ${size} elements (at most ${MAX_COLLECTED})`)
    : new Array<Item>(size);

/** An array of `read(0)` to `read(size - 1)`, refused before any work when it would be too long. */
export function collect<Item>(size: number, read: (index: number) => Item): Item[] {
  const items = allocate<Item>(size);
  for (let index = 0; index < size; index++) items[index] = read(index);
  return items;
}
