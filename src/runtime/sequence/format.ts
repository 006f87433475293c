import { isExact } from '../text/exact-number.js';
import { show } from '../text/show.js';
import type { ExactGrid } from './grid.js';
import { tickAt, type Layout } from './layout.js';

/** A tick's value, or its decimal if the nearest double would print as another. */
function formatTick({ at, places }: ExactGrid, tick: bigint): string {
  const decimal = places ? `${tick}e-${places}` : `${tick}`;
  const value = at(tick);
  return typeof value === 'bigint' || isExact(decimal, value) ? show(value) : decimal;
}

/** The text that `parse` reads back to the same elements. */
export function format(layout: Layout): string {
  const { grid, offset, stride, size } = layout;
  const last = size < Infinity ? tickAt(layout, size - 1) : undefined;
  const ticks = (write: (tick: bigint) => string): string =>
    `${write(offset)}..${last === undefined ? '' : write(last)} by ${write(stride)}`;
  const startsAsMade = size > 0 && offset === 0n && stride === 1n;

  if (grid.kind === 'divided') {
    const whole = `${grid.start}..${grid.end} in ${grid.steps} steps`;
    return startsAsMade && size === grid.steps + 1 ? whole : `${whole} at ${ticks(String)}`;
  }
  if (grid.kind === 'rounded') {
    const end = startsAsMade && last !== undefined ? grid.at(last) : grid.end;
    const whole = `${grid.start}..${Number.isFinite(end) ? end : ''} by ~${grid.step}`;
    return startsAsMade ? whole : `${whole} at ${ticks(String)}`;
  }
  return ticks((tick) => formatTick(grid, tick));
}
