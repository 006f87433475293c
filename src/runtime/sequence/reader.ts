import type { Numeric } from '../../types/digits/literal.js';
import { refuse } from './checks.js';
import { stepOf, type Layout } from './grid.js';

/** A function from an index to its element, which refuses an element past the grid's limit. */
export function readerOf(layout: Layout): (index: number) => Numeric {
  const [{ at, places, limit, source }, offset, stride] = layout;
  const first = Number(offset);
  const step = Number(stride);
  const scale = places ? +`1e${places}` : 1;
  // While the ticks and the scale are exact doubles, one division gives the nearest double.
  const quickSize =
    source || places > 22 || limit === Infinity ? 0 : (2 ** 52 - Math.abs(first)) / Math.abs(step);

  const readSlowly = (index: number): Numeric => {
    const value = at(source ? first + index * step : offset + BigInt(index) * stride);
    if (!(value <= limit && value >= -limit)) {
      refuse(
        limit === Number.MAX_SAFE_INTEGER
          ? `the element ${value} is not a safe integer (use bigints)`
          : `the element ${value} is too large for a step of ${stepOf(layout)}`,
      );
    }
    return value;
  };
  return (index) => (index < quickSize ? (first + index * step) / scale : readSlowly(index));
}
