import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root, runCompiler, strictOptions, writeFiles } from '../../scripts/lib/compilers.js';

/** What the compiler loads for an import, besides its own libraries, relative to the package. */
function filesLoadedBy(file: string, source: string): string[] {
  mkdirSync(join(root, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(root, '.scratch', 'import-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = { compilerOptions: strictOptions, files: [file] };
  writeFiles(folder, { [file]: source, 'tsconfig.json': JSON.stringify(config) });
  const { output, succeeded } = runCompiler('7', folder, ['-p', '.', '--listFilesOnly']);
  expect(succeeded, output).toBe(true);
  return output
    .trim()
    .split(/\r?\n/)
    .map((path) => relative(root, resolve(folder, path)).replaceAll(sep, '/'))
    .filter((path) => !path.startsWith('.scratch/') && !/\/lib\.[\w.]+\.d\.ts$/.test(path));
}

test.each(['main.mts', 'main.cts'])('importing the package in %s loads few files', (file) => {
  const files = filesLoadedBy(file, "export * from 'ts-subrange';");
  expect(files.filter((path) => !path.startsWith('dist/'))).toEqual([
    'node_modules/tagged-tag/index.d.ts',
  ]);
  expect(files.length).toBeLessThan(130);
});
