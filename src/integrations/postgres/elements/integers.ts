import { bigints, integers, reals } from '../../../runtime/domain/domains.js';
import { show } from '../../../runtime/text/show.js';
import { withoutNegativeZero } from '../../../runtime/text/zero.js';
import type { Element, View } from './element.js';
import {
  decodeInt32,
  decodeInt64,
  encodeInt32,
  encodeInt64,
  INT32_MAX,
  INT32_MIN,
  INT64_MAX,
  INT64_MIN,
} from './fixed-width.js';

const HYPHEN = 45;
const ZERO = 48;

/** Up to 15 digits, which a double adds up exactly. NaN for anything else. */
function scanDigits(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === HYPHEN;
  let index = isNegative ? start + 1 : start;
  if (index === end || end - index > 15) return NaN;
  let value = 0;
  for (; index < end; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return isNegative ? 0 - value : value;
}

function readInteger(text: string, name: string): bigint {
  if (!/^[+-]?\d+$/.test(text)) throw new RangeError(`${show(text)} is not a decimal integer`);
  // BigInt would take long over a huge number.
  if (Math.abs(Number(text)) > 1e19) throw outOfRange(text, name);
  return BigInt(text);
}

const outOfRange = (value: unknown, name: string): RangeError =>
  new RangeError(`${show(value)} is out of range for ${name}`);

function toInt4(value: number | bigint): number {
  if (value < INT32_MIN || value > INT32_MAX) throw outOfRange(value, 'int4');
  return Number(value);
}

function toInt8(value: bigint): bigint {
  if (value < INT64_MIN || value > INT64_MAX) throw outOfRange(value, 'int8');
  return value;
}

function toSafeInteger(value: unknown): number {
  const number = typeof value === 'bigint' ? Number(value) : value;
  if (!Number.isSafeInteger(number)) throw new RangeError(`${show(value)} is not a safe integer`);
  return withoutNegativeZero(Number(number));
}

export const int4: Element<number> = {
  name: 'int4',
  domain: integers,
  sources: [reals, bigints],
  last: INT32_MAX,
  scan(text, start, end) {
    const value = scanDigits(text, start, end);
    // As an int32, the engine stores the bound in the range itself and allocates no number.
    const int32 = value | 0;
    return int32 === value ? int32 : undefined;
  },
  read: (text) => toInt4(Number(readInteger(text, 'int4'))),
  print: (value) => `${toInt4(value)}`,
  decode: (view, start, length) => decodeInt32('int4', view, start, length),
  encode: (value) => encodeInt32(toInt4(value)),
  from: toSafeInteger,
};

export const int8: Element<bigint> = {
  name: 'int8',
  domain: bigints,
  sources: [reals, integers],
  last: INT64_MAX,
  scan(text, start, end) {
    const value = scanDigits(text, start, end);
    return Number.isNaN(value) ? undefined : BigInt(value);
  },
  read: (text) => toInt8(readInteger(text, 'int8')),
  print: (value) => `${toInt8(value)}`,
  decode: (view, start, length) => decodeInt64('int8', view, start, length),
  encode: (value) => encodeInt64(toInt8(value)),
  from: (value) => (typeof value === 'bigint' ? value : BigInt(toSafeInteger(value))),
};

export const int8AsNumber: View<number, bigint> = { domain: integers, from: toSafeInteger };
