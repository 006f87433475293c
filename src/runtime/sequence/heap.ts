// How much the heap holds, and how much of it a value takes. Sizes are those of 64-bit V8.

import { tickAt, type Layout } from './layout.js';

const MEGABYTE = 2 ** 20;

/** What is assumed of a host that does not tell its limit, such as a browser: V8's default. */
const USUAL_HEAP_BYTES = 4096 * MEGABYTE;

/** Past this share of the heap, V8 ends a process that spends its time collecting garbage. */
const USABLE_SHARE = 0.8;

/** What a program takes before it has collected anything. */
const PROGRAM_BYTES = 8 * MEGABYTE;

/** The bytes that lasting values may take, where the host has `node:v8` to ask. */
function askHeapBytes(): number | undefined {
  try {
    const { process } = globalThis;
    // Bun has no V8, and reports a limit that follows the memory in use.
    if (process.versions['bun']) return undefined;
    const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    // The limit includes the young generation, where nothing stays.
    const youngBytes = (parseInt(process.versions.v8) < 13 ? 48 : 192) * MEGABYTE;
    return limit > 0 ? Math.max(limit - youngBytes, limit / 4) : undefined;
  } catch {
    return undefined;
  }
}

let usable: number | undefined;

/** What one array and its items may take. Memory in use is not deducted, since it may be garbage. */
export const usableBytes = (): number =>
  (usable ??=
    USABLE_SHARE * Math.max((askHeapBytes() ?? USUAL_HEAP_BYTES) - PROGRAM_BYTES, PROGRAM_BYTES));

// What an item takes, with its slot in the array.
export const SLOT_BYTES = 8;
const SMALL_OBJECT_BYTES = 32;
const DATE_BYTES = 120;

/** A small object with room for `words` more words of eight bytes. */
export const objectBytes = (words: number): number => SMALL_OBJECT_BYTES + 8 * words;

/** A fair guess at the bytes that a new value takes, at the least. */
export function bytesOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'boolean') return SLOT_BYTES;
  if (typeof value === 'bigint') return objectBytes(Math.ceil(value.toString(16).length / 16) - 1);
  if (!value) return SLOT_BYTES;
  // A long string may be a slice or a join of others, with no characters of its own.
  if (typeof value === 'string') return objectBytes(value.length > 8 ? 1 : 0);
  return value instanceof Date ? DATE_BYTES : SMALL_OBJECT_BYTES;
}

/** What a part of a finite sequence takes, with its layout and its reader. */
export function bytesOfView(layout: Layout): number {
  const { grid, offset, stride, size } = layout;
  const tickBytes = Math.max(bytesOf(offset), bytesOf(tickAt(layout, size)));
  // The offset and both ends are each as large as a tick. A rounded grid has the largest reader.
  return (grid.kind === 'rounded' ? 512 : 320) + 3 * tickBytes + bytesOf(stride);
}
