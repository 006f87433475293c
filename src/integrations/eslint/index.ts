import type { Linter, Rule } from 'eslint';
import {
  noGenericCast,
  noOverflow,
  noUncheckedCast,
  noUncheckedUpdate,
  noUnsoundNarrowing,
  noUnusedDirective,
  noWidenedWrite,
} from './claim-rules.js';
import { explainRangeError } from './explain-range-error.js';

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
    | 'no-generic-cast'
    | 'no-overflow'
    | 'no-unused-directive'
    | 'no-widened-write',
    Rule.RuleModule
  >;
  /** `recommended` gives each rule, in TypeScript files, the level that the command has by default. */
  readonly configs: { readonly recommended: Linter.Config };
} = {
  meta: { name: 'ts-subrange', namespace: 'ts-subrange' },
  rules: {
    'explain-range-error': explainRangeError,
    'no-unchecked-cast': noUncheckedCast,
    'no-unchecked-update': noUncheckedUpdate,
    'no-unsound-narrowing': noUnsoundNarrowing,
    'no-generic-cast': noGenericCast,
    'no-overflow': noOverflow,
    'no-unused-directive': noUnusedDirective,
    'no-widened-write': noWidenedWrite,
  },
  configs: {
    recommended: {
      name: 'ts-subrange/recommended',
      files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
      // ESLint refuses two different objects under one plugin name.
      get plugins() {
        return { 'ts-subrange': plugin };
      },
      rules: {
        'ts-subrange/explain-range-error': 'error',
        'ts-subrange/no-unchecked-cast': 'error',
        'ts-subrange/no-unchecked-update': 'error',
        'ts-subrange/no-unsound-narrowing': 'error',
        'ts-subrange/no-generic-cast': 'warn',
        'ts-subrange/no-unused-directive': 'warn',
        'ts-subrange/no-widened-write': 'warn',
      },
    },
  },
};

export default plugin;
