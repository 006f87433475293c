// Runs generated programs. None that `check` passes may put a value outside a range into its type.
import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { describeProgram, writeBatch } from './batch.js';
import { findBreaks } from './execute.js';
import { generatePrograms } from './generate.js';
import { hazards } from './hazards/index.js';
import { importStyles } from './imports.js';

const GROUPS = rounds(2, 6);
const PROGRAMS_IN_BATCH = rounds(36, 100);

// Some code makes the checker wary of a whole project, and so hides a false proof in another
// program: a getter with a computed name, or a global range. So each batch leaves much out.
const batches = testedVersions.flatMap((version) =>
  Array.from({ length: rounds(GROUPS, 2 * GROUPS) }, (_, at) => ({
    version,
    isStrict: at >= rounds(1, GROUPS),
    kinds: Object.keys(hazards).filter((_, kind) => kind % GROUPS === at % GROUPS),
    styles: Object.keys(importStyles).filter((style) => style !== 'global' || at % 2 === 1),
  })),
);

const sizeOf = ({ files }) => Object.values(files).join('').length;

function describeFalseProofs(programs) {
  const [smallest] = programs.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const kinds = programs.map(({ constructs }) => constructs.find((each) => /^unsafe/.test(each)));
  const heading = `${programs.length} programs pass, and break when run:`;
  const example = `In the smallest, ${smallest.broken}.\n${describeProgram(smallest)}`;
  return [heading, ...kinds.sort(), '', example].join('\n');
}

test.each(batches.map((batch, index) => ({ ...batch, index })))(
  'a program that passes keeps to its ranges, batch %# on TypeScript $version, strict: $isStrict',
  async ({ version, isStrict, kinds, styles, index }) => {
    const generated = generatePrograms(seed + index, PROGRAMS_IN_BATCH, { kinds, styles });
    using project = writeBatch(version, generated, { isStrict });
    const { errors, warnings, countedApart } = project.check();
    // A claim that is counted apart is not proved: it is held to everyday inputs, or is an error.
    if (isStrict) expect(countedApart).toBe(0);
    const findings = [...errors, ...warnings];
    expect(findings.filter(({ file }) => !/^p\d+\//.test(file))).toEqual([]);

    const breaks = await findBreaks(generated, seed + index, { isStrict });
    const programs = generated.map((program, at) => ({
      ...program,
      broken: breaks[at],
      found: findings.filter(({ file }) => file.startsWith(`${program.folder}/`)),
    }));
    const passed = programs.filter(({ found }) => found.length === 0);
    const broken = programs.filter(({ broken }) => broken);
    const refused = programs.filter(({ found }) => found.some(({ code }) => code.startsWith('TS')));

    // The programs must be what they are meant to be, and a checker that refuses all must fail.
    expect(broken.filter(({ unsafe }) => !unsafe).map(describeProgram)).toEqual([]);
    expect(refused.length, refused[0]?.found[0].message).toBeLessThan(0.06 * programs.length);
    expect(broken.length).toBeGreaterThan(0.2 * programs.length);
    expect(passed.length).toBeGreaterThan(0.15 * programs.length);

    const falseProofs = passed.filter(({ broken }) => broken);
    if (falseProofs.length > 0) expect.fail(describeFalseProofs(falseProofs));
  },
);
