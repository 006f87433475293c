// The last lines of a report: what was written, and what was covered.
import { extname } from 'node:path';
import type { Finding } from '../../report/findings.js';
import type { RunResult } from '../run.js';
import { shortPath } from './places.js';

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const atLevel = ({ findings }: RunResult, wanted: Finding['level']): Finding[] =>
  findings.filter(({ level }) => level === wanted);

function notLookedInto(fileNames: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const ending of fileNames.map(extname).sort()) {
    const kind = ending.includes('js') ? 'JavaScript' : ending;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  const kinds = [...counts].map(([kind, count]) => counted(count, `${kind} file`));
  return kinds.length > 0 ? ` Not looked into: ${kinds.join(', ')}.` : '';
}

function implicitCounts({ implicit: { proved, unproved } }: RunResult): string {
  const apart = unproved > 0 ? `, ${unproved} counted apart (not proved)` : '';
  return proved + unproved > 0 ? ` Implicit claims: ${proved} proved${apart}.` : '';
}

/** What is said of the listed files that were not checked. */
export const notesOf = ({ passedOver }: RunResult, cwd: string): string[] =>
  passedOver.map(
    (name) => `${shortPath(cwd, name)} is not a file of the project, and was passed over.`,
  );

function recorded(result: RunResult, cwd: string): string {
  const { baselines } = result;
  if (!baselines) return '';
  const lines = baselines.map(
    ({ fileName, findings }) =>
      `${shortPath(cwd, fileName)} now holds ${counted(findings, 'finding')}.\n`,
  );
  if (lines.length === 0) lines.push('No baseline was written.\n');
  if (atLevel(result, 'error').length > 0)
    lines.push('The errors above are not about ranges, so no baseline passes them.\n');
  return lines.join('');
}

export function summaryOf(result: RunResult, cwd: string): string {
  const { files, proved, accepted, baselined, changes, otherSources } = result;
  const fixed =
    changes &&
    `Wrote ${counted(changes.casts, 'cast')} and registered ${counted(changes.constants, 'constant')}, in ${counted(changes.fileNames.size, 'file')}.\n`;
  const warnings = atLevel(result, 'warning').length;
  const apart = atLevel(result, 'counted apart').length;
  const counts = [
    `${counted(proved, 'claim')} proved`,
    ...(accepted > 0 ? [`${accepted} accepted by a directive`] : []),
    ...(baselined > 0 ? [`${baselined} passed by the baseline`] : []),
    ...(apart > 0 ? [`${apart} counted apart (overflow or underflow only)`] : []),
    counted(atLevel(result, 'error').length, 'error'),
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ];
  return `${fixed ?? ''}${recorded(result, cwd)}${counted(files, 'file')} checked: ${counts.join(', ')}.${implicitCounts(result)}${notLookedInto(otherSources)}\n`;
}
