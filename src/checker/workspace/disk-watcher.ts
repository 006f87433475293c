// Notices when the inputs of a workspace change. The file system's events differ from one platform
// and editor to the next, so they only say when to look. What has changed is told by stamps.
import { readdirSync, statSync, watch, type FSWatcher, type Stats } from 'node:fs';
import { posix } from 'node:path';
import { foldersAround, type Input, type InputKind } from './inputs.js';
import { identityOf } from './projects.js';

export interface DiskChanges {
  readonly edited: readonly string[];
  readonly isLayoutChanged: boolean;
  readonly isSettingChanged: boolean;
}

const MISSING = 'missing';

/** The stamp of what may have been written while it was read. It equals no other. */
const UNSURE = 'unsure';

/** File times lag behind the clock by up to so many milliseconds. */
const CLOCK_TICK = 20;

/** A save is often several events. */
const SETTLING_TIME = 50;

/** How often to look if the system will watch no more folders. */
const POLLING_TIME = 2000;

const CODE = /\.([cm]?[jt]sx?|json|vue|svelte|astro)$/;

const keyOf = (kind: InputKind, path: string): string => `${kind} ${path}`;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // It is out of reach, or a part of its path is a file.
    return undefined;
  }
}

/** The names that can matter, which an editor's swap files and backups are not among. */
function listingOf(folder: string): string {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.') && (!entry.isFile() || CODE.test(entry.name)))
      .map(({ name }) => name)
      .join('/');
  } catch {
    return MISSING;
  }
}

function stampOf(kind: InputKind, path: string, readSince: number): string {
  const stats = statOf(path);
  if (!stats) return MISSING;
  const { ino, size, mtimeMs, ctimeMs } = stats;
  if (ctimeMs >= readSince && ctimeMs <= Date.now() + CLOCK_TICK) return UNSURE;
  return kind === 'folder' ? listingOf(path) : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

export class DiskWatcher {
  readonly #onChange: (changes: DiskChanges) => void;
  readonly #inputs = new Map<string, { kind: InputKind; path: string; stamp: string }>();
  /** The inputs, what they link to, and all the folders around those. */
  readonly #paths = new Set<string>();
  readonly #folders = new Map<string, { identity: string; watcher: FSWatcher } | undefined>();
  #timer: NodeJS.Timeout | undefined;
  #poller: NodeJS.Timeout | undefined;

  constructor(onChange: (changes: DiskChanges) => void) {
    this.#onChange = onChange;
  }

  /** Starts to watch paths that were read no earlier than `since`. */
  add(inputs: readonly Input[], since: number): void {
    for (const [kind, path] of inputs) {
      if (this.#inputs.has(keyOf(kind, path))) continue;
      for (const each of new Set([path, identityOf(path)])) {
        this.#paths.add(each);
        for (const folder of [...(kind === 'folder' ? [each] : []), ...foldersAround(each)]) {
          if (this.#folders.has(folder)) break;
          this.#paths.add(folder);
          this.#watch(folder);
        }
      }
      const stamp = stampOf(kind, path, since - CLOCK_TICK);
      this.#inputs.set(keyOf(kind, path), { kind, path, stamp });
      if (stamp === UNSURE) this.#lookSoon();
    }
  }

  /** Compares each input with its stamp, and reports the changes at once. */
  look(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const folder of this.#folders.keys()) this.#watch(folder);
    const changes = { edited: [] as string[], isLayoutChanged: false, isSettingChanged: false };
    for (const input of this.#inputs.values()) {
      const { kind, path, stamp: before } = input;
      // A folder's stamp does not rest on times, so only the moment of reading could be in doubt.
      const stamp = stampOf(kind, path, kind === 'folder' ? Infinity : Date.now() - CLOCK_TICK);
      if (stamp === before && stamp !== UNSURE) continue;
      input.stamp = stamp;
      if (stamp === UNSURE) this.#lookSoon();
      if (kind === 'text') changes.edited.push(path);
      changes.isLayoutChanged ||= kind === 'folder' || stamp === MISSING || before === MISSING;
      changes.isSettingChanged ||= kind === 'setting';
    }
    if (changes.edited.length > 0 || changes.isLayoutChanged || changes.isSettingChanged)
      this.#onChange(changes);
  }

  close(): void {
    clearTimeout(this.#timer);
    clearInterval(this.#poller);
    for (const each of this.#folders.values()) each?.watcher.close();
    this.#folders.clear();
  }

  #lookSoon(): void {
    this.#timer ??= setTimeout(() => this.look(), SETTLING_TIME);
  }

  /** A folder that is removed and made again, as node_modules is, needs a new watcher. */
  #watch(folder: string): void {
    const stats = statOf(folder);
    const identity = stats && `${stats.ino} ${stats.birthtimeMs}`;
    const known = this.#folders.get(folder);
    if (known && known.identity === identity) return;
    known?.watcher.close();
    this.#folders.set(folder, undefined);
    if (!identity) return;
    try {
      const watcher = watch(folder, (event, name) => {
        const isListed = event === 'rename' && this.#inputs.has(keyOf('folder', folder));
        if (!name || isListed || this.#paths.has(posix.join(folder, name))) this.#lookSoon();
      });
      watcher.on('error', () => {
        this.#folders.set(folder, undefined);
        this.#lookSoon();
      });
      this.#folders.set(folder, { identity, watcher });
    } catch {
      this.#poller ??= setInterval(() => this.look(), POLLING_TIME);
    }
  }
}
