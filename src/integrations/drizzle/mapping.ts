/** How a column's values cross the driver. */
export interface Mapping {
  readonly sqlType: string;
  /** Checks a value, and gives text that has no single quote in it. */
  readonly write: (value: unknown) => string;
  readonly read: (value: unknown) => unknown;
}

/**
 * The mapping that a column was built with. It is read from the column's protected config, the one
 * thing that the column shares with its aliases and with its copy in a table's constraints.
 */
export const mappingOf = (column: unknown): object =>
  Object((column as { config?: { fieldConfig?: unknown } } | undefined)?.config?.fieldConfig);

/** Reads a column's value, or one item of an array. Drizzle passes on a NULL only inside an array. */
export function readItem({ sqlType, read }: Mapping, value: unknown): unknown {
  if (value === null || value === 'NULL') {
    throw new TypeError(`an array of ${sqlType} holds a NULL, which its type does not allow`);
  }
  return read(value);
}
