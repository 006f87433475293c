// Runs generated programs, and holds every value that they compute against the analysis.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { claimsIn } from '../../../src/checker/claims/find.js';
import { nodeAt } from '../../../src/checker/compiler/syntax.js';
import { valueSeen } from '../../../src/checker/flow/analysis.js';
import { isInBounds, isKnown } from '../../../src/checker/flow/relations/index.js';
import { valueByParts } from '../../../src/checker/flow/splitting.js';
import { describe } from '../../../src/checker/values/describe.js';
import { ANY_NUMBER, boundsOf, isWithin, joinAll } from '../../../src/checker/values/value.js';
import * as lib from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { seed } from '../../support/seed.js';
import { holds } from '../values/samples.js';
import { generateListProgram } from './generate-lists.js';
import { createRandom, few, generateProgram, ranges, render } from './generate.js';
import { withAnalysis } from './open.js';

const BATCHES = rounds(1, 40);
const PROGRAMS_IN_BATCH = rounds(40, 250);
const LIST_BATCHES = 12;
const LIST_PROGRAMS_IN_BATCH = 100;
const RUNS = 24;
const MAX_ROUNDS = 200;

const OFFSETS = [-2, -1, 0, 1, 2, 3];

/** What is said of an index read or of two numbers, by either effort, on every way to it. */
function relationsAt(analysis, node, kind) {
  // An unrolled loop has a way for each round, and asking so much of each would take too long.
  const efforts = [false, true]
    .map((isThorough) =>
      analysis.observationsOf(node, kind === 'index' ? 'index' : 'call', isThorough),
    )
    .filter((ways) => ways && ways.length <= 8);
  const isAlways = (holds) => efforts.some((ways) => ways.every(holds));
  if (kind === 'index') return { isInside: isAlways((seen) => isInBounds(analysis, seen)) };
  const orders = [0, 1].flatMap((low) =>
    ['<', '<='].flatMap((order) => {
      const offset = OFFSETS.findLast((each) =>
        isAlways(({ state, terms }) => isKnown(state, terms[low], order, terms[1 - low], each)),
      );
      return offset === undefined ? [] : { low, order, offset };
    }),
  );
  return { orders };
}

