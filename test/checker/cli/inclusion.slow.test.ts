import { expect, test } from 'vitest';
import { loadCompiler } from '../../../src/checker/compiler/load.js';
import { isIncluded } from '../../../src/checker/workspace/other-sources.js';
import { listProjects } from '../../../src/checker/workspace/projects.js';
import { createProject } from '../project.js';

const NAMES = ['a.d.ts', 'src/b.d.ts', 'src/deep/c.d.ts', 'src/old/d.d.ts', 'srcs/e.d.ts'];

test.each([
  {},
  { include: ['src'] },
  { include: ['src/*'] },
  { include: ['src/**/*.ts'], exclude: ['**/old'] },
  { include: ['*.ts', 'src?/**/*'] },
  { include: ['**/*.tsx', 'a.d.ts'] },
  { compilerOptions: { outDir: 'src' } },
])('with %j, a file is included if the compiler takes it in', (fields) => {
  const files = Object.fromEntries(NAMES.map((name) => [name, '']));
  using project = createProject('6', { ...files, 'tsconfig.json': JSON.stringify(fields) });
  const [{ configFile, config, rootFiles }] = listProjects(
    loadCompiler(project.cwd),
    `${project.cwd}/tsconfig.json`,
  );
  const paths = NAMES.map((name) => `${project.cwd}/${name}`);
  expect(paths.filter((path) => isIncluded(configFile, config, path))).toEqual(
    rootFiles.toSorted(),
  );
});
