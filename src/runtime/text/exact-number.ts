// The look-behind keeps the search for trailing zeros linear.
const significantDigits = (text: string): string =>
  text.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/**
 * Whether the decimal `text` has the digits of `printed`, a printing of the double nearest to it.
 * This is the library's meaning of "read exactly": `0.1` is, `9007199254740993` and `1e-999` are not.
 */
export const isExact = (text: string, printed: number | string): boolean =>
  significantDigits(text) === significantDigits(`${printed}`);

const MAX_PRECISION = 100;

/** As `isExact`, but also true of the further digits of the double, which other programs print. */
export function spellsDouble(text: string, value: number): boolean {
  const digits = significantDigits(text);
  return (
    digits === significantDigits(`${value}`) ||
    digits === significantDigits(value.toPrecision(Math.min(digits.length, MAX_PRECISION)))
  );
}

/** Whether rounding a real to this double keeps its whole part, and does not lose it altogether. */
export const isFairRounding = (value: number): boolean => value !== 0 && Math.abs(value) < 2 ** 53;
