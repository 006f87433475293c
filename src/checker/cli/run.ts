// One run of `check`, over a project and those that it refers to.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Finding } from '../report/findings.js';
import { SetupError, type Compiler } from '../compiler/backend.js';
import { loadCompiler } from '../compiler/load.js';
import type { CheckRequest } from './arguments.js';
import { checkProject, type ProjectReport } from './check-project.js';
import { applyFixes, type Changes } from './fix.js';
import type { Progress } from './progress.js';
import { findConfig, listProjects, normalPath, type Project } from './projects.js';

export interface RunResult {
  readonly compilerVersion: string;
  readonly findings: readonly Finding[];
  readonly proved: number;
  readonly accepted: number;
  readonly changes: Changes | undefined;
}

/** The compiler reports one argument of a call at a time, so repairs take several rounds. */
const MAX_FIX_ROUNDS = 64;

function checkAndFix(
  compiler: Compiler,
  first: Project,
  only: ReadonlySet<string> | undefined,
  changes: Changes | undefined,
  progress: Progress,
): ProjectReport {
  for (let round = 1, project = first; ; round++) {
    progress.show(`Reading ${project.configFile.split('/').slice(-2).join('/')}`);
    const opened = compiler.open(project.configFile);
    try {
      const report = checkProject(opened, project, only, progress);
      if (!changes || round > MAX_FIX_ROUNDS || !applyFixes(compiler, project, report, changes))
        return report;
    } finally {
      opened.close();
    }
    project = { ...project, rootFiles: compiler.readConfig(project.configFile).rootFiles };
  }
}

export function runCheck(
  { project, files, fixes }: CheckRequest,
  cwd: string,
  progress: Progress,
): RunResult {
  const configFile = findConfig(cwd, project);
  const missing = files.find((file) => !existsSync(resolve(cwd, file)));
  if (missing !== undefined) throw new SetupError(`there is no file ${missing}`);
  const only =
    files.length > 0 ? new Set(files.map((file) => normalPath(resolve(cwd, file)))) : undefined;
  const changes = fixes ? { casts: 0, constants: 0, fileNames: new Set<string>() } : undefined;
  const compiler = loadCompiler(dirname(configFile));
  try {
    const findings = new Map<string, Finding>();
    const unchecked = new Set(only);
    const totals = { proved: 0, accepted: 0 };
    for (const each of listProjects(compiler, configFile)) {
      if (each.rootFiles.length === 0) continue;
      const report = checkAndFix(compiler, each, only, changes, progress);
      // Two projects may share a file.
      for (const finding of report.findings) findings.set(JSON.stringify(finding), finding);
      for (const name of report.fileNames) unchecked.delete(name);
      totals.proved += report.proved;
      totals.accepted += report.accepted;
    }
    const [stranger] = unchecked;
    if (stranger) throw new SetupError(`${stranger} is not a file of the project ${configFile}`);
    const sorted = [...findings.values()].sort(
      (a, b) => (a.fileName ?? '').localeCompare(b.fileName ?? '', 'en') || a.start - b.start,
    );
    return { compilerVersion: compiler.version, findings: sorted, ...totals, changes };
  } finally {
    compiler.close();
  }
}
