// Sources in which what `--fix` inserts stands in ‹ ›.
import { expect } from 'vitest';

export const before = (text) => text.replace(/‹[^›]*›/g, '');
export const after = (text) => text.replace(/[‹›]/g, '');

export const unfixed = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, before(text)]));

/** Runs `--fix` twice, expects the marked insertions and no others, and gives the first report. */
export function expectFixed(project, files, ...args) {
  const report = project.check('--fix', ...args);
  for (const [name, text] of Object.entries(files))
    expect.soft(project.read(name), name).toBe(after(text));
  expect(project.check('--fix', ...args)).toEqual({
    ...report,
    fixed: { casts: 0, constants: 0, files: [] },
  });
  return report;
}
