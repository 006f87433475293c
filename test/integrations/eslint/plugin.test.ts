import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import { afterAll, expect, test, vi } from 'vitest';
import { isFullRun, root } from '../../../scripts/lib/compilers.js';
import plugin from '../../../src/integrations/eslint/index.js';
import { createProject } from '../../checker/project.js';
import { lineOf, markedFiles, markedLines, sampleFiles } from '../../checker/samples/index.js';
import { lint } from './lint.js';

const project = createProject('7', {
  ...sampleFiles,
  'messages.ts': `import type { Die, Game } from './shared.js';
    declare const game: Game, data: unknown, loose: any, port: import('ts-subrange').Port;
    game.die += 1;
    7 as Die;
    data as { games: Game[] };
    game.die = loose;
    (x: number) => (x === port ? [x] : []);
    game.health = game.health * 2;
    // ts-subrange-expect-error: nothing is wrong here
    if (game.die < 6) game.die++;`,
  'fixes.ts': `import type { Percent, UnitInterval } from 'ts-subrange';
export const opacity: UnitInterval = 0.123;
export const toUnit = (level: Percent): UnitInterval => level / 100;
export const tooMuch = (level: Percent): Percent => level * 2;
`,
  'ends.ts': `import type { NonNegativeInt, Positive } from 'ts-subrange';
export function tick(count: NonNegativeInt) { count++; return count; }
export const half = (p: Positive) => (p / 2) as Positive;
export const root = (p: Positive) => Math.sqrt(p) as Positive;
export const delay = (attempts: NonNegativeInt) => (3 ** attempts) as NonNegativeInt;
// ts-subrange-expect-error: no lens is that small
export const third = (p: Positive) => (p / 3) as Positive;
`,
  'levels.ts': `import type { IntInRange, Loose, NonNegativeInt, Percent, PositiveInt } from 'ts-subrange';
declare function share(done: IntInRange<0, typeof total>, total: PositiveInt): void;
share(5, 4);
export const plain: (a: NonNegativeInt, b: PositiveInt) => void = share;
export interface Mutable { total: PositiveInt; done: IntInRange<0, Mutable['total']> }
export const level: Loose<Percent> = 500;
export const rule = '-'.repeat(-1);`,
  'barrel.ts': `export * from 'ts-subrange';`,
  'through-barrel.ts': `import type { Port } from './barrel.js';\nexport const port = -1 as Port;`,
  'plain.js': 'let x = 1; x++;',
  'plain.ts': 'export let x = 1; x++;',
});
afterAll(project[Symbol.dispose]);

const RULES = {
  SR1001: 'no-unchecked-cast 2',
  SR1002: 'no-unchecked-update 2',
  SR1003: 'no-unchecked-cast 2',
  SR1004: 'no-unsound-narrowing 2',
  SR1007: 'no-widened-write 1',
  SR1008: 'no-generic-cast 1',
  SR1009: 'no-unchecked-cast 2',
};

test.runIf(isFullRun).each(markedFiles)(
  '%s: the marked lines are reported, and no others',
  async (file) => {
    // The marks are for claims about ranges.
    const rules = {
      'ts-subrange/no-overflow': 'error',
      'ts-subrange/no-broken-implicit-claim': 'off',
    };
    const { messages } = await lint(project.cwd, file, { rules });
    const isSure = (line) => !line.endsWith('// ?');
    const sure = messages.filter(({ line }) => isSure(lineOf(file, line)));
    expect(sure.map(({ line }) => lineOf(file, line))).toEqual(markedLines(file).filter(isSure));
    const recommended = sure.filter(({ ruleId }) => !(ruleId in rules));
    expect(recommended.length).toBeGreaterThan(0.8 * sure.length);
    for (const { ruleId, severity, line } of recommended)
      expect(`${ruleId} ${severity}`).toBe(`ts-subrange/${RULES[lineOf(file, line).slice(-6)]}`);
  },
);

test('each rule reports what the command does, in its words', async () => {
  const { messages } = await lint(project.cwd, 'messages.ts');
  const { errors } = project.check('--strict', 'messages.ts');
  const brief = ({ line, column, endColumn, message }) => [
    line,
    column,
    endColumn,
    message.replace(/\n */g, ' '),
  ];
  expect(messages.map(brief)).toEqual(errors.map(brief));
  expect(messages.map(({ ruleId, message }) => `${ruleId} ${message}`)).toEqual([
    expect.stringMatching(
      /no-unchecked-update (this breaks|not proved): .*game\.die \+ 1 .* Die\./,
    ),
    expect.stringMatching(/no-unchecked-cast this breaks: 7 is no Die\./),
    expect.stringMatching(/no-unchecked-cast not proved: data\.games\[i\]\.die may be anything/),
    expect.stringMatching(/no-unchecked-cast not proved: loose may be anything/),
    expect.stringMatching(/no-unsound-narrowing this breaks: with x = 256 and port = 256,/),
    expect.stringMatching(
      /explain-range-error (this breaks|not proved): .*game\.health.* Percent\./,
    ),
    expect.stringMatching(/no-unused-directive Unused ts-subrange-expect-error/),
  ]);
});