/** What the checker says of each mark: its values by both efforts, its relations, or whether its claim is proved. */
function analyse(version, { analysed, marks }) {
  return withAnalysis(version, { 'programs.ts': analysed }, (analysis, fileOf, opened) => {
    expect(
      opened.syntaxErrors().map(({ start }) => analysed.slice(start - 60, start + 20)),
    ).toEqual([]);
    const file = fileOf('programs.ts');
    const claims = marks.some(({ range }) => range)
      ? claimsIn(analysis, file).filter(({ kind }) => kind !== 'narrowing')
      : [];
    const proved = new Map(claims.map(({ node, failure }) => [node.start, !failure]));
    return marks.map(({ position, range, kind }) => {
      const node = nodeAt(file, position - 1).get('expression');
      if (range) return { node, range, isProved: proved.get(position) };
      if (kind) return { source: node.source, ...relationsAt(analysis, node, kind) };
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
  });
}

/** Whether `a + offset` is below `b`, or at most `b`, in exact arithmetic. NaN keeps any order. */
function keepsOrder(a, order, b, offset) {
  const [sum, difference] = [a + offset, b - offset];
  const compare = (x, y) => (order === '<' ? x < y : x <= y);
  if (Number.isNaN(a) || Number.isNaN(b)) return true;
  if (Number.isInteger(a) && Number.isInteger(b))
    return compare(BigInt(a) + BigInt(offset), BigInt(b));
  // A sum with a fraction may be rounded onto the other side, but hardly both ways round.
  return (
    compare(sum, b) ||
    compare(a, difference) ||
    (offset !== 0 && Number.isFinite(b) && sum === b && sum - offset !== a)
  );
}

/** Runs each program many times. A run ends at its first broken claim, which must not be a proved one. */
async function execute(programs, runnable, verdicts, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const faults = [];
  const seen = new Set();
  let [roundsLeft, pending, current, lent] = [0, [], '', []];
  const note = (index) => {
    if (roundsLeft < 0) stop();
    seen.add(verdicts[index]);
    return verdicts[index];
  };
  const upset = () =>
    lent.forEach((list) => pick([() => list.pop(), () => list.push(1), () => 0])());
  const stop = () => {
    roundsLeft = -1;
    throw new Error('stopped');
  };
  const globals = {
    lib,
    coin: () => (random() < 0.1 && upset(), random() < 0.5),
    upset,
    lend: (list) => (lent.push(list), upset()),
    random,
    risky() {
      if (random() < 0.4) throw new Error('risky');
    },
    meddle: (box) => (box.x = pick(ranges.number.tries)),
    run: (action) => action(),
    later: (action) => pending.push(action),
    tick: () => roundsLeft-- > 0 || stop(),
    index(index, list, at) {
      const { isInside, source } = note(index);
      if (isInside && !(Number.isInteger(at) && at >= 0 && at < list.length))
        faults.push(`${current}: ${source} reads ${at} of ${list.length}`);
      return list[at];
    },
    order(index, ...pair) {
      const { orders, source } = note(index);
      for (const { low, order, offset } of orders) {
        if (!keepsOrder(pair[low], order, pair[1 - low], offset))
          faults.push(
            `${current}: in ${source}, ${pair[low]} + ${offset} is not ${order} ${pair[1 - low]}`,
          );
      }
    },
    see(index, value) {
      const { range, isProved, values, source } = note(index);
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
  // The programs throw on purpose, and so does the package on what is out of range.
  const excuse = (error) => {
    if (!/^(Error|RangeError|OutOfRangeError)$/.test(error.name))
      faults.push(`${current}: ${error}`);
  };
  for (const [index, { name, types, text, takesLists }] of programs.entries()) {
    for (let run = 0; run < RUNS && faults.length === 0; run++) {
      const numbers = types.map((type) => {
        if (type === 'Few' || (takesLists && random() < 0.5)) return pick(few.tries);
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
      const items = () => Array.from({ length: pick([0, 1, 2, 3, 3, 5]) }, () => pick([0, 1, 2]));
      const xs = items();
      const lists = {
        xs,
        ys: random() < 0.4 ? xs : items(),
        frozen: items(),
        text: items()
          .map((each) => 'ab '[each])
          .join(''),
        bytes: Uint8Array.from(items()),
      };
      [roundsLeft, lent] = [MAX_ROUNDS, takesLists ? [lists.xs, lists.ys] : []];
      current = `${name}(${numbers}${takesLists ? `, ${JSON.stringify(lists)}` : ''})`;
      const rest = takesLists ? [lists] : [one, random() < 0.5 ? one : box()];
      pending = [() => functions[index](...numbers, ...rest)];
      while (pending.length > 0) {
        try {
          const action = pending.shift();
          if (roundsLeft-- > 0) action()?.catch?.(excuse);
        } catch (error) {
          excuse(error);
        }
        // Whatever awaits goes on before the next run, with the lists upset meanwhile.
        for (let turn = 0; takesLists && pending.length === 0 && turn < 12; turn++) await upset();
      }
      roundsLeft = -1;
      if (text.includes('await')) await new Promise(setImmediate);
      if (faults.length > 0) faults.push(text);
    }
  }
  return { faults, seen: [...seen] };
}

/** The verdicts on the marks that some run has reached. */
async function trial(generate, size, batch) {
  const random = createRandom(seed + batch);
  const programs = Array.from({ length: size }, (_, index) => generate(random, `main${index}`));
  const rendered = render(programs);
  const verdicts = analyse(testedVersions[batch % testedVersions.length], rendered);
  const { faults, seen } = await execute(programs, rendered.runnable, verdicts, random);
  if (faults.length > 0)
    expect.fail(
      `${faults[0]}\n${faults.at(-1).replace(/[«»⟳]|‹.*?›/g, (mark) => ({ '«': '(', '»': ')' })[mark] ?? '')}`,
    );
  return seen;
}

test.each(Array.from({ length: LIST_BATCHES }, (_, batch) => batch))(
  'every run keeps the relations and the bounds of indexes that the analysis gave, batch %i',
  async (batch) => {
    const seen = await trial(generateListProgram, LIST_PROGRAMS_IN_BATCH, batch);
    expect(seen.filter(({ isInside }) => isInside).length).toBeGreaterThan(
      LIST_PROGRAMS_IN_BATCH / 2,
    );
    expect(seen.filter(({ orders }) => orders?.length).length).toBeGreaterThan(
      2 * LIST_PROGRAMS_IN_BATCH,
    );
  },
);

test.each(Array.from({ length: BATCHES }, (_, batch) => batch))(
  'every value of a run lies in the range that the analysis gave, batch %i',
  async (batch) => {
    const seen = await trial(generateProgram, PROGRAMS_IN_BATCH, batch);

    // An analysis that knew nothing would pass too.
    const probes = seen.filter(({ values }) => values);
    const informed = probes.filter(({ values: [value] }) => value && !isWithin(ANY_NUMBER, value));
    expect(probes.length).toBeGreaterThan(20 * PROGRAMS_IN_BATCH);
    expect(informed.length / probes.length).toBeGreaterThan(0.5);
    expect(seen.filter(({ isProved }) => isProved).length).toBeGreaterThan(0);
    expect(seen.filter(({ isProved }) => isProved === false).length).toBeGreaterThan(0);
  },
);
