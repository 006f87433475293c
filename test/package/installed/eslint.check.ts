import { beforeAll, describe, expect, test } from 'vitest';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const settings = `{
  files: ['*.ts'],
  languageOptions: { parser, parserOptions: { project: './tsconfig.json' } },
}`;

const configs = {
  'imports.mjs': `import parser from '@typescript-eslint/parser';
    import subrange from 'ts-subrange/eslint';
    export default [subrange.configs.recommended, ${settings}];`,
  'requires.cjs': `const parser = require('@typescript-eslint/parser');
    const subrange = require('ts-subrange/eslint');
    const rules = { 'ts-subrange/no-unchecked-cast': 'error' };
    module.exports = [{ plugins: { 'ts-subrange': subrange }, rules }, ${settings}];`,
  'mixes.mjs': `import imported from './imports.mjs';
    import required from './requires.cjs';
    export default [...imported, ...required];`,
};

describe.each(hosts.eslint)('ESLint $eslint', ({ eslint, parser, typescript }) => {
  const project = new Project();
  beforeAll(() => {
    project.install(
      `eslint@${eslint}`,
      `@typescript-eslint/parser@${parser}`,
      `typescript@${typescript}`,
      tarball,
    );
    project.write({
      ...configs,
      'main.ts': `import { Percent } from 'ts-subrange';
        declare const n: number;
        export const cast = n as Percent;
        export const parsed = Percent.parse(n);`,
    });
    expect(project.compile(project.compiler, ['main.ts'])).toEqual([]);
  });

  test.each([
    ['imports.mjs', []],
    ['requires.cjs', []],
    ['requires.cjs', ['--no-experimental-require-module']],
    ['mixes.mjs', []],
  ])('reports a cast, with a config that %s %j', (config, flags) => {
    const words = ['node_modules/eslint/bin/eslint.js', '-c', config, '-f', 'json', 'main.ts'];
    const { status, output } = project.attempt(process.execPath, ...flags, ...words);
    expect(status, output).toBe(1);
    expect(JSON.parse(output)[0].messages).toMatchObject([
      { ruleId: 'ts-subrange/no-unchecked-cast', line: 3 },
    ]);
  });
});
