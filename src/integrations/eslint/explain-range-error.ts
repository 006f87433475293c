import type { Rule } from 'eslint';
import { castRepair, combineRepairs, litRepair, type Repair } from '../../checker/claims/edits.js';
import { verdictOn } from '../../checker/claims/verdicts.js';
import { messages, report, sessionOf } from './session.js';

export const explainRangeError: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Explain a compiler error about a range, and fix it if the value fits' },
    fixable: 'code',
    schema: [],
    messages,
  },
  create(context) {
    const { analysis, file } = sessionOf(context);
    const { program } = analysis;
    return {
      Program() {
        const verdicts = program.errorsIn(file).flatMap((error) => {
          const verdict = verdictOn(analysis, file, error);
          return verdict ? { ...error, ...verdict } : [];
        });
        const repairsOf = ({ fits }: (typeof verdicts)[number]): Repair[] =>
          fits.flatMap(
            (fit) =>
              (fit.constant === undefined ? undefined : litRepair(program, fit)) ??
              castRepair(program, fit) ??
              [],
          );
        for (const verdict of verdicts) {
          const { insertions, count } = combineRepairs(file, repairsOf(verdict));
          const fix: Rule.ReportFixer = (fixer) =>
            insertions.map(({ position, text }) =>
              fixer.insertTextAfterRange([position, position], text),
            );
          report(context, { ...verdict, message: verdict.lines.join(' ') }, count > 0 ? fix : null);
        }
      },
    };
  },
};
