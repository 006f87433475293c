// Values in words, in the package's notation, and the choice of a value that breaks a claim.
import {
  coarsen,
  doubleAfter,
  doubleBefore,
  hull,
  type BigBound,
  type Interval,
} from './intervals.js';
import {
  ANY_NUMBER,
  ANYTHING,
  BOOLEANS,
  boundsOf,
  CONVERTED,
  Flag,
  hasNumbers,
  includes,
  isEmpty,
  isWithin,
  NULLISH,
  TRUSTED,
  UNDEFINEDS,
  valueOf,
  withBothAbsences,
  withBothZeros,
  without,
  withoutFlags,
  type Value,
} from './value.js';

const MAX_SHOWN = 5;

export const showNumber = (value: BigBound): string =>
  typeof value === 'bigint' ? `${value}n` : `${value}`;

/** An end of an interval of reals, as open if the double beyond it is far shorter to write. */
function endOf(bound: number, beyond: number): { bound: number; isOpen: boolean } {
  const isOpen = !Number.isFinite(beyond) || `${beyond}`.length + 4 < `${bound}`.length;
  return { bound: isOpen ? beyond : bound, isOpen };
}

const lowerEnd = (min: number): ReturnType<typeof endOf> => endOf(min, doubleBefore(min));
const upperEnd = (max: number): ReturnType<typeof endOf> => endOf(max, doubleAfter(max));

function showReals({ min, max }: Interval): string {
  if (min === max) return `${min}`;
  const [low, high] = [lowerEnd(min), upperEnd(max)];
  const text = `${low.isOpen ? '(' : '['}${low.bound}, ${high.bound}${high.isOpen ? ')' : ']'}`;
  return text.replaceAll('Infinity', 'inf');
}

function showRun({ min, max }: Interval<BigBound>): string {
  const end = (bound: BigBound): string =>
    typeof bound === 'number' && Math.abs(bound) >= Number.MAX_VALUE ? '' : showNumber(bound);
  return min === max ? showNumber(min) : `${end(min)}..${end(max)}`;
}

/** The finite part of a value in the notation, with every piece if `most` allows. */
export function notationOf(value: Value, most = Infinity): string {
  const { reals, integers, bigints } = withBothZeros(value);
  const pieces = [
    ...coarsen(reals, most).map((each) => ({ min: each.min, text: showReals(each) })),
    ...coarsen(integers, most).map((each) => ({ min: each.min, text: showRun(each) })),
  ].sort((a, b) => a.min - b.min);
  return [
    ...pieces.map(({ text }) => (text === '..' ? 'any integer' : text)),
    ...coarsen(bigints, most).map((each) => showRun(each).replace(/^\.\.$/, 'any bigint')),
  ].join(' | ');
}

export const FLAG_NAMES = [
  [Flag.negativeInfinity, '-Infinity'],
  [Flag.infinity, 'Infinity'],
  [Flag.nan, 'NaN'],
  [Flag.string, 'a string'],
  [BOOLEANS, 'a boolean'],
  [Flag.object, 'an object'],
] as const;

export function describe(value: Value): string {
  if (isWithin(withoutFlags(ANYTHING, NULLISH), value)) return 'anything';
  const isPlain = isWithin(ANY_NUMBER, value);
  const rest = isPlain ? without(value, ANY_NUMBER) : value;
  const parts = [
    isPlain ? 'any number' : '',
    notationOf(rest, MAX_SHOWN),
    ...FLAG_NAMES.filter(([flag]) => rest.flags & flag).map(([, name]) => name),
  ].filter(Boolean);
  return parts.join(' or ') || (value.flags & NULLISH ? 'missing' : 'never');
}

/** The same for a value that was found. Operators leave gaps beside 0, which would only distract. */
export function describeFound(value: Value): string {
  if (value.reals.length === 0) return describe(value);
  const isAround = includes(withBothZeros(value), 0);
  const below = (isAround && value.reals.findLast(({ min }) => min < 0)?.min) || 0;
  const above = (isAround && value.reals.find(({ max }) => max > 0)?.max) || 0;
  const points = value.integers.filter(({ min, max }) => min === max);
  const reals = [...value.reals, ...points, ...(isAround ? [{ min: below, max: above }] : [])];
  return describe(valueOf({ ...value, reals }));
}

/** One value that is outside a range, and why. */
export interface Violation {
  /** `undefined` if it is no number. */
  readonly witness: number | bigint | undefined;
  readonly kind: 'nan' | 'infinite' | 'bound' | 'fraction' | 'gap' | 'type' | 'absent';
  /** As in "13 is above the maximum 12". */
  readonly sentence: string;
}

