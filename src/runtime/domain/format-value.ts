import type { Domain } from './domain.js';

/** Whether a domain with no `parse` reads this unquoted text as a number. */
export const isNumberText = (text: string): boolean => `${+text}` === text && isFinite(+text);

/** Text that is empty, has space around it, reads as no bound, or holds a mark of the notation. */
const NEEDS_QUOTES = /^$|^\s|\s$|^[+-]?inf$|["<,|()[\]\n]/;

/** One bound as text. It is quoted when a reader could take it for anything else. */
export function formatValue<T>(domain: Domain<T>, value: T): string {
  const text = domain.format?.(value) ?? String(value);
  if (!domain.parse && typeof value !== 'string') {
    // Other values have no text form that could be read back, and `<` makes the reader say so.
    return typeof value === 'number' && isFinite(value)
      ? text
      : `<${text === '[object Object]' ? JSON.stringify(value) : text}>`;
  }
  const looksLikeNumber = !domain.parse && isNumberText(text);
  return looksLikeNumber || NEEDS_QUOTES.test(text) ? JSON.stringify(text) : text;
}
