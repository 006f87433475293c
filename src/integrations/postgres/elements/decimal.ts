import { show } from '../../../runtime/text/show.js';

// A `numeric` is held as the text that PostgreSQL prints: no exponent, no leading zeros, and as many
// decimals as its scale. This file is the arithmetic on that text.

const MAX_WHOLE_DIGITS = 131_072;
export const MAX_SCALE = 16_383;

const PRINTED = /^(?:-(?=[\d.]*[1-9]))?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const WRITTEN = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;
const SPECIAL = /^(?:nan|[+-]?inf(?:inity)?)$/i;

/** A quick test that is true of all the usual finite values as PostgreSQL prints them. */
export const isNormalDecimal = (text: string): boolean =>
  text.length <= MAX_SCALE && PRINTED.test(text);

/** Any spelling of a `numeric`, as PostgreSQL would print it. */
export function normalizeDecimal(text: string): string {
  if (isNormalDecimal(text)) return text;
  if (SPECIAL.test(text)) {
    return /^n/i.test(text) ? 'NaN' : text.startsWith('-') ? '-Infinity' : 'Infinity';
  }
  const parts = WRITTEN.exec(text);
  if (!parts) throw new RangeError(`${show(text)} is not a decimal number`);
  const [, sign, whole = '', fraction = '', exponent = 0] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = fraction.length - Number(exponent);
  if (scale > MAX_SCALE || (digits && digits.length - scale > MAX_WHOLE_DIGITS)) {
    throw new RangeError(
      `${show(text)} is out of range for numeric, which has at most ` +
        `${MAX_WHOLE_DIGITS} digits before the point and ${MAX_SCALE} after`,
    );
  }
  const minus = sign === '-' && digits ? '-' : '';
  if (scale <= 0) return digits ? minus + digits + '0'.repeat(-scale) : '0';
  const padded = digits.padStart(scale + 1, '0');
  return `${minus}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

/** PostgreSQL sorts NaN above everything, and as equal to itself. */
const rank = (decimal: string): number =>
  decimal === 'NaN' ? 2 : decimal === 'Infinity' ? 1 : decimal === '-Infinity' ? -1 : 0;

const pointOf = (decimal: string): number => {
  const index = decimal.indexOf('.');
  return index < 0 ? decimal.length : index;
};

const ZERO = 48;

/** A decimal goes on with zeros for ever. */
const codeAt = (decimal: string, index: number): number =>
  index < decimal.length ? decimal.charCodeAt(index) : ZERO;

/** For two decimals of one sign. */
function compareMagnitudes(a: string, b: string): number {
  const point = pointOf(a);
  const byLength = point - pointOf(b);
  if (byLength !== 0) return byLength;
  for (let index = 0; index < a.length || index < b.length; index++) {
    if (index === point) continue;
    const order = codeAt(a, index) - codeAt(b, index);
    if (order !== 0) return order;
  }
  return 0;
}

/** Orders two normalized decimals by value, so `1.5` equals `1.50`. */
export function compareDecimals(a: string, b: string): number {
  if (rank(a) !== 0 || rank(b) !== 0) return rank(a) - rank(b);
  const isNegative = a.startsWith('-');
  if (isNegative !== b.startsWith('-')) return isNegative ? -1 : 1;
  return isNegative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}
