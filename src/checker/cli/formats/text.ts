// The result as the compiler would print it.
import type { RunResult } from '../run.js';
import { placeOf, placeText, type Place } from './places.js';
import { notesOf, summaryOf } from './summary.js';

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
      const where = place ? `${paint('cyan', placeText(place))}: ` : '';
      const colour = finding.level === 'error' ? 'red' : 'yellow';
      const frame = place && hasFrames ? frameOf(place, paint, colour) : '';
      return `${where}${paint(colour, finding.level)} ${paint('grey', `${finding.code}:`)} ${finding.message}${frame}\n`;
    });
  const notes = notesOf(result, cwd).map((note) => `${paint('grey', 'note:')} ${note}\n`);
  return [...reports, ...notes, summaryOf(result, cwd)].join('');
}
