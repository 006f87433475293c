import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const integrations = {
  regex: '/integrations/',
  message: 'Imports run one way: types, runtime, integrations.',
};
const runtime = { ...integrations, regex: '/runtime/' };
const packages = {
  regex: '^(?!\\.)',
  allowTypeImports: true,
  message: 'The core has no run-time dependency and runs in browsers.',
};
const builtIns = { regex: '^node:', message: 'Only the ESLint plugin may need Node.' };

export default defineConfig(
  { ignores: ['**/dist', '.scratch'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^_', argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    // A type test is a declaration or an expression that the compiler accepts or rejects.
    files: ['test-d/**', 'examples/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
    },
  },
  { files: ['test/**', 'test-d/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  forbidImports(['src/types/**'], runtime, integrations, packages),
  forbidImports(['src/runtime/**', 'src/index.ts'], integrations, packages),
  { ...forbidImports(['src/integrations/**'], builtIns), ignores: ['src/integrations/eslint/**'] },
);
