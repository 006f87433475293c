import { TextReader } from './text-reader.js';

/** PostgreSQL's own limit. */
const MAX_DIMENSIONS = 6;
/** Printed before an array whose indexes do not start at 1. */
const INDEXES = /^(?:\[-?\d+:-?\d+\]){1,6}=/;

/** Reads an array as the server prints it. Indexes start at 0, whatever they were in SQL. */
export function parseArray(
  text: string,
  type: string,
  parse: (text: string) => unknown,
): unknown[] {
  const reader = new TextReader(text, `${type}[]`);
  const readItem = (depth: number): unknown => {
    if (reader.take('{')) return readItems(depth + 1);
    return reader.take('null') ? null : parse(reader.readUntil(',}'));
  };
  const readItems = (depth: number): unknown[] => {
    if (depth > MAX_DIMENSIONS) reader.fail(`an array has at most ${MAX_DIMENSIONS} dimensions`);
    const items: unknown[] = [];
    if (reader.take('}')) return items;
    do items.push(readItem(depth));
    while (reader.take(','));
    return reader.take('}') ? items : reader.expected('"," or "}"');
  };
  reader.position = INDEXES.exec(text)?.[0].length ?? 0;
  const items = reader.take('{') ? readItems(1) : reader.expected('"{"');
  reader.finish();
  return items;
}

export function formatArray(items: readonly unknown[], format: (item: unknown) => string): string {
  const formatItem = (item: unknown): string =>
    item === null
      ? 'NULL'
      : Array.isArray(item)
        ? formatArray(item, format)
        : `"${format(item).replace(/["\\]/g, '\\$&')}"`;
  return `{${Array.from(items, formatItem).join(',')}}`;
}
