import type { Numeric } from '../../types/digits/literal.js';
import { refuse } from './checks.js';
import { bigintGrid, decimalGrid, type Layout } from './grid.js';
import { upTo } from './layouts.js';

const modulo = (value: bigint, divisor: bigint): bigint => ((value % divisor) + divisor) % divisor;

/** The elements of `left` that are in `right` too, in the order of `left`. */
export function intersect(left: Layout, right: Layout): Layout {
  const [grid] = left;
  if ((grid === bigintGrid) !== (right[0] === bigintGrid)) {
    throw new TypeError('cannot intersect numbers with bigints');
  }
  const source = grid.source ?? right[0].source;
  if (source) refuse(`cannot intersect from ${source[0]} by ${source[1]}: not short decimals`);

  // Both on the finer grid, and mirrored so that `left` rises.
  const places = Math.max(grid.places, right[0].places);
  const sign = left[2] > 0 ? 1n : -1n;
  const align = ([own, offset, stride, size]: Layout): [bigint, bigint, Numeric] => {
    const scale = sign * 10n ** BigInt(places - own.places);
    const last =
      size < Infinity
        ? (offset + BigInt(size - 1) * stride) * scale
        : stride * sign > 0
          ? size
          : -size;
    return [offset * scale, stride * scale, last];
  };
  const [first, step, last] = align(left);
  const [otherFirst, otherStep, otherLast] = align(right);
  const [low, high] = otherStep > 0 ? [otherFirst, otherLast] : [otherLast, otherFirst];

  // Euclid, keeping `step * factor ≡ divisor (mod otherStep)`.
  let [divisor, rest, factor, nextFactor] = [step, otherStep, 1n, 0n];
  while (rest) {
    [divisor, rest, factor, nextFactor] = [
      rest,
      divisor % rest,
      nextFactor,
      factor - (divisor / rest) * nextFactor,
    ];
  }
  const multiple = (step * otherStep) / divisor;
  const period = multiple < 0 ? -multiple : multiple;
  const shared = first + ((otherFirst - first) / divisor) * factor * step;
  const floor = low > first ? BigInt(low) : first;
  const start = floor + modulo(shared - floor, period);
  const end = (otherFirst - first) % divisor ? -Infinity : high < last ? high : last;
  const [, , , size] = upTo(bigintGrid, start, period, end, true);
  const common = places > grid.places ? { ...decimalGrid(places, 1), limit: grid.limit } : grid;
  return [common, start * sign, period * sign, size];
}
