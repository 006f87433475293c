import { ParseError } from '../../runtime/text/parse-error.js';
import { show } from '../../runtime/text/show.js';

/** PostgreSQL skips only ASCII white space. */
const isSpace = (character: string | undefined): boolean =>
  character === ' ' || (character !== undefined && character >= '\t' && character <= '\r');

/** A place in a range, multirange or array literal. Every fault is a `ParseError`. */
export class TextReader {
  readonly text: string;
  position = 0;
  readonly #type: string;

  constructor(text: string, type: string) {
    if (typeof text !== 'string') throw new TypeError(`expected ${type} text, got ${show(text)}`);
    this.text = text;
    this.#type = type;
  }

  fail(cause: string, position = this.position): never {
    throw new ParseError(`invalid ${this.#type}: ${cause}`, this.text, position);
  }

  expected(what: string): never {
    const found = this.text[this.position];
    this.fail(`expected ${what}, found ${found === undefined ? 'the end' : show(found)}`);
  }

  /** Runs `read`, and reports a value that it refuses as a fault at `position`. */
  blame<T>(position: number, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof RangeError) this.fail(error.message, position);
      throw error;
    }
  }

  /** Skips white space, then `token` if it is next, in any case. `token` is in lower case. */
  take(token: string): boolean {
    this.#skipSpace();
    const end = this.position + token.length;
    const isNext = this.text.slice(this.position, end).toLowerCase() === token;
    if (isNext) this.position = end;
    return isNext;
  }

  finish(): void {
    this.#skipSpace();
    if (this.position < this.text.length) this.expected('the end');
  }

  /** The text up to the first of `stops` that is not quoted or escaped, unquoted and trimmed. */
  readUntil(stops: string): string {
    const { text } = this;
    let value = '';
    let start = this.position;
    for (let isQuoted = false; ; this.position++) {
      const character = text[this.position] ?? this.fail('the text ends too soon', text.length);
      if (!isQuoted && stops.includes(character)) break;
      if (character !== '"' && character !== '\\') continue;
      value += text.slice(start, this.position);
      start = this.position + 1;
      if (character === '\\' || (isQuoted && text[start] === '"')) this.position++;
      else isQuoted = !isQuoted;
    }
    value += text.slice(start, this.position);
    let end = value.length;
    while (isSpace(value[end - 1])) end--;
    for (start = 0; isSpace(value[start]);) start++;
    return value.slice(start, end);
  }

  #skipSpace(): void {
    while (isSpace(this.text[this.position])) this.position++;
  }
}
