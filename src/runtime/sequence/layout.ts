import type { Numeric } from '../../types/digits/literal.js';
import type { Grid } from './grid.js';

/** The ticks `offset`, `offset + stride` and so on, `size` of them. */
export interface Layout {
  readonly grid: Grid;
  readonly offset: bigint;
  readonly stride: bigint;
  readonly size: number;
}

export const tickAt = ({ offset, stride }: Layout, index: Numeric): bigint =>
  offset + BigInt(index) * stride;

/** The signed distance between neighbours. */
export const stepOf = ({ grid, stride }: Layout): Numeric => grid.across(stride);

/** `size` elements, taking every `every`th from `index` on. The index may lie outside the layout. */
export const view = (layout: Layout, index: number, size: number, every = 1): Layout => ({
  grid: layout.grid,
  offset: tickAt(layout, index),
  stride: layout.stride * BigInt(every),
  size,
});

/**
 * How many elements come before `value`, counting one that equals it if `isInclusive`. The size of
 * the layout is ignored.
 */
export function countBefore(layout: Layout, value: Numeric, isInclusive = false): Numeric {
  const { grid, offset, stride } = layout;
  const step = stepOf(layout);
  const isBefore = (index: bigint): boolean => {
    const element = grid.at(tickAt(layout, index));
    if (element === value) return isInclusive;
    return step > 0 ? element < value : element > value;
  };
  if (!isBefore(0n)) return 0;
  let index: bigint;
  if (typeof value === 'bigint') index = (value - offset) / stride;
  else {
    const to = value / Number(step);
    const from = Number(grid.at(offset)) / Number(step);
    // This far out the elements repeat, and the caller refuses whatever count it is given.
    if (Math.abs(to) + Math.abs(from) > 2 ** 55) return Math.floor(to - from) || 1;
    index = BigInt(Math.round(to - from));
  }
  while (isBefore(index)) index++;
  while (!isBefore(index - 1n)) index--;
  return index;
}

/** The index of `value`, or -1. */
export function find(layout: Layout, value: unknown): Numeric {
  const { grid, size } = layout;
  if (typeof value !== 'number' && typeof value !== 'bigint') return -1;
  const isOfKind = (typeof value === 'bigint') === (grid.kind === 'bigint');
  if (!isOfKind || !(value <= grid.limit && value >= -grid.limit)) return -1;
  const index = countBefore(layout, value);
  return index < size && grid.at(tickAt(layout, index)) === value ? index : -1;
}
