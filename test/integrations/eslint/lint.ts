import { ESLint, type Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import plugin from '../../../src/integrations/eslint/index.js';

/** For the project in `cwd`, with the recommended rules, and then `rules`. */
export function linterFor(
  cwd,
  { fix = false, rules = {}, config = undefined as Linter.Config } = {},
) {
  const parserOptions = { projectService: true, tsconfigRootDir: cwd };
  const own = config ?? { languageOptions: { parser: tseslint.parser, parserOptions } };
  const overrideConfig = [plugin.configs.recommended, own, { rules }];
  return new ESLint({ cwd, fix, overrideConfigFile: true, overrideConfig });
}

export const lint = async (cwd, file, options = {}) =>
  (await linterFor(cwd, options).lintFiles(file))[0];
