import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, strictOptions, writeFiles } from '../../scripts/lib/compilers.js';
import { main } from '../../src/checker/cli/main.js';

const COMPILERS = { '5.9': 'typescript-5', '6': 'typescript', '7': 'typescript-7' };

/** A user's project in a temporary folder, with the built package and one compiler installed. */
export function createProject(version, files, options = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'subrange-check-')));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/ts-subrange'), 'junction');
  if (version) {
    const compiler = join(root, 'node_modules', COMPILERS[version]);
    symlinkSync(compiler, join(cwd, 'node_modules/typescript'), 'junction');
  }
  writeFiles(cwd, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...strictOptions, ...options } }),
    ...files,
  });

  function run(args, { isTTY = false, env = {}, shortcuts = undefined, folder = '' } = {}) {
    const written = { stdout: '', stderr: '' };
    const stream = (name) => ({ isTTY, write: (text) => (written[name] += text) });
    const streams = { stdout: stream('stdout'), stderr: stream('stderr') };
    return {
      status: main(args, { version: '1.2.3', cwd: join(cwd, folder), env, shortcuts, ...streams }),
      ...written,
    };
  }

  return {
    cwd,
    run,
    /** The report of `check --format json`. */
    check(...args) {
      const { stdout, stderr } = run(['check', '--format', 'json', ...args]);
      if (stderr) throw new Error(stderr);
      return JSON.parse(stdout);
    },
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
    [Symbol.dispose]: () => rmSync(cwd, { recursive: true }),
  };
}
