import { spawnSync } from 'node:child_process';
import { chownSync, linkSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { after, before } from './marked.js';

const half = `import type { Percent } from 'ts-subrange';
export const half = (level: Percent): Percent => ‹(›level / 2‹) as Percent›;\n`;

test('keeps the hard links of a file', () => {
  using project = createProject('7', { 'a.ts': before(half) });
  linkSync(join(project.cwd, 'a.ts'), join(project.cwd, 'link.txt'));
  project.check('--fix');
  expect(project.read('link.txt')).toBe(after(half));
});

test.runIf(process.getuid?.() === 0)('keeps the owner of a file', () => {
  using project = createProject('7', { 'a.ts': before(half) });
  chownSync(join(project.cwd, 'a.ts'), 1234, 5678);
  project.check('--fix');
  expect(project.read('a.ts')).toBe(after(half));
  expect(statSync(join(project.cwd, 'a.ts'))).toMatchObject({ uid: 1234, gid: 5678 });
});

test('names the files already written when one cannot be', () => {
  using project = createProject('7', { 'a.ts': before(half), 'b.ts': before(half) });
  mkdirSync(join(project.cwd, `b.ts.${process.pid}.tmp`));
  expect(project.run(['check', '--fix'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/could not write .*b\.ts.*\n.*already written:\n .*a\.ts\n$/),
  });
});

/** A process that is sent a signal just before it renames its temporary file, and again later. */
const interrupted = (signal, fileName) => `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  const { renameSync } = fs;
  const { writeWhole } = await import('${pathToFileURL(join(root, 'src/checker/cli/write-file.ts'))}');
  fs.renameSync = (...paths) => (process.kill(process.pid, '${signal}'), renameSync(...paths));
  syncBuiltinESMExports();
  writeWhole(${JSON.stringify(fileName)}, Buffer.from('new'));
  process.kill(process.pid, '${signal}');`;

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  'leaves no temporary file on %s',
  (signal) => {
    using project = createProject(undefined, { 'a.ts': 'old' });
    const script = interrupted(signal, join(project.cwd, 'a.ts'));
    const args = ['--import', 'tsx', '--input-type=module', '--eval', script];
    expect(spawnSync(process.execPath, args, { cwd: root }).signal).toBe(signal);
    expect(project.read('a.ts')).toBe('new');
    expect(readdirSync(project.cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  },
);
