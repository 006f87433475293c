import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

/** The supported compilers, by the folder each is installed in. */
const packages = { '5.9': 'typescript-5', '6': 'typescript', '7': 'typescript-7' } as const;

export type Version = keyof typeof packages;
export const versions: readonly Version[] = ['5.9', '6', '7'];

/** A supported compiler, or the folder in which another is installed. */
export type Compiler = Version | { readonly folder: string };

const nameOf = (compiler: Compiler): string =>
  typeof compiler === 'string' ? `TypeScript ${compiler}` : `the compiler in ${compiler.folder}`;

/** Set by `npm run test:full`. */
export const isFullRun: boolean = process.env['FULL'] === '1';

/** The compilers that generated programs and examples run on: in `npm test`, only the fastest. */
export const testedVersions: readonly Version[] = isFullRun ? versions : ['7'];

export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly code: string;
  /** The compiler's words, with its indented follow-up lines. */
  readonly message: string;
}

export interface Compilation {
  readonly diagnostics: Diagnostic[];
  readonly instantiations: number;
  readonly checkSeconds: number;
}

export const strictOptions: Readonly<Record<string, unknown>> = {
  strict: true,
  target: 'es2022',
  lib: ['es2023'],
  module: 'nodenext',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** After this long, a compiler is taken to hang. */
const TIME_LIMIT_SECONDS = 240;

/**
 * The command that starts a compiler. TypeScript 7's `tsc` script is passed over, because the
 * native process that it starts would outlive it.
 */
function commandOf(compiler: Compiler): [string, ...string[]] {
  const folder =
    typeof compiler === 'string' ? join(root, 'node_modules', packages[compiler]) : compiler.folder;
  const require = createRequire(join(folder, 'package.json'));
  const native = `@typescript/typescript-${process.platform}-${process.arch}`;
  const manifest = require('./package.json') as { optionalDependencies?: object };
  if (!(native in (manifest.optionalDependencies ?? {}))) {
    return [process.execPath, join(folder, 'bin', 'tsc')];
  }
  const name = process.platform === 'win32' ? 'tsc.exe' : 'tsc';
  return [join(dirname(require.resolve(`${native}/package.json`)), 'lib', name)];
}

/** Runs `tsc` in `folder`. Throws if it does not finish in time. */
export function runCompiler(
  compiler: Compiler,
  folder: string,
  flags: readonly string[],
  seconds: number = TIME_LIMIT_SECONDS,
): { readonly output: string; readonly succeeded: boolean } {
  const [command, ...words] = commandOf(compiler);
  const { stdout, stderr, status, error } = spawnSync(command, [...words, ...flags], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  if (error && 'code' in error && error.code === 'ETIMEDOUT') {
    throw new Error(`${nameOf(compiler)} did not finish in ${seconds} s`);
  }
  if (error) throw error;
  return { output: stdout + stderr, succeeded: status === 0 };
}

/** Runs one compiler on the `tsconfig.json` in `folder`. */
export function compileProject(compiler: Compiler, folder: string, seconds?: number): Compilation {
  const flags = ['-p', '.', '--pretty', 'false', '--extendedDiagnostics'];
  const { output } = runCompiler(compiler, folder, flags, seconds);
  const figure = (name: string): number => {
    const found = new RegExp(`^${name}:\\s+([\\d.]+)`, 'm').exec(output);
    if (!found) throw new Error(`${nameOf(compiler)} did not check the files:\n${output}`);
    return Number(found[1]);
  };
  const reports = output.matchAll(/^(?:(.+?)\((\d+),\d+\): )?error (TS\d+): (.*(?:\r?\n +.*)*)/gm);
  return {
    diagnostics: Array.from(reports, ([, file = '', line = '0', code = '', message = '']) => ({
      file,
      line: Number(line),
      code,
      message,
    })),
    instantiations: figure('Instantiations'),
    checkSeconds: figure('Check time'),
  };
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Lends a folder inside the package, where `ts-subrange` resolves to the built `dist`. */
function withScratch<Result>(use: (folder: string) => Result): Result {
  mkdirSync(join(root, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(root, '.scratch', 'run-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Compiles source texts, by file name, as a strict consumer of the built package. */
export function compile(
  version: Version,
  files: Readonly<Record<string, string>>,
  options: Readonly<Record<string, unknown>> = {},
  seconds?: number,
): Compilation {
  return withScratch((folder) => {
    const config = { compilerOptions: { ...strictOptions, ...options }, files: Object.keys(files) };
    writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(config) });
    return compileProject(version, folder, seconds);
  });
}
