// The reports of several projects as one. A file that two of them share counts once.
import { readText } from '../compiler/encodings.js';
import { append } from '../compiler/memo.js';
import { baselineBeside } from '../report/baseline/baseline.js';
import type { FileReport } from '../report/check-file.js';
import type { Finding } from '../report/findings.js';
import { Lines } from '../report/lines.js';
import type { ProjectReport } from '../workspace/check-project.js';
import { unpublishedLiterals } from '../workspace/literals.js';
import { findOtherSources } from '../workspace/other-sources.js';
import type { Project } from '../workspace/projects.js';
import type { CheckRequest } from './arguments.js';
import { BaselineUse, type WrittenBaseline } from './baselines.js';

export interface Total {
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
  readonly implicit: FileReport['implicit'];
  /** How many findings a baseline passed. */
  readonly baselined: number;
}

type Counts = Omit<FileReport, 'findings'>;

const keyOf = ({ fileName, start, end, code, message }: Finding): string =>
  JSON.stringify([fileName, start, end, code, message]);

const byPlace = (a: Finding, b: Finding): number =>
  a.fileName === b.fileName
    ? a.start - b.start
    : (a.fileName ?? '').localeCompare(b.fileName ?? '', 'en');

export class Totals {
  readonly #request: CheckRequest;
  readonly #findings = new Map<string, Finding>();
  readonly #passed = new Set<string>();
  readonly #texts = new Map<string, Lines>();
  readonly #files = new Map<string, Counts>();
  readonly #otherSources = new Set<string>();
  readonly #baselines = new Map<string, BaselineUse>();
  #hasSyntaxErrors = false;

  /** Reads the baselines first, so that a damaged one costs no check. */
  constructor(request: CheckRequest, projects: readonly Project[]) {
    this.#request = request;
    for (const { configFile } of projects)
      this.#baselines.set(baselineBeside(configFile), new BaselineUse(configFile, request));
  }

  #report(finding: Finding, isStrict: boolean): void {
    const key = keyOf(finding);
    if (isStrict || !this.#findings.has(key))
      this.#findings.set(key, isStrict ? { ...finding, level: 'error' } : finding);
  }

  add(project: Project, report: ProjectReport): void {
    const { configFile, config } = project;
    const isStrict = this.#request.isStrict || !!config.strict;
    const baseline = this.#baselines.get(baselineBeside(configFile))!;
    baseline.isStrict ||= isStrict;
    const aboutRanges = new Map<string, Finding[]>();
    for (const finding of report.findings) {
      if (report.otherErrors.has(finding)) {
        if (!this.#request.isClaimsOnly) this.#report(finding, isStrict);
      } else if (report.files.has(finding.fileName!)) {
        append(aboutRanges, finding.fileName!, finding);
      } else {
        this.#hasSyntaxErrors = true;
        this.#report(finding, isStrict);
      }
    }
    for (const [name, counts] of report.files) {
      const findings = aboutRanges.get(name) ?? [];
      const { left, passed } = baseline.sift(report.program.file(name), findings, isStrict);
      for (const finding of left) this.#report(finding, isStrict);
      for (const finding of passed) this.#passed.add(keyOf(finding));
      this.#files.set(name, counts);
    }
    for (const [name, text] of report.texts) this.#texts.set(name, new Lines(text));
    const unpublished = unpublishedLiterals(project);
    if (unpublished && report.fileNames.includes(unpublished.fileName!)) {
      this.#report(unpublished, isStrict);
      this.#texts.set(unpublished.fileName!, new Lines(readText(unpublished.fileName!)));
    }
    const unlisted = this.#request.files.length > 0 ? [] : findOtherSources(configFile, config);
    for (const name of [...report.scripts, ...unlisted]) this.#otherSources.add(name);
  }

  /** Writes none after a syntax error, which has kept claims from being looked into. */
  writeBaselines(): WrittenBaseline[] {
    const all = this.#hasSyntaxErrors ? [] : [...this.#baselines.values()];
    return all.flatMap((each) => each.write(all.length === 1) ?? []);
  }

  finish(): Total {
    for (const { baseline, warnings, isStrict } of this.#baselines.values()) {
      for (const warning of warnings) this.#report(warning, isStrict);
      if (warnings.length > 0) this.#texts.set(baseline.fileName, new Lines(baseline.text!));
    }
    const sum = (countOf: (counts: Counts) => number): number =>
      [...this.#files.values()].reduce((total, each) => total + countOf(each), 0);
    return {
      findings: [...this.#findings.values()].sort(byPlace),
      texts: this.#texts,
      files: this.#files.size,
      otherSources: [...this.#otherSources].sort(),
      proved: sum(({ proved }) => proved),
      accepted: sum(({ accepted }) => accepted),
      implicit: {
        proved: sum(({ implicit }) => implicit.proved),
        unproved: sum(({ implicit }) => implicit.unproved),
      },
      baselined: [...this.#passed].filter((key) => !this.#findings.has(key)).length,
    };
  }
}
