// One run of `check`, over some projects and those that they refer to.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { SetupError, type Compiler } from '../compiler/backend.js';
import { loadCompiler } from '../compiler/load.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import { checkProject, type ProjectReport, type Scope } from '../workspace/check-project.js';
import type { Progress } from '../workspace/progress.js';
import { findConfig, identityOf, listProjects, type Project } from '../workspace/projects.js';
import type { CheckRequest } from './arguments.js';
import type { WrittenBaseline } from './baselines.js';
import { applyFixes, type Changes } from './fix.js';
import { Totals, type Total } from './totals.js';

export interface RunResult extends Total {
  readonly compilerVersion: string;
  /** The listed files that belong to none of the projects. */
  readonly passedOver: readonly string[];
  readonly changes?: Changes | undefined;
  /** After `--update-baseline`. */
  readonly baselines?: readonly WrittenBaseline[] | undefined;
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

/** The configuration files that a request names. The first one's compiler checks them all. */
export const configsOf = ({ projects }: CheckRequest, cwd: string): string[] =>
  projects.length > 0
    ? projects.map((project) => findConfig(cwd, project))
    : [findConfig(cwd, undefined)];

/** The path of each listed file, by its identity. */
export function listedFiles({ files }: CheckRequest, cwd: string): Map<string, string> {
  return new Map(
    files.map((file) => {
      const path = resolve(cwd, file);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) throw new SetupError(`there is no file ${file}`);
      if (stats.isDirectory())
        throw new SetupError(`${file} is a folder: list files, or name a project with -p`);
      return [identityOf(path), path];
    }),
  );
}

/** Has `check` report on each project, and applies the baselines and the levels to what it gives. */
export function gather(
  request: CheckRequest,
  listed: ReadonlyMap<string, string>,
  projects: readonly Project[],
  check: (project: Project, isListed: Scope['isListed']) => ProjectReport,
): Omit<RunResult, 'compilerVersion'> {
  const isListed =
    listed.size > 0 ? (name: string): boolean => listed.has(identityOf(name)) : undefined;
  const withFiles = projects.filter(({ rootFiles }) => rootFiles.length > 0);
  const totals = new Totals(request, withFiles);
  const strangers = new Map(listed);
  for (const project of withFiles) {
    const report = check(project, isListed);
    totals.add(project, report);
    if (isListed) for (const name of report.fileNames) strangers.delete(identityOf(name));
  }
  return {
    ...totals.finish(),
    passedOver: [...strangers.values()],
    baselines: request.updatesBaseline ? totals.writeBaselines() : undefined,
  };
}

export function runCheck(
  request: CheckRequest,
  cwd: string,
  progress: Progress,
  shortcuts?: Shortcuts,
): RunResult {
  const configFiles = configsOf(request, cwd);
  const listed = listedFiles(request, cwd);
  const changes = request.fixes
    ? { casts: 0, constants: 0, fileNames: new Set<string>() }
    : undefined;
  const compiler = loadCompiler(dirname(configFiles[0]!), request.overrides);
  try {
    const projects = listProjects(compiler, ...configFiles);
    const result = gather(request, listed, projects, (project, isListed) =>
      checkAndFix(
        compiler,
        project,
        { isListed, shortcuts, isStrict: request.isStrict },
        changes,
        progress,
      ),
    );
    return { ...result, compilerVersion: compiler.version, changes };
  } finally {
    compiler.close();
  }
}
