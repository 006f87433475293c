// Adds a directive above a failed claim, and removes one that is no longer needed.
import type { Node } from '../../compiler/node.js';
import { nodeAt } from '../../compiler/syntax.js';
import { CODES, type Finding } from '../../report/findings.js';
import { lineEndOf, linesOf } from '../../report/lines.js';
import type { Action } from './action.js';

/** The reason is left for the person to write, and the directive is an error until then. */
const DIRECTIVE = 'ts-subrange-expect-error: ';

const startOfLine = (file: Node, offset: number): number =>
  offset - linesOf(file).positionOf(offset).column + 1;

function adding(file: Node, finding: Finding): Action[] {
  const start = startOfLine(file, finding.start);
  const indent = /^[ \t]*/.exec(file.text.slice(start, finding.start))![0];
  const around = nodeAt(file, start - 1);
  const isInMarkup = around.is('JsxText', 'JsxElement', 'JsxFragment');
  // A line that starts inside a template or a string can have no comment above it.
  const isInText =
    !isInMarkup && around.children.length === 0 && around.end > start && around.start < start;
  if (isInText) return [];
  const comment = isInMarkup ? `{/* ${DIRECTIVE}*/}` : `// ${DIRECTIVE}`;
  const edits = [{ start, end: start, text: indent + comment + lineEndOf(file.text) }];
  return [{ title: 'Vouch for this claim with a directive', kind: 'quickfix', edits, finding }];
}

function removing(file: Node, finding: Finding): Action[] {
  const { text } = file;
  const isBlock = text.startsWith('/*', finding.start);
  let [start, end] = [finding.start, isBlock ? text.indexOf('*/', finding.start) + 2 : finding.end];
  const braces = nodeAt(file, start);
  if (braces.kind === 'JsxExpression' && braces.children.length === 0) ({ start, end } = braces);
  const before = text.slice(startOfLine(file, start), start);
  const [rest = '', lineEnd = ''] = /^[ \t]*(\r\n|[\r\n]|$)/.exec(text.slice(end)) ?? [];
  start -= before.length - before.trimEnd().length;
  end += rest.length - (before.trim() ? lineEnd.length : 0);
  const edits = [{ start, end, text: '' }];
  return [{ title: 'Remove the directive', kind: 'quickfix', edits, finding, isPreferred: true }];
}

/** No directive covers an error of the compiler's, which has no kind. */
export function directiveActions(file: Node, finding: Finding): Action[] {
  if (finding.kind === 'unused directive') return removing(file, finding);
  return finding.kind && finding.code !== CODES.directive ? adding(file, finding) : [];
}
