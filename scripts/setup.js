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

// npm rewrites its own record of node_modules at each install. `postprepare` runs inside one: in a
// checkout, and in the clone that an install from a git URL makes. `prepare` would too, but npm 11
// warns of that script when a tarball is installed, though it does not run it there.
const record = join('node_modules', '.package-lock.json');
const isInstalled =
  existsSync(join('node_modules', 'typescript')) &&
  (process.env['npm_lifecycle_event'] === 'postprepare' ||
    (existsSync(record) && statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs));
if (!isInstalled) run('npm ci --include=dev --ignore-scripts');

const sources = ['src', join('scripts', 'build')]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  )
  .filter((file) => statSync(file).isFile())
  .sort();
const settings = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];
const hash = createHash('sha256');
for (const file of [...sources, ...settings]) {
  hash.update(file).update(readFileSync(file));
}
const digest = hash.digest('hex');
const stamp = join('node_modules', '.built-from');
if (!existsSync('dist') || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  rmSync(stamp, { force: true });
  run('npm run -s build');
  writeFileSync(stamp, digest);
}
