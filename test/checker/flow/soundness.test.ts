// Runs generated programs, and holds every value that they compute against the analysis.
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { claimsIn } from '../../../src/checker/claims/find.js';
import { loadCompiler } from '../../../src/checker/compiler/load.js';
import { Program } from '../../../src/checker/compiler/program.js';
import { nodeAt } from '../../../src/checker/compiler/syntax.js';
import { Analysis, valueSeen } from '../../../src/checker/flow/analysis.js';
import { valueByParts } from '../../../src/checker/flow/splitting.js';
import { describe } from '../../../src/checker/values/describe.js';
import { ANY_NUMBER, boundsOf, isWithin, joinAll } from '../../../src/checker/values/value.js';
import * as lib from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { createProject } from '../project.js';
import { holds } from '../values/samples.js';
import { createRandom, generateProgram, ranges, render } from './generate.js';

const BATCHES = rounds(1, 40);
const PROGRAMS_IN_BATCH = rounds(40, 250);
const RUNS = 24;
const MAX_ROUNDS = 200;

/** What the checker says of each mark: its values by both efforts, or whether its claim is proved. */
function analyse(version, { analysed, marks }) {
  using project = createProject(version, { 'programs.ts': analysed });
  const compiler = loadCompiler(project.cwd);
  try {
    const opened = compiler.open(join(project.cwd, 'tsconfig.json'));
    expect(
      opened.syntaxErrors().map(({ start }) => analysed.slice(start - 60, start + 20)),
    ).toEqual([]);
    const program = new Program(opened.backend);
    const analysis = new Analysis(program);
    const file = program.file(join(project.cwd, 'programs.ts'));
    const claims = claimsIn(analysis, file).filter(({ kind }) => kind !== 'narrowing');
    const proved = new Map(claims.map(({ node, failure }) => [node.start, !failure]));
    return marks.map(({ position, range }) => {
      const node = nodeAt(file, position - 1).get('expression');
      if (range) return { node, range, isProved: proved.get(position) };
      const values = [false, true].flatMap((isThorough) => {
        const observations = analysis.observationsOf(node, 'value', isThorough);
        return observations ? joinAll(observations.map(valueSeen)) : [];
      });
      // Cutting the inputs into parts is asked for by a claim. Here any part will do once it is narrow.
      const [only, ...others] = analysis.observationsOf(node, 'value', true) ?? [];
      const isNarrow = (value) => !(boundsOf(value)?.max - boundsOf(value)?.min > 20);
      const isTried = only && others.length === 0 && position % 8 === 0;
      const byParts = isTried && valueByParts(only.state.knowledge, only.term, isNarrow);
      return { node, values: byParts ? [...values, byParts] : values, source: node.source };
    });
  } finally {
    compiler.close();
  }
}

/** Runs each program many times. A run ends at its first broken claim, which must not be a proved one. */
function execute(programs, runnable, verdicts, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const faults = [];
  const seen = new Set();
  let [roundsLeft, pending, current] = [0, [], ''];
  const stop = () => {
    roundsLeft = -1;
    throw new Error('stopped');
  };
  const globals = {
    lib,
    coin: () => random() < 0.5,
    random,
    risky() {
      if (random() < 0.4) throw new Error('risky');
    },
    meddle: (box) => (box.x = pick(ranges.number.tries)),
    run: (action) => action(),
    later: (action) => pending.push(action),
    tick: () => roundsLeft-- > 0 || stop(),
    see(index, value) {
      if (roundsLeft < 0) stop();
      const { range, isProved, values, source } = verdicts[index];
      seen.add(verdicts[index]);
      if (range && ranges[range].has(value)) return value;
      if (range && isProved !== false)
        faults.push(`${current}: claim ${index} passes ${value} for ${range}`);
      if (range) stop();
      const missed = values.find((each) => !holds(each, value));
      if (missed)
        faults.push(
          `${current}: ${source} is ${Object.is(value, -0) ? '-0' : value}, not ${describe(missed)}`,
        );
      return value;
    },
  };
  const names = programs.map(({ name }) => name);
  const functions = runInNewContext(
    `'use strict'; Math.random = random; ${runnable}; [${names}]`,
    globals,
  );
  programs.forEach(({ name, types, text }, index) => {
    for (let run = 0; run < RUNS && faults.length === 0; run++) {
      const numbers = types.map((type) => {
        const drawn = pick([
          random(),
          random() * 100,
          Math.floor(random() * 12),
          random() * 20 - 10,
        ]);
        return random() < 0.4 && ranges[type].has(drawn) ? drawn : pick(ranges[type].tries);
      });
      const box = () => ({ x: pick(numbers), y: pick(ranges.number.tries) });
      const one = box();
      [roundsLeft, current] = [MAX_ROUNDS, `${name}(${numbers})`];
      pending = [() => functions[index](...numbers, one, random() < 0.5 ? one : box())];
      for (const action of pending) {
        try {
          if (roundsLeft-- > 0) action();
        } catch (error) {
          // The programs throw on purpose, and so does the package on what is out of range.
          if (!/^(Error|RangeError|OutOfRangeError)$/.test(error.name)) throw error;
        }
      }
      if (faults.length > 0) faults.push(text);
    }
  });
  return { faults, seen: [...seen] };
}

test.each(Array.from({ length: BATCHES }, (_, batch) => batch))(
  'every value of a run lies in the range that the analysis gave, batch %i',
  (batch) => {
    const random = createRandom(seed + batch);
    const programs = Array.from({ length: PROGRAMS_IN_BATCH }, (_, index) =>
      generateProgram(random, `main${index}`),
    );
    const rendered = render(programs);
    const verdicts = analyse(testedVersions[batch % testedVersions.length], rendered);
    const { faults, seen } = execute(programs, rendered.runnable, verdicts, random);
    if (faults.length > 0)
      expect.fail(
        `${faults[0]}\n${faults.at(-1).replace(/[«»⟳]|‹.*?›/g, (mark) => ({ '«': '(', '»': ')' })[mark] ?? '')}`,
      );

    // An analysis that knew nothing would pass too.
    const probes = seen.filter(({ values }) => values);
    const informed = probes.filter(({ values: [value] }) => value && !isWithin(ANY_NUMBER, value));
    expect(probes.length).toBeGreaterThan(20 * PROGRAMS_IN_BATCH);
    expect(informed.length / probes.length).toBeGreaterThan(0.5);
    expect(seen.filter(({ isProved }) => isProved).length).toBeGreaterThan(0);
    expect(seen.filter(({ isProved }) => isProved === false).length).toBeGreaterThan(0);
  },
);
