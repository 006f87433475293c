// Positions in a text as lines and columns, with the line ends that the compiler knows.
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';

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

export const linesOf: (file: Node) => Lines = memoize((file: Node) => new Lines(file.text));

/** The line end that a text has. */
export const lineEndOf = (text: string): string =>
  text.includes('\r\n') ? '\r\n' : text.includes('\r') && !text.includes('\n') ? '\r' : '\n';
