// One run of `check`, over a project and those that it refers to.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { SetupError, type Compiler } from '../compiler/backend.js';
import { loadCompiler } from '../compiler/load.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import type { Finding } from '../report/findings.js';
import { Lines } from '../report/lines.js';
import type { CheckRequest } from './arguments.js';
import { checkProject, type ProjectReport, type Scope } from '../workspace/check-project.js';
import { applyFixes, type Changes } from './fix.js';
import { findOtherSources } from '../workspace/other-sources.js';
import type { Progress } from '../workspace/progress.js';
import { findConfig, identityOf, listProjects, type Project } from '../workspace/projects.js';

export interface RunResult {
  readonly compilerVersion: string;
  /** Each with the level that it has in this run. */
  readonly findings: readonly Finding[];
  /** The files that have findings, as they were checked. */
  readonly texts: ReadonlyMap<string, Lines>;
  /** How many files' claims were looked into. */
  readonly files: number;
  /** The project's code that has no claims, as it is not TypeScript. */
  readonly otherSources: readonly string[];
  readonly proved: number;
  readonly accepted: number;
  readonly changes: Changes | undefined;
}

/** The compiler reports one argument of a call at a time, so repairs take several rounds. */
const MAX_FIX_ROUNDS = 64;

function checkAndFix(
  compiler: Compiler,
  first: Project,
  scope: Scope,
  changes: Changes | undefined,
  progress: Progress,
): ProjectReport {
  for (let round = 1, project = first; ; round++) {
    progress.show(`Reading ${project.configFile.split('/').slice(-2).join('/')}`);
    const opened = compiler.open(project.configFile);
    try {
      const report = checkProject(opened, project, scope, progress);
      if (!changes || round > MAX_FIX_ROUNDS || !applyFixes(compiler, project, report, changes))
        return report;
    } finally {
      opened.close();
    }
    project = { ...project, rootFiles: compiler.readConfig(project.configFile).rootFiles };
  }
}

/** The reports of several projects as one. A file that two of them share counts once. */
class Totals {
  readonly #findings = new Map<string, Finding>();
  readonly #texts = new Map<string, Lines>();
  readonly #files = new Map<string, { proved: number; accepted: number }>();
  readonly #otherSources = new Set<string>();

  add(
    { findings, files, scripts, texts }: ProjectReport,
    isStrict: boolean,
    otherSources: readonly string[],
  ): void {
    for (const finding of findings) {
      const { fileName, start, end, code, message } = finding;
      const key = JSON.stringify([fileName, start, end, code, message]);
      if (isStrict || !this.#findings.has(key))
        this.#findings.set(key, isStrict ? { ...finding, level: 'error' } : finding);
    }
    for (const [name, text] of texts) this.#texts.set(name, new Lines(text));
    for (const [name, counts] of files) this.#files.set(name, counts);
    for (const name of [...scripts, ...otherSources]) this.#otherSources.add(name);
  }

  get result(): Omit<RunResult, 'compilerVersion' | 'changes'> {
    const sum = (field: 'proved' | 'accepted'): number =>
      [...this.#files.values()].reduce((total, each) => total + each[field], 0);
    return {
      findings: [...this.#findings.values()].sort((a, b) =>
        a.fileName === b.fileName
          ? a.start - b.start
          : (a.fileName ?? '').localeCompare(b.fileName ?? '', 'en'),
      ),
      texts: this.#texts,
      files: this.#files.size,
      otherSources: [...this.#otherSources].sort(),
      proved: sum('proved'),
      accepted: sum('accepted'),
    };
  }
}

export function runCheck(
  { project, files, fixes, isStrict }: CheckRequest,
  cwd: string,
  progress: Progress,
  shortcuts?: Shortcuts,
): RunResult {
  const configFile = findConfig(cwd, project);
  const missing = files.find((file) => !existsSync(resolve(cwd, file)));
  if (missing !== undefined) throw new SetupError(`there is no file ${missing}`);
  const listed = new Set(files.map((file) => identityOf(resolve(cwd, file))));
  const isListed =
    listed.size > 0 ? (name: string): boolean => listed.has(identityOf(name)) : undefined;
  const changes = fixes ? { casts: 0, constants: 0, fileNames: new Set<string>() } : undefined;
  const compiler = loadCompiler(dirname(configFile));
  try {
    const totals = new Totals();
    const strangers = new Set(listed);
    for (const each of listProjects(compiler, configFile)) {
      if (each.rootFiles.length === 0) continue;
      const report = checkAndFix(compiler, each, { isListed, shortcuts }, changes, progress);
      const otherSources = isListed ? [] : findOtherSources(each.configFile, each.config);
      totals.add(report, isStrict || !!each.config.strict, otherSources);
      if (isListed) for (const name of report.fileNames) strangers.delete(identityOf(name));
    }
    const [stranger] = strangers;
    if (stranger) throw new SetupError(`${stranger} is not a file of the project ${configFile}`);
    return { compilerVersion: compiler.version, ...totals.result, changes };
  } finally {
    compiler.close();
  }
}
