// A consumer with `declaration: true` that exports whatever the library lets it infer.
import {
  add,
  clamp,
  divide,
  Finite,
  isInRange,
  lit,
  matchRange,
  multiply,
  parseRangeList,
  Percent,
  Positive,
  Range,
  RangeSet,
  Sequence,
  sqrt,
  subrange,
  Uint64,
} from 'ts-subrange';
import type { AnyDefinition, Checked, InRange, Int, IntInRange } from 'ts-subrange';
import { int8range, tstzrange } from 'ts-subrange/postgres';
import { Segment } from 'ts-subrange/segment';

export const Die = subrange('1..6');
export const Wide = subrange.int(1000, 2000);
export const Celsius = subrange.real(-273.15, 1000).named('Celsius');
export const { is, parse, safeParse, named, min, max, clamp: saturate } = Celsius;
export const endless = Positive.max;
export const schema = Die['~standard'];
export const half = lit(0.5);
export const warm = Celsius(25);
export const total = add(Die(3), Die(4));
export const big = multiply(Uint64(2n), 3n);
export const grown = add(Positive(1), Positive(2));
export const anything = add(Finite(1), Finite(2));
export const unit = clamp(Math.random(), 0, 1);
export const filtered = [1, 2, 300].filter(Percent.is);
export const range = Range.closed(1, 5);
export const fromDefinition = Range.from(Die);
export const set = RangeSet.of([range]);
export const list = parseRangeList('1-3');
export const steps = Sequence.to(0, 1, 0.1);
export const codecs = { int8range, tstzrange };
export const segment = Segment.closed([0, 0], [1, 1]);

export const overlap = (value: InRange<0, 1000>) =>
  isInRange(value, 500, 2000) ? value : undefined;
export const hedged = (value: Percent, limit: number) =>
  isInRange(value, 0, limit) ? value : undefined;
export const tagged = (value: Percent) => (Celsius.is(value) ? value : undefined);
export const matched = (value: Int) =>
  matchRange(value, { '..-1': (below) => below, else: (rest) => rest });
export const guarded = <T extends number>(value: T) => (isInRange(value, 0, 1) ? value : undefined);
export const doubled = <T extends Percent>(value: T) => add(value, value);
export const halved = <T extends Percent>(value: T) => divide(value, 2);
export const upTo = <const N extends number>(limit: N): AnyDefinition<IntInRange<0, N>> =>
  subrange.int(0, limit);
export const passed = <const N extends number>(value: Checked<N, Percent>) => value;

export function refused(): void {
  // @ts-expect-error above the maximum
  Die(7);
  // @ts-expect-error may be negative
  sqrt(anything);
}

console.log(total, `${list}`, steps.size);
