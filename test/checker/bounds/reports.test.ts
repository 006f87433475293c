// The words, the levels and the inputs of findings about named bounds, and what `--fix` makes of them.
import { beforeAll, describe, expect, test } from 'vitest';
import { isFullRun, testedVersions } from '../../../scripts/lib/compilers.js';
import { expectFixed, unfixed } from '../cli/marked.js';
import { createProject } from '../project.js';

const SHARE = `import type { Index, InRange, IntInRange, NonNegativeInt, Percent, PositiveInt } from 'ts-subrange';
export const share = (done: IntInRange<0, typeof total>, total: PositiveInt) => ((done / total) * 100) as Percent;`;

const LINES = {
  constants: `share(5, 4);`,
  inputs: `export const report = (sent: NonNegativeInt, count: PositiveInt) => share(sent, count);`,
  handover: `export const plain: (a: NonNegativeInt, b: PositiveInt) => Percent = share;`,
  declarations: `declare function item(list: string[], at: Index<typeof list>): string; declare function tick(): void;`,
  index: `export const late = (list: string[], at: Index<typeof list>) => (tick(), item(list, at));`,
  unkept: `export interface Mutable { total: PositiveInt; done: IntInRange<0, Mutable['total']> }`,
  extreme: `export const next = (low: InRange<0, 1e300>): InRange<typeof low, 1e301, '(]'> => (low + 1) as InRange<1, 1e301>;`,
  parameters: `export const left = (done: IntInRange<0, typeof total>, total: PositiveInt) => (total - done) as PositiveInt;`,
  fields: `export const todo = (p: Progress) => (p.total - p.done) as PositiveInt;`,
  results: `export const rest = (total: PositiveInt) => (total - pick(total)) as PositiveInt;`,
  types: `interface Progress { readonly total: PositiveInt; readonly done: IntInRange<0, Progress['total']> }`,
  callee: `declare function pick(total: PositiveInt): IntInRange<0, typeof total>;`,
};

describe.each(testedVersions)('TypeScript %s', (version) => {
  let report;
  const at = (name) => {
    const line = Object.keys(LINES).indexOf(name) + 3;
    const found = ['errors', 'warnings'].flatMap((level) =>
      report[level].filter((each) => each.line === line).map((each) => ({ ...each, level })),
    );
    expect(found).toHaveLength(1);
    return found[0];
  };

  beforeAll(() => {
    using project = createProject(version, { 'a.ts': [SHARE, ...Object.values(LINES)].join('\n') });
    report = project.check();
  });

  test('a bound that breaks is an error, in the words of its names', () => {
    expect(at('constants')).toMatchObject({
      level: 'errors',
      code: 'SR1010',
      verdict: 'breaks',
      inputs: { done: '5', total: '4' },
      message: expect.stringMatching(
        /^this breaks: with done = 5 and total = 4, done is above total\.\n/,
      ),
    });
    expect(at('inputs')).toMatchObject({
      level: 'errors',
      inputs: { sent: '2', count: '1' },
      needed: 'at most total',
      message:
        'this breaks: with sent = 2 and count = 1, done is 2, which is above total = 1.\n' +
        '  done must be at most total. Test sent <= count first, or declare sent with that bound.',
    });
  });

  test('a typeof bound is a warning if it is not proved, breaks at no everyday size, or cannot be kept', () => {
    expect(at('handover')).toMatchObject({
      level: 'warnings',
      code: 'SR1010',
      verdict: 'unproved',
    });
    expect(at('extreme')).toMatchObject({ level: 'warnings', code: 'SR1010', verdict: 'breaks' });
    expect(at('unkept')).toMatchObject({ level: 'warnings', code: 'SR1011' });
  });

  test('an Index that is not proved is an error, which says what may shorten the array', () => {
    expect(at('index')).toMatchObject({ level: 'errors', code: 'SR1010', verdict: 'unproved' });
    expect(at('index').message).toContain('tick() may shorten the array');
  });

  // Without their bounds, the plainest inputs would be other ones, or make the difference negative.
  test.each([
    ['parameters', { done: '1', total: '1' }],
    ['fields', { 'p.done': '1', 'p.total': '1' }],
    ['results', { total: '1', 'pick(total)': '1' }],
  ])('the inputs for any claim keep to the bounds of %s', (name, inputs) => {
    expect(at(name)).toMatchObject({ code: 'SR1001', inputs, witness: '0' });
  });

  test.runIf(isFullRun)('--fix casts to the range alone, and leaves the bound to be proved', () => {
    const files = {
      'a.ts': `${SHARE}
        export const fits = (done: IntInRange<0, typeof total>, total: PositiveInt) => share(‹(›Math.min(done, 3) + 0‹) as NonNegativeInt›, 3);
        export const breaks = (done: IntInRange<0, 9>, total: PositiveInt) => share(‹(›done + 1‹) as NonNegativeInt›, total);`,
    };
    using project = createProject(version, unfixed(files));
    const { errors, warnings } = expectFixed(project, files);
    expect([...errors, ...warnings]).toMatchObject([
      { line: 4, code: 'SR1010', verdict: 'breaks' },
    ]);
  });
});
