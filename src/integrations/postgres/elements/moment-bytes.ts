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
import { isStorable, type Moment, type MomentType } from './moment.js';

// On the wire a date is days, and a timestamp microseconds, from 2000-01-01. The least and the
// greatest integer stand for the infinities.

const DAY_OF_2000 = 10_957;
const DAY = 86_400_000_000n;

export function decodeMoment(
  view: DataView,
  start: number,
  length: number,
  type: MomentType,
): Moment {
  const count = (type === 'date' ? decodeInt32 : decodeInt64)(type, view, start, length);
  if (count === INT32_MIN || count === INT64_MIN) return { day: -Infinity, time: 0 };
  if (count === INT32_MAX || count === INT64_MAX) return { day: Infinity, time: 0 };
  const microseconds = typeof count === 'bigint' ? count : BigInt(count) * DAY;
  const time = ((microseconds % DAY) + DAY) % DAY;
  const day = Number((microseconds - time) / DAY) + DAY_OF_2000;
  if (!isStorable(day, type)) throw new RangeError(`${count} is out of range for ${type}`);
  return { day, time: Number(time) };
}

export function encodeMoment({ day, time }: Moment, type: MomentType): Uint8Array {
  if (type === 'date') {
    return encodeInt32(Math.min(Math.max(day - DAY_OF_2000, INT32_MIN), INT32_MAX));
  }
  if (!Number.isFinite(day)) return encodeInt64(day < 0 ? INT64_MIN : INT64_MAX);
  return encodeInt64(BigInt(day - DAY_OF_2000) * DAY + BigInt(time));
}
