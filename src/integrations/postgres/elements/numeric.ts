import { bigints, integers, reals } from '../../../runtime/domain/domains.js';
import { isExact } from '../../../runtime/text/exact-number.js';
import { show } from '../../../runtime/text/show.js';
import { decodeDecimal, encodeDecimal } from './decimal-bytes.js';
import { compareDecimals, isNormalDecimal, normalizeDecimal } from './decimal.js';
import { textDomain, type Element, type View } from './element.js';

const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

function toDecimal(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)) {
    return normalizeDecimal(`${value}`);
  }
  throw new RangeError(`${show(value)} is not a decimal string, a finite number or a bigint`);
}

export const numeric: Element<string> = {
  name: 'numeric',
  domain: /* @__PURE__ */ textDomain('numeric', toDecimal, (a, b) =>
    compareDecimals(toDecimal(a), toDecimal(b)),
  ),
  sources: [reals, integers, bigints],
  scan(text, start, end) {
    const decimal = text.slice(start, end);
    return isNormalDecimal(decimal) ? decimal : undefined;
  },
  read: normalizeDecimal,
  print: (decimal) => decimal,
  decode: decodeDecimal,
  encode: encodeDecimal,
  from: toDecimal,
};

/** A double holds up to 15 digits, and dividing them by a power of ten rounds as `Number` does. */
function scanShortDecimal(text: string, start: number, end: number): number | undefined {
  const isNegative = text.charCodeAt(start) === HYPHEN;
  const first = isNegative ? start + 1 : start;
  if (first === end || end - first > 15) return undefined;
  let digits = 0;
  let divisor = 0;
  for (let index = first; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    } else if (code === POINT && divisor === 0 && index > first) divisor = 1;
    else return undefined;
  }
  return (isNegative ? 0 - digits : digits) / (divisor || 1);
}

export const numericAsNumber: View<number, string> = {
  domain: reals,
  scan: scanShortDecimal,
  from(decimal) {
    const value = Number(decimal);
    if (!Number.isFinite(value)) throw new RangeError(`${show(decimal)} is not a finite number`);
    if (!isExact(decimal, value)) {
      throw new RangeError(`${show(decimal)} would be rounded to the number ${value}`);
    }
    return value;
  },
};
