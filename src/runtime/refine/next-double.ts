/** The adjacent double in a direction. Next to an infinity is the largest finite one. */
export function nextDouble(value: number, direction: number): number {
  // Read as an integer, the bits of a double count its steps away from the zero of its sign.
  const double = new Float64Array([value || direction * 0]);
  const isTowardZero = value * direction < 0;
  new BigInt64Array(double.buffer)[0]! += isTowardZero ? -1n : 1n;
  return double[0] || 0;
}
