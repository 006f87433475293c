// Runs generated programs. None that passes under strict may read past an end or break a named bound.
import { expect, test } from 'vitest';
import { testedVersions } from '../../../../scripts/lib/compilers.js';
import { seed } from '../../../support/seed.js';
import { describeProgram, writeBatch } from '../batch.js';
import { findBreaks } from './execute.js';
import { allSteps, generatePrograms } from './generate.js';

// A getter makes the checker wary of a whole project, so no batch has every step.
const GROUPS = 2;

const batches = testedVersions.flatMap((version) =>
  Array.from({ length: GROUPS }, (_, group) => ({ version, group })),
);

test.each(batches.map((batch, index) => ({ ...batch, index })))(
  'a program that passes keeps to its lists and its bounds, batch %# on TypeScript $version',
  async ({ version, group, index }) => {
    const steps = allSteps.filter((_, at) => at % GROUPS === group);
    const generated = generatePrograms(seed + index, steps);
    using project = writeBatch(version, generated, { isStrict: true });
    const { errors } = project.check();
    const breaks = await findBreaks(generated);
    const programs = generated.map((program, at) => ({
      ...program,
      broken: breaks[at],
      found: errors.filter(({ file }) => file.startsWith(`${program.folder}/`)),
    }));
    const [safe, unsafe] = [false, true].map((kind) =>
      programs.filter((each) => each.unsafe === kind),
    );
    const passes = ({ found }) => found.length === 0;
    const isRefused = ({ found }) => found.some(({ code }) => code.startsWith('TS'));

    const falseProofs = programs.filter((each) => each.broken && passes(each));
    expect(falseProofs.map((each) => `${each.broken}\n${describeProgram(each)}`)).toEqual([]);

    // The programs must be what they are meant to be, and a checker that refuses all must fail.
    expect(safe.filter(({ broken }) => broken).map(describeProgram)).toEqual([]);
    expect(programs.filter(isRefused).map(({ found }) => found[0].message)).toEqual([]);
    expect(unsafe.filter(({ broken }) => broken).length).toBeGreaterThan(0.6 * unsafe.length);
    expect(safe.filter(passes).length).toBeGreaterThan(0.6 * safe.length);
  },
);
