import { spellsDouble } from './exact-number.js';
import { LONE_BIGINT, LONE_NUMBER, MAX_NUMERAL_LENGTH, toDigits } from './numeral.js';
import { ParseError } from './parse-error.js';
import { toPlain } from './plain.js';
import { show } from './show.js';

/**
 * Reads one decimal number, with space around it. A number that no double spells is refused,
 * unless `mayRound` accepts the nearest one.
 */
export function readNumber(
  text: string,
  isBigint: boolean,
  mayRound: (nearest: number) => boolean,
): number | bigint {
  if (typeof text !== 'string') throw new TypeError(`expected text, got ${show(text)}`);
  if (text.length > MAX_NUMERAL_LENGTH)
    throw new ParseError('the text is too long', text, MAX_NUMERAL_LENGTH);

  const [{ length }, space, numeral] = (isBigint ? LONE_BIGINT : LONE_NUMBER).exec(toPlain(text))!;
  if (!numeral) throw new ParseError('expected a number', text, length);
  if (length < text.length) throw new ParseError(`unexpected ${show(text[length])}`, text, length);
  if (isBigint) return BigInt(toDigits(numeral));
  const value = Number(toDigits(numeral));
  if (mayRound(value) || spellsDouble(numeral, value)) return value;
  throw new ParseError(`it would be rounded to ${value}`, text, space!.length);
}
