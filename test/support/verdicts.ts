import { expect } from 'vitest';
import { compile } from '../../scripts/lib/compilers.js';

export interface Line {
  code: string;
  accepted: boolean;
}

/** Compiles one case a line, and requires a mismatch on exactly the lines that are to be rejected. */
export function expectVerdicts(version, header: string, lines: Line[]) {
  const offset = header.split('\n').length + 1;
  const text = [header, ...lines.map(({ code }) => code)].join('\n');
  const { diagnostics } = compile(version, { 'cases.ts': text });
  const errors = new Map(diagnostics.map((each) => [each.line - offset, each]));
  expect(diagnostics.filter(({ line }) => line < offset)).toEqual([]);
  const wrong = lines.flatMap(({ code, accepted }, index) => {
    const error = errors.get(index);
    if (accepted ? !error : error?.code === 'TS2322') return [];
    return [`${code}\n${error?.message.slice(0, 300) ?? 'was accepted'}`];
  });
  expect(wrong.slice(0, 12), `${wrong.length} wrong`).toEqual([]);
}
