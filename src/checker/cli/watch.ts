// `check --watch`: a check after each change, until the process is ended.
import { join } from 'node:path';
import { Supervisor } from '../workspace/process/supervisor.js';
import type { CheckRequest } from './arguments.js';
import type { Surroundings } from './main.js';
import type { Round, WatchJobs } from './watch-round.js';

/** The screen, and what has scrolled off it. */
const CLEAR_SCREEN = '\x1b[2J\x1b[3J\x1b[H';

/** The report goes to standard output, and the lines before and after it to standard error. */
export function watch(
  request: CheckRequest,
  configFiles: Round['configFiles'],
  { version, cwd, stdout, stderr }: Surroundings,
): void {
  const isTTY = !!stdout.isTTY;
  const say = (text: string): unknown =>
    stderr.write(`[${new Date().toTimeString().slice(0, 8)}] ${text}\n`);
  let isChecking = false;

  async function check(opening: string): Promise<void> {
    if (!isChecking) {
      if (isTTY && !request.keepsOutput) stdout.write(CLEAR_SCREEN);
      say(opening);
    }
    isChecking = true;
    const answer = await supervisor.run('round', { request, configFiles, version, cwd, isTTY });
    if (answer.is === 'outdated') return;
    isChecking = false;
    if (answer.is === 'done') {
      stdout.write(answer.result.stdout);
      stderr.write(answer.result.stderr);
    } else if (answer.is === 'refused') stderr.write(`ts-subrange: ${answer.message}\n`);
    else {
      stderr.write(
        `ts-subrange: the check broke down, which is a fault in this package or in the compiler.\n${answer.message}\n`,
      );
    }
    say('Watching for changes.');
  }

  const supervisor = new Supervisor<WatchJobs>(join(import.meta.dirname, 'watch-round.js'), () => {
    void check('A file has changed. Checking…');
  });
  void check('Checking…');
}
