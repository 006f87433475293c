// Where a finding is, as the formats give it.
import { relative } from 'node:path';
import type { Finding } from '../../report/findings.js';
import type { Position } from '../../report/lines.js';
import type { RunResult } from '../run.js';

export interface Place {
  readonly file: string;
  readonly start: Position;
  readonly end: Position;
  lineText(): string;
}

export const shortPath = (cwd: string, fileName: string): string =>
  relative(cwd, fileName).replaceAll('\\', '/');

export function placeOf(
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

/** As the compiler writes it. */
export const placeText = ({ file, start }: Place): string =>
  `${file}(${start.line},${start.column})`;
