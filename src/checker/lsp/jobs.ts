// What the server asks of the process that checks. This module runs there.
import type { Workspace } from '../workspace/workspace.js';
import type { Action } from './actions/action.js';
import { declareRangeAt } from './actions/declare-range.js';
import { directiveActions } from './actions/directive.js';
import { allRepairs, fitActions } from './actions/fits.js';
import { hintsIn, type HintKind, type RangeHint } from './hints.js';
import { hoverAt, type RangeHover } from './hover.js';
import { inProjects, overlaps, type FileRequest, type Span } from './open-file.js';
import { findingsOf, shownIn } from './verdicts.js';
import { serveJobs } from '../workspace/process/thread.js';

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
  const found = inProjects(workspace, request, 'first', (file) => [
    ...(isWanted('quickfix') ? shownIn(workspace, file) : [])
      .filter((finding) => overlaps(finding, span))
      .flatMap((finding) => [
        ...fitActions(workspace, file, finding),
        ...directiveActions(file.node, finding),
      ]),
    ...(isWanted('refactor.rewrite') ? declareRangeAt(file, span.start) : []),
  ]);
  const title = 'Write all proved casts in this file';
  const cast = found.find(({ finding, edits }) => finding && !finding.kind && edits.length > 0);
  const edits = cast || isWanted('source.fixAll.ts-subrange') ? allRepairs(workspace, request) : [];
  if (cast && edits.length > cast.edits.length) found.push({ title, kind: 'quickfix', edits });
  if (isWanted('source.fixAll.ts-subrange') && edits.length > 0)
    found.push({ title, kind: 'source.fixAll.ts-subrange', edits });
  return found;
}

const jobs = { findings: findingsOf, hover, hints, actions };

export type EditorJobs = typeof jobs;

serveJobs(jobs);
