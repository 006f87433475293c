import { refuse } from './checks.js';

/** The longest array that V8 keeps dense when it is allocated at once. */
const MAX_COLLECTED = 2 ** 25;

/** What one array and its items may take: most of a 512 MB heap. */
const MAX_BYTES = 384 * 2 ** 20;

/** Past this, an array is too large to be copied when its items turn out to be fractions. */
const MAX_COPIED = 2 ** 22;

// What an item takes in V8, in bytes, with its slot in the array.
export const SLOT_BYTES = 8;
const SMALL_OBJECT_BYTES = 32;

/** A fair guess at the bytes that a new value takes, at the least. */
export function bytesOf(value: unknown): number {
  if (typeof value === 'bigint') {
    const words = Math.ceil(value.toString(16).length / 16);
    return SMALL_OBJECT_BYTES + 8 * (words - 1);
  }
  const isHeldInSlot = typeof value === 'number' || typeof value === 'boolean' || !value;
  return isHeldInSlot ? SLOT_BYTES : SMALL_OBJECT_BYTES;
}

/** How many items of a size may be collected. */
export const mostCollected = (bytesEach: number): number =>
  Math.min(MAX_COLLECTED, Math.floor(MAX_BYTES / bytesEach));

export function expectCollectable(size: number, bytesEach = SLOT_BYTES): void {
  const most = mostCollected(bytesEach);
  if (size > most) refuse(`cannot collect ${size} elements (at most ${most})`);
}

/** An array that will hold `size` numbers. */
export function allocateNumbers(size: number): number[] {
  expectCollectable(size);
  if (size <= MAX_COPIED) return new Array<number>(size);
  // An array that has held a fraction has room for any number from the start.
  const numbers = [0.5];
  numbers.length = size;
  return numbers;
}

/**
 * An array of `read(0)` to `read(size - 1)`, refused at once if it would not fit in memory.
 *
 * @param bytesEach What an item takes. Without it, the first item stands for all.
 */
export function collect<Item>(
  size: number,
  read: (index: number) => Item,
  bytesEach?: number,
): Item[] {
  expectCollectable(size, bytesEach);
  if (size === 0) return [];
  const first = read(0);
  expectCollectable(size, bytesEach ?? bytesOf(first));
  const items =
    typeof first === 'number' ? (allocateNumbers(size) as Item[]) : new Array<Item>(size);
  items[0] = first;
  for (let index = 1; index < size; index++) items[index] = read(index);
  return items;
}

const TEXTS_IN_CHUNK = 2 ** 16;

/** The texts of `read(0)` to `read(size - 1)`, joined a chunk at a time so that few are held. */
export function joinTexts(
  size: number,
  read: (index: number) => unknown,
  separator: string,
): string {
  const readChunk = (chunk: number): string => {
    const start = chunk * TEXTS_IN_CHUNK;
    const count = Math.min(TEXTS_IN_CHUNK, size - start);
    return collect(count, (index) => read(start + index)).join(separator);
  };
  return collect(Math.ceil(size / TEXTS_IN_CHUNK), readChunk).join(separator);
}
