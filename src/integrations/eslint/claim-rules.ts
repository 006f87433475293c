// The rules that report the claims which the checker cannot prove.
import type { Rule } from 'eslint';
import { checkFile, type FileReport } from '../../checker/report/check-file.js';
import type { ClaimKind } from '../../checker/report/findings.js';
import type { Node } from '../../checker/compiler/node.js';
import { messages, report, sessionOf } from './session.js';

const reports = new WeakMap<Node, FileReport>();

/** `undefined` among the kinds stands for the faults of directives. */
const ruleFor = (
  description: string,
  kinds: readonly (ClaimKind | undefined)[],
): Rule.RuleModule => ({
  meta: { type: 'problem', docs: { description }, schema: [], messages },
  create(context) {
    const { analysis, file } = sessionOf(context);
    return {
      Program() {
        if (!reports.has(file)) reports.set(file, checkFile(analysis, file));
        for (const finding of reports.get(file)!.findings) {
          if (kinds.includes(finding.kind)) report(context, finding);
        }
      },
    };
  },
});

export const noUncheckedCast: Rule.RuleModule = ruleFor(
  'Disallow a cast, a type predicate or a value of type `any` that claims a range without proof',
  ['cast', 'any', undefined],
);

export const noUncheckedUpdate: Rule.RuleModule = ruleFor(
  'Disallow an update that may take a value out of its range',
  ['update'],
);

export const noUnsoundNarrowing: Rule.RuleModule = ruleFor(
  'Disallow the use of a type that the compiler has narrowed too far',
  ['narrowing'],
);
