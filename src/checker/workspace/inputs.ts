// The paths on disk that a workspace's findings rest on, whether or not they exist.
import { posix } from 'node:path';

/**
 * A change to a `text` is an edit. One to a `folder` may add or remove files. One to a `setting`,
 * such as a tsconfig or the compiler's own package.json, may change anything.
 */
export type InputKind = 'text' | 'folder' | 'setting';

export type Input = readonly [kind: InputKind, path: string];

/** The folders around a path, from the nearest. */
export function* foldersAround(path: string): Generator<string> {
  for (let folder = posix.dirname(path); /\//.test(folder); folder = posix.dirname(folder)) {
    yield folder;
    if (folder === '/') return;
  }
}

/** Collects inputs, and gives each once. */
export class Inputs {
  readonly #known = new Set<string>();
  #fresh: Input[] = [];

  add(kind: InputKind, path: string): boolean {
    if (this.#known.has(`${kind} ${path}`)) return false;
    this.#known.add(`${kind} ${path}`);
    this.#fresh.push([kind, path]);
    return true;
  }

  /** A file of a program, with the manifests that say how it and its imports are read. */
  addSource(fileName: string): void {
    if (!this.add('text', fileName)) return;
    if (!fileName.includes('/node_modules/')) this.add('folder', posix.dirname(fileName));
    for (const folder of foldersAround(fileName))
      if (!this.add('setting', posix.join(folder, 'package.json'))) break;
  }

  /** The places where code in a folder looks for its packages and its compiler. */
  addPackagesOf(configFile: string): void {
    for (const folder of foldersAround(configFile)) {
      const packages = posix.join(folder, 'node_modules');
      this.add('folder', packages);
      this.add('folder', `${packages}/@types`);
      this.add('setting', `${packages}/typescript/package.json`);
    }
  }

  /** Those that were added since the last time. */
  take(): Input[] {
    const fresh = this.#fresh;
    this.#fresh = [];
    return fresh;
  }
}
