import { SetupError } from '../compiler/backend.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import { HELP, readArguments } from './arguments.js';
import { Progress, type Output } from '../workspace/progress.js';
import { formatJson, formatText } from './output.js';
import { runCheck } from './run.js';

export interface Surroundings {
  /** Of this package. */
  readonly version: string;
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** For the tests, which turn each off in turn. */
  readonly shortcuts?: Shortcuts;
}

/** Runs the command, and gives its exit status. */
export function main(
  args: readonly string[],
  { version, cwd, stdout, stderr, env, shortcuts }: Surroundings,
): 0 | 1 | 2 {
  const progress = new Progress(stderr);
  try {
    const request = readArguments(args);
    if (typeof request === 'string') {
      stdout.write(request === 'help' ? HELP : `${version}\n`);
      return 0;
    }
    const result = runCheck(request, cwd, progress, shortcuts);
    progress.clear();
    const hasFrames = !!stdout.isTTY;
    const isForced = !!env['FORCE_COLOR'] && env['FORCE_COLOR'] !== '0';
    const hasColour = isForced || (hasFrames && !env['NO_COLOR'] && env['TERM'] !== 'dumb');
    stdout.write(
      request.format === 'json'
        ? formatJson(result, cwd)
        : formatText(result, cwd, { hasFrames, hasColour }),
    );
    return result.findings.some(({ level }) => level === 'error') ? 1 : 0;
  } catch (error) {
    progress.clear();
    const isExpected = error instanceof SetupError;
    stderr.write(
      `ts-subrange: ${isExpected ? error.message : `the check broke down, which is a fault in this package or in the compiler.\n${(error as Error).stack}`}\n`,
    );
    return 2;
  }
}
