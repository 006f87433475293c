import type { Numeric } from '../../types/digits/literal.js';
import { refuse } from './checks.js';
import { stepper } from './grid.js';
import { stepOf, tickAt, type Layout } from './layout.js';

/** The elements as `(first + index * step) / divisor`. */
interface Fractions {
  readonly first: bigint;
  readonly step: bigint;
  readonly divisor: bigint;
}

/** The greatest power of ten that a double holds exactly is 1e22. */
const MAX_EXACT_PLACES = 22;

function toFractions({ grid, offset, stride }: Layout): Fractions | undefined {
  if (grid.kind === 'decimal' && grid.places <= MAX_EXACT_PLACES) {
    return { first: offset, step: stride, divisor: 10n ** BigInt(grid.places) };
  }
  if (grid.kind === 'divided' && grid.denominator <= Number.MAX_SAFE_INTEGER) {
    const { origin, increment, denominator } = grid;
    return { first: origin + offset * increment, step: stride * increment, divisor: denominator };
  }
  return undefined;
}

function withinLimit(layout: Layout, element: Numeric): Numeric {
  const { limit } = layout.grid;
  if (element <= limit && element >= -limit) return element;
  return refuse(
    limit === Number.MAX_SAFE_INTEGER
      ? `the element ${element} is not a safe integer (use bigints)`
      : `the element ${element} is too large for a step of ${stepOf(layout)}`,
  );
}

const readExactly = (layout: Layout, index: number): Numeric =>
  withinLimit(layout, layout.grid.at(tickAt(layout, index)));

/**
 * A function from an index to its element, which refuses an element past the grid's limit. It keeps
 * to doubles where it can, since bigints take many times as long.
 */
export function readerOf(layout: Layout): (index: number) => Numeric {
  const { grid } = layout;
  if (grid.kind === 'rounded') {
    const stepTo = stepper(grid.start, grid.step, grid.end);
    const offset = Number(layout.offset);
    const stride = Number(layout.stride);
    return (index) => withinLimit(layout, stepTo(offset + index * stride));
  }
  const fractions = toFractions(layout);
  if (!fractions) return (index) => readExactly(layout, index);

  // While the numerator and the divisor are exact doubles, one division gives the nearest double.
  const first = Number(fractions.first);
  const step = Number(fractions.step);
  const divisor = Number(fractions.divisor);
  const quickSize = (2 ** 52 - Math.abs(first)) / Math.abs(step);
  return (index) =>
    index < quickSize ? (first + index * step) / divisor : readExactly(layout, index);
}

/** Refuses a layout whose ends are past the limit now, and not in the middle of a loop. */
export function checkEnds(layout: Layout): Layout {
  const { size } = layout;
  if (size > 0) readExactly(layout, 0);
  if (size > 0 && size < Infinity) readExactly(layout, size - 1);
  return layout;
}
