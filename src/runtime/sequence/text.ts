import { isExact } from '../text/exact-number.js';
import { ParseError } from '../text/parse-error.js';
import { show } from '../text/show.js';
import { expect } from './checks.js';
import { bigintGrid, decimalGrid, roundedGrid, toTicks, type Grid, type Layout } from './grid.js';
import { toStep, upTo } from './layouts.js';

// Each part is optional, so that the match stops where the text goes wrong. `#` is a number
// and `@` an index.
const GRAMMAR =
  '^\\s*(?:#\\s*(?:\\.\\.([<=](?=\\s*-?\\d)|)\\s*(?:#)?\\s*(?:by\\s*(~(?!.*n)|)#\\s*(?:(?<=~.*)at @\\.\\.@? by @\\s*)?)?)?)?';
const NUMBER = '(-?\\d{1,999}(?:\\.\\d{1,999})?(?:e[+-]?\\d{1,3})?)';
const BIGINT = '(-?\\d{1,9999})n';

export function format([grid, offset, stride, size]: Layout): string {
  const { at, places, source } = grid;
  const last = size < Infinity ? offset + BigInt(size - 1) * stride : undefined;
  const write = (tick?: bigint): string => {
    if (tick === undefined) return '';
    if (source) return `${tick}`;
    const decimal = places ? `${tick}e-${places}` : `${tick}`;
    const value = at(tick);
    return typeof value === 'bigint' || isExact(decimal, value) ? show(value) : decimal;
  };
  const ticks = `${write(offset)}..${write(last)} by ${write(stride)}`;
  if (!source) return ticks;

  const [start, step, end] = source;
  const isWhole = size > 0 && !offset && stride === 1n;
  const stop = isWhole && last !== undefined ? at(last) : end;
  return `${start}..${Number.isFinite(stop) ? stop : ''} by ~${step}${isWhole ? '' : ` at ${ticks}`}`;
}

export function parse(text: string): Layout {
  expect(typeof text === 'string', 'the text', 'a string', text, '');
  const isBigint = /\dn/.test(text);
  const pattern = GRAMMAR.replaceAll('#', isBigint ? BIGINT : NUMBER).replaceAll(
    '@',
    '(-?\\d{1,999})',
  );
  const [read = '', start = '', edge, end, tilde, step = '1', first, last, stride] =
    text.match(pattern) ?? [];
  if (edge === undefined || read !== text) {
    const example = isBigint ? '0n..8n by 2n' : '0..1 by 0.1';
    throw new ParseError(`expected a sequence such as "${example}"`, text, read.length);
  }
  if (!isBigint) toStep(0, +step);
  if (!tilde)
    return walk(start, end, step, edge !== '<', (places) =>
      isBigint ? bigintGrid : decimalGrid(places, +step),
    );

  const stop = end ? +end : +step * Infinity;
  const rounded = roundedGrid(+start, +step, stop);
  return first && stride
    ? walk(first, last, stride, true, () => rounded)
    : upTo(rounded, 0n, 1n, stop, edge !== '<');
}

/** Counts in ticks, so that every digit of the text matters. */
function walk(
  start: string,
  end: string | undefined,
  step: string,
  isInclusive: boolean,
  gridOf: (places: number) => Grid,
): Layout {
  const [places, offset, stride, stop] = toTicks(start, step, end ?? step);
  toStep(offset, stride);
  const size = end ? upTo(bigintGrid, offset, stride, stop, isInclusive)[3] : Infinity;
  return [gridOf(places), offset, stride, size];
}
