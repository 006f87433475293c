// What the rules share: each reports its own part of one report.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rule } from 'eslint';
import type { Finding } from '../../checker/report/findings.js';
import type { Insertion } from '../../checker/report/fixes/imports.js';
import { placeInsertions } from './scripts.js';
import { sessionOf, type Session } from './session.js';

interface Definition {
  /** Of the page on the codes, which is installed with the package. */
  readonly section: string;
  readonly description: string;
  readonly reports: (finding: Finding) => boolean;
  /** The insertions that mend a finding, at the compiler's positions. */
  readonly repair?: (session: Session, finding: Finding) => readonly Insertion[];
}

function report(
  context: Rule.RuleContext,
  { positions }: Session,
  finding: Finding,
  insertions: readonly Insertion[],
): void {
  const { sourceCode } = context;
  const span = positions ? positions.spanOf(finding) : finding;
  // The parser made this code up, and nobody can mend it.
  if (!span) return;
  const placed = positions
    ? placeInsertions(sourceCode, positions, span.start, insertions)
    : insertions;
  context.report({
    loc: {
      start: sourceCode.getLocFromIndex(span.start),
      end: sourceCode.getLocFromIndex(span.end),
    },
    messageId: 'verdict',
    data: { verdict: finding.message.replace(/\n\s*/g, ' ') },
    fix: (fixer) =>
      (placed ?? []).map(({ position, text }) =>
        fixer.insertTextAfterRange([position, position], text),
      ),
  });
}

const MANUAL = pathToFileURL(join(import.meta.dirname, '../../../docs/codes.md')).href;

export const defineRule = ({
  section,
  description,
  reports,
  repair,
}: Definition): Rule.RuleModule => ({
  meta: {
    type: 'problem',
    docs: { description, url: `${MANUAL}#${section}` },
    ...(repair && { fixable: 'code' }),
    schema: [],
    messages: { verdict: '{{verdict}}' },
  },
  create: (context) => ({
    Program() {
      const session = sessionOf(context);
      for (const finding of session?.findings.filter(reports) ?? [])
        report(context, session!, finding, repair?.(session!, finding) ?? []);
    },
  }),
});
