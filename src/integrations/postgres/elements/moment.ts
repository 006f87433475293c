import { toCivilDate } from './calendar.js';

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

const tens = (value: number): number => 48 + ((value / 10) | 0);
const ones = (value: number): number => 48 + (value % 10);

/**
 * `YYYY-MM-DDThh:mm:ss.ffffff` less its trailing zeros, and then `Z` if asked. It is made in one
 * call because a string joined from pieces is copied again when it is first compared.
 */
function formatPlain(year: number, month: number, day: number, time: number, z: boolean): string {
  const seconds = (time / 1e6) | 0;
  const fraction = (time - seconds * 1e6) | 0;
  const century = (year / 100) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  let length = fraction === 0 ? 19 : 26;
  for (let rest = fraction; rest !== 0 && rest % 10 === 0; rest /= 10) length--;
  const high = (fraction / 10_000) | 0;
  const middle = ((fraction / 100) | 0) % 100;
  // prettier-ignore
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45,
    tens(month), ones(month), 45, tens(day), ones(day), 84,
    tens(hour), ones(hour), 58, tens(minute), ones(minute), 58, tens(seconds % 60), ones(seconds),
    length > 19 ? 46 : 90, tens(high),
    length > 21 ? ones(high) : 90,
    length > 22 ? tens(middle) : 90,
    length > 23 ? ones(middle) : 90,
    length > 24 ? tens(fraction % 100) : 90,
    length > 25 ? ones(fraction) : 90, 90,
  );
  return text.slice(0, z ? length + 1 : length);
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
