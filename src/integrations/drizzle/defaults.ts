// drizzle-kit prints a default without asking the column. On each push it compares that with what
// PostgreSQL prints back, so a default that is spelled any other way is set again every time.
import { sql, type SQL } from 'drizzle-orm';
import { normalizeDecimal } from '../postgres/elements/decimal.js';
import { INT32_MAX } from '../postgres/elements/fixed-width.js';
import type { Mapping } from './mapping.js';
import { isVersion1 } from './version.js';

/** As PostgreSQL prints a `double precision`. */
function printDouble(value: number): string {
  const [digits, power] = value.toExponential().split('e') as [string, string];
  const isPlain = Number(power) >= -4 && Number(power) < 15;
  return isPlain ? `${value}` : `${digits}e${power[0]}${power.slice(1).padStart(2, '0')}`;
}

function print({ sqlType, write }: Mapping, value: unknown): string {
  const text = write(value);
  if (sqlType === 'double precision') return printDouble(Number(text));
  return sqlType === 'numeric' ? normalizeDecimal(text) : text;
}

function printArray(mapping: Mapping, items: readonly unknown[]): string {
  const printItem = (item: unknown): string => {
    if (Array.isArray(item)) return printArray(mapping, item);
    const text = print(mapping, item);
    return /[{,]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
  };
  return `{${items.map(printItem).join(',')}}`;
}

/** Whether PostgreSQL prints a number constant back with no quotes and no cast. */
const staysBare = (value: number): boolean =>
  value >= 0 && (value <= INT32_MAX || !Number.isInteger(value));

/** A checked value of a column, or an array of them, in the form to give Drizzle as its default. */
export function toDefault(mapping: Mapping, value: unknown): number | SQL {
  if (Array.isArray(value)) return sql.raw(`'${printArray(mapping, value)}'`);
  const text = print(mapping, value);
  if (typeof value === 'object' || mapping.sqlType === 'numeric') return sql.raw(`'${text}'`);
  // drizzle-kit 1 takes the quotes off a number. Earlier ones keep them, or else read the number.
  if (isVersion1) return sql.raw(normalizeDecimal(text));
  return staysBare(Number(text)) ? Number(text) : sql.raw(`'${text}'`);
}
