// The files in which a named bound may be written. Loading every dependency's declarations would
// cost more than the rest of a check, and only one that leads to this package can use its types.
import { existsSync, readFileSync } from 'node:fs';
import { append } from '../memo.js';
import type { Program } from '../program.js';

/** The folder of an installed package, and the name that it is imported by. */
const PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** A file that cannot be read from here may name anything. */
function mentions(fileName: string, names: readonly string[]): boolean {
  try {
    const bytes = readFileSync(fileName);
    return bytes.includes(0) || names.some((name) => bytes.includes(name));
  } catch {
    return true;
  }
}

/** The files of each package whose manifest or declarations name this one, or another such package. */
function dependentFiles(program: Program): string[] {
  const others = new Map<string, string[]>();
  for (const fileName of program.filesFrom('foreign'))
    append(others, PACKAGE.exec(fileName)?.[0] ?? fileName, fileName);
  const found: string[] = [];
  for (let names = ['ts-subrange']; names.length > 0;) {
    const dependents = [...others].filter(([folder, files]) =>
      [...[`${folder}/package.json`].filter(existsSync), ...files].some((each) =>
        mentions(each, names),
      ),
    );
    for (const [folder, files] of dependents) {
      others.delete(folder);
      found.push(...files);
    }
    names = dependents.flatMap(([folder]) => PACKAGE.exec(folder)?.[1] ?? []);
  }
  return found;
}

export function filesThatMayNameBounds(program: Program): string[] {
  const takesShortcuts = program.shortcuts.programsWithoutRanges;
  if (takesShortcuts && program.filesFrom('ts-subrange').length === 0) return [];
  return [
    ...program.filesFrom('project'),
    ...(takesShortcuts ? dependentFiles(program) : program.filesFrom('foreign')),
  ].filter((fileName) => /\.[cm]?tsx?$/.test(fileName));
}
