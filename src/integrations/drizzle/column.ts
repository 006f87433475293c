import type { ColumnBaseConfig } from 'drizzle-orm';
import { PgCustomColumn } from 'drizzle-orm/pg-core';
import { show } from '../../runtime/text/show.js';
import { formatArray, parseArray } from '../postgres/array.js';
import { mappingOf, readItem, type Mapping } from './mapping.js';

/**
 * Up to Drizzle 0.45, an array column wraps the column of its items. From 1.0 it is that column
 * itself, with `dimensions`, and a driver may give it the whole array as text.
 */
export class MappedColumn extends PgCustomColumn<ColumnBaseConfig<'custom', 'PgCustomColumn'>> {
  declare readonly dimensions?: number;
  declare readonly codec?: string;

  /** Only Drizzle 1 calls this. */
  postBuild(): this {
    if (!this.dimensions) return this;
    const mapping = mappingOf(this) as Mapping;
    const readItems = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(readItems) : readItem(mapping, value);
    const writeItems = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(writeItems) : mapping.write(value);
    this.mapFromDriverValue = (value: unknown) =>
      readItems(typeof value === 'string' ? parseArray(value, mapping.sqlType, String) : value);
    this.mapToDriverValue = (value: unknown) => {
      if (value === null) return null;
      if (!Array.isArray(value)) {
        throw new TypeError(`${mapping.sqlType}[] takes an array, got ${show(value)}`);
      }
      // A codec wants the items, and puts them in the form that its driver needs.
      return this.codec ? writeItems(value) : formatArray(value, mapping.write);
    };
    return this;
  }
}
