// Values as JavaScript text.
import type { Node } from '../../../compiler/node.js';

/** From this length on, a list or a string of one repeated item is not written out. */
const LONG = 9;

export function showPrimitive(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
  const isRepeated = value.length >= LONG && value === value[0]!.repeat(value.length);
  return isRepeated ? `${JSON.stringify(value[0])}.repeat(${value.length})` : JSON.stringify(value);
}

export const showList = (items: readonly string[]): string =>
  items.length >= LONG && items.every((item) => item === items[0])
    ? `Array(${items.length}).fill(${items[0]})`
    : `[${items.join(', ')}]`;

const isName = (key: string): boolean => /^#?[A-Za-z_$][\w$]*$/.test(key);

export function showObject(entries: readonly (readonly [string, string])[]): string {
  const parts = entries.map(([key, text]) => `${isName(key) ? key : JSON.stringify(key)}: ${text}`);
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
}

export const showAccess = (owner: string, key: string): string =>
  isName(key) ? `${owner}.${key}` : `${owner}[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`;

/** Source text on one line. */
export const oneLine = (source: string): string => source.replace(/\s*[\r\n]\s*/g, ' ');

const LONG_CALL = 60;

/** A call as it is written, without its arguments if they are long. */
export const showCall = (call: Node): string =>
  oneLine(call.source.length > LONG_CALL ? `${call.get('expression').source}(…)` : call.source);