/** Members of an interval, those that read best first. */
function samplesOf({ min, max }: Interval): number[] {
  const ends = [max, min].filter((end) => /^[^e]{1,9}$/.test(`${end}`));
  const near = [Math.ceil(min), Math.floor(max), Math.ceil(min) + 1, Math.floor(max) - 1];
  const halves = near.flatMap((whole) => [whole + 0.5, whole - 0.5]);
  const inner = [...near, ...halves, 0.5, min / 2 + max / 2].filter(
    (each) => Math.abs(each) < 1e17,
  );
  return [...ends, ...inner, max, min].filter((each) => each >= min && each <= max);
}

export function violationBy(witness: number | bigint, range: Value): Violation {
  const because = (kind: Violation['kind'], cause: string): Violation => ({
    witness,
    kind,
    sentence: `${showNumber(witness)} ${cause}`,
  });
  const bounds = typeof witness === 'bigint' ? hull(range.bigints) : boundsOf(range);
  if (!bounds) return because('type', `is not in ${describe(range)}`);
  if (witness < bounds.min || witness > bounds.max) {
    const isLow = witness < bounds.min;
    const closed = isLow ? bounds.min : bounds.max;
    const { bound, isOpen } =
      typeof closed === 'number' && range.reals.length > 0
        ? (isLow ? lowerEnd : upperEnd)(closed)
        : { bound: closed, isOpen: false };
    const [side, end] = isLow ? ['below', 'minimum'] : ['above', 'maximum'];
    if (typeof closed === 'number' && Math.abs(closed) === Number.MAX_SAFE_INTEGER)
      return because('bound', 'is too large to be a safe integer');
    const cause = isOpen ? `is at or ${side} the excluded ${end}` : `is ${side} the ${end}`;
    return because('bound', `${cause} ${showNumber(bound)}`);
  }
  return typeof witness === 'number' && range.reals.length === 0 && !Number.isInteger(witness)
    ? because('fraction', 'is not an integer')
    : because('gap', `is not in ${describe(range)}`);
}

/** Why `value` does not fit `range`, if it does not. The `tolerated` flags do no harm. */
export function findViolation(
  value: Value,
  range: Value,
  tolerated = TRUSTED,
): Violation | undefined {
  const stray = withoutFlags(without(value, withBothAbsences(withBothZeros(range))), tolerated);
  if (isEmpty(stray)) return undefined;
  if (isEmpty(withoutFlags(stray, NULLISH))) {
    return {
      witness: undefined,
      kind: 'absent',
      sentence: `may be ${stray.flags & UNDEFINEDS ? 'undefined' : 'null'}`,
    };
  }
  const bigSamples = stray.bigints.map(({ min, max }) =>
    typeof max === 'bigint' ? max : typeof min === 'bigint' ? min : 0n,
  );
  const violations = [
    ...[...stray.integers, ...stray.reals].flatMap(samplesOf),
    // Just past each end, for a value whose own ends are nothing to quote.
    ...[boundsOf(range) ?? []]
      .flat()
      .flatMap(({ min, max }) => [Math.ceil(min) - 1, Math.floor(max) + 1]),
    ...(stray.flags & Flag.negativeZero ? [0] : []),
    ...(hasNumbers(stray) && range.bigints.length === 0 ? [] : bigSamples),
  ]
    .filter((sample) => !includes(withBothZeros(range), sample))
    .filter((sample) => typeof sample === 'bigint' || includes(withBothZeros(value), sample))
    .map((sample) => violationBy(sample, range));
  const plainest = violations.filter(({ witness }) => /^[^e]{1,17}$/.test(showNumber(witness!)));
  const isBeyond = ({ kind }: Violation): boolean => kind === 'bound';
  const finite =
    plainest.find((each) => isBeyond(each) && !`${each.witness}`.includes('.')) ??
    plainest.find(({ kind }) => kind === 'fraction') ??
    plainest.find(isBeyond) ??
    plainest[0] ??
    violations[0];
  if (finite && plainest.length > 0) return finite;
  if (stray.flags & Flag.nan) return { witness: NaN, kind: 'nan', sentence: 'NaN is in no range' };
  for (const witness of [Infinity, -Infinity]) {
    if (includes(stray, witness))
      return { witness, kind: 'infinite', sentence: `${witness} is not finite` };
  }
  if (finite) return finite;
  if (stray.flags & CONVERTED) {
    const [, name] = FLAG_NAMES.find(([flag]) => stray.flags & flag)!;
    return { witness: undefined, kind: 'type', sentence: `${name} is not a number` };
  }
  const [left] = [...stray.reals, ...stray.integers, ...stray.bigints];
  return left && violationBy(left.max, range);
}
