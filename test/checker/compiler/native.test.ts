import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateProject } from '../../../bench/checker-project.js';
import { isFullRun, root } from '../../../scripts/lib/compilers.js';
import { manifest } from '../../../scripts/lib/manifest.js';
import { createProject } from '../project.js';

function roundTripsFor(modules) {
  using project = createProject(
    '7',
    generateProject({ modules, ordinaryParts: 1, claimsInEach: 5 }),
  );
  const { stdout } = spawnSync(
    process.execPath,
    [join(root, manifest.bin['ts-subrange']), 'check'],
    {
      cwd: project.cwd,
      env: { ...process.env, TS_API_TIMING_DIR: join(project.cwd, 'timing') },
      encoding: 'utf8',
    },
  );
  expect(stdout).toContain(` ${5 * modules} claims proved, 0 errors.`);
  const [log] = readdirSync(join(project.cwd, 'timing'));
  return JSON.parse(project.read(`timing/${log}`)).timing.totals.requestCount;
}

test.runIf(isFullRun)('the questions about a file go in batches', () => {
  // Each file has over 300 expressions whose types are asked for.
  expect((roundTripsFor(12) - roundTripsFor(2)) / 10).toBeLessThan(100);
});
