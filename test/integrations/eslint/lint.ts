import { ESLint, type Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import plugin from '../../../src/integrations/eslint/index.js';

/** Lints a file of the project in `cwd` with the recommended rules, and then `rules`. */
export async function lint(
  cwd,
  file,
  { fix = false, rules = {}, config = undefined as Linter.Config } = {},
) {
  const parserOptions = { projectService: true, tsconfigRootDir: cwd };
  const own = config ?? { languageOptions: { parser: tseslint.parser, parserOptions } };
  const overrideConfig = [plugin.configs.recommended, own, { rules }];
  const [result] = await new ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig,
  }).lintFiles(file);
  return result;
}
