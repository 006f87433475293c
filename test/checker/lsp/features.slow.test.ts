import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testedVersions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { briefly, startEditor, until } from './editor.js';

const HEAD = `import type { IntInRange, NonNegativeInt, Percent, Uint8 } from 'ts-subrange';\n`;

describe.each(testedVersions)('on %s', (version) => {
  let project, editor;
  beforeAll(async () => {
    project = createProject(version, { 'a.ts': '', 'b.tsx': '' }, { jsx: 'preserve' });
    editor = await startEditor(project.cwd);
  });
  afterAll(async () => {
    await editor[Symbol.asyncDispose]();
    project[Symbol.dispose]();
  });

  const type = (code) => editor.type('a.ts', HEAD + code);
  const titlesAt = async (marked) =>
    (await editor.actions('a.ts', marked)).map((each) => each.title);

  async function apply(marked, title, name = 'a.ts') {
    const actions = await editor.actions(name, marked);
    editor.apply(actions.find((each) => each.title.startsWith(title)));
    return editor.textOf(name).replace(HEAD, '');
  }

  /** What `check`, and so the compiler, says of the editor's text. */
  function errorsOnDisk() {
    writeFiles(project.cwd, { 'a.ts': editor.textOf('a.ts') });
    return project.check().errors.map(({ message }) => message);
  }

  test('a hover gives the range at that place, and the relations', async () => {
    type(`export function f(level: Percent, items: string[], n: NonNegativeInt, raw: number, box: { gain?: Percent }) {
  const half = level / 2;
  items.length * 1;
  { let count = 0; if (raw) count += 2; }
  if (level > 200) [half, 'dead'];
  for (let i = 0; i < items.length; i++) items[i];
  return [level > 60 && level, Math.floor(level), { day: n % 7 }, n, raw, box.gain, 5n * 2n, 'text'];
}
export const third = (level: Percent) => level / 4;`);
    const expected = {
      'const |half': 'half is [0, 50]',
      'level |/ 2': 'level / 2 is [0, 50]',
      'let |count': 'count is 0 | 2',
      '|count +=': 'count becomes 2',
      '[|half': 'half is never reached',
      'items[|i]': 'i is 0.., below items.length',
      'length |* 1': 'items.length * 1 is 0.., equal to items.length',
      '[|level >': 'level is [0, 100]',
      '&& |level': 'level is (60, 100]',
      'Math.fl|oor': 'Math.floor(level) is 0..100, at most level',
      '|day': 'day is 0..6',
      '}, |n,': 'n is 0..',
      'n, |raw,': 'raw is any number',
      'box.|gain,': 'box.gain is [0, 100] or undefined',
      '5n |*': '5n * 2n is 10n',
      '|third': 'third returns [0, 25]',
      "'te|xt": undefined,
      '|items.length;': undefined,
      'level: |Percent': undefined,
    };
    const found = {};
    for (const marked of Object.keys(expected)) found[marked] = await editor.hover('a.ts', marked);
    expect(found).toEqual(expected);
  });

  test('hints give the ranges that the code does not, and can be turned off', async () => {
    const hinted = `export function f(level: Percent, bytes: Uint8Array, raw: number): number‹[1, 56]› {
  const half‹[0, 50]› = level / 2, five = 5, said: Percent = level, plain = raw * 2, text = 'a';
  const die‹1..6› = Math.floor(Math.random() * 6) + 1;
  for (const byte‹0..255› of bytes) if (byte > 9) bytes.map((each) => each >> 1);
  return half + die;
}
export const top = (byte: Uint8)‹0..15› => byte >> 4;`;
    type(hinted.replace(/‹.*?›/g, ''));
    expect(await editor.hinted('a.ts')).toBe(HEAD + hinted);
    const countWith = async (inlayHints) => {
      const settings = { 'ts-subrange': { inlayHints } };
      editor.notify('workspace/didChangeConfiguration', { settings });
      return (await editor.hinted('a.ts')).split('‹').length - 1;
    };
    expect(await countWith('off')).toBe(0);
    expect(await countWith('results')).toBe(2);
    expect(await countWith('variables')).toBe(3);
    expect(await countWith('none')).toBe(5);
    expect(editor.messages).toEqual([expect.stringMatching(/"inlayHints" must be .*, not "none"/)]);
  });

  test('a value that fits gets its cast, and one that does not gets none', async () => {
    type(`export const f = (a: Percent): Percent => a / 2;
export const g = (a: Percent): Percent => a * 2;`);
    expect(await titlesAt('a |* 2')).toEqual([]);
    expect(await apply('a |/ 2', 'Write the proved cast to Percent')).toContain(
      '(a / 2) as Percent;',
    );
    expect(errorsOnDisk()).toEqual([expect.stringContaining('this breaks')]);
  });

  test('all fixes in the file are those of --fix', async () => {
    const code = `import { set, mix } from './set.js';
export function f(level: Percent) {
  set(level / 2, Math.floor(level));
  const third: Percent = level / 3;
  set(mix(third / 2), level > 5 ? Math.ceil(level) % 4 : 3);
  return { level: level / 4 } satisfies { level: Percent };
}`;
    const set = `import type { InRange, Percent, Uint8 } from 'ts-subrange';
export const set = (a: InRange<0, 50>, b: Uint8) => [a, b];
export const mix = (a: Percent) => a / 2;`;
    writeFiles(project.cwd, { 'set.ts': set });
    editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
    type(code);
    const [onSave] = await editor.actions('a.ts', '|import', ['source.fixAll']);
    const offered = await editor.actions('a.ts', 'level |/ 2');
    expect(offered.at(-1).edit).toEqual(onSave.edit);
    editor.apply(onSave);
    using other = createProject(version, { 'a.ts': HEAD + code, 'set.ts': set });
    expect(other.check('--fix').errors).toEqual([]);
    expect(editor.textOf('a.ts')).toBe(other.read('a.ts'));
  });

  test('a directive is written for the person to complete, and removed when unused', async () => {
    type(`export function f(a: Percent) {\n  return (a + 1) as Percent;\n}`);
    const vouched = await apply('a |+ 1', 'Vouch');
    expect(vouched).toContain('{\n  // ts-subrange-expect-error: \n  return');
    expect(briefly(await editor.diagnostics('a.ts'))[0]).toContain('needs a reason');
    type(vouched.replace('error: ', 'error: it is low'));
    expect(await editor.diagnostics('a.ts')).toEqual([]);
    type(vouched.replace('error: ', 'error: it is low').replace('+ 1', '/ 2'));
    expect(await apply('|// ts-sub', 'Remove')).toContain('{\n  return (a / 2)');

    const markup = `export const f = (a: Percent) => (\n  <p>\n    {(a + 1) as Percent}\n  </p>\n);`;
    editor.type('b.tsx', HEAD + markup);
    const inMarkup = await apply('a |+ 1', 'Vouch', 'b.tsx');
    expect(inMarkup).toContain('<p>\n    {/* ts-subrange-expect-error: */}\n    {(a');
    editor.type('b.tsx', HEAD + inMarkup.replace('*/', 'low */').replace('+ 1', '/ 2'));
    expect(await apply('|/* ts-sub', 'Remove', 'b.tsx')).toBe(markup.replace('+ 1', '/ 2'));
    editor.close('b.tsx');

    type('export const f = (a: Percent) => `one\n${(a + 1) as Percent}`;');
    expect(await titlesAt('a |+ 1')).toEqual([]);
  });

  test('a declared range is one that the compiler and the checker accept', async () => {
    const declared = {
      'function |a(p: Percent): number { if (p > 50) return 0; return p / 2; }': 'InRange<0, 25>',
      'const |b = (n: Uint8) => n >> 4;': 'IntInRange<0, 15>',
      'const |c = async (n: Uint8) => n * 300;': 'IntInRange<0, 76500>',
      'function |d(n: IntInRange<0n, 5n>) { return n * 2n; }': 'IntInRange<0n, 10n>',
      'class E { get |e() { return Math.random(); } }': "Subrange<'[0, 1)'>",
      'const |f = (n: NonNegativeInt) => n - (n % 2);': "Subrange<'0..'>",
      'const |g = (p: Percent) => -p * 1e21;': 'InRange<-1e+23, 0>',
      'const h: (n: Uint8) => number = |n => n & 1;': 'IntInRange<0, 1>',
      'const |i = (p: Percent) => 1 / p;': undefined,
      'const |j = (p: Percent): Percent => p;': undefined,
      'function k(p: Percent) { return |p / 8; }': undefined,
    };
    type(
      Object.keys(declared)
        .map((code) => `export ${code.replace('|', '')}\n`)
        .join(''),
    );
    for (const [marked, range] of Object.entries(declared)) {
      const [action] = await editor.actions('a.ts', marked, ['refactor']);
      expect(action?.title).toBe(range && `Declare the range of the result: ${range}`);
      if (action) editor.apply(action);
    }
    expect(editor.textOf('a.ts')).toContain(
      '): InRange<0, 25> { if (p > 50) return 0; return (p / 2) as',
    );
    expect(errorsOnDisk()).toEqual([]);
  });

  test('a constant is registered in a new file, and the next one beside it', async () => {
    type('export const a: Percent = 37.5;\nexport const b: Percent = 12.5;');
    await apply('const |a', 'Register 37.5');
    expect(briefly(await editor.diagnostics('a.ts'))).toEqual([expect.stringContaining('12.5')]);
    await apply('const |b', 'Register 12.5');
    expect(await editor.diagnostics('a.ts')).toEqual([]);
    expect(editor.textOf('ts-subrange-literals.d.ts')).toMatch(/'12.5': true;\s+'37.5': true;/);
  });

  test('half-typed code gets no verdict, and the rest of its file keeps its own', async () => {
    const broken = (rest) =>
      `export const f = (a: Percent) => (a + 1) as Percent;\nexport const one = 1;\n${rest}`;
    for (const rest of [
      'const g = (a: Percent) => (a + ) as Percent;',
      'function (',
      'f(1, [`${',
    ]) {
      type(broken(rest));
      expect(briefly(await editor.diagnostics('a.ts'))).toEqual([
        expect.stringMatching(/^2 SR1001/),
      ]);
    }
  });

  test('positions count UTF-16 units, and only the line ends of the protocol', async () => {
    editor.type(
      'a.ts',
      `\uFEFF${HEAD}/* \u2028 */\r\n/* 😀 */ export const x = 500 as number as Percent;`,
    );
    expect((await editor.diagnostics('a.ts'))[0].range.start).toEqual({ line: 2, character: 26 });
  });
});

