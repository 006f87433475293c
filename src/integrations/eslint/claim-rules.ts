// The rules that report the claims which the checker cannot prove.
import type { Rule } from 'eslint';
import { IMPLICIT_KINDS } from '../../checker/claims/claim.js';
import type { Finding } from '../../checker/report/findings.js';
import { defineRule } from './rule.js';

/** A finding goes by its kind, unless its level sets it apart from others of that kind. */
function topicOf({ kind, level }: Finding): Finding['kind'] | 'counted apart' | 'unproved bound' {
  if (level === 'counted apart') return level;
  return kind === 'bound' && level === 'warning' ? 'unproved bound' : kind;
}

const ruleFor = (
  section: string,
  description: string,
  topics: readonly ReturnType<typeof topicOf>[],
): Rule.RuleModule =>
  defineRule({
    section,
    description,
    reports: (finding) => topics.includes(topicOf(finding)),
  });

export const noUncheckedCast: Rule.RuleModule = ruleFor(
  'sr1001',
  'Disallow a cast, a type predicate or a value of type `any` that claims a range without proof',
  ['cast', 'any', 'loose', 'bound', 'directive'],
);

export const noUnprovedBound: Rule.RuleModule = ruleFor(
  'sr1010',
  'Disallow a named bound that is not proved, or that cannot be kept',
  ['unproved bound', 'unkeptBound'],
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

export const noBrokenImplicitClaim: Rule.RuleModule = ruleFor(
  'implicit-claims',
  'Disallow an argument of a built-in, a division or an index that declared inputs break',
  IMPLICIT_KINDS,
);
