/** A finite number, a bigint, or the text of a decimal. A number counts as what it prints as. */
type Written = number | bigint | string;

/** `digits × 10 ** exponent`, exactly. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

function toDecimal(value: Written): Decimal {
  const [mantissa = '', exponent = 0] = `${value}`.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** The fewest decimal places that hold all of the values, and each in units of the last place. */
export function toCommonScale<const Values extends readonly Written[]>(
  values: Values,
): { scaled: { [Index in keyof Values]: bigint }; places: number };
export function toCommonScale(values: readonly Written[]): {
  scaled: readonly bigint[];
  places: number;
} {
  if (values.every(Number.isSafeInteger)) return { scaled: values.map(BigInt), places: 0 };
  const decimals = values.map(toDecimal);
  const places = decimals.reduce((most, { exponent }) => Math.max(most, -exponent), 0);
  const scaled = decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent + places));
  return { scaled, places };
}

/** The double nearest to `scaled` units of a decimal place. */
export const fromScaled = (scaled: bigint, places: number): number =>
  Number(`${scaled}e-${places}`);

/** The double nearest to the sum of two decimals as written: 0.1 + 0.2 is 0.3. */
export function addDecimals(a: number, b: number): number {
  const { scaled, places } = toCommonScale([a, b]);
  return fromScaled(scaled[0] + scaled[1], places);
}

/** The double nearest to the product of two decimals as written: 7 × 0.01 is 0.07. */
export function multiplyDecimals(a: number, b: number): number {
  const { scaled, places } = toCommonScale([a, b]);
  return fromScaled(scaled[0] * scaled[1], 2 * places);
}
