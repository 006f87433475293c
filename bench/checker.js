// Times `ts-subrange check` beside `tsc --noEmit`, each as a whole process.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../scripts/lib/compilers.js';
import { manifest } from '../scripts/lib/manifest.js';
import { createProject } from '../test/checker/project.js';
import { generateProject } from './checker-project.js';
import { median, reportTarget } from './report.js';

const RUNS = 5;

/**
 * @param {string} version
 * @param {Parameters<typeof generateProject>[0]} size
 * @returns {{ tsc: number, check: number }} Median seconds, of runs made in turn.
 */
function time(version, size) {
  const files = generateProject(size);
  const project = createProject(version, files);
  const claims = size.modules * size.claimsInEach;
  const secondsOf = (script, argument, expected) => {
    const start = performance.now();
    const options = { cwd: project.cwd, encoding: 'utf8' };
    assert.equal(spawnSync(process.execPath, [script, argument], options).stdout, expected);
    return (performance.now() - start) / 1000;
  };
  try {
    const runs = Array.from({ length: RUNS }, () => [
      secondsOf('node_modules/typescript/bin/tsc', '--noEmit', ''),
      secondsOf(
        join(root, manifest.bin['ts-subrange']),
        'check',
        `${Object.keys(files).length} files checked: ${claims} claims proved, 0 errors. Implicit claims: ${claims / 5} proved.\n`,
      ),
    ]);
    const [tsc, check] = [0, 1].map((index) => median(runs.map((run) => run[index])));
    const lines = Object.values(files).join('\n').split('\n').length;
    console.log(
      `  ${lines} lines in ${size.modules} files, ${claims} claims: tsc ${tsc.toFixed(2)} s, check ${check.toFixed(2)} s`,
    );
    return { tsc, check };
  } finally {
    project[Symbol.dispose]();
  }
}

/** @returns {void} */
export function benchChecker() {
  for (const [version, atMost] of [
    ['5.9', 1.5],
    ['7', 4],
  ]) {
    console.log(`\nThe checker on TypeScript ${version}`);
    const { tsc, check } = time(version, { modules: 200, ordinaryParts: 4, claimsInEach: 5 });
    reportTarget('time over that of tsc', check / tsc, atMost);
    const [few, many] = [1000, 10_000].map((claimsInEach) =>
      time(version, { modules: 1, ordinaryParts: 0, claimsInEach }),
    );
    reportTarget('ten times the claims', many.check / few.check, 12);
  }
}
