import { checkFile } from '../report/check-file.js';
import { messageOf, type Finding } from '../report/findings.js';
import { Preparation } from '../claims/preparation.js';
import { verdictsOn, type Fit } from '../report/compiler-errors.js';
import type { CompilerError, OpenProject } from '../compiler/backend.js';
import { Program } from '../compiler/program.js';
import { Analysis } from '../flow/analysis.js';
import type { Progress } from './progress.js';
import { refuseConfig, type Project } from './projects.js';

export interface ProjectReport {
  readonly program: Program;
  readonly findings: readonly Finding[];
  /** What the compiler refuses though it fits. */
  readonly fits: readonly Fit[];
  /** The files that were checked. */
  readonly fileNames: readonly string[];
  readonly proved: number;
  readonly accepted: number;
}

/** Enough to spare most round trips, and few enough to keep the progress moving. */
const FILES_AT_ONCE = 100;

const asFinding = ({ code, ...error }: CompilerError): Finding => ({ ...error, code: `TS${code}` });

/** With `only`, just those of the project's files are checked. */
export function checkProject(
  opened: OpenProject,
  project: Project,
  only: ReadonlySet<string> | undefined,
  progress: Progress,
): ProjectReport {
  refuseConfig(project.configFile, opened.optionErrors());
  const { backend } = opened;
  const program = new Program(backend);
  const isWanted = (name: string): boolean =>
    !project.borrowed.has(name) && (!only || only.has(name));
  const allNames = backend.fileNames().filter(isWanted);
  const report = {
    program,
    findings: [] as Finding[],
    fits: [] as Fit[],
    fileNames: allNames,
    proved: 0,
    accepted: 0,
  };
  if (allNames.length === 0) return report;
  const syntaxErrors = opened
    .syntaxErrors()
    .filter(({ fileName }) => !fileName || isWanted(fileName));
  if (syntaxErrors.length > 0) return { ...report, findings: syntaxErrors.map(asFinding) };

  const analysis = new Analysis(program);
  const names = program.sourceNames.filter((name) => isWanted(name) && /\.[cm]?tsx?$/.test(name));
  const preparation = new Preparation(program);
  const files = names.map((name) => program.file(name));

  let done = 0;
  progress.show('Checking types');
  const errors = opened
    .typeErrors(
      only && allNames,
      () => progress.show('Checking types', ++done, allNames.length),
      () => files.forEach((file) => preparation.read(file)),
    )
    .filter(({ fileName }) => !fileName || isWanted(fileName));

  const sources = new Set(names);
  /** The places of which a verdict says all that a failed claim would. */
  const judged = new Set<string>();
  for (const error of errors) {
    const finding = asFinding(error);
    const verdicts = sources.has(error.fileName!)
      ? verdictsOn(analysis, program.file(error.fileName!), error)
      : [];
    if (verdicts.length === 0) report.findings.push(finding);
    for (const { start, end, lines, evidence, fits, nodes } of verdicts) {
      report.findings.push({ ...finding, start, end, message: messageOf(lines), evidence });
      report.fits.push(...fits);
      for (const node of nodes) judged.add(`${error.fileName} ${node.start}`);
    }
  }
  files.forEach((file, index) => {
    progress.show('Proving claims', index + 1, files.length);
    if (index % FILES_AT_ONCE === 0) preparation.ask(files.slice(index, index + FILES_AT_ONCE));
    const { findings, proved, accepted } = checkFile(analysis, file);
    const name = names[index]!;
    report.findings.push(
      ...findings.filter(({ start, kind }) => kind === 'cast' || !judged.has(`${name} ${start}`)),
    );
    report.proved += proved;
    report.accepted += accepted;
  });
  return report;
}
