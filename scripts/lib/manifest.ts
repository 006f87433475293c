import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compilers.js';

export interface Entry {
  /** What a program imports, such as `ts-subrange/postgres`. */
  readonly module: string;
  /** The ES module that it loads, relative to the package root. */
  readonly file: string;
}

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  readonly name: string;
  readonly version: string;
  readonly bin: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly tsd: { readonly compilerOptions: object };
  readonly typesVersions: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  readonly exports: Readonly<Record<string, string | { readonly default: string }>>;
};

/** The root and the subpaths that hold code. */
export const entries: readonly Entry[] = Object.entries(manifest.exports).flatMap(
  ([subpath, target]) =>
    typeof target === 'string'
      ? []
      : [{ module: manifest.name + subpath.slice(1), file: join(target.default) }],
);
