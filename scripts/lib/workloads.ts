// Source texts whose cost to compile is budgeted in the tests and measured in the benchmarks.

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Distinct bounds inside 0..999, up to 900 apart, which every peer can express. */
function boundsOf(index: number): [min: number, max: number] {
  const min = index % 97;
  return [min, min + 1 + ((index * 37) % 899)];
}

/** Distinct ranges, each given one constant. `range` spells the type. */
export const constants = (
  count: number,
  header: string,
  range: (min: number, max: number) => string,
): string =>
  `${header}\n${lines(count, (index) => {
    const [min, max] = boundsOf(index);
    return `export const value${index}: ${range(min, max)} = ${min + 1};`;
  })}`;

/** Distinct ranges, each assigned to a wider one. */
export const widenings = (
  count: number,
  header: string,
  range: (min: number, max: number) => string,
): string =>
  `${header}\ntype Wide = ${range(0, 998)};\n${lines(
    count,
    (index) => `export const widen${index} = (value: ${range(...boundsOf(index))}): Wide => value;`,
  )}`;

/** Comparisons of integers up to 1e6. `greater` spells the test, and `answer` what it must give. */
export const comparisons = (
  count: number,
  header: string,
  greater: (a: number, b: number) => string,
  answer: (a: number, b: number) => unknown,
): string =>
  `${header}\n${lines(count, (index) => {
    const [a, b] = [(index * 611_953) % 1_000_001, (index * index * 7919 + 350_377) % 1_000_001];
    return `export const order${index}: ${greater(a, b)} = ${String(answer(a, b))};`;
  })}`;

/** Guards on values whose own distinct, wide range overlaps the guard's in part. */
export const guards = (count: number): string =>
  `import { isInRange, type InRange } from 'ts-subrange';
declare function use(value: InRange<0, 1e6>): void;
${lines(count, (index) => {
  const [min, max] = boundsOf(index);
  return `export function guard${index}(value: InRange<${-min - 1}, ${max + 300}>): void {
  if (isInRange(value, ${min}, ${max + 2000})) use(value);
}`;
})}`;

/** Distinct constants outside the window: integers of both signs, fractions and bigints. */
export const extraConstants = (count: number): (number | bigint)[] =>
  Array.from({ length: count }, (_, index) => {
    const small = 257 + index * 3;
    const kinds = [small, small * 7919, (2 * index + 1) / 200, -small, small + 0.25];
    return index % 10 === 9 ? BigInt(small) ** 3n : kinds[(index % 10) % kinds.length]!;
  });

/** A file that registers that many constants. */
export const extraLiterals = (count: number): string =>
  `import 'ts-subrange';
declare module 'ts-subrange' {
  interface ExtraLiterals {
    constants: ${extraConstants(count)
      .map((value) => (typeof value === 'bigint' ? `${value}n` : value))
      .join(' | ')};
  }
}`;

const everything = `import { add, isInRange, isInt, isIntInRange, isPositive, subrange } from 'ts-subrange';
import type { Compare, High, Infer, InRange, IntInRange, IntUnion, Percent } from 'ts-subrange';`;

const named = `${everything}
const Cents = subrange.int(0, 1e9).named('Cents');
const Celsius = subrange.real(-273.15, 1000).named('Celsius');
const Share = subrange.real(0, 100).named('Share');
declare const cents: Infer<typeof Cents>, celsius: Infer<typeof Celsius>, share: Infer<typeof Share>;`;

/** Short programs on which the compiler can do a great deal of work, by title. */
export const cliffs: Readonly<Record<string, string>> = {
  'two guards on a generic value': `${everything}
export function keep<T>(value: T) { if (isInt(value) && isPositive(value)) return value; }`,
  'three guards on a generic integer': `${everything}
export function keep<T extends IntInRange<-1e9, 1e9>>(value: T): IntInRange<0, 999> | undefined {
  if (isPositive(value) && isIntInRange(value, 0, 2000) && isIntInRange(value, 0, 20)) return value;
}`,
  'sums of generic values': `${everything}
export const sum = <T extends Percent>(a: T, b: T): InRange<1, 201> => add(add(a, b), 1);`,
  'classes with generic bounds': `${everything}
class Box<Max extends number> { value!: IntInRange<0, Max>; }
class Facts<N extends number> { high!: High<N>; order!: Compare<N, 5>; all!: IntUnion<0, N>; }
export const widen = (box: Box<5>): Box<10> => box;
export const loosen = (facts: Facts<2>): Facts<2 & {}> | Facts<3> => facts;`,
  'a guard on 2,001 constants': `${everything}
export function keep(value: IntUnion<0, 2000>): IntInRange<100, 1500> | undefined {
  if (isIntInRange(value, 100, 1500)) return value;
}`,
  'an uncertain guard on a byte': `${everything}
export const at = (items: string[], index: IntInRange<0, 255>) =>
  isIntInRange(index, 0, items.length - 1) && items[index];`,
  'ten guards and sums, 500 extra literals': `${everything}
${extraLiterals(500)}
${lines(
  10,
  (index) => `export function step${index}(value: InRange<${-100 * index}, ${1000 + 700 * index}>) {
  if (isInRange(value, ${index}, ${900 + index})) return add(value, ${index + 1});
}`,
)}`,
  'a guard between two named ranges': `${named}
export const keep = () => { if (Celsius.is(cents)) return cents; };`,
  'four guards on a named range': `${named}
declare function use(value: Infer<typeof Celsius>): void;
if (isPositive(celsius)) use(celsius);
if (isInt(celsius)) use(celsius);
if (isInRange(celsius, -30, 500)) use(celsius);
if (isIntInRange(celsius, 0, 100)) use(celsius);`,
  'an array of three named ranges': `${named}
export const all = [cents, celsius, share];`,
  'a choice among three named ranges': `${named}
export const pick = (index: number) => (index === 0 ? cents : index === 1 ? celsius : share);`,
};
