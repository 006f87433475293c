import { PGlite } from '@electric-sql/pglite';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/lib/compilers.js';

const installed = readFileSync(join(root, 'node_modules/@electric-sql/pglite/package.json'));
const digest = createHash('sha256').update(installed).digest('hex').slice(0, 12);
const template = join(root, 'node_modules/.cache', `empty-database-${digest}.tar`);

/** An empty database. Most of the time of starting one goes to making its files, so those are kept. */
export async function createDatabase(options = {}) {
  if (existsSync(template)) {
    return PGlite.create({ ...options, loadDataDir: new Blob([readFileSync(template)]) });
  }
  const database = await PGlite.create(options);
  const files = await database.dumpDataDir('none');
  mkdirSync(dirname(template), { recursive: true });
  writeFileSync(`${template}.${process.pid}`, Buffer.from(await files.arrayBuffer()));
  renameSync(`${template}.${process.pid}`, template);
  return database;
}
