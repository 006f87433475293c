import type { Numeric } from '../../types/digits/literal.js';
import { toCommonScale } from '../domain/decimal.js';
import { show } from '../text/show.js';
import { expectInteger, refuse, refuseNumber, refuseType } from './checks.js';
import {
  bigintGrid,
  decimalGrid,
  dividedGrid,
  hasDigits,
  roundedGrid,
  SHORT_DIGITS,
  tickOfEnd,
  type Grid,
} from './grid.js';
import { countBefore, stepOf, view, type Layout } from './layout.js';

// The layouts that a sequence's constructors ask for, with their checks.

/** Refuses `value` unless it is finite and of the same type as `start`. */
function expectLike(start: Numeric, name: string, value: unknown): void {
  if (typeof start === 'bigint') {
    if (typeof value !== 'bigint') refuseType(name, 'a bigint', value);
  } else if (!Number.isFinite(value)) refuseNumber(name, 'a finite number', value);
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
  const whole: Layout = { grid, offset, stride, size: Infinity };
  if (end === Infinity || end === -Infinity) {
    const leadsThere = end === (stepOf(whole) > 0 ? Infinity : -Infinity);
    return leadsThere ? whole : { grid, offset, stride, size: 0 };
  }
  const size = Number(countBefore(whole, end, isInclusive));
  if (size > Number.MAX_SAFE_INTEGER) refuse(`${size} elements are too many to index safely`);
  return { grid, offset, stride, size };
}

/** A decimal of up to this many digits was written so; a longer one may be short by chance. */
const DELIBERATE_DIGITS = 12;

function steppingNumbers(start: number, end: number, step: number, isInclusive: boolean): Layout {
  if (hasDigits(SHORT_DIGITS, start, step)) {
    const { scaled, places } = toCommonScale([start, step]);
    const [offset, stride] = scaled;
    const grid = decimalGrid(
      places,
      step,
      Number.isSafeInteger(start) && Number.isSafeInteger(step),
    );
    // A computed step such as x / 11 has 13 to 15 digits by chance, and then just misses its end.
    const tick = hasDigits(DELIBERATE_DIGITS, start, step)
      ? undefined
      : tickOfEnd(start, step, end);
    if (tick === undefined || grid.at(offset + BigInt(tick) * stride) === end) {
      return upTo(grid, offset, stride, end, isInclusive);
    }
  }
  return upTo(roundedGrid(start, step, end), 0n, 1n, end, isInclusive);
}

/** The layout of `Sequence.to` and `Sequence.until`. */
export function stepping(
  start: Numeric,
  end: Numeric,
  given?: Numeric,
  isInclusive = true,
): Layout {
  const step = toStep(start, given);
  if (end !== Infinity && end !== -Infinity) expectLike(start, 'the end', end);
  return typeof start === 'bigint'
    ? upTo(bigintGrid, start, BigInt(step), end, isInclusive)
    : steppingNumbers(start, Number(end), Number(step), isInclusive);
}

export const endless = (start: Numeric, step?: Numeric): Layout =>
  stepping(start, toStep(start, step) > 0 ? Infinity : -Infinity, step);

function spacedBigints(
  start: bigint,
  end: bigint,
  steps: number,
  size: number,
): Layout | undefined {
  const stride = (end - start) / BigInt(steps);
  const isEven = start + stride * BigInt(steps) === end;
  return isEven ? { grid: bigintGrid, offset: start, stride, size } : undefined;
}

/** Exact decimal steps, if the ends are short and the step comes out even in a few more places. */
function spacedDecimals(
  start: number,
  end: number,
  steps: number,
  size: number,
): Layout | undefined {
  if (!hasDigits(SHORT_DIGITS, start, end)) return undefined;
  const { scaled, places } = toCommonScale([start, end]);
  for (let more = 0; more <= SHORT_DIGITS; more++) {
    const scale = 10n ** BigInt(more);
    const ticks = spacedBigints(scaled[0] * scale, scaled[1] * scale, steps, size);
    if (ticks) return { ...ticks, grid: decimalGrid(places + more, (end - start) / steps) };
  }
  return undefined;
}

/** Equal parts of the way, unless their step is 0 or too large for a double. */
export function divided(
  start: number,
  end: number,
  steps: number,
  size: number,
): Layout | undefined {
  const grid = dividedGrid(start, end, steps);
  const step = grid.across(1n);
  return step !== 0 && Number.isFinite(step) ? { grid, offset: 0n, stride: 1n, size } : undefined;
}

function trySpaced(start: Numeric, end: Numeric, size: number): Layout | undefined {
  if (start === end) return size < 2 ? view(stepping(start, end), 0, size) : undefined;
  const steps = Math.max(size - 1, 1);
  if (typeof start === 'bigint') return spacedBigints(start, BigInt(end), steps, size);
  return (
    spacedDecimals(start, Number(end), steps, size) ?? divided(start, Number(end), steps, size)
  );
}

/** The layout of `Sequence.linspace`. */
export function spaced(start: Numeric, end: Numeric, size: number): Layout {
  expectLike(start, 'the start', start);
  expectLike(start, 'the end', end);
  return (
    trySpaced(start, end, expectInteger('the size', size, 0)) ??
    refuse(`no step gives ${size} distinct elements from ${show(start)} to ${show(end)}`)
  );
}
