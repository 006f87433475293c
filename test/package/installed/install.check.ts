import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root, versions, type Version } from '../../../scripts/lib/compilers.js';
import { Project, tarball } from './project.js';

/** The URL of a repository that holds the working tree as it is now, committed or not. */
function copyAsRepository(): string {
  const repository = new Project();
  const git = (...words: string[]) => repository.run('git', ...words);
  const files = git('-C', root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  repository.copy(...files.split('\0').filter((file) => file && existsSync(join(root, file))));
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  git('init', '--quiet');
  git('add', '--all');
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository.folder).href}`;
}

function consume(source: string, compilers: readonly Version[]): void {
  const project = new Project();
  project.copy('test/package/consumer.ts');
  // Nested, so that the consumer cannot reach a dependency by name, as under pnpm.
  project.install('--install-strategy=nested', source);
  project.exposeDeclarations();
  const emit = { noEmit: false, declaration: true, rootDir: 'test/package', outDir: 'out' };
  for (const version of compilers) {
    for (const options of [
      { module: 'nodenext', skipLibCheck: false },
      { module: 'esnext', moduleResolution: 'bundler' },
    ]) {
      const errors = project.compile(version, ['test/package/consumer.ts'], {
        ...options,
        ...emit,
      });
      expect(errors, `${options.module} on TypeScript ${version}`).toEqual([]);
      expect(project.read('out/consumer.d.ts')).not.toMatch(/node_modules|\bany\b/);
      expect(project.node('out/consumer.js')).toBe('7 1..3 11');
    }
  }
  expect(project.compile('7', ['out/consumer.d.ts'], { skipLibCheck: false })).toEqual([]);
}

test('publint and arethetypeswrong pass', () => {
  const project = new Project();
  project.node(join(root, 'node_modules/.bin/publint'), 'run', tarball, '--strict');
  project.node(join(root, 'node_modules/.bin/attw'), tarball, '--profile', 'strict');
});

test('from a tarball, it imports, type-checks and emits declarations', () => {
  consume(tarball, versions);
});

test('npm has no script to warn of in the tarball', () => {
  const { status, output } = new Project().attempt(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    tarball,
  );
  expect(status).toBe(0);
  expect(output).not.toMatch(/warn.*ts-subrange/);
});

test('a project with a target of ES5 can use the types with skipLibCheck off', () => {
  const project = new Project('commonjs');
  project.install(tarball);
  project.write({
    'main.ts': `import type { Percent } from 'ts-subrange';
      export const half: Percent = 50;
      export const over: Percent = 101;`,
  });
  for (const lib of [['es5'], ['es2023']]) {
    const options = { target: 'es5', module: 'commonjs', lib, skipLibCheck: false };
    expect(project.compile('5.9', ['main.ts'], options)).toEqual([
      expect.stringContaining('main.ts:3'),
    ]);
  }
});

test('from a git URL, it imports, type-checks and emits declarations', () => {
  consume(copyAsRepository(), ['7']);
});

test('it installs beside hosts that it cannot serve, and only their subpaths object', () => {
  const project = new Project();
  project.install('typescript@5.3.3', 'eslint@8.57.1', 'fast-check@2.25.0', 'drizzle-orm@0.38.4');
  project.install(tarball);
  const evaluate = (code: string) =>
    project.attempt(process.execPath, '--input-type=module', '--eval', code).output;
  const port = "import { Port } from 'ts-subrange';";

  expect(evaluate(`${port} console.log(Port.is(80));`)).toBe('true');
  expect(
    evaluate(`${port} import { arbitrary } from 'ts-subrange/fast-check'; arbitrary(Port);`),
  ).toContain('Error: ts-subrange/fast-check needs fast-check 3 or later, found 2.25.0');
  expect(evaluate("import { int4range } from 'ts-subrange/drizzle'; int4range();")).toContain(
    'Error: ts-subrange/drizzle needs drizzle-orm 0.44 to 1.x (of the previews of 1.0, rc.4 or later), found 0.38.4',
  );

  project.write({ 'main.ts': `${port} import * as codecs from 'ts-subrange/postgres';` });
  for (const module of ['nodenext', 'commonjs']) {
    expect(project.compile(project.compiler, ['main.ts'], { module })).toEqual(
      Array(2).fill(expect.stringContaining('needs-typescript-5.4-or-later')),
    );
  }
});
