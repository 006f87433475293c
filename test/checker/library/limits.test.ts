// The table of limits says of each number near its ends what the real function does.
import dns from 'node:dns';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { LIMITS, RESULTS } from '../../../src/checker/library/limit-table.js';
import { limitInWords } from '../../../src/checker/library/limits.js';
import { endsOf, keyOf, takes } from './ends.js';
import { BROWSER_TRIALS } from './in-browser.js';
import { trialInNode } from './in-node.js';

const entries = [...LIMITS].flatMap(([name, limits]) =>
  limits.map((limit) => ({ name, limit, trial: trialInNode(name, limit) })),
);

const hasLongFractions = Number.parseInt(process.versions.node) > 20;

/** A browser wraps a delay below the 32 bits, and Node 20 has an older limit on fraction digits. */
const isUpToHost = (name, { option }, number) =>
  (/^set(Timeout|Interval)$/.test(name) && number < -(2 ** 31) && number > -Infinity) ||
  (!hasLongFractions && option?.endsWith('FractionDigits') && number === 100);

beforeAll(() => {
  vi.spyOn(dns, 'lookup').mockImplementation(() => {});
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterAll(() => void vi.restoreAllMocks());

test('each entry has a trial, in Node or in a browser', () => {
  expect(entries.filter(({ name, trial }) => !trial && !(name in BROWSER_TRIALS))).toEqual([]);
});

test('Node takes what the table takes, and nothing else', () => {
  const wrong = [];
  for (const { name, limit, trial } of entries.filter(({ trial }) => trial)) {
    const numbers = endsOf(name, limit).filter((each) => !isUpToHost(name, limit, each));
    expect(new Set(numbers.map((each) => takes(limit, each))).size).toBe(2);
    for (const number of numbers) {
      let [isTaken, hasThrown] = [false, false];
      try {
        isTaken = trial(number) !== false;
      } catch {
        hasThrown = true;
      }
      if (isTaken !== takes(limit, number))
        wrong.push(`${keyOf(name, limit)}: ${number} ${isTaken}`);
      else if (
        !isTaken &&
        limit.outcome !== 'throws or fires at once' &&
        hasThrown !== limit.outcome.startsWith('throws')
      )
        wrong.push(`${keyOf(name, limit)}: ${number} ${hasThrown ? 'throws' : 'does not throw'}`);
    }
  }
  expect(wrong).toEqual([]);
});

test('the manual names each entry, on a line with its numbers', () => {
  const lines = readFileSync(
    new URL('../../../docs/implicit-claims.md', import.meta.url),
    'utf8',
  ).split('\n');
  const lastName = (name) => name.replace(/.*[#.]/, '');
  const isBinary = ({ name }) => /^(Buffer|DataView)#|.Array$/.test(name);
  const missing = entries
    .filter((entry) => !isBinary(entry))
    .filter(({ name, limit }) =>
      lines.every(
        (line) =>
          !line.includes(limit.option ?? lastName(name)) || !line.includes(limitInWords(limit)),
      ),
    )
    .map(({ name, limit }) => `${name}: ${limitInWords(limit)}`);
  expect(missing).toEqual([]);
  for (const name of RESULTS.keys()) expect(lines.join()).toContain(name.replace(/(Of)?#.*/, ''));
});
