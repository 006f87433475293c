import { is, sql, SQL } from 'drizzle-orm';
import { PgCustomColumnBuilder, type ConvertCustomConfig } from 'drizzle-orm/pg-core';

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
export type ColumnOf<Name extends string, Data> = PgCustomColumnBuilder<
  ConvertCustomConfig<Name, { data: Data; driverData: string }>
>;

/** How a column's values cross the driver. */
export interface Mapping {
  readonly sqlType: string;
  /** Checks a value, and gives text that has no single quote in it. */
  readonly write: (value: unknown) => string;
  readonly read: (value: unknown) => unknown;
}

class MappedBuilder extends PgCustomColumnBuilder<
  ConvertCustomConfig<string, { data: unknown; driverData: string }>
> {
  /** Migration tools print a default without asking the column, so it has to be SQL already. */
  override default(value: unknown): ReturnType<ColumnOf<string, unknown>['default']> & this {
    const { write } = this.config.fieldConfig as Mapping;
    if (is(value, SQL) || value === null) return super.default(value as SQL) as never;
    const text = write(value);
    return super.default(sql.raw(typeof value === 'object' ? `'${text}'` : text)) as never;
  }
}

export function createBuilder<Name extends string, Data>(
  name: string,
  mapping: Mapping,
): ColumnOf<Name, Data> {
  const { sqlType, write, read } = mapping;
  const builder: unknown = new MappedBuilder(name, mapping, {
    dataType: () => sqlType,
    // A placeholder's null reaches the column, though a plain null does not.
    toDriver: (value) => (value === null ? null : write(value)),
    fromDriver(value) {
      // These are how Drizzle hands over a NULL inside an array.
      if (value === null || value === 'NULL') {
        throw new TypeError(`an array of ${sqlType} holds a NULL, which its type does not allow`);
      }
      return read(value);
    },
  });
  return builder as ColumnOf<Name, Data>;
}

/**
 * The mapping that a column was built with. It is read from the column's protected config, the one
 * thing that the column shares with its aliases and with its copy in a table's constraints.
 */
export const mappingOf = (column: unknown): object =>
  Object((column as { config?: { fieldConfig?: unknown } } | undefined)?.config?.fieldConfig);
