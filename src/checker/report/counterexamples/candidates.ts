// The values that are tried for an input, and which of two is the plainer.
import type { Node } from '../../compiler/node.js';
import { isStringLiteral, walkCode } from '../../compiler/syntax.js';
import { doubleAfter, doubleBefore } from '../../values/intervals.js';
import { boundsOf, type Value } from '../../values/value.js';
import { allows, isNumeric, type Choice, type Domain } from './inputs/domains.js';
import { LENGTHS, TIMES } from './inputs/make.js';

const USUAL = [0, 1, 2, 3, -1, -2, 10, 0.5, -0.5, 1.5, 0.1, 100, 1000, -1000, 1e6, -1e6, 1e-6];
const EXTREME = [NaN, Infinity, -Infinity, -0, 2 ** 31, 2 ** 32, 2 ** 53, 1e308, -1e308, 5e-324];
const STRINGS = ['', 'a', '0', '1', '-1', '0.5', 'ab', '1000', '\uffff'];
const [HOUR, DAY] = [3_600_000, 86_400_000];
/** Each day of the week, and the last second, minute, hour, day and month, in 1970. */
const MOMENTS = [
  59_000,
  HOUR - 60_000,
  DAY - HOUR,
  ...[1, 2, 3, 4, 5, 6, 30, 364].map((days) => days * DAY),
];
const MAX_CONSTANTS = 16;

const YEAR_2100 = 4_102_444_800_000;

/** A date counts by its year, and not by its milliseconds. */
export const isEverydayIn = (domain: Domain, choice: Choice): boolean =>
  domain === TIMES ? !(Math.abs(choice as number) > YEAR_2100) : isEverydayChoice(choice);

const isEverydayChoice = (choice: Choice): boolean => {
  const size = isNumeric(choice) ? Math.abs(Number(choice)) : 0;
  return size === 0 || !Number.isFinite(size) || (size >= 1e-6 && size <= 1e6);
};

/** Small whole numbers cost least, then short fractions, NaN and the infinities, and long numbers most. */
export function costOf(number: number | bigint): number {
  const value = Number(number);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 200 : value > 0 ? 201 : 202;
  if (Object.is(value, -0)) return 199;
  const size = Math.abs(value);
  const sign = value < 0 ? 0.5 : 0;
  if (!isEverydayChoice(value))
    return 300 + size.toExponential().length + Math.abs(Math.log10(size)) / 400 + sign;
  if (Number.isInteger(value)) return Math.log2(1 + size) + sign * 1.5;
  return 20 + 4 * `${size}`.length + Math.abs(Math.log2(size * 2)) / 20 + sign;
}

const endsOf = ({ reals, integers, bigints }: Value): (number | bigint)[] =>
  [reals, integers, bigints].flatMap((intervals) =>
    [...intervals.slice(0, 3), ...intervals.slice(3).slice(-1)].flatMap(({ min, max }) => [
      min,
      max,
    ]),
  );

const around = (value: number | bigint): (number | bigint)[] =>
  typeof value === 'bigint'
    ? [value, value + 1n, value - 1n]
    : [value, Math.floor(value) + 1, Math.ceil(value) - 1];

export type Constant = number | bigint | string;

/** The constants of some code, those nearest to `goal` first. */
export function constantsIn(code: Node, goal: Node): Constant[] {
  const found: { value: Constant; distance: number }[] = [];
  walkCode(code, (node) => {
    const distance = Math.abs(node.end - goal.end);
    if (node.kind === 'NumericLiteral') found.push({ value: Number(node.text), distance });
    if (node.kind === 'BigIntLiteral')
      found.push({ value: BigInt(node.text.slice(0, -1)), distance });
    if (isStringLiteral(node)) found.push({ value: node.text, distance });
  });
  return [
    ...new Set(found.sort((a, b) => a.distance - b.distance).map(({ value }) => value)),
  ].slice(0, MAX_CONSTANTS);
}

/** The number as the domain has it: a bigint, if that is what it takes. */
export const adapted = (domain: Domain, choice: Choice): Choice =>
  typeof choice === 'number' &&
  Number.isInteger(choice) &&
  domain.numerics.bigints.length > 0 &&
  !allows(domain, choice)
    ? BigInt(choice)
    : choice;

/** For each domain, the values to try, the plainest first. */
export function candidateLister(
  constants: readonly Constant[],
  range: Value,
): (domain: Domain) => readonly Choice[] {
  const limits = endsOf(range).flatMap(around);
  const numbers = constants.filter(isNumeric);
  const strings = [
    ...STRINGS,
    ...constants.filter((each) => typeof each === 'string'),
    ...limits.map(String),
    // The code's own numbers may be lengths that it tests for.
    ...numbers
      .filter((each) => each > 2 && each <= 16)
      .sort((a, b) => Number(a) - Number(b))
      .map((each) => 'z'.repeat(Number(each))),
    ...limits.filter((each) => each > 2 && each <= 1024).map((each) => 'a'.repeat(Number(each))),
    ...numbers
      .filter((each) => each > 1 && each < 1024)
      .slice(0, 4)
      .map((each) => 'a'.repeat(Number(each) + 1)),
  ];
  return (domain) => {
    const { min = 0, max = 0 } = boundsOf(domain.numerics) ?? {};
    const ends = endsOf(domain.numerics);
    const nearby = [...ends, ...numbers.slice(0, 4)].flatMap((each) =>
      typeof each === 'number' && each !== 0 && Number.isFinite(each)
        ? [doubleBefore(each), doubleAfter(each)]
        : [],
    );
    const all =
      domain === LENGTHS
        ? [0, 1, 2, 3, 4, ...limits, ...numbers.flatMap(around)]
        : [
            ...(domain === TIMES ? MOMENTS : []),
            ...USUAL,
            ...EXTREME,
            ...ends.flatMap(around),
            ...nearby,
            ...limits,
            ...numbers.flatMap(around),
            ...numbers.map((each) => -each),
            min / 2 + max / 2,
            min + (max - min) * 0.75,
            min + (max - min) * 0.99,
          ];
    const sorted = (all.map((each) => adapted(domain, each)) as (number | bigint)[])
      .filter((each) => allows(domain, each))
      .filter((each) => domain !== LENGTHS || !Object.is(each, -0))
      .sort((a, b) => costOf(a) - costOf(b) || Number(a) - Number(b))
      .filter((each, index, list) => index === 0 || !Object.is(each, list[index - 1]));
    return [...sorted, ...(domain.hasAllStrings ? new Set(strings) : []), ...domain.others];
  };
}
