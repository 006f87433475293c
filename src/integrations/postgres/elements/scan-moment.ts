import { daysInMonth, toDayNumber } from './calendar.js';
import { MICROSECONDS_IN_DAY, type Moment, type MomentType } from './moment.js';

// Digit tests and the int32 division `| 0` are written out: as calls, they slowed the benchmark.

const SPACE = 32;
const PLUS = 43;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;
const Z = 90;

/** Too large for any field. */
const NOT_DIGITS = 100_000;

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS;
}

/** Seconds east of UTC in `Z`, `+01` or `+05:30`. NaN for anything else. */
function scanOffset(text: string, start: number, end: number): number {
  const sign = text.charCodeAt(start);
  const length = end - start;
  if (length === 1) return sign === Z ? 0 : NaN;
  if (length !== 3 && (length !== 6 || text.charCodeAt(start + 3) !== COLON)) return NaN;
  const hours = twoDigits(text, start + 1);
  const minutes = length === 6 ? twoDigits(text, start + 4) : 0;
  if (hours > 15 || minutes > 59) return NaN;
  const seconds = hours * 3600 + minutes * 60;
  return sign === PLUS ? seconds : sign === HYPHEN ? 0 - seconds : NaN;
}

/**
 * The quick way through `readMoment`, for the years 1 to 9999 in the forms that the server and
 * `toIsoText` write. For anything else it gives `undefined`.
 */
export function scanMoment(
  text: string,
  start: number,
  end: number,
  type: MomentType,
): Moment | undefined {
  if (type === 'date' ? end - start !== 10 : end - start < 19) return undefined;
  if (text.charCodeAt(start + 4) !== HYPHEN || text.charCodeAt(start + 7) !== HYPHEN)
    return undefined;
  const year = twoDigits(text, start) * 100 + twoDigits(text, start + 2);
  const month = twoDigits(text, start + 5);
  const dayOfMonth = twoDigits(text, start + 8);
  if (year < 1 || year > 9999 || month < 1 || month > 12) return undefined;
  if (dayOfMonth < 1 || dayOfMonth > daysInMonth(year, month)) return undefined;
  const day = toDayNumber(year, month, dayOfMonth);
  if (type === 'date') return { day, time: 0 };

  const separator = text.charCodeAt(start + 10);
  if (separator !== SPACE && separator !== T) return undefined;
  if (text.charCodeAt(start + 13) !== COLON || text.charCodeAt(start + 16) !== COLON)
    return undefined;
  const hours = twoDigits(text, start + 11);
  const minutes = twoDigits(text, start + 14);
  const seconds = twoDigits(text, start + 17);
  if (hours > 23 || minutes > 59 || seconds > 59) return undefined;

  let index = start + 19;
  let fraction = 0;
  if (index < end && text.charCodeAt(index) === POINT) {
    index++;
    for (let place = 100_000; place > 0 && index < end; place = (place / 10) | 0, index++) {
      const digit = text.charCodeAt(index) - ZERO;
      if (digit < 0 || digit > 9) break;
      fraction += digit * place;
    }
    if (index === start + 20) return undefined;
  }

  const offset = type === 'timestamptz' ? scanOffset(text, index, end) : index === end ? 0 : NaN;
  if (Number.isNaN(offset)) return undefined;
  const time = (hours * 3600 + minutes * 60 + seconds - offset) * 1e6 + fraction;
  const carry = time < 0 ? -1 : time >= MICROSECONDS_IN_DAY ? 1 : 0;
  return { day: day + carry, time: time - carry * MICROSECONDS_IN_DAY };
}
