import { quotient, toCivilDate } from './calendar.js';

export type MomentType = 'date' | 'timestamp' | 'timestamptz';

/** A date or timestamp, in UTC if it has a zone. `infinity` and `-infinity` have an infinite day. */
export interface Moment {
  /** Days from 1970-01-01. */
  readonly day: number;
  /** Microseconds from midnight. */
  readonly time: number;
}

export const MICROSECONDS_IN_DAY = 86_400_000_000;

/** 4714-11-24 BC. */
const FIRST_DAY = -2_440_588;
/** 5874897-12-31. */
const LAST_DAY = 2_145_042_905;
/** 294276-12-31. */
const LAST_TIMESTAMP_DAY = 106_762_939;

/** Whether a day is one of the finite days that PostgreSQL can store in this type. */
export const isStorable = (day: number, type: MomentType): boolean =>
  day >= FIRST_DAY && day <= (type === 'date' ? LAST_DAY : LAST_TIMESTAMP_DAY);

export const compareMoments = (a: Moment, b: Moment): number =>
  a.day === b.day ? a.time - b.time : a.day < b.day ? -1 : 1;

const pad = (value: number, length: number): string => `${value}`.padStart(length, '0');

const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;
const Z = 90;

const tens = (value: number): number => ZERO + quotient(value, 10);
const ones = (value: number): number => ZERO + (value % 10);

/**
 * `YYYY-MM-DDThh:mm:ss.ffffff` less its trailing zeros, and then `Z` if asked. It is made in one
 * call because a string joined from pieces is copied again when it is first compared.
 */
function formatPlain(
  year: number,
  month: number,
  day: number,
  time: number,
  isUtc: boolean,
): string {
  const seconds = quotient(time, 1e6);
  const fraction = (time - seconds * 1e6) | 0;
  const century = quotient(year, 100);
  const hour = quotient(seconds, 3600);
  const minute = quotient(seconds, 60) % 60;
  let length = fraction === 0 ? 19 : 26;
  for (let rest = fraction; rest !== 0 && rest % 10 === 0; rest /= 10) length--;
  const high = quotient(fraction, 10_000);
  const middle = quotient(fraction, 100) % 100;
  // prettier-ignore
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), HYPHEN,
    tens(month), ones(month), HYPHEN, tens(day), ones(day), T,
    tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(seconds % 60), ones(seconds),
    length > 19 ? POINT : Z, tens(high),
    length > 21 ? ones(high) : Z,
    length > 22 ? tens(middle) : Z,
    length > 23 ? ones(middle) : Z,
    length > 24 ? tens(fraction % 100) : Z,
    length > 25 ? ones(fraction) : Z, Z,
  );
  return text.slice(0, isUtc ? length + 1 : length);
}

/** ISO 8601 as `Date` and `Temporal` write it: 1 BC is 0000, and years beyond 0..9999 have a sign. */
export function toIsoText({ day: dayNumber, time }: Moment, type: MomentType): string {
  if (!Number.isFinite(dayNumber)) return dayNumber > 0 ? 'infinity' : '-infinity';
  const { year, month, day } = toCivilDate(dayNumber);
  const isPlain = year >= 0 && year <= 9999;
  const full = formatPlain(isPlain ? year : 0, month, day, time, type === 'timestamptz');
  const text = type === 'date' ? full.slice(0, 10) : full;
  return isPlain ? text : `${year < 0 ? '-' : '+'}${pad(Math.abs(year), 6)}${text.slice(4)}`;
}

/** As PostgreSQL prints it in UTC. The server reads this alike under every DateStyle. */
export function toPostgresText({ day: dayNumber, time }: Moment, type: MomentType): string {
  if (!Number.isFinite(dayNumber)) return dayNumber > 0 ? 'infinity' : '-infinity';
  const { year, month, day } = toCivilDate(dayNumber);
  const text = formatPlain(0, month, day, time, false).replace('T', ' ');
  return (
    pad(year > 0 ? year : 1 - year, 4) +
    (type === 'date' ? text.slice(4, 10) : text.slice(4)) +
    (type === 'timestamptz' ? '+00' : '') +
    (year > 0 ? '' : ' BC')
  );
}
