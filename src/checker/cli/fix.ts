import { castRepair, combineRepairs, type Repair } from '../report/edits.js';
import type { Fit } from '../report/compiler-errors.js';
import type { Compiler } from '../compiler/backend.js';
import type { Node } from '../compiler/node.js';
import type { ProjectReport } from './check-project.js';
import { registerConstants } from './literals-file.js';
import type { Project } from './projects.js';
import { insertInto } from './source-text.js';

export interface Changes {
  casts: number;
  constants: number;
  readonly fileNames: Set<string>;
}

/** Makes one round of repairs, adds them to `changes`, and tells whether there were any. */
export function applyFixes(
  compiler: Compiler,
  project: Project,
  { program, fits }: ProjectReport,
  changes: Changes,
): boolean {
  // The casts are worked out first, while the compiler is open. Several errors may share a value.
  const byNode = new Map<Node, Fit>(fits.map((fit) => [fit.node, fit]));
  const repairs = [...byNode.values()].map((fit) => ({ fit, repair: castRepair(program, fit) }));

  const wanted = fits.flatMap(({ constant }) => (typeof constant === 'number' ? constant : []));
  const registered = registerConstants(compiler, project, wanted);
  if (registered) {
    changes.constants += registered.added.length;
    changes.fileNames.add(registered.fileName);
  }

  const added = new Set(registered?.added);
  const byFile = new Map<Node, Repair[]>();
  for (const { fit, repair } of repairs) {
    if (!repair || added.has(fit.constant as number)) continue;
    if (!byFile.get(fit.node.file)?.push(repair)) byFile.set(fit.node.file, [repair]);
  }
  for (const [file, list] of byFile) {
    const { insertions, count } = combineRepairs(file, list);
    insertInto(file.fileName, file.text, insertions);
    changes.casts += count;
    changes.fileNames.add(file.fileName);
  }
  return !!registered || byFile.size > 0;
}
