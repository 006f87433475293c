// These names are in people's databases: a change here makes a migration for each of them.
import type { SubrangeMapping } from './subrange-column.js';

/** PostgreSQL cuts a longer name short, and drizzle-kit would then never find it again. */
const MAX_NAME_BYTES = 63;

const toBytes = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The 32-bit FNV-1a hash, in hexadecimal. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of toBytes(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function truncate(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

/** A name for a column's constraint that changes whenever the condition does. */
export function nameCheck(table: string, column: string, mapping: SubrangeMapping): string {
  const pieces = mapping.intervals.map(({ kind, min, max, minOpen, maxOpen }) =>
    [kind, min, max, minOpen, maxOpen].join(),
  );
  // The column counts too, so that two names stay apart when they are cut short.
  const suffix = `_check_${digest([column, mapping.sqlType, ...pieces].join(' '))}`;
  return truncate(`${table}_${column}`, MAX_NAME_BYTES - suffix.length) + suffix;
}
