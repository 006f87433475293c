import type { Numeric } from '../../types/digits/literal.js';
import { refuse } from './checks.js';
import { upTo } from './create-layout.js';
import { bigintGrid, decimalGrid, isExactGrid, type ExactGrid } from './grid.js';
import { tickAt, type Layout } from './layout.js';

/** Evenly spaced integers. `last` is an infinity if they are endless. */
interface Progression {
  readonly first: bigint;
  readonly step: bigint;
  readonly last: Numeric;
}

const modulo = (value: bigint, divisor: bigint): bigint => ((value % divisor) + divisor) % divisor;

/** The greatest common divisor, up to its sign, and a factor with `a * factor ≡ divisor (mod b)`. */
function euclid(a: bigint, b: bigint): { divisor: bigint; factor: bigint } {
  let current = { divisor: a, factor: 1n };
  let next = { divisor: b, factor: 0n };
  while (next.divisor !== 0n) {
    const times = current.divisor / next.divisor;
    const rest = {
      divisor: current.divisor - times * next.divisor,
      factor: current.factor - times * next.factor,
    };
    current = next;
    next = rest;
  }
  return current;
}

function exactGridOf({ grid }: Layout): ExactGrid {
  if (isExactGrid(grid)) return grid;
  return refuse(`cannot intersect from ${grid.start} by ${grid.across(1n)}: not short decimals`);
}

/** The ticks of a layout, each times `scale`. */
function toProgression(layout: Layout, scale: bigint): Progression {
  const step = layout.stride * scale;
  const endless = step > 0 ? Infinity : -Infinity;
  const last = layout.size < Infinity ? tickAt(layout, layout.size - 1) * scale : endless;
  return { first: layout.offset * scale, step, last };
}

/** The integers in both, as ticks. `rising` must have a step above 0. */
function shared(rising: Progression, other: Progression): Layout {
  const low = other.step > 0 ? other.first : other.last;
  const high = other.step > 0 ? other.last : other.first;
  const { divisor, factor } = euclid(rising.step, other.step);
  const multiple = (rising.step * other.step) / divisor;
  const period = multiple < 0 ? -multiple : multiple;
  const distance = other.first - rising.first;
  const meeting = rising.first + (distance / divisor) * factor * rising.step;
  const floor = low > rising.first ? BigInt(low) : rising.first;
  const ceiling = high < rising.last ? high : rising.last;
  const everMeet = distance % divisor === 0n;
  const start = floor + modulo(meeting - floor, period);
  return upTo(bigintGrid, start, period, everMeet ? ceiling : -Infinity, true);
}

/** The elements of `left` that are in `right` too, in the order of `left`. */
export function intersect(left: Layout, right: Layout): Layout {
  if ((left.grid.kind === 'bigint') !== (right.grid.kind === 'bigint')) {
    throw new TypeError('cannot intersect numbers with bigints');
  }
  const leftGrid = exactGridOf(left);
  const rightGrid = exactGridOf(right);

  // Both go on the finer grid, mirrored so that `left` rises.
  const places = Math.max(leftGrid.places, rightGrid.places);
  const sign = left.stride > 0 ? 1n : -1n;
  const scaleOf = (grid: ExactGrid): bigint => sign * 10n ** BigInt(places - grid.places);
  const { offset, stride, size } = shared(
    toProgression(left, scaleOf(leftGrid)),
    toProgression(right, scaleOf(rightGrid)),
  );
  const grid =
    places > leftGrid.places ? { ...decimalGrid(places, 1), limit: leftGrid.limit } : leftGrid;
  return { grid, offset: offset * sign, stride: stride * sign, size };
}
