// One process that checks, with its compiler's. Both are synchronous and either can hang, so they
// run apart from whoever asks, in a process group that can be ended as a whole.
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Input } from '../inputs.js';
import type { Notice, Order, Outcome } from './messages.js';

/** So many milliseconds are given to a job that is out of date, to notice that. */
const GRACE_TIME = 5000;

/** Reading a large project takes long, and would never end if each key began it again. */
const GRACE_TIME_IN_READING = 120_000;

const HAS_GROUPS = process.platform !== 'win32';

export class CheckerProcess {
  readonly #child: ChildProcess;
  #settle: ((outcome: Outcome) => void) | undefined;
  #isOutdated = false;
  #isReading = false;
  #grace: NodeJS.Timeout | undefined;
  #hasEnded = false;

  /** @param threadModule A module that calls `serveJobs`. */
  constructor(threadModule: string, onRead: (inputs: readonly Input[], since: number) => void) {
    this.#child = fork(join(import.meta.dirname, 'relay.js'), [threadModule], {
      detached: HAS_GROUPS,
      execArgv: [],
      serialization: 'advanced',
      // Standard output may be an editor's connection.
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.#child.on('error', ({ message }) => this.end({ is: 'lost', message }));
    this.#child.on('exit', (status, signal) =>
      this.end({ is: 'lost', message: `the checker's process ended with ${signal ?? status}` }),
    );
    this.#child.on('message', (notice: Notice) => {
      if (this.#hasEnded) return;
      if (notice.is === 'lost') return this.end(notice);
      if (notice.is !== 'reading' && notice.is !== 'read') return this.#finish(notice);
      this.#isReading = notice.is === 'reading';
      this.#restartGrace();
      if (notice.is === 'read') onRead(notice.inputs, notice.since);
    });
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Does a job, or gives it up after so many seconds. The one before it must be over. */
  async run(order: Order, seconds: number | undefined): Promise<Outcome> {
    const giveUp = (): void =>
      this.end({ is: 'timed out', message: `there was no answer in ${seconds} seconds` });
    const timer = seconds === undefined ? undefined : setTimeout(giveUp, seconds * 1000);
    this.#child.send(order);
    const outcome = await new Promise<Outcome>((resolve) => (this.#settle = resolve));
    clearTimeout(timer);
    return outcome;
  }

  /** Stops the job that is running, if one is. */
  outdate(revision: number): void {
    if (!this.#settle || this.#isOutdated) return;
    this.#isOutdated = true;
    this.#child.send({ revision } satisfies Order);
    this.#restartGrace();
  }

  end(outcome: Outcome = { is: 'outdated' }): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    const { pid } = this.#child;
    try {
      // TypeScript 7 outlives any gentler signal while it is busy.
      if (pid) process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
    } catch {
      // All of it has ended already.
    }
    this.#finish(outcome);
  }

  #restartGrace(): void {
    clearTimeout(this.#grace);
    const time = this.#isReading ? GRACE_TIME_IN_READING : GRACE_TIME;
    if (this.#isOutdated) this.#grace = setTimeout(() => this.end(), time);
  }

  #finish(outcome: Outcome): void {
    clearTimeout(this.#grace);
    this.#settle?.(this.#isOutdated ? { is: 'outdated' } : outcome);
    [this.#settle, this.#isOutdated] = [undefined, false];
  }
}
