// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileProject, root, strictOptions, versions, writeFiles } from './lib/compilers.js';

const run = (folder: string, command: string, ...words: string[]): string =>
  execFileSync(command, words, {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });

/** A repository that holds the working tree as it is now, committed or not. */
function copyAsRepository(folder: string): string {
  const files = run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const identity = [
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  run(folder, 'git', ...identity, 'commit', '--quiet', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder).href}`;
}

function typeCheck(
  folder: string,
  version: (typeof versions)[number],
  file: string,
  options: object,
): void {
  // Without skipLibCheck, the shipped declarations are checked too.
  const compilerOptions = {
    ...strictOptions,
    lib: ['es2023', 'dom'],
    skipLibCheck: false,
    ...options,
  };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) });
  assert.deepEqual(
    compileProject(version, folder).diagnostics,
    [],
    `${file} on TypeScript ${version}`,
  );
}

function consume(folder: string, source: string): void {
  writeFiles(folder, {
    'package.json': '{ "type": "module", "private": true }',
    'consumer.ts': readFileSync(join(root, 'test/package/consumer.ts'), 'utf8'),
  });
  // Nested, so that the consumer cannot reach type-fest by name, as under pnpm.
  run(folder, 'npm', 'install', '--install-strategy=nested', '--prefer-offline', source);
  for (const version of versions) {
    for (const [module, moduleResolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ]) {
      const emit = { noEmit: false, declaration: true, rootDir: '.', outDir: 'out' };
      typeCheck(folder, version, 'consumer.ts', {
        module,
        moduleResolution,
        ...emit,
        skipLibCheck: module === 'esnext',
      });
      assert.doesNotMatch(
        readFileSync(join(folder, 'out/consumer.d.ts'), 'utf8'),
        /node_modules|\bany\b/,
      );
      assert.equal(run(folder, process.execPath, 'out/consumer.js').trim(), '7 1..3 11');
    }
  }
  typeCheck(folder, '7', 'out/consumer.d.ts', {});
}

const work = mkdtempSync(join(tmpdir(), 'ts-subrange-'));
try {
  const packed = run(root, 'npm', 'pack', '--silent', '--pack-destination', work);
  const tarball = join(work, packed.trim().split('\n').at(-1)!);
  run(root, 'npx', 'publint', 'run', tarball, '--strict');
  run(root, 'npx', 'attw', tarball, '--profile', 'esm-only');
  console.log('publint and arethetypeswrong pass');
  consume(join(work, 'from-tarball'), tarball);
  console.log('installed from a tarball: imports, type-checks and emits declarations');
  consume(join(work, 'from-git'), copyAsRepository(join(work, 'repository')));
  console.log('installed from a git URL: imports, type-checks and emits declarations');
} finally {
  rmSync(work, { recursive: true, force: true });
}
