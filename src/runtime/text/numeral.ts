// How a number is spelled in plain text. In each form a direction mark may follow the sign, as
// right-to-left locales print it, and a space is read only between groups of three digits, so that
// `1 2` is never 12.

/** Longer digit strings would make `BigInt` quadratic. */
export const MAX_NUMERAL_LENGTH = 10_000;

// These two match as much as they can, so the end of the match is the position of a fault.

/** A number on its own, after any space. */
export const LONE_NUMBER =
  /^(\s*)([+-]?\ufeff?(?:(?:\d{1,3}(?: \d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)?\s*/i;

/** A bigint on its own, after any space. */
export const LONE_BIGINT = /^(\s*)([+-]?\ufeff?(?:\d{1,3}(?: \d{3})+|\d+)n?)?\s*/;

/** A number or a bigint in the notation. A point needs a digit after it, since `..` may follow. */
export const NOTATION_NUMERAL =
  /[+-]?\ufeff?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+(?:_\d+)*|(?<!\.)(?=\.\d))(?:n|(?:\.\d+(?:_\d+)*)?(?:[eE][+-]?\d{1,3})?)/y;

/** A numeral as `Number` and `BigInt` take it. */
export const toDigits = (numeral: string): string => numeral.replace(/[\s_n]/g, '');
