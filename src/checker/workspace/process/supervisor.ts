// A workspace in another process, as its user sees it. This holds all that a new process needs to
// carry on, and lets no result through that was found before the latest change.
import { DiskWatcher, type DiskChanges } from '../disk-watcher.js';
import type { Changes } from '../workspace.js';
import { CheckerProcess } from './checker-process.js';
import type { Jobs, Outcome } from './messages.js';

export type Answer<Result> =
  { readonly is: 'done'; readonly result: Result } | Exclude<Outcome, { is: 'done' }>;

export class Supervisor<Known extends Jobs> {
  /** The most seconds that a job may take. */
  timeLimit: number | undefined;
  readonly #threadModule: string;
  readonly #onChange: () => void;
  readonly #disk = new DiskWatcher((changes) => this.#takeFromDisk(changes));
  readonly #unsaved = new Map<string, string>();
  /** What the process has not been told yet. */
  #news = noNews();
  #process: CheckerProcess | undefined;
  #revision = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** @param onChange Called when earlier answers may no longer hold. */
  constructor(threadModule: string, onChange: () => void) {
    this.#threadModule = threadModule;
    this.#onChange = onChange;
    process.on('exit', () => this.close());
  }

  /** Gives a file the text that an editor has, or with none, that on disk again. */
  setText(fileName: string, text: string | undefined): void {
    if (text === undefined) this.#unsaved.delete(fileName);
    else this.#unsaved.set(fileName, text);
    this.#news.unsaved.add(fileName);
    this.#disk.add([['text', fileName]], Infinity);
    this.#changed();
  }

  /** Looks for changes on disk now, without waiting for the file system to tell of them. */
  lookAtDisk(): void {
    this.#disk.look();
  }

  /** Has all imports resolved again, since a file may have appeared where nothing is watched. */
  resolveAgain(): void {
    this.#news.isLayoutChanged = true;
    this.#changed();
  }

  /** Does a job after those before it. A change that comes first outdates it, as does `isWanted`. */
  run<Name extends keyof Known & string>(
    name: Name,
    request: Parameters<Known[Name]>[1],
    isWanted = (): boolean => true,
  ): Promise<Answer<ReturnType<Known[Name]>>> {
    const revision = this.#revision;
    const attempt = async (): Promise<Outcome> => {
      if (revision !== this.#revision || this.#isClosed || !isWanted()) return { is: 'outdated' };
      const running = this.#running();
      const job = { name, request, changes: this.#takeNews() };
      return running.run({ revision, job }, this.timeLimit);
    };
    const answer = this.#queue
      .then(attempt)
      .then((first) => (first.is === 'lost' ? attempt() : first));
    this.#queue = answer;
    return answer as Promise<Answer<ReturnType<Known[Name]>>>;
  }

  close(): void {
    this.#isClosed = true;
    this.#disk.close();
    this.#process?.end();
  }

  #running(): CheckerProcess {
    if (!this.#process || this.#process.hasEnded) {
      this.#process = new CheckerProcess(this.#threadModule, (...read) => this.#disk.add(...read));
      this.#news = { ...noNews(), unsaved: new Set(this.#unsaved.keys()) };
    }
    return this.#process;
  }

  #takeNews(): Changes {
    const { unsaved, edited, isLayoutChanged } = this.#news;
    this.#news = noNews();
    return {
      unsaved: [...unsaved].map((name) => [name, this.#unsaved.get(name) ?? null]),
      edited: [...edited],
      isLayoutChanged,
    };
  }

  #takeFromDisk({ edited, isLayoutChanged, isSettingChanged }: DiskChanges): void {
    // A new process is the one sure way to forget old options, manifests and the compiler itself.
    if (isSettingChanged) this.#process?.end();
    const unopened = edited.filter((name) => !this.#unsaved.has(name));
    for (const name of unopened) this.#news.edited.add(name);
    this.#news.isLayoutChanged ||= isLayoutChanged;
    if (unopened.length > 0 || isLayoutChanged || isSettingChanged) this.#changed();
  }

  #changed(): void {
    this.#revision++;
    this.#process?.outdate(this.#revision);
    this.#onChange();
  }
}

const noNews = (): { unsaved: Set<string>; edited: Set<string>; isLayoutChanged: boolean } => ({
  unsaved: new Set(),
  edited: new Set(),
  isLayoutChanged: false,
});
