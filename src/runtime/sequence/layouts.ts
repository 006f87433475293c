import type { Numeric } from '../../types/digits/literal.js';
import { show } from '../text/show.js';
import { expect, expectInteger, refuse } from './checks.js';
import {
  bigintGrid,
  countBefore,
  decimalGrid,
  roundedGrid,
  stepOf,
  tickOfEnd,
  toTicks,
} from './grid.js';
import type { Grid, Layout } from './grid.js';

const hasDigits = (digits: number, ...values: number[]): boolean =>
  values.every((value) => Number.isSafeInteger(value) || +value.toPrecision(digits) === value);

/** Refuses `value` unless it is finite and of the same type as `start`. */
function expectLike(start: Numeric, name: string, value: unknown): void {
  if (typeof start === 'bigint') expect(typeof value === 'bigint', name, 'a bigint', value, '');
  else expect(Number.isFinite(value), name, 'a finite number', value);
}

/** The checked step of a sequence from `start`: 1 unless given. */
export function toStep(
  start: Numeric,
  step: Numeric = typeof start === 'bigint' ? 1n : 1,
): Numeric {
  expectLike(start, 'the start', start);
  expectLike(start, 'the step', step);
  return step || refuse('the step must not be 0');
}

/** The elements on these ticks up to `end`. */
export function upTo(
  grid: Grid,
  offset: bigint,
  stride: bigint,
  end: Numeric,
  isInclusive: boolean,
): Layout {
  const whole: Layout = [grid, offset, stride, Infinity];
  if (end === Infinity || end === -Infinity) {
    return end > 0 === stepOf(whole) > 0 ? whole : [grid, offset, stride, 0];
  }
  const size = Number(countBefore(whole, end, isInclusive));
  if (size > Number.MAX_SAFE_INTEGER) refuse(`${size} elements are too many to index safely`);
  return [grid, offset, stride, size];
}

/** The layout of `Sequence.to` and `Sequence.until`, with their checks. */
export function stepping(
  start: Numeric,
  end: Numeric,
  given?: Numeric,
  isInclusive = true,
): Layout {
  const step = toStep(start, given);
  if (end !== Infinity && end !== -Infinity) expectLike(start, 'the end', end);
  if (typeof start === 'bigint') return upTo(bigintGrid, start, BigInt(step), end, isInclusive);

  const by = Number(step);
  const to = Number(end);
  if (hasDigits(15, start, by)) {
    const [places, offset, stride] = toTicks(start, by);
    const grid = decimalGrid(places, by, Number.isSafeInteger(start) && Number.isSafeInteger(by));
    // A computed step such as x / 11 has 13 to 15 digits by chance, and then just misses its end.
    const tick = hasDigits(12, start, by) ? NaN : tickOfEnd(start, by, to);
    if (!Number.isFinite(tick) || grid.at(offset + BigInt(tick) * stride) === to) {
      return upTo(grid, offset, stride, to, isInclusive);
    }
  }
  return upTo(roundedGrid(start, by, to), 0n, 1n, to, isInclusive);
}

export const endless = (start: Numeric, step?: Numeric): Layout =>
  stepping(start, toStep(start, step) > 0 ? Infinity : -Infinity, step);

/** The layout of `Sequence.linspace`, with its checks. */
export function spaced(start: Numeric, end: Numeric, size: number): Layout {
  expectLike(start, 'the start', start);
  expectLike(start, 'the end', end);
  const gaps = Math.max((size = expectInteger('the size', size, 0)) - 1, 1);
  const isBigint = typeof start === 'bigint';
  const from = Number(start);
  const to = Number(end);
  const step = (to - from) / gaps;
  if (start === end) {
    if (size < 2) return view(stepping(start, end), 0, size);
  } else {
    if (isBigint || hasDigits(15, from, to)) {
      // The step is an exact decimal if it comes out even within 15 more places.
      const [fewest] = toTicks(start, end);
      for (let places = fewest; places <= (isBigint ? 0 : fewest + 15); places++) {
        const [, first, last] = toTicks(start, end, `0e-${places}`);
        const stride = (last - first) / BigInt(gaps);
        if (first + stride * BigInt(gaps) === last) {
          return [isBigint ? bigintGrid : decimalGrid(places, step), first, stride, size];
        }
      }
    }
    const grid = roundedGrid(from, step, to);
    if (!isBigint && grid.at(gaps) === to) return [grid, 0n, 1n, size];
  }
  refuse(`no step gives ${size} distinct elements from ${show(start)} to ${show(end)}`);
}

/** `size` elements, taking every `every`th from `index` on. The index may lie outside the layout. */
export const view = (
  [grid, offset, stride]: Layout,
  index: number,
  size: number,
  every = 1,
): Layout => [grid, offset + BigInt(index) * stride, stride * BigInt(every), size];
