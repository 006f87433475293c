/** −0 prints as `0`, so it would not survive as text. Nothing here keeps or returns it. */
export const withoutNegativeZero = <Value>(value: Value): Value | 0 => (value !== 0 ? value : 0);
