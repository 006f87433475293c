// `// ts-subrange-expect-error: reason` accepts one claim on the next line of code, or on its own.
import type { Node } from '../compiler/node.js';
import { nodeAt } from '../compiler/syntax.js';
import { CODES, type Finding } from './findings.js';

const DIRECTIVE = /(\/\/|\/\*+)[ \t]*ts-subrange-expect-error\b(.*)/g;

/** The rest of a comment's line, and the blank lines and line comments after it. */
const FILLER = /.*(?:\s*\/\/.*)*\s*/y;

interface Directive {
  readonly start: number;
  readonly end: number;
  readonly hasReason: boolean;
  /** The line that it speaks of. */
  readonly line: { readonly start: number; readonly end: number };
}

function lineAround(text: string, position: number): Directive['line'] {
  const end = text.indexOf('\n', position);
  return { start: text.lastIndexOf('\n', position - 1) + 1, end: end < 0 ? text.length : end };
}

function directivesIn(file: Node): Directive[] {
  const { text } = file;
  return [...text.matchAll(DIRECTIVE)].flatMap(
    ({ index: start, 0: whole, 1: opening, 2: rest = '' }) => {
      if (/Literal$|^Template(Head|Middle|Tail)$|^JsxText/.test(nodeAt(file, start).kind))
        return [];
      const own = lineAround(text, start);
      const [comment = '', after = ''] = opening === '//' ? [rest] : rest.split('*/');
      const isAlone = /^\s*\{?\s*$/.test(text.slice(own.start, start)) && /^\s*\}?\s*$/.test(after);
      FILLER.lastIndex = start;
      const line = isAlone ? lineAround(text, start + FILLER.exec(text)![0].length) : own;
      return {
        start,
        end: start + whole.trimEnd().length,
        hasReason: /^\s*:\s*\S/.test(comment),
        line,
      };
    },
  );
}

/** Takes out the failed claims that a directive accepts, and adds the directives that are wrong. */
export function applyDirectives(
  file: Node,
  findings: readonly Finding[],
): { findings: Finding[]; accepted: number } {
  const left = [...findings];
  let accepted = 0;
  const faults = directivesIn(file).flatMap(({ start, end, hasReason, line }): Finding[] => {
    const fault = (message: string): Finding[] => [
      { fileName: file.fileName, start, end, code: CODES.directive, message },
    ];
    if (!hasReason)
      return fault(
        'This directive needs a reason: // ts-subrange-expect-error: why the claim holds',
      );
    const index = left.findIndex(
      (finding) => finding.start >= line.start && finding.start <= line.end,
    );
    if (index < 0)
      return fault(
        'Unused ts-subrange-expect-error directive: no claim on its line fails. Remove it.',
      );
    left.splice(index, 1);
    accepted++;
    return [];
  });
  return { findings: [...left, ...faults], accepted };
}
