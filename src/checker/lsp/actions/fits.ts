// The repairs of values that the compiler refuses though they fit: what `check --fix` writes.
import { posix } from 'node:path';
import { readText } from '../../compiler/encodings.js';
import type { Node } from '../../compiler/node.js';
import type { Fit } from '../../report/compiler-errors.js';
import { castRepair, combineRepairs } from '../../report/edits.js';
import type { Finding } from '../../report/findings.js';
import type { Insertion } from '../../report/fixes/imports.js';
import { canImport } from '../../report/fixes/specifiers.js';
import { lineEndOf } from '../../report/lines.js';
import { nameRange } from '../../report/naming.js';
import {
  constantsIn,
  foldersForLiterals,
  LITERALS_FILE,
  literalsFileOf,
  MAX_CONSTANTS,
  renderLiterals,
} from '../../workspace/literals.js';
import { isIncluded } from '../../workspace/other-sources.js';
import type { Workspace } from '../../workspace/workspace.js';
import { inProjects, type FileRequest, type OpenFile } from '../open-file.js';
import { editsOf, type Action } from './action.js';

/** One repair can bring the next error to light. Each round checks the file once more. */
const MAX_ROUNDS = 16;

function insertionsFor({ analysis, node }: OpenFile, fits: readonly Fit[]): Insertion[] {
  const distinct = new Map<Node, Fit>(fits.map((fit) => [fit.node, fit]));
  const repairs = [...distinct.values()].flatMap((fit) => castRepair(analysis.program, fit) ?? []);
  return combineRepairs(node, repairs).insertions;
}

function casting(file: OpenFile, finding: Finding, fits: readonly Fit[]): Action[] {
  const edits = editsOf(insertionsFor(file, fits));
  if (edits.length === 0) return [];
  const [fit] = fits as [Fit];
  const title =
    fits.length > 1
      ? `Make the compiler accept the ${fits.length} values that fit`
      : fit.isPresent
        ? 'Write the proved !'
        : `Write the proved cast to ${nameRange(file.analysis.program, fit)!.text}`;
  return [{ title, kind: 'quickfix', edits, finding, isPreferred: true }];
}

function registering(
  workspace: Workspace,
  { project, analysis, node }: OpenFile,
  finding: Finding,
  fits: readonly Fit[],
): Action[] {
  const wanted = fits.flatMap(({ constant }) => (typeof constant === 'number' ? constant : []));
  if (wanted.length === 0 || !canImport(analysis.program, node, 'ts-subrange')) return [];
  const existing = literalsFileOf(project);
  const path =
    existing ??
    foldersForLiterals(project)
      .map((folder) => `${folder}/${LITERALS_FILE}`)
      .find((each) => isIncluded(project.configFile, project.config, each));
  const before = existing && (workspace.unsavedText(existing) ?? readText(existing));
  const known = before ? constantsIn(before) : [];
  const added = [...new Set(wanted)].filter((each) => !known?.includes(each));
  if (!path || !known || added.length === 0 || known.length + added.length > MAX_CONSTANTS)
    return [];
  const after = renderLiterals([...known, ...added]).replaceAll(
    '\n',
    lineEndOf(before || node.text),
  );
  const rewrite = { path, after, ...(before !== undefined && { before }) };
  const title = `Register ${added.join(', ')} in ${posix.basename(path)}`;
  return [{ title, kind: 'quickfix', edits: [], rewrite, finding }];
}

export function fitActions(workspace: Workspace, file: OpenFile, finding: Finding): Action[] {
  // The finding that is shown may be a copy, at another level.
  const fits = [...file.report.fits].flatMap(([{ start, end, code }, own]) =>
    start === finding.start && end === finding.end && code === finding.code ? own : [],
  );
  return [...casting(file, finding, fits), ...registering(workspace, file, finding, fits)];
}

/** Adds insertions into a text that already has the first ones, so that all refer to the original. */
function composed(first: readonly Insertion[], second: readonly Insertion[]): Insertion[] {
  const all = [...first];
  // From the last to the first, so that none moves those that are still to come.
  for (const { position, text } of second.toReversed()) {
    let [index, shift] = [0, 0];
    while (all[index] && all[index]!.position + shift + all[index]!.text.length < position)
      shift += all[index++]!.text.length;
    const next = all[index];
    const within = next ? position - shift - next.position : -1;
    if (next && within >= 0)
      all[index] = { ...next, text: next.text.slice(0, within) + text + next.text.slice(within) };
    else all.splice(index, 0, { position: position - shift, text });
  }
  return all;
}

const inserted = (text: string, insertions: readonly Insertion[]): string =>
  insertions.reduceRight(
    (result, each) => result.slice(0, each.position) + each.text + result.slice(each.position),
    text,
  );

/** The repairs of every value in a file that fits. A constant is cast, so no other file is touched. */
export function allRepairs(workspace: Workspace, request: FileRequest): Action['edits'] {
  const text = workspace.unsavedText(request.path) ?? '';
  const round = (): Insertion[] =>
    inProjects(workspace, request, 'first', (file) =>
      insertionsFor(
        file,
        [...file.report.fits].flatMap(([finding, fits]) => (file.isWhole(finding) ? fits : [])),
      ),
    );
  let all: Insertion[] = [];
  for (let count = 0, next = round(); next.length > 0 && count < MAX_ROUNDS; count++) {
    all = composed(all, next);
    next = workspace.supposing(request.path, inserted(text, all), round);
  }
  return editsOf(all);
}
