import { refuse } from './checks.js';
import { bytesOf, SLOT_BYTES, usableBytes } from './heap.js';

/** The longest array that V8 keeps dense when it is allocated at once. */
const MAX_COLLECTED = 2 ** 25;

/** Any heap holds this much, so the host is not asked. */
const FEW_BYTES = 2 ** 22;

/** Past this, an array is too large to be copied when its items turn out to be fractions. */
const MAX_COPIED = 2 ** 22;

/** How many items are looked at to tell new values from a few that recur. */
const SAMPLE_SIZE = 2 ** 12;

/** How many items of a size may be collected. */
export const mostCollected = (bytesEach: number): number =>
  Math.min(MAX_COLLECTED, Math.floor(usableBytes() / bytesEach));

export const isCollectable = (size: number, bytesEach: number): boolean =>
  size * bytesEach <= FEW_BYTES || size <= mostCollected(bytesEach);

function expectCollectable(size: number, bytesEach: number | undefined): void {
  if (size > MAX_COLLECTED) refuse(`cannot collect ${size} elements (at most ${MAX_COLLECTED})`);
  if (bytesEach !== undefined && !isCollectable(size, bytesEach)) {
    refuse(`cannot collect ${size} elements (at most ${mostCollected(bytesEach)} fit in the heap)`);
  }
}

/** What an item takes on average. A value that recurs is taken to be shared. */
function averageBytes(sample: readonly unknown[]): number {
  let ownBytes = 0;
  for (const item of new Set(sample)) ownBytes += bytesOf(item) - SLOT_BYTES;
  return SLOT_BYTES + ownBytes / sample.length;
}

/** An array that will hold `size` numbers. */
export function allocateNumbers(size: number): number[] {
  expectCollectable(size, SLOT_BYTES);
  if (size <= MAX_COPIED) return new Array<number>(size);
  // An array that has held a fraction has room for any number from the start.
  const numbers = [0.5];
  numbers.length = size;
  return numbers;
}

/**
 * An array of `read(0)` to `read(size - 1)`, refused at once if it would not fit in memory.
 *
 * @param bytesEach What an item takes. Without it, the first items stand for all.
 */
export function collect<Item>(
  size: number,
  read: (index: number) => Item,
  bytesEach?: number,
): Item[] {
  expectCollectable(size, bytesEach);
  if (size === 0) return [];
  const first = read(0);
  const sample = [first];
  if (bytesEach === undefined && !isCollectable(size, bytesOf(first))) {
    while (sample.length < Math.min(size, SAMPLE_SIZE)) sample.push(read(sample.length));
    expectCollectable(size, averageBytes(sample));
  }
  const items =
    typeof first === 'number' ? (allocateNumbers(size) as Item[]) : new Array<Item>(size);
  let index = 0;
  for (; index < sample.length; index++) items[index] = sample[index]!;
  for (; index < size; index++) items[index] = read(index);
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
