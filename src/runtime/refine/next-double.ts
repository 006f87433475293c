/** The adjacent double in a direction. Next to an infinity is the largest finite one. */
export function nextDouble(value: number, direction: number): number {
  const double = new Float64Array([value || direction * 0]);
  new BigInt64Array(double.buffer)[0]! += value * direction < 0 ? -1n : 1n;
  return double[0]! + 0;
}
