/**
 * The front of every reader: text as people paste it, in the characters that the grammars use.
 * Each character becomes one other, so a position in the result is a position in the text.
 *
 * Invisible marks become U+FEFF. `\s` skips that, yet unlike a space it never groups digits or
 * separates items.
 */
export const toPlain = (text: string): string =>
  text
    .replace(/[\p{Bidi_C}\u200b-\u200d\u2060]/gu, '\ufeff') // direction and zero-width marks
    .replace(/[‐-―−]/gu, '-') // hyphens, dashes and the minus sign
    .replace(/[\p{Zs}（-］]+/gu, (wide) => wide.normalize('NFKC')); // spaces and full-width forms
