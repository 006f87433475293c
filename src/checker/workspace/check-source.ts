// All that there is to say of one source file: verdicts on the compiler's errors, and on its claims.
import type { CompilerError } from '../compiler/backend.js';
import type { Node } from '../compiler/node.js';
import type { Analysis } from '../flow/analysis.js';
import { checkFile, type CheckOptions, type FileReport } from '../report/check-file.js';
import { explanationsOf, type Fit } from '../report/compiler-errors.js';
import { messageOf, type Finding } from '../report/findings.js';

export interface SourceReport extends FileReport {
  /** The compiler's errors that are not about a range. They are not among the findings. */
  readonly otherErrors: readonly Finding[];
  /** What the compiler refuses though it fits, by the finding that says so. */
  readonly fits: ReadonlyMap<Finding, readonly Fit[]>;
}

/** These claim more than that a value fits the type of its place, which is all that an explanation judges. */
const BEYOND_THE_TYPE: readonly unknown[] = ['cast', 'bound'];

export const asFinding = ({ code, ...error }: CompilerError): Finding => ({
  ...error,
  code: `TS${code}`,
  level: 'error',
});

export function checkSource(
  analysis: Analysis,
  file: Node,
  errors: readonly CompilerError[],
  options: CheckOptions = {},
): SourceReport {
  const otherErrors: Finding[] = [];
  const fits = new Map<Finding, readonly Fit[]>();
  /** The places of which an explanation says all that a failed claim would. */
  const explained = new Set<number>();
  for (const error of errors) {
    const explanations = explanationsOf(analysis, file, error);
    if (explanations.length === 0) otherErrors.push(asFinding(error));
    for (const { start, end, lines, evidence, nodes, fits: own } of explanations) {
      fits.set({ ...asFinding(error), start, end, message: messageOf(lines), evidence }, own);
      for (const node of nodes) explained.add(node.start);
    }
  }
  const { findings, ...counts } = checkFile(analysis, file, options);
  const unexplained = findings.filter(
    ({ kind, start }) => BEYOND_THE_TYPE.includes(kind) || !explained.has(start),
  );
  return { ...counts, findings: [...fits.keys(), ...unexplained], otherErrors, fits };
}
