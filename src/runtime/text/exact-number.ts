// The look-behind keeps the search for trailing zeros linear.
export const significantDigits = (text: string): string =>
  text.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/**
 * Whether the decimal `text` has the digits of `printed`, a printing of the double nearest to it.
 * This is the library's meaning of "read exactly": `0.1` is, `9007199254740993` and `1e-999` are not.
 */
export const isExact = (text: string, printed: number | string): boolean =>
  significantDigits(text) === significantDigits(`${printed}`);
