import { toCommonScale } from '../domain/decimal.js';
import { MAX_NUMERAL_LENGTH, NOTATION_NUMERAL, toDigits } from '../text/numeral.js';
import { Scanner } from '../text/scanner.js';
import { show } from '../text/show.js';
import { expectInteger } from './checks.js';
import { divided, toStep, upTo } from './create-layout.js';
import { bigintGrid, decimalGrid, roundedGrid, type Grid } from './grid.js';
import type { Layout } from './layout.js';
import { checkEnds } from './reader.js';

// The grammar is in docs/sequences.md.

/** Room for the longest start, end and step. */
const MAX_LENGTH = 4 * MAX_NUMERAL_LENGTH;

/** A number with every digit that was written. */
interface Numeral {
  readonly digits: string;
  readonly isBigint: boolean;
  readonly position: number;
}

/** `start..end`, where no end means endless. */
interface StartAndEnd {
  readonly start: Numeral;
  readonly end: Numeral | undefined;
  readonly isInclusive: boolean;
}

/** The number that comes next, if one does. It must be a bigint just if `like` is. */
function readNumeral(scanner: Scanner, like?: Numeral): Numeral | undefined {
  const position = scanner.skipSpace();
  const text = scanner.scan(NOTATION_NUMERAL);
  if (!text) return undefined;
  const isBigint = text.endsWith('n');
  if (like && isBigint !== like.isBigint) {
    scanner.fail('a sequence cannot mix numbers and bigints', position);
  }
  return { digits: toDigits(text), isBigint, position };
}

/** The number after a mark such as `by`, which has just been read. */
function readAfter(scanner: Scanner, mark: string, like: Numeral): Numeral {
  const position = scanner.position - mark.length;
  const numeral = readNumeral(scanner, like);
  if (numeral) return numeral;
  if (!scanner.isAtEnd) scanner.expected('a number');
  return scanner.fail(`expected a number after ${show(mark)}`, position);
}

function readStartAndEnd(scanner: Scanner): StartAndEnd {
  const start = readNumeral(scanner) ?? scanner.expected('a number');
  if (!scanner.take('..')) scanner.expected('".."');
  const mark = scanner.scan(/[<=]/y);
  const end = mark ? readAfter(scanner, mark, start) : readNumeral(scanner, start);
  return { start, end, isInclusive: mark !== '<' };
}

/** Counts in ticks, so that every digit of the text matters. */
function walk(
  scanner: Scanner,
  { start, end, isInclusive }: StartAndEnd,
  step: Numeral | undefined,
  gridOf: (places: number) => Grid,
): Layout {
  const { scaled, places } = toCommonScale([start.digits, step?.digits ?? 1, end?.digits ?? 0]);
  const [offset, stride, stop] = scaled;
  if (step) scanner.blame(step.position, () => toStep(offset, stride));
  const size = end ? upTo(bigintGrid, offset, stride, stop, isInclusive).size : Infinity;
  return { grid: gridOf(places), offset, stride, size };
}

/** `3..0 by -1` after `at`: the indexes that a slice or a reversal keeps. */
function readIndexes(scanner: Scanner, grid: Grid): Layout {
  const ends = readStartAndEnd(scanner);
  if (!scanner.take('by')) scanner.expected('"by"');
  const stride = readAfter(scanner, 'by', ends.start);
  return walk(scanner, ends, stride, (places) =>
    places > 0 || stride.isBigint
      ? scanner.fail('an index must be a safe integer', ends.start.position)
      : grid,
  );
}

/** A start, an end or a step that has to be a double. */
function toDouble(scanner: Scanner, { digits, position }: Numeral): number {
  const value = Number(digits);
  if (Number.isFinite(value)) return value;
  return scanner.fail(`${show(digits)} would be rounded to ${value}`, position);
}

const toNumberStep = (scanner: Scanner, step: Numeral): number =>
  Number(scanner.blame(step.position, () => toStep(0, toDouble(scanner, step))));

/** What follows `by ~`. */
function readRounded(scanner: Scanner, ends: StartAndEnd): Layout {
  const step = toNumberStep(scanner, readAfter(scanner, '~', ends.start));
  const end = ends.end ? toDouble(scanner, ends.end) : step * Infinity;
  const grid = roundedGrid(toDouble(scanner, ends.start), step, end);
  if (scanner.take('at')) return readIndexes(scanner, grid);
  return upTo(grid, 0n, 1n, end, ends.isInclusive);
}

/** What follows `in`. */
function readDivided(scanner: Scanner, { start, end, isInclusive }: StartAndEnd): Layout {
  if (!end || start.isBigint) {
    scanner.fail('"in" needs two numbers as ends', start.position);
  }
  const { digits, position } = readAfter(scanner, 'in', start);
  const steps = scanner.blame(position, () => expectInteger('the steps', Number(digits), 1));
  if (!scanner.take('steps')) scanner.expected('"steps"');
  const size = expectInteger('the size', isInclusive ? steps + 1 : steps);
  const whole =
    divided(toDouble(scanner, start), toDouble(scanner, end), steps, size) ??
    scanner.fail(`no step gives ${size} distinct elements`, position);
  return scanner.take('at') ? readIndexes(scanner, whole.grid) : whole;
}

function readLayout(scanner: Scanner): Layout {
  const ends = readStartAndEnd(scanner);
  const { start } = ends;
  const wordPosition = scanner.skipSpace();
  if (scanner.scan(/in(?![a-z])/y)) return readDivided(scanner, ends);
  const hasStep = scanner.take('by');
  if (hasStep && scanner.sees(/\s*~/y)) {
    if (start.isBigint) scanner.fail('bigints have no rounded step', wordPosition);
    scanner.take('~');
    return readRounded(scanner, ends);
  }
  const step = hasStep ? readAfter(scanner, 'by', start) : undefined;
  if (start.isBigint) return walk(scanner, ends, step, () => bigintGrid);
  const numberStep = step ? toNumberStep(scanner, step) : 1;
  return walk(scanner, ends, step, (places) => decimalGrid(places, numberStep));
}

/** Reads what `format` writes. Every fault is a `ParseError`. */
export function parse(text: string): Layout {
  const scanner = new Scanner(text, MAX_LENGTH);
  const layout = scanner.blame(scanner.skipSpace(), () => checkEnds(readLayout(scanner)));
  scanner.skipSpace();
  if (!scanner.isAtEnd) scanner.expected('the end');
  return layout;
}
