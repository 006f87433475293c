// The result as text or as JSON.
import { relative } from 'node:path';
import type { Finding } from '../report/findings.js';
import type { RunResult } from './run.js';
import { readText } from './source-text.js';

interface Position {
  readonly line: number;
  readonly column: number;
}

interface Place {
  readonly file: string;
  readonly start: Position;
  readonly end: Position;
  readonly lineText: string;
}

/** Finds places, and reads each file once. Lines and columns count from 1. */
function locator(cwd: string): (finding: Finding) => Place | undefined {
  const files = new Map<string, { text: string; starts: number[] }>();
  return ({ fileName, start, end }) => {
    if (!fileName) return undefined;
    if (!files.has(fileName)) {
      const text = readText(fileName);
      const breaks = [...text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
      files.set(fileName, {
        text,
        starts: [0, ...breaks.map((each) => each.index + each[0].length)],
      });
    }
    const { text, starts } = files.get(fileName)!;
    const positionOf = (offset: number): Position => {
      const index = starts.findLastIndex((each) => each <= offset);
      return { line: index + 1, column: offset - starts[index]! + 1 };
    };
    const first = positionOf(start);
    const lineText = text.slice(starts[first.line - 1], starts[first.line]).trimEnd();
    return {
      file: relative(cwd, fileName).replaceAll('\\', '/'),
      start: first,
      end: positionOf(end),
      lineText,
    };
  };
}

const STYLES = { red: 31, cyan: 36, grey: 90 };

type Paint = (style: keyof typeof STYLES, text: string) => string;

/** The most of a long line that a frame shows. */
const FRAME_WIDTH = 160;

function frameOf({ start, end, lineText }: Place, paint: Paint): string {
  const from = start.column > FRAME_WIDTH ? start.column - 40 : 0;
  const shown = lineText.slice(from, from + FRAME_WIDTH + 40);
  const before = shown.slice(0, start.column - 1 - from);
  const last =
    end.line === start.line ? Math.min(end.column - 1 - from, shown.length) : shown.length;
  const gutter = `${start.line}`;
  const underline = paint('red', '~'.repeat(Math.max(last - before.length, 1)));
  return `\n\n${paint('grey', `${gutter} |`)} ${shown}\n${paint('grey', `${' '.repeat(gutter.length)} |`)} ${before.replace(/[^\t]/g, ' ')}${underline}\n`;
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function summaryOf({ findings, proved, accepted, changes }: RunResult): string {
  const fixed =
    changes &&
    `Wrote ${counted(changes.casts, 'cast')} and registered ${counted(changes.constants, 'constant')}, in ${counted(changes.fileNames.size, 'file')}.\n`;
  const vouched = accepted > 0 ? `, ${accepted} accepted by a directive` : '';
  return `${fixed ?? ''}${counted(proved, 'claim')} proved${vouched}, ${counted(findings.length, 'error')}.\n`;
}

export function formatText(
  result: RunResult,
  cwd: string,
  { hasFrames, hasColour }: Record<'hasFrames' | 'hasColour', boolean>,
): string {
  const paint: Paint = (style, text) => (hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const locate = locator(cwd);
  const reports = result.findings.map((finding) => {
    const place = locate(finding);
    const where = place
      ? `${paint('cyan', `${place.file}(${place.start.line},${place.start.column})`)}: `
      : '';
    const frame = place && hasFrames ? frameOf(place, paint) : '';
    return `${where}${paint('red', 'error')} ${paint('grey', `${finding.code}:`)} ${finding.message}${frame}\n`;
  });
  return reports.join('') + summaryOf(result);
}

export function formatJson(
  { compilerVersion, findings, proved, accepted, changes }: RunResult,
  cwd: string,
): string {
  const locate = locator(cwd);
  const errors = findings.map((finding) => {
    const place = locate(finding);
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
  });
  const fixed = changes && {
    casts: changes.casts,
    constants: changes.constants,
    files: [...changes.fileNames].map((name) => relative(cwd, name).replaceAll('\\', '/')).sort(),
  };
  return `${JSON.stringify({ typescript: compilerVersion, proved, accepted, errors, fixed }, null, 2)}\n`;
}
