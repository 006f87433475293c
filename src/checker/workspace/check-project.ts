import type { CompilerError, OpenProject } from '../compiler/backend.js';
import { readText } from '../compiler/encodings.js';
import { append } from '../compiler/memo.js';
import { Program } from '../compiler/program.js';
import type { Shortcuts } from '../compiler/shortcuts.js';
import { Analysis } from '../flow/analysis.js';
import type { FileReport } from '../report/check-file.js';
import type { Fit } from '../report/compiler-errors.js';
import type { Finding } from '../report/findings.js';
import { asFinding, checkSource } from './check-source.js';
import { isOtherSource } from './other-sources.js';
import type { Progress } from './progress.js';
import { refuseConfig, type Project } from './projects.js';

export interface ProjectReport {
  readonly program: Program;
  readonly findings: readonly Finding[];
  /** Those of the findings that are the compiler's own words: its type errors that are not about a range. */
  readonly otherErrors: ReadonlySet<Finding>;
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
  /** Whether `--strict` is given. The project's own setting counts as well. */
  readonly isStrict?: boolean;
}

export function checkProject(
  opened: OpenProject,
  project: Project,
  { isListed, shortcuts, isStrict }: Scope,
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
    otherErrors: new Set<Finding>(),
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
  const errorsByFile = new Map<string, CompilerError[]>();
  for (const error of errors) {
    if (sources.has(error.fileName!)) append(errorsByFile, error.fileName!, error);
    else report.otherErrors.add(asFinding(error));
  }
  names.forEach((name, index) => {
    progress.show('Proving claims', index + 1, names.length);
    const { findings, otherErrors, fits, ...counts } = checkSource(
      analysis,
      program.file(name),
      errorsByFile.get(name) ?? [],
      { isStrict: !!(isStrict || project.config.strict) },
    );
    for (const finding of findings) report.findings.push(finding);
    for (const finding of otherErrors) report.otherErrors.add(finding);
    for (const each of fits.values()) report.fits.push(...each);
    report.files.set(name, counts);
  });
  report.findings = [...report.otherErrors, ...report.findings];
  return finished();
}
