import { hintAt } from './hints.js';
import { ParseError } from './parse-error.js';
import { toPlain } from './plain.js';
import { reveal, show } from './show.js';

const SPACE = /\s*/y;
const NOT_ASCII = /[\x80-\uffff]/;
const CHUNK_LENGTH = 2 ** 16;

/** In chunks, because `replace` holds all of its matches in memory at once. */
function toPlainInChunks(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return Array.from({ length: Math.ceil(text.length / CHUNK_LENGTH) }, (_, index) =>
    toPlain(text.slice(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH)),
  ).join('');
}

/** A position in a text, moved along by sticky regular expressions. */
export class Scanner {
  position = 0;
  /** The text as it came. Messages quote this. */
  readonly written: string;
  /** The text after `toPlain`. Grammars read this. */
  readonly plain: string;

  constructor(text: string, maxLength = Infinity) {
    if (typeof text !== 'string') throw new TypeError(`expected text, got ${show(text)}`);
    this.written = text;
    if (text.length > maxLength) this.fail(`the text is over ${maxLength} characters`, maxLength);
    this.plain = toPlainInChunks(text);
  }

  get isAtEnd(): boolean {
    return this.position >= this.plain.length;
  }

  /** Consumes and returns what the pattern matches here, or `''`. */
  scan(pattern: RegExp, text = this.plain): string {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(text)) return '';
    this.position = pattern.lastIndex;
    return text.slice(start, this.position);
  }

  /** Whether the pattern matches at a position. Consumes nothing. */
  sees(pattern: RegExp, position = this.position): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.plain);
  }

  /** Skips spaces, line ends and invisible marks, and gives the position after them. */
  skipSpace(): number {
    this.scan(SPACE);
    return this.position;
  }

  /** Skips space, then consumes `token` if it is next. */
  take(token: string): boolean {
    const isNext = this.plain.startsWith(token, this.skipSpace());
    if (isNext) this.position += token.length;
    return isNext;
  }

  /** Runs `read`, and reports what it throws as a fault at `position`, unless it has its own. */
  blame<Result>(position: number, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (error instanceof ParseError && error.text === this.written) throw error;
      return this.fail((error as Error).message, position);
    }
  }

  fail(cause: string, position = this.position): never {
    throw new ParseError(reveal(cause), this.written, position);
  }

  expected(what: string): never {
    const code = this.written.codePointAt(this.position);
    const found = code === undefined ? 'the end' : show(String.fromCodePoint(code));
    return this.fail(`expected ${what}, found ${found}${hintAt(this.plain, this.position)}`);
  }
}
