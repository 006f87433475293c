// Every operation that the analysis computes, by the name that the language gives it.
import { approximated, atan2, hypot, power } from './approximate.js';
import * as numbers from './arithmetic.js';
import type { Binary, Unary } from './arithmetic.js';
import * as bigints from './bigints.js';
import * as bits from './bitwise.js';
import { toBigint, toNumber } from './conversions.js';
import {
  ANY_NUMBER,
  ANY_NUMERIC,
  BOOLEANS,
  CONVERTED,
  exactly,
  Flag,
  flagged,
  hasNumbers,
  hasNumerics,
  includes,
  join,
  NOTHING,
  NULLISH,
  numericsOf,
  STRING,
  TRUSTED,
  withBothZeros,
  withFlags,
  withoutFlags,
  type Value,
} from './value.js';

export type Transfer = (...operands: Value[]) => Value;

/** An operand as an operator sees it: `undefined` is NaN and `null` is 0, unless they are trusted. */
export function toNumeric(value: Value): Value {
  if (value.flags & Flag.object) return ANY_NUMERIC;
  if (value.flags & Flag.string) return { ...ANY_NUMBER, bigints: value.bigints };
  const present =
    hasNumerics(value) || value.flags & BOOLEANS ? withoutFlags(value, TRUSTED) : value;
  if (!(present.flags & (NULLISH | BOOLEANS))) return present;
  return join(numericsOf(present), toNumber({ ...present, bigints: [] }));
}

/** Numbers and bigints never mix: the operator throws. */
const numeric =
  (onNumbers: Transfer, onBigints?: Transfer): Transfer =>
  (...operands) => {
    const values = operands.map(toNumeric);
    const ofNumbers = values.every(hasNumbers) ? onNumbers(...values) : NOTHING;
    const isBig = onBigints && values.every((value) => value.bigints.length > 0);
    return isBig ? join(ofNumbers, onBigints(...values)) : ofNumbers;
  };

const sum = numeric(numbers.add, bigints.add);

const plus: Binary = (a, b) => {
  if (!((a.flags | b.flags) & (Flag.string | Flag.object))) return sum(a, b);
  const isText = (value: Value): boolean =>
    !hasNumerics(value) && (value.flags & CONVERTED) === Flag.string;
  return isText(a) || isText(b) ? STRING : withFlags(sum(a, b), Flag.string);
};

const folding =
  (combine: Binary, start: number): Transfer =>
  (...values) =>
    values.reduce(combine, exactly(start));

const same: Unary = (value) => value;

/** `[...elements][index]`. */
const element: Transfer = (index, ...elements) =>
  join(
    flagged(Flag.trustedUndefined),
    ...elements.filter(
      (_, position) =>
        includes(withBothZeros(index), position) || includes(index, BigInt(position)),
    ),
  );

const mathFunctions: Readonly<Record<string, Transfer>> = {
  ...approximated,
  abs: numbers.abs,
  atan2,
  ceil: numbers.ceil,
  clz32: bits.clz32,
  floor: numbers.floor,
  fround: numbers.fround,
  hypot: folding(hypot, 0),
  imul: bits.imul,
  max: folding(numbers.max, -Infinity),
  min: folding(numbers.min, Infinity),
  pow: power,
  round: numbers.round,
  sign: numbers.sign,
  sqrt: numbers.sqrt,
  trunc: numbers.trunc,
};

export const operations: ReadonlyMap<string, Transfer> = new Map<string, Transfer>([
  ['+', plus],
  ['-', numeric(numbers.subtract, bigints.subtract)],
  ['*', numeric(numbers.multiply, bigints.multiply)],
  ['/', numeric(numbers.divide, bigints.divide)],
  ['%', numeric(numbers.remainder, bigints.remainder)],
  ['**', numeric(power, bigints.power)],
  ['&', numeric(bits.and, bigints.and)],
  ['|', numeric(bits.or, bigints.or)],
  ['^', numeric(bits.xor, bigints.xor)],
  ['<<', numeric(bits.shiftLeft, bigints.shiftLeft)],
  ['>>', numeric(bits.shiftRight, bigints.shiftRight)],
  ['>>>', numeric(bits.shiftRightUnsigned)],
  ['~', numeric(bits.not, bigints.not)],
  ['negate', numeric(numbers.negate, bigints.negate)],
  ['square', numeric(numbers.square, bigints.square)],
  ['numeric', numeric(same, same)],
  ['element', element],
  ['Number', toNumber],
  ['BigInt', toBigint],
  ...Object.entries(mathFunctions).map(
    ([name, apply]) => [`Math.${name}`, numeric(apply)] as const,
  ),
]);
