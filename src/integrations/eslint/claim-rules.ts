// The rules that report the claims which the checker cannot prove.
import type { Rule } from 'eslint';
import { checkFile } from '../../checker/report/check-file.js';
import type { Finding } from '../../checker/report/findings.js';
import type { Node } from '../../checker/compiler/node.js';
import { memoize } from '../../checker/compiler/memo.js';
import type { Analysis } from '../../checker/flow/analysis.js';
import { manualAt, messages, report, sessionOf } from './session.js';

/** A file that has not changed may get other verdicts in a new program, as when a helper has. */
const reportOn = memoize((analysis: Analysis) =>
  memoize((file: Node) => checkFile(analysis, file)),
);

const ruleFor = (
  section: string,
  description: string,
  kinds: readonly (Finding['kind'] | 'counted apart')[],
): Rule.RuleModule => ({
  meta: { type: 'problem', docs: { description, url: manualAt(section) }, schema: [], messages },
  create(context) {
    const { analysis, file } = sessionOf(context);
    return {
      Program() {
        for (const finding of reportOn(analysis)(file).findings) {
          if (kinds.includes(finding.level === 'counted apart' ? finding.level : finding.kind))
            report(context, finding);
        }
      },
    };
  },
});

export const noUncheckedCast: Rule.RuleModule = ruleFor(
  'sr1001',
  'Disallow a cast, a type predicate or a value of type `any` that claims a range without proof',
  ['cast', 'any', 'loose', 'directive'],
);

export const noUncheckedUpdate: Rule.RuleModule = ruleFor(
  'sr1002',
  'Disallow an update that may take a value out of its range',
  ['update'],
);

export const noUnsoundNarrowing: Rule.RuleModule = ruleFor(
  'sr1004',
  'Disallow the use of a type that the compiler has narrowed too far',
  ['narrowing'],
);

export const noWidenedWrite: Rule.RuleModule = ruleFor(
  'sr1007',
  'Disallow a write that may leave a range through a wider type of the same object',
  ['alias'],
);

export const noGenericCast: Rule.RuleModule = ruleFor(
  'sr1008',
  'Disallow a range as the type argument of a helper whose `as T` may leave it',
  ['generic'],
);

export const noUnusedDirective: Rule.RuleModule = ruleFor(
  'sr1006',
  'Disallow a ts-subrange-expect-error directive that no claim needs',
  ['unused directive'],
);

export const noOverflow: Rule.RuleModule = ruleFor(
  'the-ends-of-the-number-format',
  'Disallow a claim that only overflow or underflow can break',
  ['counted apart'],
);
