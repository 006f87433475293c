// The files in which a named bound may be written. Loading every dependency's declarations would
// cost more than the rest of a check, and only one that leads to this package can use its types.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { append } from '../memo.js';
import type { Program } from '../program.js';

/** The folder of an installed package, and the name that it is imported by. */
const PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** The last answer for each file, so that a check after an edit need not read them all again. */
const answers = new Map<string, { readonly stamp: string; readonly answer: boolean }>();

/** A file that cannot be read from here, or is not UTF-8, may name anything. */
function mentions(fileName: string, names: readonly string[]): boolean {
  try {
    const { size, ctimeMs } = statSync(fileName);
    const [key, stamp] = [`${fileName} ${names.join()}`, `${size} ${ctimeMs}`];
    if (answers.get(key)?.stamp !== stamp) {
      const bytes = readFileSync(fileName);
      answers.set(key, {
        stamp,
        answer: bytes.includes(0) || names.some((name) => bytes.includes(name)),
      });
    }
    return answers.get(key)!.answer;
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
