import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compilers.js';

/** The files at or under `paths` whose names match, relative to the package root and sorted. */
export function listFiles(paths: readonly string[], name: RegExp): string[] {
  return paths
    .flatMap((path) =>
      statSync(join(root, path)).isDirectory()
        ? readdirSync(join(root, path), { recursive: true, encoding: 'utf8' }).map((file) =>
            join(path, file),
          )
        : [path],
    )
    .filter((file) => name.test(file))
    .sort();
}
