import { ParseError } from './parse-error.js';
import { show } from './show.js';

/** A position in a text, moved along by sticky regular expressions. */
export class Scanner {
  position = 0;
  readonly #text: string;

  constructor(text: string) {
    if (typeof text !== 'string') throw new TypeError(`expected text, got ${show(text)}`);
    this.#text = text;
  }

  /** Consumes and returns what the pattern matches here, or `''`. */
  scan(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.position);
    return pattern.test(this.#text)
      ? this.#text.slice(start, (this.position = pattern.lastIndex))
      : '';
  }

  fail(cause: string, position = this.position): never {
    throw new ParseError(cause, this.#text, position);
  }

  expected(what: string): never {
    const found = this.#text[this.position];
    return this.fail(`expected ${what}, found ${found ? show(found) : 'the end'}`);
  }
}
