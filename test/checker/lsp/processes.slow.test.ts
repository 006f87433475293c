import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, strictOptions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { briefly, COMMAND, descendantsOf, haveEnded, startEditor, until } from './editor.js';

const claiming = (value) => `import type { Percent } from 'ts-subrange';
export const f = (a: Percent) => (${value}) as Percent;`;

const [RIGHT, WRONG] = [claiming('a / 2'), claiming('a + 1')];

const BROKEN = [expect.stringMatching(/^2 SR1001: this breaks/)];

/** A server that has checked a file on TypeScript 7, with the ids of its two processes. */
async function started(settings = {}) {
  const project = createProject('7', { 'a.ts': RIGHT });
  const editor = await startEditor(project.cwd, { settings });
  editor.type('a.ts', RIGHT);
  expect(await editor.diagnostics('a.ts')).toEqual([]);
  const [checker, compiler] = descendantsOf(editor.server.pid);
  expect(compiler).toBeDefined();
  return {
    editor,
    checker,
    compiler,
    async verdictsOn(text) {
      editor.type('a.ts', text);
      return briefly(await editor.diagnostics('a.ts'));
    },
    async [Symbol.asyncDispose]() {
      await editor[Symbol.asyncDispose]();
      project[Symbol.dispose]();
    },
  };
}

// A process that is stopped stands for one that hangs: it answers nothing, and only SIGKILL ends it.
describe.skipIf(process.platform === 'win32')('processes', () => {
  test.each(['checker', 'compiler'])('the %s dies, and is started again', async (which) => {
    await using session = await started();
    process.kill(session[which], 'SIGKILL');
    expect(await session.verdictsOn(WRONG)).toEqual(BROKEN);
    await until(() => haveEnded([session.checker, session.compiler]));
  });

  test('the compiler hangs, and the next edit gets past it', async () => {
    await using session = await started();
    process.kill(session.compiler, 'SIGSTOP');
    session.editor.type('a.ts', claiming('a / 3'));
    const hovered = session.editor.hover('a.ts', '|a / 3');
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(await session.verdictsOn(WRONG)).toEqual(BROKEN);
    expect(await hovered).toBe('a is [0, 100]');
    expect(haveEnded([session.checker, session.compiler])).toBe(true);
  });

  test('the compiler hangs past the time limit, and the file says so', async () => {
    await using session = await started();
    const limit = (timeout) =>
      session.editor.notify('workspace/didChangeConfiguration', {
        settings: { 'ts-subrange': { timeout } },
      });
    process.kill(session.compiler, 'SIGSTOP');
    limit(0.5);
    expect(await session.verdictsOn(WRONG)).toEqual([
      expect.stringMatching(/not checked: .* no answer in 0.5 seconds/),
    ]);
    limit(120);
    expect(await session.verdictsOn(WRONG)).toEqual(BROKEN);
  });

  test.each<[string, (editor) => unknown]>([
    ['shuts it down', (editor) => editor[Symbol.asyncDispose]()],
    ['closes the connection', ({ server }) => server.stdin.end()],
    ['sends SIGTERM', ({ server }) => server.kill('SIGTERM')],
    ['sends SIGKILL', ({ server }) => server.kill('SIGKILL')],
  ])('nothing is left if the compiler hangs and the editor %s', async (_, end) => {
    const { editor, checker, compiler, ...session } = await started();
    process.kill(compiler, 'SIGSTOP');
    session.verdictsOn(WRONG).catch(() => {});
    await new Promise((resolve) => setTimeout(resolve, 200));
    await end(editor);
    await editor.exited;
    await until(() => haveEnded([editor.server.pid, checker, compiler]), 20);
    await session[Symbol.asyncDispose]();
  });
});

