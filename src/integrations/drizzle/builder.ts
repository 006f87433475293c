import { is, SQL } from 'drizzle-orm';
import { PgCustomColumnBuilder, type boolean } from 'drizzle-orm/pg-core';
import { MappedColumn } from './column.js';
import { toDefault } from './defaults.js';
import { readItem, type Mapping } from './mapping.js';
import { checkVersion } from './version.js';

/** Drizzle 0.x needs its `enumValues: undefined`, and Drizzle 1 refuses that. */
type PlainConfig = ReturnType<typeof boolean>['_'];

// Spelled out, because Drizzle's `ConvertCustomConfig` has other parameters from version 1.0.
type Config<Name extends string, Data> = {
  name: Name;
  dataType: 'custom';
  columnType: 'PgCustomColumn';
  data: Data;
  driverParam: string;
} & Pick<PlainConfig, keyof PlainConfig & 'enumValues'>;

/**
 * What the column functions return: Drizzle's builder of a column called `Name` that holds `Data`.
 * An empty name stands for the column's key.
 *
 * @example
 * ```ts
 * import type { Range } from 'ts-subrange';
 * import { tstzrange, type ColumnOf } from 'ts-subrange/drizzle';
 *
 * const validity = (): ColumnOf<'valid', Range<Date>> => tstzrange('valid', { mode: 'date' });
 * ```
 */
export type ColumnOf<Name extends string, Data> = PgCustomColumnBuilder<Config<Name, Data>>;

class MappedBuilder extends PgCustomColumnBuilder<Config<string, unknown>> {
  override default(value: unknown): ReturnType<ColumnOf<string, unknown>['default']> & this {
    const isReady = is(value, SQL) || value === null;
    const mapping = this.config.fieldConfig as Mapping;
    return super.default((isReady ? value : toDefault(mapping, value)) as SQL) as never;
  }

  /** Overrides a method that Drizzle leaves out of its declarations. */
  build(table: ConstructorParameters<typeof MappedColumn>[0]): MappedColumn {
    return new MappedColumn(table, this.config);
  }
}

/** Drizzle 1 keeps these exact inside JSON, if it is told their type. */
const exactCodecs: Partial<Record<string, string>> = {
  bigint: 'bigint:string',
  int8: 'bigint:string',
  numeric: 'numeric',
};

export function createBuilder<Name extends string, Data>(
  name: string,
  mapping: Mapping,
): ColumnOf<Name, Data> {
  checkVersion();
  const { sqlType, write } = mapping;
  const parameters = {
    dataType: () => sqlType,
    codec: exactCodecs[sqlType],
    // A placeholder's null reaches the column, though a plain null does not.
    toDriver: (value: unknown) => (value === null ? null : write(value)),
    fromDriver: (value: unknown) => readItem(mapping, value),
  };
  const builder: unknown = new MappedBuilder(name, mapping, parameters);
  return builder as ColumnOf<Name, Data>;
}
