import { ESLint, type Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import plugin from '../../../src/integrations/eslint/index.js';

export const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2023'],
  types: [],
  skipLibCheck: true,
};

/** A user's project in a temporary folder, with the built package installed. */
export function createProject(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'subrange-lint-'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(
    fileURLToPath(new URL('../../..', import.meta.url)),
    join(cwd, 'node_modules/ts-subrange'),
    'junction',
  );
  for (const [name, text] of Object.entries({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  })) {
    writeFileSync(join(cwd, name), text);
  }

  const typed = {
    parser: tseslint.parser,
    parserOptions: { projectService: true, tsconfigRootDir: cwd },
  };
  return {
    cwd,
    async lint(file: string, extra: Linter.Config = { languageOptions: typed }) {
      const overrideConfig = [plugin.configs.recommended, extra];
      const [result] = await new ESLint({
        cwd,
        overrideConfigFile: true,
        overrideConfig,
      }).lintFiles(file);
      return result!.messages;
    },
    remove: () => rmSync(cwd, { recursive: true }),
  };
}
