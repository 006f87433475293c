import type { Domain } from '../../../runtime/domain/domain.js';
import { dates } from '../../../runtime/domain/domains.js';
import { fail } from '../../../runtime/domain/errors.js';
import { isDate } from '../../../runtime/domain/is-date.js';
import { show } from '../../../runtime/text/show.js';
import { textDomain, type Element, type View } from './element.js';
import { decodeMoment, encodeMoment } from './moment-bytes.js';
import {
  compareMoments,
  isStorable,
  toIsoText,
  toPostgresText,
  type Moment,
  type MomentType,
} from './moment.js';
import { readMoment } from './read-moment.js';
import { scanMoment } from './scan-moment.js';

const MILLISECONDS_IN_DAY = 86_400_000;

/** A `Date` is always taken in UTC, so that nothing depends on the local time zone. */
function toMoment(value: unknown, type: MomentType): Moment {
  if (typeof value === 'string') {
    return scanMoment(value, 0, value.length, type) ?? readMoment(value, type, true);
  }
  if (!isDate(value) || Number.isNaN(value.getTime())) {
    throw new RangeError(`${show(value)} is not a string or a valid Date`);
  }
  const day = Math.floor(value.getTime() / MILLISECONDS_IN_DAY);
  const time = (value.getTime() - day * MILLISECONDS_IN_DAY) * 1000;
  if (type === 'date' && time !== 0) {
    fail('invalid-value', `${value.toJSON()} is not midnight in UTC, so it is not a date`, value);
  }
  if (!isStorable(day, type)) throw new RangeError(`${value.toJSON()} is out of range for ${type}`);
  return { day, time };
}

const toMilliseconds = ({ day, time }: Moment): number => day * MILLISECONDS_IN_DAY + time / 1000;

const SPACE = 32;
const HYPHEN = 45;
const NINE = 57;
const Z = 90;
const DATE_LENGTH = 'YYYY-MM-DD'.length;
const MINUTES_LENGTH = 'YYYY-MM-DDThh:mm'.length;

/**
 * Whether a value of the domain is text with a four-digit year, one character between the date and
 * the time, no BC, and no offset but `Z`.
 */
function sortsAsText(value: unknown, type: MomentType): boolean {
  if (typeof value !== 'string' || value.charCodeAt(4) !== HYPHEN) return false;
  if (value.length > DATE_LENGTH && value.charCodeAt(DATE_LENGTH + 1) <= SPACE) return false;
  const last = value.charCodeAt(value.length - 1);
  return type === 'timestamptz' ? last === Z : last <= NINE;
}

function compareValues(a: string, b: string, type: MomentType): number {
  if (sortsAsText(a, type) && sortsAsText(b, type)) {
    // Up to the minutes, spellings differ only in what stands between the date and the time.
    const length = Math.min(a.length, b.length, MINUTES_LENGTH);
    for (let index = 0; index < length; index++) {
      const order = a.charCodeAt(index) - b.charCodeAt(index);
      if (order !== 0 && index !== DATE_LENGTH) return order;
    }
  }
  return compareMoments(toMoment(a, type), toMoment(b, type));
}

function momentElement(type: MomentType, options?: Partial<Domain<string>>): Element<string> {
  const from = (value: unknown): string => toIsoText(toMoment(value, type), type);
  return {
    name: type,
    domain: textDomain(type, from, (a, b) => compareValues(a, b, type), options),
    sources: [dates],
    ...(type === 'date' && { last: '+5874897-12-31' }),
    scan(text, start, end) {
      const moment = scanMoment(text, start, end, type);
      return moment && toIsoText(moment, type);
    },
    read: (text) => toIsoText(readMoment(text, type, false), type),
    print: (value) => toPostgresText(toMoment(value, type), type),
    decode: (view, start, length) => toIsoText(decodeMoment(view, start, length, type), type),
    encode: (value) => encodeMoment(toMoment(value, type), type),
    from,
  };
}

const toDay = (value: string): number => toMoment(value, 'date').day;

/** An infinity has no neighbour, and is no day's neighbour. */
const fromDay = (day: number): string | undefined =>
  Number.isInteger(day) && isStorable(day, 'date')
    ? toIsoText({ day, time: 0 }, 'date')
    : undefined;

export const date: Element<string> = /* @__PURE__ */ momentElement('date', {
  next: (value) => fromDay(toDay(value) + 1),
  previous: (value) => fromDay(toDay(value) - 1),
  toBase: toDay,
  fromBase(day) {
    const value = fromDay(Number(day));
    if (value === undefined) throw new RangeError(`day ${day} from 1970-01-01 is not a date`);
    return value;
  },
});
export const timestamp: Element<string> = /* @__PURE__ */ momentElement('timestamp');
export const timestamptz: Element<string> = /* @__PURE__ */ momentElement('timestamptz');

function toDate(value: string, type: MomentType): Date {
  const moment = toMoment(value, type);
  if (moment.time % 1000 !== 0) {
    throw new RangeError(`${show(value)} has microseconds, which a Date would lose`);
  }
  const result = new Date(toMilliseconds(moment));
  if (Number.isNaN(result.getTime())) throw new RangeError(`a Date cannot hold ${show(value)}`);
  return result;
}

const timestampView = (type: MomentType): View<Date, string> => ({
  domain: dates,
  scan(text, start, end) {
    const moment = scanMoment(text, start, end, type);
    return moment && Number.isInteger(moment.time / 1000)
      ? new Date(toMilliseconds(moment))
      : undefined;
  },
  from: (value) => toDate(value, type),
});

export const dateAsDate: View<Date, string> = {
  domain: dates,
  from: (value) => toDate(value, 'date'),
};
export const timestampAsDate: View<Date, string> = /* @__PURE__ */ timestampView('timestamp');
export const timestamptzAsDate: View<Date, string> = /* @__PURE__ */ timestampView('timestamptz');
