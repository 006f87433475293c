// After any series of edits, the server's findings are those of a fresh `check`.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strictOptions, testedVersions, writeFiles } from '../../../scripts/lib/compilers.js';
import { seed } from '../../support/seed.js';
import { createProject } from '../project.js';
import { startEditor } from './editor.js';

const HEAD = `import type { InRange, Loose, NonNegativeInt, Percent } from 'ts-subrange';\n`;

/** Each claim rests on another file, which for some it does not even import. */
const CLAIMS = `${HEAD}import { scale, STEPS } from './helpers/index.js';
import type { Level, Source } from './types.js';
import { boost } from './boost.js';
import { share } from './share.js';
export const followed = (p: Percent) => scale(p) as Percent;
export const typed = (level: Level) => (level + 1) as Percent;
export const listed = (i: 0 | 1) => STEPS[i] as Percent;
export const read = (s: Source) => (s.n >= 0 && s.n <= 9 ? (s.n as Percent) : 0);
export const constant: Percent = 37.5;
export const counted = (n: NonNegativeInt) => (n + 1) as NonNegativeInt;
export const fromGlobal = () => (volume / 2) as Percent;
export class Meter {
  private peak = 5;
  gain: Percent | null = null;
  level() { return this.peak as Percent; }
  async later() { if (this.gain === null) return 0; await 0; return (this.gain / 2) as Percent; }
}
export const shared = (done: NonNegativeInt) => share(done, 4);
export const repeated = () => 'a'.repeat(scale(-2));
export const levels: Percent[] = [];
boost(levels);
`;

const config = (own) => JSON.stringify({ compilerOptions: strictOptions, ...own });
const METER = `import type { Meter } from './claims.js';\nexport `;

/** What each file may hold. `undefined` is no file. */
const VARIANTS = {
  'claims.ts': [CLAIMS, `// moved\n${CLAIMS}`, CLAIMS.replace('scale(p)', 'scale(p / 2)')],
  'helpers/index.ts': ['./scale.js', './other.js'].map((from) => `export * from '${from}';`),
  'helpers/scale.ts': [
    ['x / 2', 50],
    ['x * 2', 50],
    ['x / 2', 500],
  ].map(
    ([body, step]) =>
      `export const scale = (x: number) => ${body};\nexport const STEPS = [1, ${step}] as const;`,
  ),
  'helpers/other.ts': [
    undefined,
    'export const scale = (x: number) => x + 1, STEPS = [1, 2] as const;',
  ],
  'types.ts': [9, 100].map(
    (max) => `${HEAD}export type Level = InRange<0, ${max}>;\nexport interface Source { n: number }
export const own = (level: Level) => (level * 2) as Percent;`,
  ),
  'boost.ts': ['xs.length', '(xs[0] = 500)'].map(
    (body) => `export const boost = (xs: number[]) => ${body};`,
  ),
  'share.ts': ['NonNegativeInt', 'InRange<0, typeof total>', 'Loose<Percent>'].map(
    (type) => `${HEAD}export const share = (done: ${type}, total: number) => done + total;`,
  ),
  'far/writer.ts': [
    undefined,
    'export {};',
    `${METER}const clear = (m: Meter) => { m.gain = null; };`,
    `${METER}const poke = (m: Meter) => { m['peak'] = 500; };`,
    'export const source = { get n() { return Math.random() * 99; } };',
  ],
  'globals.d.ts': ["import('ts-subrange').Percent", 'number'].map(
    (type) => `declare const volume: ${type};`,
  ),
  'literals.d.ts': [
    undefined,
    "import 'ts-subrange';\ndeclare module 'ts-subrange' { interface ExtraLiterals { '37.5': true } }",
  ],
  'tsconfig.json': [{}, { 'ts-subrange': { strict: true } }, { exclude: ['far'] }].map(config),
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(VARIANTS), 'far/writer.ts', 'helpers/scale.ts'),
  pick: fc.nat(59),
  how: fc.constantFrom('type', 'type', 'type', 'type hastily', 'save', 'write', 'close'),
});

const fromServer = (diagnostics) =>
  diagnostics.map(({ range: { start, end }, severity, code, message }) =>
    [
      start.line + 1,
      start.character + 1,
      end.line + 1,
      end.character + 1,
      severity,
      code,
      message,
    ].join(' '),
  );

const fromCheck = ({ errors, warnings }, name) =>
  [errors, warnings].flatMap((findings, index) =>
    findings
      .filter(({ file }) => file === name)
      .map(({ line, column, endLine, endColumn, code, message }) =>
        [line, column, endLine, endColumn, index + 1, code, message.replaceAll('\n  ', '\n')].join(
          ' ',
        ),
      ),
  );

/** The classic compilers share their code, and a fresh check takes them seconds. */
const STEPS = { '5.9': 20, '6': 8, '7': 40 };

test.each(testedVersions)('the findings follow a series of edits, on %s', async (version) => {
  const first = Object.entries(VARIANTS).flatMap(([name, [text]]) => (text ? [[name, text]] : []));
  const disk = new Map<string, string>(first as any);
  using project = createProject(version, Object.fromEntries(disk));
  await using editor = await startEditor(project.cwd);
  for (const name of ['claims.ts', 'types.ts']) editor.type(name, disk.get(name));

  function write(name, text) {
    if (text === undefined) rmSync(join(project.cwd, name), { force: true });
    else writeFiles(project.cwd, { [name]: text });
    if (text === undefined) disk.delete(name);
    else disk.set(name, text);
  }

  const outcomes = new Set<string>();
  const steps = fc.sample(step, { seed: seed + Number(version[0]), numRuns: STEPS[version] });
  for (const [index, { name, pick, how }] of steps.entries()) {
    const textOf = (each) => (disk.has(each) ? (editor.textOf(each) ?? disk.get(each)) : undefined);
    const others = VARIANTS[name].filter((each) => each !== textOf(name));
    const text = others[pick % others.length];
    if (how === 'close' && editor.textOf(name) && name !== 'claims.ts') editor.close(name);
    else if (how === 'write' || text === undefined || !disk.has(name) || name === 'tsconfig.json') {
      write(name, text);
      editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
    } else {
      // The edit comes while the server is at work on half of it.
      if (how === 'type hastily') {
        editor.type(name, text.slice(0, (text.length * pick) / 60));
        void editor.diagnostics('claims.ts');
        await new Promise((resolve) => setTimeout(resolve, pick));
      }
      editor.type(name, text);
      if (how === 'save') write(name, text);
      if (how === 'save')
        editor.notify('textDocument/didSave', { textDocument: { uri: editor.uriOf(name) } });
    }

    using fresh = createProject(
      version,
      Object.fromEntries([...disk.keys()].map((each) => [each, textOf(each)])),
    );
    const report = fresh.check('--claims-only');
    for (const open of Object.keys(VARIANTS).filter((each) => editor.textOf(each) !== undefined)) {
      const expected = fromCheck(report, open).sort();
      const trail = JSON.stringify(steps.slice(0, index + 1));
      expect(fromServer(await editor.diagnostics(open)).sort(), `${open} after ${trail}`).toEqual(
        expected,
      );
    }
    outcomes.add(fromCheck(report, 'claims.ts').join());
  }
  // The edits did change the verdicts.
  expect(outcomes.size).toBeGreaterThan(STEPS[version] / 4);
});
