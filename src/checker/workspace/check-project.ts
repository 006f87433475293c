import type { CompilerError, OpenProject } from '../compiler/backend.js';
import { readText } from '../compiler/encodings.js';
import { Program } from '../compiler/program.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import { Analysis } from '../flow/analysis.js';
import { checkFile, type FileReport } from '../report/check-file.js';
import { explanationsOf, type Fit } from '../report/compiler-errors.js';
import { messageOf, type Finding } from '../report/findings.js';
import { isOtherSource } from './other-sources.js';
import type { Progress } from './progress.js';
import { refuseConfig, type Project } from './projects.js';

export interface ProjectReport {
  readonly program: Program;
  readonly findings: readonly Finding[];
  /** What the compiler refuses though it fits. */
  readonly fits: readonly Fit[];
  /** The files that the compiler checked. */
  readonly fileNames: readonly string[];
  /** Those of them that are JavaScript. */
  readonly scripts: readonly string[];
  /** The text of each file with a finding, as it was checked. */
  readonly texts: ReadonlyMap<string, string>;
  /** The files whose claims were looked into. */
  readonly files: ReadonlyMap<string, Omit<FileReport, 'findings'>>;
}

export interface Scope {
  /** Whether to report on a file. With no test, on all. */
  readonly isListed: ((fileName: string) => boolean) | undefined;
  readonly shortcuts: Shortcuts | undefined;
}

const asFinding = ({ code, ...error }: CompilerError): Finding => ({
  ...error,
  code: `TS${code}`,
  level: 'error',
});

export function checkProject(
  opened: OpenProject,
  project: Project,
  { isListed, shortcuts }: Scope,
  progress: Progress,
): ProjectReport {
  refuseConfig(project.configFile, opened.optionErrors());
  const { backend } = opened;
  const program = new Program(backend, shortcuts);
  const isWanted = (name: string): boolean =>
    !project.borrowed.has(name) && (!isListed || isListed(name));
  const allNames = backend.fileNames().filter(isWanted);
  const report = {
    program,
    findings: [] as Finding[],
    fits: [] as Fit[],
    fileNames: allNames,
    scripts: program.sourceNames.filter((name) => isWanted(name) && isOtherSource(name)),
    files: new Map<string, Omit<FileReport, 'findings'>>(),
  };
  const finished = (): ProjectReport => {
    const named = new Set(report.findings.flatMap(({ fileName }) => fileName ?? []));
    const textOf = (name: string): string =>
      allNames.includes(name) ? program.file(name).text : readText(name);
    return { ...report, texts: new Map([...named].map((name) => [name, textOf(name)])) };
  };
  if (allNames.length === 0) return finished();
  const syntaxErrors = opened
    .syntaxErrors()
    .filter(({ fileName }) => !fileName || isWanted(fileName));
  report.findings = syntaxErrors.map(asFinding);
  if (syntaxErrors.length > 0) return finished();

  let done = 0;
  progress.show('Checking types');
  const errors = opened
    .typeErrors(isListed && allNames, () =>
      progress.show('Checking types', ++done, allNames.length),
    )
    .filter(({ fileName }) => !fileName || isWanted(fileName));

  const analysis = new Analysis(program);
  const names = program.sourceNames.filter((name) => isWanted(name) && !isOtherSource(name));
  const sources = new Set(names);
  /** The places of which an explanation says all that a failed claim would. */
  const explained = new Set<string>();
  for (const error of errors) {
    const finding = asFinding(error);
    const explanations = sources.has(error.fileName!)
      ? explanationsOf(analysis, program.file(error.fileName!), error)
      : [];
    if (explanations.length === 0) report.findings.push(finding);
    for (const { start, end, lines, evidence, fits, nodes } of explanations) {
      report.findings.push({ ...finding, start, end, message: messageOf(lines), evidence });
      report.fits.push(...fits);
      for (const node of nodes) explained.add(`${error.fileName} ${node.start}`);
    }
  }
  names.forEach((name, index) => {
    progress.show('Proving claims', index + 1, names.length);
    const { findings, ...counts } = checkFile(analysis, program.file(name));
    for (const finding of findings)
      if (finding.kind === 'cast' || !explained.has(`${name} ${finding.start}`))
        report.findings.push(finding);
    report.files.set(name, counts);
  });
  return finished();
}
