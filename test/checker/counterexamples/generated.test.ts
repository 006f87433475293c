// Searches generated programs, and really runs them: on each counterexample, and on inputs of their own.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import * as lib from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { createRandom, generateProgram, ranges, render } from '../flow/generate.js';
import { withFailedClaims } from './search.js';

const BATCHES = rounds(1, 4);
const PROGRAMS_IN_BATCH = rounds(4, 100);
const RUNS = 24;
const RANGES = Object.keys(ranges).filter((name) => name !== 'number');

/** Turns about five of a program's probes into claims. */
function withMoreClaims(program, random) {
  const share = 5 / program.text.split('«').length;
  const open = [];
  const text = program.text.replace(/[«»]/g, (mark) => {
    if (mark === '»') return open.pop() ? '»⟧' : mark;
    open.push(random() < share);
    return open.at(-1) ? `⟦${RANGES[Math.floor(random() * RANGES.length)]}|«` : mark;
  });
  return { ...program, text };
}

/** Gives a function that runs a program in a world, and tells the first claim that breaks. */
function load(programs, { runnable, marks }) {
  let [world, broken, roundsLeft, pending] = [undefined, undefined, 0, []];
  const stop = () => {
    roundsLeft = -1;
    throw new Error('stopped');
  };
  const globals = {
    lib,
    random: () => world.random(),
    coin: () => world.coin(),
    risky: () => world.risky(),
    meddle: (box) => world.meddle(box),
    run: (action) => action(),
    later: (action) => pending.push(action),
    tick: () => roundsLeft-- > 0 || stop(),
    see(index, value) {
      if (roundsLeft < 0) stop();
      const { range, position } = marks[index];
      if (!range || ranges[range].has(value)) return value;
      broken = { position, value };
      return stop();
    },
  };
  const entries = programs.map(
    ({ name }) =>
      `${name}: { main: ${name}, Helper: ${name}Helper, Test: ${name}Test, reset(to) { ${name}Total = to; } }`,
  );
  const loaded = runInNewContext(
    `'use strict'; Math.random = random; ${runnable}; ({ ${entries} })`,
    globals,
  );
  return (name, entry, given) => {
    [world, broken, roundsLeft] = [given, undefined, given.maxRounds];
    loaded[name].reset(given.total);
    pending = [() => loaded[name][entry](...given.args)];
    for (const action of pending) {
      try {
        if (roundsLeft-- > 0) action();
      } catch (error) {
        if (!/^(Error|RangeError|OutOfRangeError)$/.test(error.name)) throw error;
      }
    }
    return broken;
  };
}

function randomWorld({ types }, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const numbers = types.map((type) => {
    const drawn = pick([random(), random() * 100, Math.floor(random() * 12), random() * 20 - 10]);
    return random() < 0.4 && ranges[type].has(drawn) ? drawn : pick(ranges[type].tries);
  });
  const box = () => ({ x: pick(numbers), y: pick(ranges.number.tries) });
  const one = box();
  return {
    args: [...numbers, one, random() < 0.5 ? one : box()],
    total: 0,
    maxRounds: 200,
    random,
    coin: () => random() < 0.5,
    risky() {
      if (random() < 0.4) throw new Error('risky');
    },
    meddle: (box) => (box.x = pick(ranges.number.tries)),
  };
}

/** The world that a counterexample describes. An input that it leaves out has its plainest value. */
function worldOf({ name, types }, entry, { inputs }) {
  const texts = new Map(inputs.map(({ text, value }) => [text, value]));
  const number = (text, plainest = 0) => Number(texts.get(text) ?? plainest);
  const [one, other] = ['one', 'other'].map((box) => ({
    x: number(`${box}.x`),
    y: number(`${box}.y`),
  }));
  const counts = {};
  function call(text) {
    const key = (counts[text] = (counts[text] ?? 0) + 1) > 1 ? `${text} #${counts[text]}` : text;
    for (const [box, object] of Object.entries({ one, other })) {
      for (const field of ['x', 'y']) {
        const isRenewed = text === `meddle(${box})`;
        object[field] = number(`${box}.${field} after ${key}`, isRenewed ? 0 : object[field]);
      }
    }
    if (texts.get(key) === 'throw new Error()') throw new Error(text);
    return key;
  }
  const numbers = types.map((type, index) => number(`p${index}`, ranges[type].has(0) ? 0 : 1));
  expect(numbers.filter((each, index) => !ranges[types[index]].has(each))).toEqual([]);
  return {
    args: entry === 'main' ? [...numbers, one, other] : [number('a'), number('b')],
    total: number(`${name}Total`),
    maxRounds: 20_000,
    random: () => number(call('Math.random()')),
    coin: () => texts.get(call('coin()')) === 'true',
    risky: () => call('risky()'),
    meddle: () => call('meddle(one)'),
  };
}

const searchAll = (version, analysed) =>
  withFailedClaims(version, { 'main.ts': analysed }, (claims) =>
    claims
      .filter(({ kind }) => kind !== 'narrowing')
      .map(({ start, search }) => {
        const found = search();
        const inputs = found?.inputs.map(({ text, value }) => ({ text, value }));
        return { start, found: found && { inputs, value: found.value } };
      }),
  );

function generate(batch) {
  const random = createRandom(seed + batch);
  const programs = Array.from({ length: PROGRAMS_IN_BATCH }, (_, index) =>
    withMoreClaims(generateProgram(random, `main${index}`), random),
  );
  return { random, programs, rendered: render(programs) };
}

test('every counterexample breaks its claim, and nine in ten claims that break have one', () => {
  const counts = { failed: 0, reported: 0, broken: 0, brokenAndReported: 0 };
  for (let batch = 0; batch < BATCHES; batch++) {
    const { random, programs, rendered } = generate(batch);
    const run = load(programs, rendered);
    const broken = new Set(
      programs.flatMap((program) =>
        Array.from(
          { length: RUNS },
          () => run(program.name, 'main', randomWorld(program, random))?.position,
        ),
      ),
    );
    for (const { start, found } of searchAll(testedVersions.at(-1), rendered.analysed)) {
      if (!rendered.marks.some(({ position, range }) => range && position === start)) continue;
      counts.failed++;
      counts.broken += Number(broken.has(start));
      const [, index, entry = 'main'] = [
        ...rendered.analysed.slice(0, start).matchAll(/function main(\d+)(Helper|Test)?\(/g),
      ].at(-1);
      if (!found) continue;
      counts.reported++;
      counts.brokenAndReported += Number(broken.has(start));
      const program = programs[index];
      expect
        .soft(
          run(program.name, entry, worldOf(program, entry, found)),
          `${JSON.stringify(found.inputs)} in ${rendered.analysed.slice(rendered.analysed.lastIndexOf('function main', start), start + 80)}`,
        )
        .toEqual({ position: start, value: found.value });
    }
  }
  expect(counts.broken).toBeGreaterThanOrEqual((BATCHES * PROGRAMS_IN_BATCH) / 4);
  expect(counts.brokenAndReported).toBeGreaterThanOrEqual(Math.floor(0.9 * counts.broken));
}, 600_000);

test.runIf(testedVersions.length > 1)(
  'each compiler gives the same counterexamples',
  () => {
    const { analysed } = render(generate(0).programs.slice(0, 25));
    const [first, ...others] = testedVersions.map((version) => searchAll(version, analysed));
    for (const other of others) expect(other).toEqual(first);
  },
  600_000,
);
