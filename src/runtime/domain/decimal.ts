/** `digits × 10 ** exponent`, exactly. */
export type Decimal = readonly [digits: bigint, exponent: number];

/** A finite number as the decimal that it prints as. */
export function toDecimal(value: number | bigint | string): Decimal {
  const [mantissa = '', exponent = 0] = `${value}`.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** The numbers as whole multiples of one power of ten, and that power's exponent. */
export function toCommonScale(
  values: readonly (number | bigint | string)[],
): [digits: bigint[], exponent: number] {
  const decimals = values.map(toDecimal);
  const least = decimals.reduce((low, [, exponent]) => Math.min(low, exponent), 0);
  return [decimals.map(([digits, exponent]) => digits * 10n ** BigInt(exponent - least)), least];
}

/** The double nearest to the sum of two decimals as written: 0.1 + 0.2 is 0.3. */
export function addDecimals(a: number, b: number): number {
  const [[x, y], exponent] = toCommonScale([a, b]);
  return +`${x! + y!}e${exponent}`;
}

/** The double nearest to the product of two decimals as written: 7 × 0.01 is 0.07. */
export function multiplyDecimals(a: number, b: number): number {
  const [[x, y], exponent] = toCommonScale([a, b]);
  return +`${x! * y!}e${2 * exponent}`;
}
