import type { Rule } from 'eslint';
import { isRune } from '../../checker/compiler/components.js';
import type { Program } from '../../checker/compiler/program.js';
import type { Fit } from '../../checker/report/compiler-errors.js';
import { castRepair, combineRepairs, litRepair, type Repair } from '../../checker/report/edits.js';
import { defineRule } from './rule.js';

const repairOf = (program: Program, fit: Fit): Repair | undefined =>
  (fit.constant === undefined || isRune(fit.node) ? undefined : litRepair(program, fit)) ??
  castRepair(program, fit);

export const explainRangeError: Rule.RuleModule = defineRule({
  section: 'compiler-errors',
  description: 'Explain a compiler error about a range, and fix it if the value fits',
  reports: ({ code }) => code.startsWith('TS'),
  repair({ program, file, fitsOf }, finding) {
    const repairs = fitsOf(finding).flatMap((fit) => repairOf(program, fit) ?? []);
    return combineRepairs(file, repairs).insertions;
  },
});