test('only no-overflow, which is not recommended, reports what is counted apart', async () => {
  const reported = async (rules) => {
    const { messages } = await lint(project.cwd, 'ends.ts', { rules });
    return messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
  };
  expect(await reported({})).toEqual(['5 ts-subrange/no-unchecked-cast']);
  expect(await reported({ 'ts-subrange/no-overflow': 'error' })).toEqual([
    '2 ts-subrange/no-overflow',
    '3 ts-subrange/no-overflow',
    '5 ts-subrange/no-unchecked-cast',
  ]);
});

test('named bounds, Loose and implicit claims have the levels that the command gives them', async () => {
  const { messages } = await lint(project.cwd, 'levels.ts');
  expect(messages.map(({ line, ruleId, severity }) => `${line} ${ruleId} ${severity}`)).toEqual([
    '3 ts-subrange/no-unchecked-cast 2',
    '4 ts-subrange/no-unproved-bound 1',
    '5 ts-subrange/no-unproved-bound 1',
    '6 ts-subrange/no-unchecked-cast 2',
    '7 ts-subrange/no-broken-implicit-claim 1',
  ]);
});

const SECTIONS = {
  'explain-range-error': 'Compiler errors',
  'no-broken-implicit-claim': 'Implicit claims',
  'no-generic-cast': 'SR1008',
  'no-overflow': 'The ends of the number format',
  'no-unchecked-cast': 'SR1001',
  'no-unchecked-update': 'SR1002',
  'no-unproved-bound': 'SR1010',
  'no-unsound-narrowing': 'SR1004',
  'no-unused-directive': 'SR1006',
  'no-widened-write': 'SR1007',
};

test.each(Object.keys(plugin.rules))('%s links to its section of the page on the codes', (name) => {
  const url = new URL(plugin.rules[name].meta.docs.url);
  expect(fileURLToPath(url)).toBe(join(root, 'docs/codes.md'));
  expect(url.hash).toBe(`#${SECTIONS[name].toLowerCase().replaceAll(' ', '-')}`);
  expect(readFileSync(url, 'utf8').split(/\r?\n/)).toContain(`## ${SECTIONS[name]}`);
});

test('a range that comes through a barrel is checked', async () => {
  const { messages } = await lint(project.cwd, 'through-barrel.ts');
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['ts-subrange/no-unchecked-cast']);
});

test('a value that fits is fixed with lit or a cast, and one that does not is left', async () => {
  const { output, messages } = await lint(project.cwd, 'fixes.ts', { fix: true });
  expect(output).toBe(`import type { Percent, UnitInterval } from 'ts-subrange';
import { lit } from 'ts-subrange';
export const opacity: UnitInterval = lit(0.123);
export const toUnit = (level: Percent): UnitInterval => (level / 100) as UnitInterval;
export const tooMuch = (level: Percent): Percent => level * 2;
`);
  expect(messages.map(({ line, fix }) => [line, fix])).toEqual([[5, undefined]]);
});

test('a missing type-information set-up is a clear error', async () => {
  for (const config of [{}, { languageOptions: { parser: tseslint.parser } }]) {
    await expect(lint(project.cwd, 'plain.ts', { config })).rejects.toThrow(
      /needs type information.*plain\.ts.*projectService/,
    );
  }
});

test('a compiler that the rules cannot use is named', async () => {
  vi.resetModules();
  vi.doMock('typescript', () => ({ default: { version: '5.8.3' } }));
  const { sessionOf } = await import('../../../src/integrations/eslint/session.js');
  vi.doUnmock('typescript');
  const parserServices = { program: {}, esTreeNodeToTSNodeMap: new Map() };
  expect(() => sessionOf({ filename: 'a.ts', sourceCode: { parserServices } })).toThrow(
    'ts-subrange/eslint runs on TypeScript 5.9 and 6, and found 5.8.3.',
  );
});

test('the recommended config leaves JavaScript alone and allows registering the plugin again', async () => {
  const config = { plugins: { 'ts-subrange': plugin } };
  expect((await lint(project.cwd, 'plain.js', { config })).messages).toEqual([]);
});
