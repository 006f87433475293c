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
