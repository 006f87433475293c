import { MAX_SCALE, normalizeDecimal } from './decimal.js';

// The wire form of a `numeric` is four 16-bit fields, then its digits in groups of four:
// the count of groups, the power of 10,000 of the first, the sign, and the scale.

const HEADER = 8;
const POSITIVE = 0;
const NEGATIVE = 0x4000;
/** Each with its sign field, and the scale that PostgreSQL happens to send with it. */
const SPECIALS = [
  { name: 'NaN', sign: 0xc000, scale: 0 },
  { name: 'Infinity', sign: 0xd000, scale: 32 },
  { name: '-Infinity', sign: 0xf000, scale: 32 },
];

const refuse = (cause: string): never => {
  throw new RangeError(`a numeric ${cause}`);
};

export function decodeDecimal(view: DataView, start: number, length: number): string {
  if (length < HEADER) refuse(`takes at least ${HEADER} bytes, not ${length}`);
  const count = view.getUint16(start);
  const weight = view.getInt16(start + 2);
  const sign = view.getUint16(start + 4);
  const scale = view.getUint16(start + 6);
  if (length !== HEADER + count * 2) {
    refuse(`of ${count} digit groups takes ${HEADER + count * 2} bytes, not ${length}`);
  }
  if (scale > MAX_SCALE) refuse(`has a scale of at most ${MAX_SCALE}, not ${scale}`);
  if (sign !== POSITIVE && sign !== NEGATIVE) {
    const { name } =
      SPECIALS.find((special) => special.sign === sign) ??
      refuse(`has no sign 0x${sign.toString(16)}`);
    return count === 0 ? name : refuse(`${name} cannot have digits`);
  }
  let digits = '';
  for (let index = 0; index < count; index++) {
    const group = view.getUint16(start + HEADER + index * 2);
    if (group > 9999) refuse(`digit group is at most 9999, not ${group}`);
    digits += `${group}`.padStart(4, '0');
  }
  const digitCount = (weight + 1) * 4 + scale;
  if (/[1-9]/.test(digits.slice(Math.max(digitCount, 0)))) {
    refuse(`has digits beyond its scale of ${scale}`);
  }
  const unscaled = digits.padEnd(digitCount, '0').slice(0, Math.max(digitCount, 0));
  return normalizeDecimal(`${sign === NEGATIVE ? '-' : ''}0${unscaled}e-${scale}`);
}

function toFields(decimal: string): number[] {
  const special = SPECIALS.find(({ name }) => name === decimal);
  if (special) return [0, 0, special.sign, special.scale];
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const wholeGroups = Math.ceil(whole.length / 4);
  const digits = whole.padStart(wholeGroups * 4, '0') + fraction;
  const groups = (digits.match(/.{1,4}/g) ?? []).map((group) => Number(group.padEnd(4, '0')));
  const first = groups.findIndex((group) => group !== 0);
  if (first < 0) return [0, 0, POSITIVE, fraction.length];
  const kept = groups.slice(first, groups.findLastIndex((group) => group !== 0) + 1);
  const sign = decimal.startsWith('-') ? NEGATIVE : POSITIVE;
  return [kept.length, wholeGroups - 1 - first, sign, fraction.length].concat(kept);
}

export function encodeDecimal(decimal: string): Uint8Array {
  const fields = toFields(decimal);
  const view = new DataView(new ArrayBuffer(fields.length * 2));
  fields.forEach((field, index) => view.setInt16(index * 2, field));
  return new Uint8Array(view.buffer);
}
