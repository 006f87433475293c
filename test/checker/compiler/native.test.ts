import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { API } from 'typescript-7/sync';
import { afterAll, describe, expect, test } from 'vitest';
import { generateProject } from '../../../bench/checker-project.js';
import { root } from '../../../scripts/lib/compilers.js';
import { manifest } from '../../../scripts/lib/manifest.js';
import { whileWaiting } from '../../../src/checker/compiler/native-wait.js';
import { createProject } from '../project.js';

function roundTripsFor(modules) {
  using project = createProject(
    '7',
    generateProject({ modules, ordinaryParts: 1, claimsInEach: 5 }),
  );
  const { stdout } = spawnSync(
    process.execPath,
    [join(root, manifest.bin['ts-subrange']), 'check'],
    {
      cwd: project.cwd,
      env: { ...process.env, TS_API_TIMING_DIR: join(project.cwd, 'timing') },
      encoding: 'utf8',
    },
  );
  expect(stdout).toBe(`${5 * modules} claims proved, 0 errors.\n`);
  const [log] = readdirSync(join(project.cwd, 'timing'));
  return JSON.parse(project.read(`timing/${log}`)).timing.totals.requestCount;
}

test('one more file costs one round trip, for its tree', () => {
  expect(roundTripsFor(22) - roundTripsFor(2)).toBe(20);
});

describe('while the compiler is busy', () => {
  const project = createProject('7', { 'wrong.ts': 'export const text: string = 1;' });
  const session = new API({ cwd: project.cwd });
  const config = join(project.cwd, 'tsconfig.json');
  const { program } = session
    .createSnapshot({ openProjects: [config] })
    .getConfiguredProject(config);
  const codes = () => program.getSemanticDiagnostics().map(({ code }) => code);
  afterAll(() => {
    session.close();
    project[Symbol.dispose]();
  });

  test('work runs until its first question, and no answer goes astray', () => {
    const steps = [];
    const work = () => {
      steps.push('started');
      steps.push(program.getSyntacticDiagnostics());
    };
    expect(whileWaiting(session, codes, work)).toEqual([2322]);
    expect(steps).toEqual(['started']);
    expect(program.getSyntacticDiagnostics()).toEqual([]);
  });

  test('a fault of the work is thrown once the answer is read', () => {
    expect(() => whileWaiting(session, codes, () => BigInt(0.5))).toThrow(RangeError);
    expect(program.getSyntacticDiagnostics()).toEqual([]);
    expect(codes()).toEqual([2322]);
  });

  test('with an API that sends in another way, only the request is made', () => {
    expect(whileWaiting({}, codes, () => expect.unreachable())).toEqual([2322]);
  });
});
