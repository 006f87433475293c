// Installs the locked dependencies if they are missing or stale, and builds dist/ if it is. This is
// plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/**
 * @param {string} command A fixed command line. Its output goes to standard error.
 * @returns {void}
 */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Does `work` unless `product` exists and was made from these very inputs.
 *
 * @param {string} product
 * @param {string[]} inputs
 * @param {() => void} work
 * @returns {void}
 */
function refresh(product, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = join('node_modules', `.made-${product}`);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  work();
  writeFileSync(stamp, digest);
}

// npm passes --build-only through `prepare`, when it has just installed.
if (!process.argv.includes('--build-only')) {
  refresh('node_modules', ['package-lock.json'], () =>
    run('npm ci --include=dev --ignore-scripts'),
  );
}

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => join('src', file))
  .filter((file) => statSync(file).isFile())
  .sort();
refresh('dist', [...sources, 'tsconfig.json', 'tsconfig.build.json'], () => {
  rmSync('dist', { recursive: true, force: true });
  run('npm run -s build');
});
