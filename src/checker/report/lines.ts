// Positions in a text as lines and columns, with the line ends that the compiler knows.
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { originals, type Original } from '../compiler/originals.js';

export interface Position {
  /** From 1, as is the column. */
  readonly line: number;
  readonly column: number;
}

export class Lines {
  readonly #text: string;
  readonly #starts: readonly number[];

  constructor(text: string) {
    this.#text = text;
    const ends = [...text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
    this.#starts = [0, ...ends.map((end) => end.index + end[0].length)];
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 };
  }

  /** Without its end. */
  textOf(line: number): string {
    return this.#text.slice(this.#starts[line - 1], this.#starts[line]).trimEnd();
  }
}

/** The lines of a component as it was written, by the positions of the text that the compiler has. */
class OriginalLines extends Lines {
  readonly #original: Original;

  constructor(original: Original) {
    super(original.text);
    this.#original = original;
  }

  override positionOf(offset: number): Position {
    return super.positionOf(this.#original.offsetOf(offset));
  }
}

const ownLines = memoize((file: Node) => new Lines(file.text));
const originalLines = memoize((original: Original) => new OriginalLines(original));

export function linesOf(file: Node): Lines {
  const original = originals.get(file);
  return original ? originalLines(original) : ownLines(file);
}

/** The line end that a text has. */
export const lineEndOf = (text: string): string =>
  text.includes('\r\n') ? '\r\n' : text.includes('\r') && !text.includes('\n') ? '\r' : '\n';
