// Runs generated programs, and tests each value that a place typed as the range holds.
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as lib from '../../../src/index.js';
import { createRandom } from '../flow/generate.js';
import { createProject } from '../project.js';
import { filesOf } from './batch.js';
import { ALIAS } from './imports.js';
import { withProbes } from './template.js';

const RUNS = 150;

const PRELUDE = `
  Math.random = random;
  Map.prototype.getOrInsertComputed ??= function (key, compute) {
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key);
  };`;

/** The main function of each program, with `globals` in reach. */
export function load(programs, globals) {
  const imports = programs.map(({ folder }) => `import ${folder} from './${folder}/main.js';`);
  const entry = `${imports.join('\n')}\nexport const mains = [${programs.map(({ folder }) => folder)}];`;
  using project = createProject(undefined, { ...filesOf(programs, withProbes), 'entry.ts': entry });
  const { outputFiles } = buildSync({
    absWorkingDir: project.cwd,
    entryPoints: ['entry.ts'],
    external: ['ts-subrange', ALIAS],
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'silent',
  });
  const context = { ...globals, module: {}, require: () => lib };
  runInNewContext(`'use strict'; ${PRELUDE}\n${outputFiles[0].text}`, context);
  return context.module.exports.mains;
}

/** Only a strict check answers for what fails at the ends of the number format alone. */
const isEveryday = (x) => !x || (Math.abs(x) >= 1e-6 && Math.abs(x) <= 1e6);

/** For each program, words on a run that left the range, or undefined if no run did. */
export async function findBreaks(programs, seed, { isStrict = false } = {}) {
  const random = createRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const usable = (numbers) => (isStrict ? numbers : numbers.filter(isEveryday));
  let seen = [];
  const mains = load(programs, { random, probe: (value) => (seen.push(value), value) });

  async function findBreak(main, { has, tries, outside, good, low, high }) {
    const inside = usable(tries);
    const any = usable([...inside, ...outside, good, low, high, NaN, Infinity, -7]);
    for (let run = 0; run < RUNS; run++) {
      const inputs = [pick(inside), pick(inside), pick(any), random() < 0.5];
      seen = [];
      try {
        await main(...inputs);
      } catch (error) {
        // The programs and the package throw on purpose at what is out of range.
        if (!/^(RangeError|OutOfRangeError)$/.test(error.name)) throw error;
      }
      const at = seen.findIndex((value) => typeof value !== 'number' || !has(value));
      if (at >= 0) return `main(${inputs.join(', ')}) puts ${inspect(seen[at])} in the range`;
    }
  }

  const breaks = [];
  for (const [at, { range }] of programs.entries()) breaks.push(await findBreak(mains[at], range));
  return breaks;
}
