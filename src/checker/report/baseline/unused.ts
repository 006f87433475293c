// The warnings for entries that are no longer needed. They point into the baseline itself.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CODES, messageOf, type Finding } from '../findings.js';
import type { Baseline } from './baseline.js';
import { COMPILER_CODE, type Entry } from './entries.js';
import { tally } from './format.js';

/** Whether the source file that is listed under a path has been deleted or moved. */
export const isGone = ({ fileName }: Baseline, path: string): boolean =>
  ![path, path.normalize('NFD')].some((each) => existsSync(join(dirname(fileName), each)));

/** Finds each string after the one before it, and gives the extent of the last that is there. */
function locate(text: string, strings: readonly string[]): { start: number; end: number } {
  let place = { start: 0, end: 0 };
  for (const written of strings.filter(Boolean).map((each) => JSON.stringify(each))) {
    const start = text.indexOf(written, place.end);
    if (start >= 0) place = { start, end: start + written.length };
  }
  return place;
}

const warningAt = (baseline: Baseline, strings: readonly string[], fact: string): Finding => ({
  fileName: baseline.fileName,
  ...locate(baseline.text!, strings),
  code: CODES.unusedEntry,
  level: 'warning',
  message: messageOf([fact, 'ts-subrange check --update-baseline removes it.']),
});

export const unusedWarnings = (
  baseline: Baseline,
  path: string,
  unused: readonly Entry[],
): Finding[] =>
  tally(unused).map(({ entry: { code, scope, text }, count }) => {
    const kind = code === COMPILER_CODE ? 'compiler error' : code;
    const times = count > 1 ? ` (${count} times)` : '';
    return warningAt(
      baseline,
      [path, scope, text],
      `Unused baseline entry${times}: the ${kind} at ${text}, in ${scope && `${scope} of `}${path}, is no longer found.`,
    );
  });

export const goneWarning = (baseline: Baseline, path: string): Finding =>
  warningAt(baseline, [path], `Unused baseline entry: there is no file ${path} any more.`);
