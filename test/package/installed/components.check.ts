// Vue and Svelte, each on the template that Vite makes for it. In a component here, `⟦rule|code⟧` is
// what that rule must report, and `‹text›` is what `--fix` must insert.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { after, before } from '../../checker/cli/marked.js';
import { components } from './components.js';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const MARK = /⟦([\w-]+)\|([^⟧]*)⟧/g;
const unmarked = (text: string) => text.replace(MARK, '$2');

/** Each mark as ESLint would place it. No mark spans lines. */
const expectedIn = (text: string) =>
  [...text.matchAll(MARK)].map(({ index, 1: rule, 2: code }) => {
    const lines = unmarked(text.slice(0, index)).split('\n');
    const column = lines.at(-1)!.length + 1;
    return `${lines.length}:${column}-${column + code.length} ts-subrange/${rule} ${code}`;
  });

const configFor = (
  framework: string,
  typed: string,
) => `import { defineConfig } from 'eslint/config';
import framework from 'eslint-plugin-${framework}';
import subrange from 'ts-subrange/eslint';
import tseslint from 'typescript-eslint';

const parserOptions = { parser: tseslint.parser, extraFileExtensions: ['.${framework}'], ${typed} };

export default defineConfig(
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  framework.configs['flat/base'],
  { files: ['**/*.ts', '**/*.${framework}'], languageOptions: { parserOptions } },
  subrange.configs.recommended,
  subrange.configs.components,
);`;

const levels = `import type { Percent } from 'ts-subrange';
export const louder = (level: Percent) => (level + 1) as Percent;
export const half = (level: Percent): Percent => level / 2;
export const label: string = 5;
`;

describe.each(hosts.components)('$framework', ({ framework, packages, checker }) => {
  const project = new Project();
  const { checked, fixed } = components[framework];
  const bin = (name: string, ...words: string[]) =>
    project.attempt(join(project.folder, 'node_modules/.bin', name), ...words);
  const write = (files: Record<string, string>, change: (text: string) => string) =>
    project.write(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)])),
    );

  function lint(...words: string[]) {
    const { status, output } = bin('eslint', '--format', 'json', ...words);
    expect(status, output).toBeLessThan(2);
    const results = JSON.parse(output) as { filePath: string; messages: any[] }[];
    return (file: string) => results.find(({ filePath }) => filePath.endsWith(file))!.messages;
  }

  beforeAll(() => {
    const template = ['--template', `${framework}-ts`, '--overwrite', '--no-interactive'];
    project.run('npm', 'exec', '--yes', '--', `create-vite@${hosts.createVite}`, '.', ...template);
    const { eslint, parser } = hosts.eslint.at(-1)!;
    project.install('-D', `eslint@${eslint}`, `typescript-eslint@${parser}`, ...packages, tarball);
    project.write({
      'eslint.config.js': configFor(framework, 'projectService: true'),
      'project.config.js': configFor(framework, "project: './tsconfig.app.json'"),
      'untyped.config.js': configFor(framework, ''),
    });
  });

  test('the template passes the rules and check --claims-only as it is', () => {
    expect(bin('eslint', 'src')).toEqual({ status: 0, output: '' });
    expect(bin('ts-subrange', 'check', '--claims-only')).toEqual({
      status: 0,
      output: expect.stringContaining(`0 errors. Not looked into: 2 .${framework} files.`),
    });
  });

  test('the fixes are written in the script, and the framework accepts them', () => {
    write(fixed, before);
    expect(bin(...checker).status).not.toBe(0);
    const messagesOf = lint('--fix', ...Object.keys(fixed));
    for (const [name, text] of Object.entries(fixed)) {
      expect.soft(project.read(name)).toBe(after(text));
      expect.soft(messagesOf(name)).toEqual([]);
    }
    expect(bin(...checker)).toMatchObject({ status: 0 });
  });

  test.each([
    ['eslint.config.js', 'LF', (text: string) => text],
    [
      'project.config.js',
      'CRLF and a mark',
      (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    ],
  ])('with %s and %s, each finding is at its code', (config, _, respell) => {
    write(checked, (text) => respell(unmarked(text)));
    const messagesOf = lint('--config', config, 'src');
    for (const [name, text] of Object.entries(checked)) {
      const lines = unmarked(text).split('\n');
      const found = messagesOf(name).map(
        ({ line, column, endColumn, ruleId }) =>
          `${line}:${column}-${endColumn} ${ruleId} ${lines[line - 1].slice(column - 1, endColumn - 1)}`,
      );
      expect.soft(found, name).toEqual(expectedIn(text));
      const said = messagesOf(name)
        .map(({ message }) => message)
        .join('\n');
      expect.soft(said).not.toMatch(/\$_|\$derived\(level \* 2\) = /);
      const helper = lines.findIndex((line) => line.includes('const far =')) + 1;
      if (helper > 0) expect.soft(said).toContain(`(line ${helper})`);
    }
  });

  test('a script in TypeScript with no type information is a clear error', () => {
    write(checked, unmarked);
    expect(bin('eslint', '--config', 'untyped.config.js', Object.keys(checked)[0])).toEqual({
      status: 2,
      output: expect.stringMatching(/needs type information.*parserOptions\.parser/),
    });
  });

  test('check --claims-only keeps what is about ranges, and leaves the rest to the framework', () => {
    project.write({ 'src/levels.ts': levels });
    const codesOf = (...flags: string[]) =>
      JSON.parse(bin('ts-subrange', 'check', '-b', '--format', 'json', ...flags).output)
        .errors.filter(({ file }) => file === 'src/levels.ts')
        .map(({ line, code }) => `${line} ${code}`);
    expect(codesOf()).toEqual(['2 SR1001', '3 TS2322', '4 TS2322']);
    expect(codesOf('--claims-only')).toEqual(['2 SR1001', '3 TS2322']);
    expect(bin(...checker).output).toMatch(/levels\.ts\D+4\b/);

    expect(bin('ts-subrange', 'check', '--claims-only', '--update-baseline').status).toBe(0);
    expect(bin('ts-subrange', 'check', '--claims-only').status).toBe(0);
    const modules = [
      'src/levels.ts',
      ...Object.keys(checked).filter((name) => name.endsWith('.ts')),
    ];
    expect(bin('eslint', ...modules)).toEqual({ status: 0, output: '' });
  });
});
