// One round of `check --watch`. This module runs in the process that checks.
import { resolve } from 'node:path';
import { memoize } from '../compiler/memo.js';
import { baselineBeside } from '../report/baseline/baseline.js';
import { checkProject, type ProjectReport } from '../workspace/check-project.js';
import type { Revision } from '../workspace/kept-project.js';
import { serveJobs } from '../workspace/process/thread.js';
import { Progress } from '../workspace/progress.js';
import type { Workspace } from '../workspace/workspace.js';
import type { CheckRequest } from './arguments.js';
import { print } from './main.js';
import { gather, listedFiles } from './run.js';

export interface Round {
  readonly request: CheckRequest;
  readonly configFiles: readonly [string, ...string[]];
  readonly version: string;
  readonly cwd: string;
  readonly isTTY: boolean;
}

export interface Printed {
  readonly stdout: string;
  readonly stderr: string;
}

/** A project in which no file has changed keeps its revision, and so its report. */
const reportOf = memoize((_: Revision): { report?: ProjectReport } => ({}));

const MODULE_NOT_FOUND = 'TS2307';

/** Such a module may come to be where nothing is watched, as when a linked package is built. */
let lacksModule = false;

function round(
  workspace: Workspace,
  { request, configFiles, version, cwd, isTTY }: Round,
): Printed {
  if (lacksModule) workspace.apply({ unsaved: [], edited: [], isLayoutChanged: true });
  const compiler = workspace.compilerOf(configFiles[0], request.overrides);
  const projects = workspace.projectsOf(...configFiles);
  for (const { configFile } of projects) workspace.dependOn('text', baselineBeside(configFile));
  for (const file of request.files) workspace.dependOn('text', resolve(cwd, file));
  const silence = new Progress({ write() {} });
  const reports: ProjectReport[] = [];
  const result = gather(request, listedFiles(request, cwd), projects, (project, isListed) =>
    workspace.use({ compiler, project }, (revision) => {
      const scope = { isListed, shortcuts: undefined, isStrict: request.isStrict };
      const report = (reportOf(revision).report ??= checkProject(
        revision.opened,
        project,
        scope,
        silence,
      ));
      reports.push(report);
      return report;
    }),
  );
  lacksModule = reports.some(({ findings }) =>
    findings.some(({ code }) => code === MODULE_NOT_FOUND),
  );
  const printed = { stdout: '', stderr: '' };
  const stdout = { isTTY, write: (text: string) => (printed.stdout += text) };
  const stderr = { write: (text: string) => (printed.stderr += text) };
  const surroundings = { version, cwd, stdout, stderr, env: process.env };
  print({ ...result, compilerVersion: compiler.version }, request, surroundings);
  return printed;
}

const jobs = { round };

export type WatchJobs = typeof jobs;

serveJobs(jobs);
