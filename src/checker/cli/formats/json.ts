import type { Finding } from '../../report/findings.js';
import type { RunResult } from '../run.js';
import { placeOf, shortPath } from './places.js';
import { atLevel } from './summary.js';

export function formatJson(result: RunResult, cwd: string): string {
  const { compilerVersion, files, proved, accepted, changes, otherSources } = result;
  const toJson = (finding: Finding): object => {
    const place = placeOf(finding, result, cwd);
    return {
      ...(place && {
        file: place.file,
        ...place.start,
        endLine: place.end.line,
        endColumn: place.end.column,
      }),
      code: finding.code,
      message: finding.message,
      ...finding.evidence,
    };
  };
  const report = {
    typescript: compilerVersion,
    files,
    proved,
    accepted,
    baselined: result.baselined,
    countedApart: atLevel(result, 'counted apart').length,
    implicit: { proved: result.implicit.proved, countedApart: result.implicit.unproved },
    errors: atLevel(result, 'error').map(toJson),
    warnings: atLevel(result, 'warning').map(toJson),
    notLookedInto: otherSources.map((name) => shortPath(cwd, name)),
    passedOver: result.passedOver.map((name) => shortPath(cwd, name)),
    baselines: result.baselines?.map(({ fileName, findings }) => ({
      file: shortPath(cwd, fileName),
      findings,
    })),
    fixed: changes && {
      casts: changes.casts,
      constants: changes.constants,
      files: [...changes.fileNames].map((name) => shortPath(cwd, name)).sort(),
    },
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
