// The result as workflow commands, which GitHub Actions shows as annotations on the code.
import type { Finding } from '../../report/findings.js';
import type { RunResult } from '../run.js';
import { placeOf, placeText } from './places.js';
import { notesOf, summaryOf } from './summary.js';

/** The runner decodes these and no others, so a message keeps its commas and colons. */
const IN_MESSAGE = /[%\r\n]/g;
const IN_PROPERTY = /[%\r\n:,]/g;

function command(
  name: string,
  properties: Readonly<Record<string, string | number>>,
  message: string,
): string {
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${String(value).replace(IN_PROPERTY, encodeURIComponent)}`,
  );
  return `::${name} ${list.join(',')}::${message.replace(IN_MESSAGE, encodeURIComponent)}\n`;
}

function annotationOf(finding: Finding, result: RunResult, root: string): string {
  const { level, code, message } = finding;
  const place = placeOf(finding, result, root);
  if (!place) return command(level, { title: code }, `${code}: ${message}`);
  const { file, start, end } = place;
  // An annotation of several lines may have no columns.
  const columns = start.line === end.line && { col: start.column, endColumn: end.column };
  const properties = { file, line: start.line, endLine: end.line, ...columns, title: code };
  // The job's log shows the message alone.
  return command(level, properties, `${placeText(place)}: ${code}: ${message}`);
}

/** An annotation's path starts at `root`, the checkout, wherever the command was run. */
export const formatGithub = (result: RunResult, cwd: string, root: string): string =>
  [
    ...result.findings
      .filter(({ level }) => level !== 'counted apart')
      .map((finding) => annotationOf(finding, result, root)),
    ...notesOf(result, cwd).map((note) => command('notice', { title: 'ts-subrange' }, note)),
    summaryOf(result, cwd),
  ].join('');
