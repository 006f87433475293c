// No shortcut of the checker changes a finding.
import { afterAll, describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { ALL_SHORTCUTS } from '../../../src/checker/compiler/shortcuts.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { createProject } from '../project.js';
import { sampleFiles } from '../samples/index.js';
import { writeBatch } from './batch.js';
import { generatePrograms } from './generate.js';

const names = Object.keys(ALL_SHORTCUTS);
/** All at once on each compiler, and one by one on the newest, which alone uses them all. */
const turnedOff = (version) =>
  rounds(
    [names],
    [names, ...(version === testedVersions.at(-1) ? names.map((name) => [name]) : [])],
  );

const withoutRanges = `type Die = 1 | 2 | 3 | 4 | 5 | 6;
export const roll = (n: number, loose: any, die: Die): Die[] => [n as Die, loose, die++ as Die];`;

/** A thorough look may prove an implicit claim that a quick one only counts apart. */
const withoutCounts = (result) => ({
  ...result,
  stdout: result.stdout.replace(/ Implicit claims:.*/, ''),
});

const projects = {
  'generated programs': (version) => writeBatch(version, generatePrograms(seed, rounds(12, 120))),
  ...rounds(
    {},
    {
      samples: (version) => createProject(version, sampleFiles),
      'a program without ranges': (version) => createProject(version, { 'a.ts': withoutRanges }),
    },
  ),
};

describe.each(testedVersions)('on TypeScript %s', (version) => {
  describe.each(Object.keys(projects))('%s', (name) => {
    const project = projects[name](version);
    afterAll(project[Symbol.dispose]);
    const report = (off) => {
      const shortcuts = {
        ...ALL_SHORTCUTS,
        ...Object.fromEntries(off.map((each) => [each, false])),
      };
      const result = project.run(['check'], { shortcuts });
      // What the compiler narrows a variable to in a loop depends on the order in which it is asked.
      return { ...result, stdout: result.stdout.replace(/(the compiler takes it for).*/g, '$1') };
    };
    let usual;

    test.each(turnedOff(version).map((off) => ({ off })))(
      'the report is the same without $off',
      ({ off }) => {
        usual ??= report([]);
        expect(usual.stdout).toMatch(/files? checked/);
        const comparable = off.includes('quickCounts') ? withoutCounts : (result) => result;
        expect(comparable(report(off))).toEqual(comparable(usual));
      },
    );
  });
});
