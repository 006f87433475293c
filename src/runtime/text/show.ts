const MAX_SHOWN = 60;

/** Text with an escape for each character that cannot be seen, or told from a plain space. */
export const reveal = (text: string): string =>
  text.replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );

/** A value as an error message names it. Runs none of the value's own code, and stays short. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? reveal(JSON.stringify(value.length > MAX_SHOWN ? `${value.slice(0, MAX_SHOWN)}…` : value))
    : typeof value === 'bigint'
      ? `${value}n`
      : Object(value) === value
        ? 'an object'
        : String(value);
