function checkLength(name: string, length: number, expected: number): void {
  if (length !== expected) {
    throw new RangeError(`a bound of type ${name} takes ${expected} bytes, not ${length}`);
  }
}

export function decodeInt32(name: string, view: DataView, start: number, length: number): number {
  checkLength(name, length, 4);
  return view.getInt32(start);
}

export function decodeInt64(name: string, view: DataView, start: number, length: number): bigint {
  checkLength(name, length, 8);
  return view.getBigInt64(start);
}

export const encodeInt32 = (value: number): Uint8Array =>
  Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

export function encodeInt64(value: bigint): Uint8Array {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, value);
  return new Uint8Array(view.buffer);
}

export const INT32_MIN = -2_147_483_648;
export const INT32_MAX = 2_147_483_647;
export const INT64_MIN = -9_223_372_036_854_775_808n;
export const INT64_MAX = 9_223_372_036_854_775_807n;
