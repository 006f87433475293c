import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { strictOptions, testedVersions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { sampleFiles } from '../samples/index.js';

const NAME = 'ts-subrange-baseline.json';
const header = `import type { NonNegativeInt, Percent } from 'ts-subrange';\n`;
const cast = (name, value = 'n') => `export const ${name} = (n: number) => ${value} as Percent;\n`;
const places = (findings) => findings.map(({ file, line, code }) => `${file}:${line} ${code}`);
const filesOf = (project, name = NAME) => JSON.parse(project.read(name)).files;
const config = (fields, options = {}) =>
  JSON.stringify({ compilerOptions: { ...strictOptions, ...options }, ...fields });

/** All that a formatter may respell, inside code that has a finding. */
const untidy = `${header}
declare global { namespace JSX { type Element = object; interface IntrinsicElements { p: { title?: string; level?: Percent } } } }
declare const n: number, s: string, loose: any, yes: boolean, table: Record<string, number>;
declare function use(...all: unknown[]): number; declare const css: (parts: TemplateStringsArray) => number;
declare function fade(name: string, level: Percent): void;
declare function over(level: Percent): void;
declare function over(level: Percent, name: string): void;
((n)) as Percent; ((n * 2) + (n % 3 * 4)) as (Percent); (n % 3 * 4 << 1) as Percent;
(yes && (n && (n || 2)) || 0XFF + .50 + 1E3 + 1_0.0 + 5.) as Percent; - -n as Percent;
table["it's"] as Percent; table['say "a"'] as Percent; table[\`\${ n  +  1 } a\`] as Percent;
use({ 'a': 1, "b": 2, }, { c: 1, 'd-e': 2, 3: 4 }, [1, , 2,], /a/mg, 0XAn, new Date, new (Date)(), new Map<string,number>,) as Percent;
use(x => x, async (y,) => { y;; }, <T,>(z: T) => (z), function () { return 1 }, class { a = 1 }, () => ({})) as Percent;
use(n /* why */, // and why
  s) as Percent; use(css\`a{color:red}\`) as Percent; use(yes ? (s ? 1 : 2) : (n ? 3 : 4), (loose?.a)?.b, (<p title='a'>  b {" "}
  </p>), <p   title={"a"}/>) as Percent;
(loose as unknown) as { level: Percent, other: | 'a' | ('b'); list: (Percent)[]; call(a: number,): void; [key: string]: unknown };
(loose as unknown) as { [Key in 'a' | 'b']: Percent; };
export async function load(task: Promise<number>) { return (await task) * 2 + (await (task)) as Percent }
fade("a", (n / 2)); fade('b', (loose)); over((n * 3), 'c');
export const parts: { 'level': Percent, list: Percent[] } = { 'level': (n + 1), list: [(n), (loose)] };
export const result = (k: number): Percent => ((k + 1));
export function give(k: number): Percent { return (
  k - 1
) }
export const view = <p level={(n * 5)} title='x' />;
export class Player { 'level': Percent = 5; raise() { (this.level) += (n); this['level']++ } }
${cast('long', `(${Array.from({ length: 40 }, (_, index) => `n * ${index}`).join(' + ')})`)}
// ts-subrange-expect-error: not needed
export const fine = 5 as Percent;
// ts-subrange-expect-error
export const other = 5 as Percent;
`;

const STYLES = [
  {
    printWidth: 200,
    singleQuote: true,
    jsxSingleQuote: true,
    trailingComma: 'none',
    quoteProps: 'preserve',
  },
  {
    printWidth: 30,
    semi: false,
    arrowParens: 'avoid',
    useTabs: true,
    endOfLine: 'crlf',
    quoteProps: 'consistent',
    bracketSpacing: false,
  },
] as const;

test('every compiler writes the same baseline for every layout of the code', async () => {
  const layouts = [untidy];
  for (const style of STYLES) layouts.push(await format(untidy, { filepath: 'a.tsx', ...style }));
  const written = testedVersions.flatMap((version) =>
    layouts.map((text) => {
      using project = createProject(version, { 'a.tsx': text }, { jsx: 'preserve' });
      const { baselined } = project.check('--update-baseline', '--claims-only');
      expect(baselined).toBeGreaterThan(28);
      return project.read(NAME);
    }),
  );
  for (const text of written) expect(text).toBe(written[0]);
  expect(await format(written[0], { filepath: NAME })).toBe(written[0]);
  await expect(written[0]).toMatchFileSnapshot('snapshots/baseline-spellings.txt');
});

test('the baseline of the samples outlasts a formatter and a change of compiler', async () => {
  // A directive speaks of a line, so a formatter can part it from its claim.
  const files = Object.entries(sampleFiles).filter(([, text]) => !text.includes('-expect-error'));
  using first = createProject('7', Object.fromEntries(files));
  const { baselined } = first.check('--update-baseline', '--claims-only');
  expect(baselined).toBeGreaterThan(200);
  using second = createProject('5.9', { [NAME]: first.read(NAME) });
  for (const [filepath, text] of files)
    writeFiles(second.cwd, {
      [filepath]: await format(text, { filepath, ...STYLES[1], semi: true }),
    });
  const { errors, warnings } = second.check('--claims-only');
  // The compilers themselves narrow differently in loops.
  const changed = [...errors, ...warnings].filter(
    (each) => !JSON.stringify(each).includes('SR1004'),
  );
  expect(changed).toEqual([]);
});

describe('what an entry passes', () => {
  function after(before, now, ...flags) {
    using project = createProject('7', { 'a.ts': header + before });
    project.check('--update-baseline', ...flags);
    writeFiles(project.cwd, { 'a.ts': header + now });
    const { errors, warnings } = project.check();
    return [...errors, ...warnings].map(({ code, line }) => (code === 'SR1020' ? 'unused' : line));
  }
  const mended = cast('f', '(n >>> 0) % 100').replace('=> ', '=> (').replace(' as', ') as');
  const tick = (type) => `export function tick(count: ${type}) { count++; return count; }`;

  test.each([
    ['the code in a renamed function', cast('f'), cast('g'), []],
    ['not a copy above it', cast('f'), cast('g') + cast('f'), [2]],
    ['one of two copies after a renaming', cast('f'), cast('g') + cast('h'), [3]],
    ['not a copy elsewhere, once its own is mended', cast('f'), mended + cast('g'), [3, 'unused']],
    ['not other parentheses', cast('f', '((n + 1) * 2)'), cast('f', '(n + 1 * 2)'), [2, 'unused']],
    [
      'not another end of a long text',
      cast('f', `(${'n + '.repeat(50)}1)`),
      cast('f', `(${'n + '.repeat(50)}2)`),
      [2, 'unused'],
    ],
  ])('%s', (_, before, now, expected) => expect(after(before, now)).toEqual(expected));

  test('not a graver finding than its own', () => {
    expect(after(tick('NonNegativeInt'), tick('Percent'), '--strict')).toEqual([2]);
  });
});

test('under strict, an entry passes a warning and what is counted apart, and must be needed', () => {
  const warned = `const mean = <T extends number>(a: T, b: T) => ((a + b) / 2) as T;
export const blend = (a: NonNegativeInt) => mean(a, a);\n`;
  const apart = 'export function tick(count: NonNegativeInt) { count++; return count; }\n';
  using project = createProject('7', { 'a.ts': header + warned + apart });
  const strictly = () => project.check('--strict').errors.map(({ code }) => code);
  project.check('--update-baseline');
  expect(strictly()).toContain('SR1002');
  expect(strictly()).not.toContain('SR1008');

  project.check('--update-baseline', '--strict');
  const text = project.read(NAME);
  expect(project.check('--update-baseline')).toMatchObject({ errors: [], warnings: [] });
  expect([project.read(NAME), strictly()]).toEqual([text, []]);

  writeFiles(project.cwd, { 'a.ts': header + warned });
  expect([project.check().warnings, strictly()]).toEqual([[], ['SR1020']]);
});

test("the compiler's other errors are never recorded", () => {
  using project = createProject('7', {
    'a.ts': `${header}${cast('f')}export const s: string = 5;`,
  });
  expect(project.run(['check', '--update-baseline'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /TS2322[^]*now holds 1 finding\.\nThe errors above are not about ranges/,
    ),
  });
  expect(places(project.check().errors)).toEqual(['a.ts:3 TS2322']);
});

test('a run on some files leaves the entries of the others alone', () => {
  const names = ['a.ts', 'b.ts', 'c.ts'];
  using project = createProject(
    '7',
    Object.fromEntries(names.map((name) => [name, header + cast('f')])),
  );
  project.check('--update-baseline');
  writeFiles(project.cwd, { 'a.ts': header + cast('f', '-n'), 'b.ts': '' });
  rmSync(join(project.cwd, 'c.ts'));
  expect(project.check('a.ts').warnings).toHaveLength(1);
  project.check('--update-baseline', 'a.ts');
  expect(filesOf(project)).toMatchObject({
    'a.ts': [{ text: '-n as Percent' }],
    'b.ts': [{ text: 'n as Percent' }],
    'c.ts': [{ text: 'n as Percent' }],
  });
  expect(project.check().warnings).toHaveLength(2);
});

test.each(testedVersions)(
  'on %s, each project has the baseline beside its own tsconfig',
  (version) => {
    const part = (fields) => config(fields, { composite: true, noEmit: false, outDir: 'out' });
    using project = createProject(version, {
      'tsconfig.json': JSON.stringify({
        files: [],
        references: ['app/tsconfig.json', 'app/tsconfig.test.json', 'clean'].map((path) => ({
          path,
        })),
      }),
      'core/tsconfig.json': part({}),
      'core/é.ts': header + cast('f'),
      'app/tsconfig.json': part({ files: ['main.ts'], references: [{ path: '../core' }] }),
      'app/tsconfig.test.json': part({
        files: ['main.ts', 'test.ts'],
        references: [{ path: '../core' }],
      }),
      'app/main.ts': `${header}import '../core/é.js';\n${cast('f')}`,
      'app/test.ts': header + cast('f'),
      'clean/tsconfig.json': part({}),
      'clean/a.ts': '',
    });
    expect(project.check('--update-baseline').baselines).toEqual([
      { file: `core/${NAME}`, findings: 1 },
      { file: `app/${NAME}`, findings: 2 },
    ]);
    expect(existsSync(join(project.cwd, NAME))).toBe(false);
    const clean = (baselined) => ({ errors: [], warnings: [], baselined });
    expect(project.check()).toMatchObject(clean(3));
    expect(project.check('-p', 'app', '--update-baseline')).toMatchObject(clean(2));
    expect(Object.keys(filesOf(project, `app/${NAME}`))).toEqual(['main.ts', 'test.ts']);

    // As Windows and macOS might have written the path.
    const respelled = project.read(`core/${NAME}`).replace('é.ts', '.\\\\e\u0301.ts');
    writeFiles(project.cwd, { [`core/${NAME}`]: respelled });
    expect(project.check('-p', 'core')).toMatchObject(clean(1));
  },
);

test('an update keeps the line ends of the file, and its layout if no entry changes', () => {
  using project = createProject('7', { 'a.ts': header + cast('f') });
  project.check('--update-baseline');
  const restyled = `\uFEFF${project.read(NAME).replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`;
  writeFiles(project.cwd, { [NAME]: restyled });
  project.check('--update-baseline');
  expect(project.read(NAME)).toBe(restyled);
  writeFiles(project.cwd, { 'a.ts': '' });
  project.check('--update-baseline');
  expect(project.read(NAME)).toBe('{\r\n  "version": 1,\r\n  "files": {}\r\n}\r\n');
});

test('a damaged baseline stops a check, and only a whole update replaces it', () => {
  using project = createProject('7', { 'a.ts': header + cast('f'), [NAME]: '{\n<<<<<<< HEAD\n' });
  const refusal = { status: 2, stdout: '', stderr: expect.stringContaining('merge conflict') };
  expect(project.run(['check'])).toEqual(refusal);
  expect(project.run(['check', '--update-baseline', 'a.ts'])).toEqual(refusal);
  expect(project.check('--update-baseline').baselined).toBe(1);
  expect(project.run(['check']).status).toBe(0);

  const saved = (encoding) => {
    const text = project.read(NAME).replace('"f"', '"é"');
    return Buffer.from(encoding === 'utf16le' ? `\uFEFF${text}` : text, encoding);
  };
  const [wide, legacy] = ['utf16le', 'latin1'].map(saved);
  writeFiles(project.cwd, { [NAME]: wide });
  expect(project.check()).toMatchObject({ baselined: 1, errors: [] });
  writeFiles(project.cwd, { [NAME]: legacy });
  expect(project.run(['check']).stderr).toContain('it is not valid UTF-8');

  const later = '{ "version": 2, "entries": [] }';
  writeFiles(project.cwd, { [NAME]: later });
  expect(project.run(['check', '--update-baseline']).stderr).toContain('install a later one');
  expect(project.read(NAME)).toBe(later);
});
