import { describe, expect, test } from 'vitest';
import { isFullRun, strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const warned = `import type { Percent, Uint8 } from 'ts-subrange';
const double = (xs: number[]) => { xs[0] *= 2; };
export const louder = (levels: Percent[]) => double(levels);
const mean = <T extends number>(a: T, b: T) => ((a + b) / 2) as T;
export const blend = (a: Uint8, b: Uint8) => mean(a, b);
// ts-subrange-expect-error: no longer needed
export const half = 50 as Percent;
// ts-subrange-expect-error: both are even
export const even = (a: Uint8, b: Uint8) => mean(a, b);
`;

const config = (fields) => JSON.stringify({ compilerOptions: strictOptions, ...fields });
const codes = (findings) => findings.map(({ line, code }) => `${line} ${code}`);
const ALL = ['3 SR1007', '5 SR1008', '6 SR1006'];

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('a warning leaves the exit status alone, and --strict makes it an error', async () => {
    using project = createProject(version, { 'a.ts': warned });
    const { status, stdout } = project.run(['check']);
    expect(status).toBe(0);
    await expect(stdout).toMatchFileSnapshot('snapshots/warnings.txt');
    expect(project.run(['check', '--strict'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('(3,53): error SR1007'),
    });
  });

  test('the tsconfig key is inherited through extends, and can be turned off again', () => {
    using project = createProject(version, {
      'a.ts': warned,
      'node_modules/house/package.json': '{ "name": "house" }',
      'node_modules/house/tsconfig.json': '{ "ts-subrange": { "strict": true } /* for all */ }',
      'base.json': '{ "extends": "house" }',
      'tsconfig.json': config({ extends: ['./base'] }),
      'lax.json': config({ extends: './base.json', 'ts-subrange': { strict: false } }),
    });
    const [strict, lax] = [project.check(), project.check('-p', 'lax.json')];
    expect([codes(strict.errors), strict.warnings]).toEqual([['2 SR2003', ...ALL], []]);
    expect([lax.errors, codes(lax.warnings)]).toEqual([[], ALL]);
  });

  test.runIf(isFullRun)('implicit claims are counted on their own', () => {
    const source = `export const last = (xs: number[]) => xs[xs.length - 1];
export const rule = (n: number) => '-'.repeat(n & 7);`;
    using project = createProject(version, { 'a.ts': source });
    expect(project.check()).toMatchObject({
      proved: 0,
      countedApart: 0,
      implicit: { proved: 1, countedApart: 1 },
    });
  });

  test.each([
    [true, /"ts-subrange" must be an object .* not true/],
    [{ strict: 'yes' }, /must be true or false, not "yes"/],
    [{ strickt: true }, /has no setting "strickt"/],
  ])('the setting %j is refused', (settings, message) => {
    using project = createProject(version, {
      'a.ts': '',
      'tsconfig.json': config({ 'ts-subrange': settings }),
    });
    expect(project.run(['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
