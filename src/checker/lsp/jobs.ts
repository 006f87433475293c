// What the server asks of the process that checks. This module runs there.
import { serveJobs } from '../workspace/process/thread.js';
import type { Workspace } from '../workspace/workspace.js';
import { FIX_ALL, type Action } from './actions/action.js';
import { declareRangeAt } from './actions/declare-range.js';
import { directiveActions } from './actions/directive.js';
import { allRepairs, fitActions } from './actions/fits.js';
import { hintsIn, type HintKind, type RangeHint } from './hints.js';
import { hoverAt, type RangeHover } from './hover.js';
import { inProjects, overlaps, type FileRequest, type Span } from './open-file.js';
import { findingsOf, shownIn } from './verdicts.js';

const hover = (workspace: Workspace, request: FileRequest & { offset: number }): RangeHover[] =>
  inProjects(workspace, request, 'first', (file) => [hoverAt(file, request.offset) ?? []].flat());

const hints = (
  workspace: Workspace,
  request: FileRequest & { span: Span; kinds: readonly HintKind[] },
): RangeHint[] =>
  inProjects(workspace, request, 'first', (file) => hintsIn(file, request.span, request.kinds));

/** @param request.only The kinds of action that are wanted, each with those beneath it. */
function actions(
  workspace: Workspace,
  request: FileRequest & { span: Span; only: readonly string[] | undefined },
): Action[] {
  const { span, only = ['quickfix', 'refactor'] } = request;
  const isWanted = (kind: Action['kind']): boolean =>
    only.some((each) => each === '' || `${kind}.`.startsWith(`${each}.`));
  let isOneOfMany = false;
  const found = inProjects(workspace, request, 'first', (file) => {
    const findings = isWanted('quickfix') ? shownIn(workspace, file) : [];
    const near = findings.filter((finding) => overlaps(finding, span));
    const repairs = near.flatMap((finding) => fitActions(workspace, file, finding));
    isOneOfMany = repairs.length > 0 && [...file.report.fits.values()].flat().length > 1;
    return [
      ...repairs,
      ...near.flatMap((finding) => directiveActions(file.node, finding)),
      ...(isWanted('refactor.rewrite') ? declareRangeAt(file, span.start) : []),
    ];
  });
  const kinds: Action['kind'][] = [
    ...(isOneOfMany ? (['quickfix'] as const) : []),
    ...(isWanted(FIX_ALL) ? ([FIX_ALL] as const) : []),
  ];
  const edits = kinds.length > 0 ? allRepairs(workspace, request) : [];
  for (const kind of edits.length > 0 ? kinds : [])
    found.push({ title: 'Write all proved casts in this file', kind, edits });
  return found;
}

const jobs = { findings: findingsOf, hover, hints, actions };

export type EditorJobs = typeof jobs;

serveJobs(jobs);
