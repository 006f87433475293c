import { show } from '../../../runtime/text/show.js';
import { daysInMonth, toDayNumber } from './calendar.js';
import { isStorable, MICROSECONDS_IN_DAY, type Moment, type MomentType } from './moment.js';

const SHAPE = /* @__PURE__ */ (() => {
  const space = '[ \\t-\\r]';
  const date = '(?<year>[+-]\\d{6,7}|\\d{4,7})-(?<month>\\d\\d)-(?<day>\\d\\d)';
  const seconds = '(?<seconds>\\d\\d)(?:\\.(?<fraction>\\d{1,9}))?';
  const time = `(?<hours>\\d\\d):(?<minutes>\\d\\d)(?::${seconds})?`;
  const zone = `(?<utc>Z|UTC|GMT)|(?<sign>[+-])${space}*(?<offset>\\d{1,4}|\\d\\d?(?::\\d\\d){1,2})`;
  const era = `${space}+(?:(?<beforeChrist>BC)|AD)`;
  return new RegExp(
    `^${date}(?:(?:T|${space}+)${time}(?:${space}*(?:${zone}))?)?(?:${era})?$`,
    'i',
  );
})();
const INFINITY = /^[+-]?infinity$/i;
const OTHER_DATE_STYLE = /^(?:\d\d[-./]\d\d[-./]\d{4}|[A-Z][a-z]{2} (?:[A-Z][a-z]{2}|\d\d) )/;
const EXAMPLES = {
  date: '2024-03-01',
  timestamp: '2024-03-01 08:15:30',
  timestamptz: '2024-03-01 08:15:30+01',
};

/** `Infinity` if the minutes or the seconds are too many. */
const toSeconds = (hours = '0', minutes = '0', seconds = '0'): number =>
  Number(minutes) < 60 && Number(seconds) < 60
    ? Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
    : Infinity;

/** The size of an offset such as `5`, `05`, `0530` or `05:30:15`. */
function offsetToSeconds(offset: string): number {
  const isPacked = /^\d{3,4}$/.test(offset);
  const [hours, minutes, seconds] = isPacked
    ? [offset.slice(0, -2), offset.slice(-2)]
    : offset.split(':');
  return toSeconds(hours, minutes, seconds);
}

/**
 * Reads what PostgreSQL prints under DateStyle ISO, and ISO 8601. Text that the server would read
 * by its own settings, or cut short, is refused.
 *
 * @param isoYears Whether to take the year 0000 and signed years, which the server does not.
 */
export function readMoment(text: string, type: MomentType, isoYears: boolean): Moment {
  const refuse = (cause: string): never => {
    throw new RangeError(`${show(text)} ${cause}`);
  };
  const parts = SHAPE.exec(text)?.groups;
  if (!parts) {
    if (INFINITY.test(text)) return { day: text.startsWith('-') ? -Infinity : Infinity, time: 0 };
    return refuse(
      OTHER_DATE_STYLE.test(text)
        ? 'is not in ISO style (set DateStyle to ISO on the connection)'
        : `is not a ${type} such as ${EXAMPLES[type]}`,
    );
  }
  const { year: yearText = '', hours, fraction = '', utc, sign, beforeChrist } = parts;

  const hasZone = (utc ?? sign) !== undefined;
  if (type === 'date' && hours !== undefined) refuse('has a time of day, which a date cannot hold');
  if (type === 'timestamp' && hasZone) refuse('has an offset, which a timestamp cannot hold');
  if (type === 'timestamptz' && !hasZone) refuse('needs a time with an offset, such as Z or +01');
  if (/[1-9]/.test(fraction.slice(6))) refuse('would be rounded to microseconds');

  if (/^(?:[+-]|0+$)/.test(yearText) && (beforeChrist || !isoYears)) {
    refuse('has a year that PostgreSQL does not write (its years start at 1, with BC before that)');
  }
  const year = beforeChrist ? 1 - Number(yearText) : Number(yearText);
  const month = Number(parts.month);
  const day = Number(parts.day);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
    refuse('is not a day of the calendar');
  }
  const clock = toSeconds(hours, parts.minutes, parts.seconds);
  const offset = offsetToSeconds(parts.offset ?? '0');
  if (clock >= 86_400) refuse('is not a time of day');
  if (offset >= 16 * 3600) refuse('has an offset that is out of range');

  const time =
    (sign === '-' ? clock + offset : clock - offset) * 1e6 +
    Number(fraction.slice(0, 6).padEnd(6, '0'));
  const carry = Math.floor(time / MICROSECONDS_IN_DAY);
  const dayNumber = toDayNumber(year, month, day) + carry;
  if (!isStorable(dayNumber, type)) refuse(`is out of range for ${type}`);
  return { day: dayNumber, time: time - carry * MICROSECONDS_IN_DAY };
}
