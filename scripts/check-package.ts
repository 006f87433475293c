// Packs the package, and runs test/package/installed/, which installs it outside the checkout
// beside each tested host. Arguments narrow the run to the files whose names hold them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { root } from './lib/compilers.js';

const work = realpathSync(mkdtempSync(join(tmpdir(), 'ts-subrange-')));
try {
  const words = ['pack', '--silent', '--pack-destination', work];
  const packed = execFileSync('npm', words, { cwd: root, encoding: 'utf8' });
  const vitest = await startVitest('test', process.argv.slice(2), {
    root,
    config: false,
    include: ['test/package/installed/*.check.ts'],
    env: { TARBALL: join(work, packed.trim().split('\n').at(-1)!) },
    reporters: ['verbose'],
    watch: false,
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  });
  await vitest.close();
} finally {
  rmSync(work, { recursive: true, force: true });
}
