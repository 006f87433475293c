// Finding a name in the text is far cheaper than walking the tree, and may only find too much.
import { memoize } from './memo.js';
import type { Node } from './node.js';

const WORD = /[^\s!-#%-/:-@[-^`{-~]+/g;
const ESCAPE = /\\u(?:([\da-f]{4})|\{0*((?:10|[\da-f])?[\da-f]{1,4})\})/gi;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, short?: string, long?: string) =>
    String.fromCodePoint(Number.parseInt(short ?? long!, 16)),
  );

/** Every name in the text, and the words of its strings and comments besides. */
export const wordsIn = (text: string): readonly string[] =>
  (text.includes('\\u') ? unescaped(text) : text).match(WORD) ?? [];

/** A node as it is written, with the comments before it. */
export const fullSourceOf = (node: Node): string => node.file.text.slice(node.fullStart, node.end);

/** For each word, the items that have it, each once and in their order. */
export function indexByWord<Item>(
  items: readonly Item[],
  wordsOf: (item: Item) => readonly string[],
): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const word of wordsOf(item)) {
      const known = index.get(word);
      if (!known) index.set(word, [item]);
      else if (known.at(-1) !== item) known.push(item);
    }
  }
  return index;
}

const statementsByWord = memoize(({ children }: Node) =>
  indexByWord(children, (statement) => wordsIn(fullSourceOf(statement))),
);

/** The top-level statements of a file that may use a name. */
export const statementsNaming = (file: Node, name: string): readonly Node[] =>
  statementsByWord(file).get(name) ?? [];
