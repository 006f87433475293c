import type { Rule } from 'eslint';
import { castRepair, combineRepairs, litRepair, type Repair } from '../../checker/report/edits.js';
import { explanationsOf, type Fit } from '../../checker/report/compiler-errors.js';
import type { Program } from '../../checker/compiler/program.js';
import { manualAt, messages, report, sessionOf } from './session.js';

const repairOf = (program: Program, fit: Fit): Repair | undefined =>
  (fit.constant === undefined ? undefined : litRepair(program, fit)) ?? castRepair(program, fit);

export const explainRangeError: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Explain a compiler error about a range, and fix it if the value fits',
      url: manualAt('compiler-errors'),
    },
    fixable: 'code',
    schema: [],
    messages,
  },
  create(context) {
    const { analysis, file } = sessionOf(context);
    const { program } = analysis;
    return {
      Program() {
        for (const explanation of program
          .errorsIn(file)
          .flatMap((error) => explanationsOf(analysis, file, error))) {
          const repairs = explanation.fits.flatMap((fit) => repairOf(program, fit) ?? []);
          const { insertions, count } = combineRepairs(file, repairs);
          const fix: Rule.ReportFixer = (fixer) =>
            insertions.map(({ position, text }) =>
              fixer.insertTextAfterRange([position, position], text),
            );
          report(
            context,
            { ...explanation, message: explanation.lines.join(' ') },
            count > 0 ? fix : null,
          );
        }
      },
    };
  },
};
