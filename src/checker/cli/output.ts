// The result as text or as JSON.
import { extname, relative } from 'node:path';
import type { Finding } from '../report/findings.js';
import type { Position } from '../report/lines.js';
import type { RunResult } from './run.js';

interface Place {
  readonly file: string;
  readonly start: Position;
  readonly end: Position;
  lineText(): string;
}

const shortPath = (cwd: string, fileName: string): string =>
  relative(cwd, fileName).replaceAll('\\', '/');

function placeOf(
  { fileName, start, end }: Finding,
  { texts }: RunResult,
  cwd: string,
): Place | undefined {
  const lines = fileName && texts.get(fileName);
  if (!lines) return undefined;
  const first = lines.positionOf(start);
  return {
    file: shortPath(cwd, fileName),
    start: first,
    end: lines.positionOf(end),
    lineText: () => lines.textOf(first.line),
  };
}

const STYLES = { red: 31, yellow: 33, cyan: 36, grey: 90 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

/** The most of a long line that a frame shows. */
const FRAME_WIDTH = 160;

function frameOf(
  { start, end, lineText }: Place,
  paint: Paint,
  colour: keyof typeof STYLES,
): string {
  const from = start.column > FRAME_WIDTH ? start.column - 40 : 0;
  const shown = lineText().slice(from, from + FRAME_WIDTH + 40);
  const before = shown.slice(0, start.column - 1 - from);
  const last =
    end.line === start.line ? Math.min(end.column - 1 - from, shown.length) : shown.length;
  const gutter = `${start.line}`;
  const underline = paint(colour, '~'.repeat(Math.max(last - before.length, 1)));
  return `\n\n${paint('grey', `${gutter} |`)} ${shown}\n${paint('grey', `${' '.repeat(gutter.length)} |`)} ${before.replace(/[^\t]/g, ' ')}${underline}\n`;
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

const atLevel = ({ findings }: RunResult, wanted: Finding['level']): Finding[] =>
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

function summaryOf(result: RunResult): string {
  const { files, proved, accepted, changes, otherSources } = result;
  const fixed =
    changes &&
    `Wrote ${counted(changes.casts, 'cast')} and registered ${counted(changes.constants, 'constant')}, in ${counted(changes.fileNames.size, 'file')}.\n`;
  const warnings = atLevel(result, 'warning').length;
  const apart = atLevel(result, 'counted apart').length;
  const counts = [
    `${counted(proved, 'claim')} proved`,
    ...(accepted > 0 ? [`${accepted} accepted by a directive`] : []),
    ...(apart > 0 ? [`${apart} counted apart (overflow or underflow only)`] : []),
    counted(atLevel(result, 'error').length, 'error'),
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ];
  return `${fixed ?? ''}${counted(files, 'file')} checked: ${counts.join(', ')}.${notLookedInto(otherSources)}\n`;
}

export function formatText(
  result: RunResult,
  cwd: string,
  { hasFrames, hasColour }: Record<'hasFrames' | 'hasColour', boolean>,
): string {
  const paint: Paint = (style, text) => (hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const reports = result.findings
    .filter(({ level }) => level !== 'counted apart')
    .map((finding) => {
      const place = placeOf(finding, result, cwd);
      const where = place
        ? `${paint('cyan', `${place.file}(${place.start.line},${place.start.column})`)}: `
        : '';
      const colour = finding.level === 'error' ? 'red' : 'yellow';
      const frame = place && hasFrames ? frameOf(place, paint, colour) : '';
      return `${where}${paint(colour, finding.level)} ${paint('grey', `${finding.code}:`)} ${finding.message}${frame}\n`;
    });
  return reports.join('') + summaryOf(result);
}

export function formatJson(result: RunResult, cwd: string): string {
  const { compilerVersion, files, proved, accepted, changes, otherSources } = result;
  const toJson = (finding: Finding): object => {
    const place = placeOf(finding, result, cwd);
    return {
      ...(place && {
        file: place.file,
        ...place.start,
        endLine: place.end.line,
        endColumn: place.end.column,
      }),
      code: finding.code,
      message: finding.message,
      ...finding.evidence,
    };
  };
  const report = {
    typescript: compilerVersion,
    files,
    proved,
    accepted,
    countedApart: atLevel(result, 'counted apart').length,
    errors: atLevel(result, 'error').map(toJson),
    warnings: atLevel(result, 'warning').map(toJson),
    notLookedInto: otherSources.map((name) => shortPath(cwd, name)),
    fixed: changes && {
      casts: changes.casts,
      constants: changes.constants,
      files: [...changes.fileNames].map((name) => shortPath(cwd, name)).sort(),
    },
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
