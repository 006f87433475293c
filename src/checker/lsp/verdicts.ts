// The findings of `check` for one open file, without the compiler's errors that are not about a range.
import { SetupError } from '../compiler/backend.js';
import { Baseline, baselineBeside } from '../report/baseline/baseline.js';
import type { Finding } from '../report/findings.js';
import type { Workspace } from '../workspace/workspace.js';
import { inProjects, type FileRequest, type OpenFile } from './open-file.js';

/** A damaged baseline passes nothing, and is a finding at the top of the file. */
function sifted(workspace: Workspace, { project, node, report }: OpenFile): readonly Finding[] {
  const path = baselineBeside(project.configFile);
  workspace.dependOn('text', path);
  try {
    return Baseline.read(path).sift(node, report.findings).left;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const { message } = error;
    const place = { fileName: node.fileName, start: 0, end: 0 };
    return [{ ...place, code: '', level: 'error', message }, ...report.findings];
  }
}

/** What the editor shows, each at its level under the project's settings. */
export function shownIn(workspace: Workspace, file: OpenFile): Finding[] {
  return sifted(workspace, file)
    .filter((finding) => file.isWhole(finding))
    .map((finding): Finding => (file.isStrict ? { ...finding, level: 'error' } : finding))
    .filter(({ level }) => level !== 'counted apart');
}

/** A finding that two projects share is given once, at the graver level. */
export function findingsOf(workspace: Workspace, request: FileRequest): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of inProjects(workspace, request, 'all', (file) => shownIn(workspace, file))) {
    const key = JSON.stringify([finding.start, finding.end, finding.code, finding.message]);
    if (distinct.get(key)?.level !== 'error') distinct.set(key, finding);
  }
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}
