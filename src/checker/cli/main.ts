import { SetupError } from '../compiler/backend.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import { HELP, readArguments, type CheckRequest } from './arguments.js';
import { Progress, type Output } from '../workspace/progress.js';
import { formatGithub } from './formats/github.js';
import { formatJson } from './formats/json.js';
import { formatText } from './formats/text.js';
import { runCheck, type RunResult } from './run.js';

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

function formatted(
  result: RunResult,
  { format, isPretty }: CheckRequest,
  { cwd, stdout, env }: Surroundings,
): string {
  if (format === 'json') return formatJson(result, cwd);
  if (format === 'github') return formatGithub(result, cwd, env['GITHUB_WORKSPACE'] || cwd);
  const hasFrames = isPretty ?? !!stdout.isTTY;
  const isForced = isPretty !== false && !!env['FORCE_COLOR'] && env['FORCE_COLOR'] !== '0';
  const hasColour = isForced || (hasFrames && !env['NO_COLOR'] && env['TERM'] !== 'dumb');
  return formatText(result, cwd, { hasFrames, hasColour });
}

/** Prints a result in the form that was asked for, and gives the exit status. */
export function print(result: RunResult, request: CheckRequest, surroundings: Surroundings): 0 | 1 {
  surroundings.stdout.write(formatted(result, request, surroundings));
  return result.findings.some(({ level }) => level === 'error') ? 1 : 0;
}

/** Says why a check could not run, and gives the exit status. */
export function printFailure(error: unknown, { stderr }: Surroundings): 2 {
  const isExpected = error instanceof SetupError;
  stderr.write(
    `ts-subrange: ${isExpected ? error.message : `the check broke down, which is a fault in this package or in the compiler.\n${(error as Error).stack}`}\n`,
  );
  return 2;
}

/** The request, if the arguments ask for a watch. `main` deals with all others, and with bad ones. */
export function watchRequestOf(args: readonly string[]): CheckRequest | undefined {
  try {
    const request = readArguments(args);
    return typeof request === 'object' && request.watches ? request : undefined;
  } catch {
    return undefined;
  }
}

/** Runs the command once, and gives its exit status. */
export function main(args: readonly string[], surroundings: Surroundings): 0 | 1 | 2 {
  const { version, cwd, stdout, stderr, shortcuts } = surroundings;
  const progress = new Progress(stderr);
  try {
    const request = readArguments(args);
    if (typeof request === 'string') {
      stdout.write(request === 'help' ? HELP : `${version}\n`);
      return 0;
    }
    const result = runCheck(request, cwd, progress, shortcuts);
    progress.clear();
    return print(result, request, surroundings);
  } catch (error) {
    progress.clear();
    return printFailure(error, surroundings);
  }
}
