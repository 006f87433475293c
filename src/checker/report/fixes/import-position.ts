// Where a new import declaration goes in a file.
import type { Node } from '../../compiler/node.js';
import { lineEndOf } from '../lines.js';

/** A place, with the text that goes before and after the new lines. */
export interface ImportPosition {
  readonly position: number;
  readonly before: string;
  readonly after: string;
}

/** A comment or the `#!` line, with the space after it. */
const COMMENT = /(#!.*|\/\/.*|\/\*[^]*?\*\/)(\s*)/g;

const JSX_PRAGMA = /@jsx/i;

/** A comment that speaks of the whole file. Most of these count only above the first statement. */
const OF_FILE =
  /^(#!|\/\/\/|\/\*!|\/\*\s*(eslint(-disable|-env)?|global)\s)|@(jsx|ts-(no)?check|(file(overview)?|module|packageDocumentation|license|preserve|copyright|format|\w+-environment)\b)/i;

const OF_NEXT_LINE = /@ts-(ignore|expect-error)|ts-subrange-expect-error|-next-line/;

const lineEndsIn = (space: string): number => space.match(/\r\n?|\n/g)?.length ?? 0;

function below(statement: Node): ImportPosition {
  const { end, file } = statement;
  const remark = /^([ \t]*(\/\/.*|\/\*.*?\*\/))*/.exec(file.text.slice(end, end + 1000))![0];
  return { position: end + remark.length, before: lineEndOf(file.text), after: '' };
}

/** Below the comments that belong to the file, and above those of its first statement. */
function belowHeader(first: Node): ImportPosition {
  const { text } = first.file;
  const lineEnd = lineEndOf(text);
  const after = lineEnd + lineEnd;
  let found = { position: 0, before: '', after };
  let isFirstBlock = true;
  for (const match of text.slice(0, first.start).matchAll(COMMENT)) {
    const { index, 0: whole, 1: comment = '', 2: space = '' } = match;
    if (OF_NEXT_LINE.test(comment)) break;
    // The compiler erases a type import with the comments above it, but for the file's first block
    // if a blank line follows that. A later tool may need the pragma.
    if (!isFirstBlock && JSX_PRAGMA.test(comment)) return below(first);
    const lineEnds = lineEndsIn(space);
    if (lineEnds > 1 || OF_FILE.test(comment)) {
      const before = lineEnd.repeat(Math.max(2 - lineEnds, 0));
      found = { position: index + whole.length, before, after };
    }
    isFirstBlock &&= lineEnds < 2 || comment.startsWith('#!');
  }
  return found;
}

/** After the last import or directive at the top, or else after the file's header. */
export function importPosition({ children }: Node): ImportPosition {
  const isHead = (node: Node): boolean =>
    node.kind === 'ImportDeclaration' || node.find('expression')?.kind === 'StringLiteral';
  const last = children[children.findIndex((each) => !isHead(each)) - 1];
  return last ? below(last) : belowHeader(children[0]!);
}
