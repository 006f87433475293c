/** A value as an error message names it. Runs none of the value's own code, and stays short. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : typeof value === 'bigint'
      ? `${value}n`
      : Object(value) === value
        ? 'an object'
        : String(value);