test('several projects are followed, each with its own compiler and options', async () => {
  const config = (own) =>
    JSON.stringify({
      compilerOptions: { ...strictOptions, composite: true, noEmit: false },
      ...own,
    });
  using project = createProject('7', {
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'tsconfig.app.json' }] }),
    'tsconfig.app.json': config({ include: ['app'], references: [{ path: 'lib' }] }),
    'app/a.ts': '',
    'lib/tsconfig.json': config({}),
    'lib/scale.ts': 'export const scale = (x: number) => x / 2;',
    'old/tsconfig.json': config({}),
    'old/b.ts': '',
    'stray.ts': '',
  });
  mkdirSync(join(project.cwd, 'old/node_modules'));
  symlinkSync(
    join(root, 'node_modules/typescript-5'),
    join(project.cwd, 'old/node_modules/typescript'),
    'junction',
  );
  await using editor = await startEditor(project.cwd);
  const verdicts = async (name) => briefly(await editor.diagnostics(name));
  editor.type('app/a.ts', `${claiming('scale(a)')}\nimport { scale } from '../lib/scale.js';`);
  editor.type('old/b.ts', WRONG);
  editor.type('stray.ts', WRONG);
  expect(await verdicts('app/a.ts')).toEqual([]);
  expect(await verdicts('old/b.ts')).toEqual(BROKEN);
  expect(await verdicts('stray.ts')).toEqual([]);
  editor.type('lib/scale.ts', 'export const scale = (x: number) => x * 2;');
  expect(await verdicts('app/a.ts')).toEqual(BROKEN);
  editor.close('lib/scale.ts');
  expect(await verdicts('app/a.ts')).toEqual([]);
  await until(() => editor.requests.includes('workspace/diagnostic/refresh'));

  writeFiles(project.cwd, { 'other.json': config({ files: ['stray.ts'] }) });
  const settings = { 'ts-subrange': { project: 'other.json' } };
  editor.notify('workspace/didChangeConfiguration', { settings });
  expect(await verdicts('stray.ts')).toEqual(BROKEN);
});

test('changes on disk are noticed with no word from the editor', async () => {
  const scale = (body) => `export const scale = (x: number) => ${body};`;
  const source = `${claiming('scale(a)')}\nimport { scale } from './deep/scale.js';`;
  using project = createProject(undefined, { 'a.ts': source, 'deep/scale.ts': scale('x / 2') });
  const path = (name) => join(project.cwd, name);
  await using editor = await startEditor(project.cwd, { capabilities: {} });
  const shows = (pattern) =>
    until(() => editor.pushed('a.ts') && pattern.test(briefly(editor.pushed('a.ts')).join()));
  editor.type('a.ts', source);
  await shows(/not checked: there is no "typescript" package/);
  symlinkSync(join(root, 'node_modules/typescript-7'), path('node_modules/typescript'), 'junction');
  await shows(/^$/);
  writeFiles(project.cwd, { 'deep/scale.ts': scale('x * 2') });
  await shows(/it is 1\d\d|it is 200/);
  rmSync(path('deep'), { recursive: true });
  await shows(/^(?!.*it is (1\d\d|200))/);
  writeFiles(project.cwd, { 'deep/scale.ts': scale('x - 500') });
  await shows(/it is -\d00/);
  writeFiles(project.cwd, { 'deep/saving.tmp': scale('x / 4') });
  renameSync(path('deep/saving.tmp'), path('deep/scale.ts'));
  await shows(/^$/);
});

test('lsp refuses other arguments', () => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, 'lsp', '--pipe'], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([
    2,
    'ts-subrange: lsp takes --stdio and nothing else, and got --pipe\n',
  ]);
});

test.each(['5.9', '7'])('each round of --watch prints what check does, on %s', async (version) => {
  const source = `${claiming('scale(a)')}\nimport { scale } from './scale.js';`;
  using project = createProject(version, {
    'a.ts': source,
    'scale.ts': 'export const scale = (x: number) => x / 2;',
  });
  const watcher = spawn(process.execPath, [COMMAND, 'check', '--watch'], { cwd: project.cwd });
  let printed = '';
  for (const stream of [watcher.stdout, watcher.stderr])
    stream.on('data', (text) => (printed += text));
  try {
    const seen = new Set();
    for (const files of [
      {},
      { 'scale.ts': 'export const scale = (x: number) => x * 2;' },
      { 'new/b.ts': 'export const b: string = 1;' },
      { 'tsconfig.json': '{ "compilerOptions": { "strict": 1 } }' },
      { 'tsconfig.json': JSON.stringify({ compilerOptions: strictOptions, exclude: ['a.ts'] }) },
    ]) {
      printed = '';
      writeFiles(project.cwd, files);
      const { stdout, stderr } = project.run(['check']);
      seen.add(stdout + stderr);
      await until(
        () => printed.includes(stdout + stderr) && printed.includes('Watching for changes.'),
      );
    }
    expect(seen.size).toBe(5);
    const all = process.platform === 'win32' ? [] : [watcher.pid, ...descendantsOf(watcher.pid)];
    watcher.kill('SIGINT');
    await until(() => all.length === 0 || haveEnded(all), 20);
  } finally {
    watcher.kill('SIGKILL');
  }
});
