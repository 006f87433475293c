import { show } from '../../../runtime/text/show.js';
import { daysInMonth, toDayNumber } from './calendar.js';
import { isStorable, MICROSECONDS_IN_DAY, type Moment, type MomentType } from './moment.js';

const SHAPE =
  /^([+-]\d{6,7}|\d{4,7})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?:(Z)|([+-])(\d\d)(?:(\d\d)|:(\d\d)(?::(\d\d))?)?)?)?( BC)?$/i;
const INFINITY = /^[+-]?infinity$/i;
const OTHER_DATE_STYLE = /^(?:\d\d[-./]\d\d[-./]\d{4}|[A-Z][a-z]{2} (?:[A-Z][a-z]{2}|\d\d) )/;
const EXAMPLES = {
  date: '2024-03-01',
  timestamp: '2024-03-01 08:15:30',
  timestamptz: '2024-03-01 08:15:30+01',
};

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
  const parts = SHAPE.exec(text);
  if (!parts) {
    if (INFINITY.test(text)) return { day: text.startsWith('-') ? -Infinity : Infinity, time: 0 };
    return refuse(
      OTHER_DATE_STYLE.test(text)
        ? 'is not in ISO style (set DateStyle to ISO on the connection)'
        : `is not a ${type} such as ${EXAMPLES[type]}`,
    );
  }
  const [, yearText = '', monthText, dayText, hours, minutes = 0, seconds = 0, fraction = ''] =
    parts;
  const [utc, sign, zoneHours = 0, packedMinutes = 0, zoneMinutes = packedMinutes] = parts.slice(8);
  const [zoneSeconds = 0, era] = parts.slice(13);

  const hasZone = (utc ?? sign) !== undefined;
  if (type === 'date' && hours !== undefined) refuse('has a time of day, which a date cannot hold');
  if (type === 'timestamp' && hasZone) refuse('has an offset, which a timestamp cannot hold');
  if (type === 'timestamptz' && !hasZone) refuse('needs a time with an offset, such as Z or +01');
  if (/[1-9]/.test(fraction.slice(6))) refuse('would be rounded to microseconds');

  if (/^(?:[+-]|0+$)/.test(yearText) && (era || !isoYears)) {
    refuse('has a year that PostgreSQL does not write (its years start at 1, with BC before that)');
  }
  const year = era ? 1 - Number(yearText) : Number(yearText);
  const month = Number(monthText);
  const day = Number(dayText);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
    refuse('is not a day of the calendar');
  }
  const toSeconds = (...[h, m, s]: [unknown, unknown, unknown]): number =>
    Number(m) < 60 && Number(s) < 60 ? Number(h) * 3600 + Number(m) * 60 + Number(s) : Infinity;
  const clock = toSeconds(hours ?? 0, minutes, seconds);
  const offset = toSeconds(zoneHours, zoneMinutes, zoneSeconds);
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
