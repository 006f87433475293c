// The look-behind keeps the search for trailing zeros linear.
const significantDigits = (text: string): string =>
  text.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/**
 * Whether `value`, the double nearest to the decimal `text`, prints as that same decimal. This is
 * the library's meaning of "read exactly": `0.1` is, `9007199254740993` and `1e-999` are not.
 */
export const isExact = (text: string, value: number): boolean =>
  significantDigits(text) === significantDigits(`${value}`);
