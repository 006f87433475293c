// The checker's view of the file that ESLint is linting. All rules share one analysis of it.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule } from 'eslint';
import ts from 'typescript';
import { classicBackend } from '../../checker/compiler/classic.js';
import { apiOf } from '../../checker/compiler/load.js';
import { memoize } from '../../checker/compiler/memo.js';
import type { Node } from '../../checker/compiler/node.js';
import { Program } from '../../checker/compiler/program.js';
import { Analysis } from '../../checker/flow/analysis.js';

/** What the typescript-eslint parser leaves on `sourceCode.parserServices`. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap?: { get(node: object): ts.Node };
}

export interface Session {
  readonly analysis: Analysis;
  readonly file: Node;
}

const analysisOf = memoize((program: ts.Program) => {
  if (apiOf(ts.version) !== 'classic') {
    throw new Error(`ts-subrange/eslint runs on TypeScript 5.9 and 6, and found ${ts.version}.`);
  }
  return new Analysis(new Program(classicBackend(ts, program)));
});

export function sessionOf({ id, filename, sourceCode }: Rule.RuleContext): Session {
  const { program, esTreeNodeToTSNodeMap: nodes }: ParserServices = sourceCode.parserServices ?? {};
  if (!program || !nodes) {
    throw new Error(
      `${id} needs type information, and there is none for ${filename}. ` +
        'Set languageOptions.parser to the typescript-eslint parser and ' +
        'languageOptions.parserOptions.projectService to true, or turn the rule off for this file.',
    );
  }
  const analysis = analysisOf(program);
  return { analysis, file: analysis.program.wrap(nodes.get(sourceCode.ast)) };
}

/** Reports a message of the checker's, on one line, at a stretch of the text. */
export function report(
  context: Rule.RuleContext,
  { start, end, message }: { start: number; end: number; message: string },
  fix: Rule.ReportFixer | null = null,
): void {
  const { sourceCode } = context;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: 'verdict',
    data: { verdict: message.replace(/\n\s*/g, ' ') },
    fix,
  });
}

export const messages: Record<string, string> = { verdict: '{{verdict}}' };

/** A section of the page on the codes, which is installed with the package. */
export const manualAt = (section: string): string =>
  `${pathToFileURL(join(import.meta.dirname, '../../../docs/codes.md')).href}#${section}`;
