import { castRepair, combineRepairs, type Repair } from '../report/edits.js';
import type { Fit } from '../report/compiler-errors.js';
import { SetupError, type Compiler } from '../compiler/backend.js';
import { append, memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { canImport } from '../report/fixes/specifiers.js';
import type { ProjectReport } from '../workspace/check-project.js';
import { registerConstants, withdrawConstants, type Registration } from './literals-file.js';
import type { Project } from '../workspace/projects.js';
import { insertInto } from './source-text.js';

export interface Changes {
  casts: number;
  constants: number;
  readonly fileNames: Set<string>;
}

/** What the last round registered, and the places that wanted each constant. */
interface Trial extends Registration {
  readonly places: ReadonlyMap<number, number>;
  /** Whether the run had changed the file of constants before. */
  readonly wasChanged: boolean;
}

/** The trials of a run, by the configuration of their project. */
const trialsOf = memoize<Changes, Map<string, Trial>>(() => new Map());

function countPlaces(fits: readonly Fit[]): Map<number, number> {
  const places = new Map<number, number>();
  for (const { constant } of fits)
    if (typeof constant === 'number') places.set(constant, (places.get(constant) ?? 0) + 1);
  return places;
}

/**
 * Takes back the constants of the last round that no place has accepted, as with a range that a
 * declaration file has spelled out. They are cast instead.
 */
function withdrawUseless(
  trial: Trial,
  places: ReadonlyMap<number, number>,
  changes: Changes,
): void {
  const useless = trial.added.filter((each) => (places.get(each) ?? 0) >= trial.places.get(each)!);
  if (useless.length === 0) return;
  withdrawConstants(trial, useless);
  changes.constants -= useless.length;
  if (useless.length === trial.added.length && !trial.wasChanged)
    changes.fileNames.delete(trial.fileName);
}

function fixRound(
  compiler: Compiler,
  project: Project,
  { program, fits }: ProjectReport,
  changes: Changes,
): boolean {
  // The casts are worked out first, while the compiler is open. Several errors may share a value.
  const distinct = [...new Map<Node, Fit>(fits.map((fit) => [fit.node, fit])).values()];
  const repairs = distinct.map((fit) => ({ fit, repair: castRepair(program, fit) }));
  const places = countPlaces(
    distinct.filter(({ node }) => canImport(program, node.file, 'ts-subrange')),
  );

  const trials = trialsOf(changes);
  const last = trials.get(project.configFile);
  trials.delete(project.configFile);
  if (last) withdrawUseless(last, places, changes);
  const wanted = [...places.keys()].filter((each) => !last?.added.includes(each));
  const registered = registerConstants(compiler, project, wanted);
  if (registered) {
    const wasChanged = changes.fileNames.has(registered.fileName);
    trials.set(project.configFile, { ...registered, places, wasChanged });
    changes.constants += registered.added.length;
    changes.fileNames.add(registered.fileName);
  }

  const added = new Set(registered?.added);
  const byFile = new Map<Node, Repair[]>();
  for (const { fit, repair } of repairs)
    if (repair && !added.has(fit.constant as number)) append(byFile, fit.node.file, repair);
  for (const [file, list] of byFile) {
    const { insertions, count } = combineRepairs(file, list);
    insertInto(file.fileName, file.text, insertions);
    changes.casts += count;
    changes.fileNames.add(file.fileName);
  }
  return !!registered || byFile.size > 0;
}

/** Makes one round of repairs, adds them to `changes`, and tells whether there were any. */
export function applyFixes(
  compiler: Compiler,
  project: Project,
  report: ProjectReport,
  changes: Changes,
): boolean {
  try {
    return fixRound(compiler, project, report, changes);
  } catch (error) {
    if (!(error instanceof SetupError) || changes.fileNames.size === 0) throw error;
    const written = [...changes.fileNames].sort().map((name) => `\n  ${name}`);
    throw new SetupError(`${error.message}\nThese files were already written:${written.join('')}`);
  }
}