test('the baseline and the strict level apply, and follow their files', async () => {
  const source = `${HEAD}export const f = (a: Percent) => (a + 1) as Percent;
export const g = (n: NonNegativeInt) => (n + 1) as NonNegativeInt;`;
  using project = createProject('7', { 'a.ts': source });
  await using editor = await startEditor(project.cwd, { capabilities: {} });
  const shows = (...patterns) =>
    until(() => {
      const lines = briefly(editor.pushed('a.ts') ?? [{ range: { start: {} }, message: '' }]);
      return lines.length === patterns.length && patterns.every((each, at) => each.test(lines[at]));
    });
  editor.type('a.ts', source);
  await shows(/^2 SR1001/);
  project.run(['check', '--update-baseline']);
  await shows();
  const config = JSON.parse(project.read('tsconfig.json'));
  const configure = (own) =>
    writeFiles(project.cwd, { 'tsconfig.json': JSON.stringify({ ...config, 'ts-subrange': own }) });
  writeFiles(project.cwd, { 'ts-subrange-baseline.json': '{' });
  await shows(new RegExp(join(project.cwd, 'ts-subrange-baseline.json')), /^2 SR1001/);
  configure({ strict: true });
  await shows(/baseline/, /^2 SR1001/, /^3 SR1001/);
  configure({ strict: 1 });
  await shows(/This file is not checked: .*"strict"/);
  configure({});
  await shows(/baseline/, /^2 SR1001/);
});
