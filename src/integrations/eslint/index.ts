import type { Linter, Rule } from 'eslint';
import {
  noBrokenImplicitClaim,
  noGenericCast,
  noOverflow,
  noUncheckedCast,
  noUncheckedUpdate,
  noUnprovedBound,
  noUnsoundNarrowing,
  noUnusedDirective,
  noWidenedWrite,
} from './claim-rules.js';
import { explainRangeError } from './explain-range-error.js';

const configFor = (name: string, files: string[]): Linter.Config => ({
  name: `ts-subrange/${name}`,
  files,
  // ESLint refuses two different objects under one plugin name.
  get plugins() {
    return { 'ts-subrange': plugin };
  },
  rules: {
    'ts-subrange/explain-range-error': 'error',
    'ts-subrange/no-unchecked-cast': 'error',
    'ts-subrange/no-unchecked-update': 'error',
    'ts-subrange/no-unsound-narrowing': 'error',
    'ts-subrange/no-broken-implicit-claim': 'warn',
    'ts-subrange/no-generic-cast': 'warn',
    'ts-subrange/no-unproved-bound': 'warn',
    'ts-subrange/no-unused-directive': 'warn',
    'ts-subrange/no-widened-write': 'warn',
  },
});

/**
 * The ESLint plugin: the verdicts of `ts-subrange check`, as type-aware rules.
 *
 * @example
 * ```ts
 * import { defineConfig } from 'eslint/config';
 * import subrange from 'ts-subrange/eslint';
 * import tseslint from 'typescript-eslint';
 *
 * export default defineConfig(subrange.configs.recommended, {
 *   files: ['src/**'],
 *   languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
 * });
 * ```
 */
const plugin: {
  readonly meta: { readonly name: string; readonly namespace: string };
  /** The rules, by name. */
  readonly rules: Record<
    | 'explain-range-error'
    | 'no-unchecked-cast'
    | 'no-unchecked-update'
    | 'no-unsound-narrowing'
    | 'no-broken-implicit-claim'
    | 'no-generic-cast'
    | 'no-overflow'
    | 'no-unproved-bound'
    | 'no-unused-directive'
    | 'no-widened-write',
    Rule.RuleModule
  >;
  /**
   * `recommended` gives each rule, in TypeScript files, the level that the command has by default.
   * `components` does the same in Vue and Svelte components.
   */
  readonly configs: { readonly recommended: Linter.Config; readonly components: Linter.Config };
} = {
  meta: { name: 'ts-subrange', namespace: 'ts-subrange' },
  rules: {
    'explain-range-error': explainRangeError,
    'no-unchecked-cast': noUncheckedCast,
    'no-unchecked-update': noUncheckedUpdate,
    'no-unsound-narrowing': noUnsoundNarrowing,
    'no-broken-implicit-claim': noBrokenImplicitClaim,
    'no-generic-cast': noGenericCast,
    'no-overflow': noOverflow,
    'no-unproved-bound': noUnprovedBound,
    'no-unused-directive': noUnusedDirective,
    'no-widened-write': noWidenedWrite,
  },
  configs: {
    recommended: configFor('recommended', ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts']),
    components: configFor('components', ['**/*.vue', '**/*.svelte']),
  },
};

export default plugin;
