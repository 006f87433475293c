import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { isFullRun, root } from '../../scripts/lib/compilers.js';

/** Runs statements in a process of their own, and gives what they print. */
function inHeap(megabytes: number, statements: string): string {
  const names = 'parseRangeList, parseRangeListItems, Range, RangeSet, Sequence, units';
  const program = `import { ${names} } from 'ts-subrange'; ${statements}`;
  const options = [`--max-old-space-size=${megabytes}`, '--input-type=module', '--eval', program];
  return execFileSync(process.execPath, options, { cwd: root, encoding: 'utf8' }).trim();
}

const printLength = (expression: string): string =>
  `try { console.log((${expression}).length); } catch (error) { console.log(error.message); }`;

/** Ways to collect `size` items, with the bytes that each item is measured to take. */
const collections: [expression: string, bytes: number][] = [
  ['Sequence.count(0, size, 0.1).toArray()', 8],
  ['Sequence.count(0, size).map((n) => (n % 2 ? "odd" : "even"))', 8],
  ['Sequence.count(0, size).map(String)', 32],
  ['Sequence.count(1e9, size).map(String)', 40],
  ['Sequence.count(0, size).map((n) => new Date(1e12 + n))', 120],
  ['Sequence.count(0n, size).toArray()', 32],
  ['Sequence.count(10n ** 9000n, size).toArray()', 3768],
  ['RangeSet.parse(`1n..${size}n`).toArray()', 32],
  ['Sequence.until(0, 2 ** 25).split(size)', 384],
  ['Sequence.linspace(0, 1, 2 ** 40).split(size)', 448],
  ['Sequence.count(0.5, 2 ** 40, 1 / 3).split(size)', 640],
  ['Sequence.count(10n ** 900n, 2 ** 40).split(size)', 1500],
  ['Range.closedOpen(new Date(1e12), new Date(1e12 + size)).by(1).toArray()', 120],
  ['Range.closedOpen("1000000 m", `${1e6 + size} m`, units({ m: 1 })).by("1 m").toArray()', 40],
  [
    'Range.closedOpen("0 furlongs", `${size / 8} furlongs`, units({ furlongs: 1 })).by("0.125 furlongs").toArray()',
    48,
  ],
];

/** The quick run fills a heap with numbers, strings, bigints and sequences, once each. */
const quickCollections = collections.filter(([expression]) =>
  /^Sequence\.(count\((0, size, 0\.1|1e9|0n)|until)/.test(expression),
);

test.each(isFullRun ? collections : quickCollections)(
  '%s is refused only near the limit of the heap, and fits below it',
  (expression, bytes) => {
    const megabytes = isFullRun ? 256 : 48;
    const printed = inHeap(
      megabytes,
      `const collect = (size) => ${expression};
      try { collect(2 ** 25); } catch ({ message }) {
        const most = Number(/(?:at most|more than) (\\d+)/.exec(message)[1]);
        console.log(collect(most).length);
      }`,
    );
    expect(Number(printed) * bytes).toBeGreaterThan(0.55 * megabytes * 2 ** 20);
  },
  120_000,
);

test('a refusal says when a larger heap would help', () => {
  const map = (size: number): string =>
    inHeap(48, printLength(`Sequence.count(0, ${size}).map(String)`));
  expect(map(2 ** 21)).toMatch(/^cannot collect 2097152 elements \(at most \d+ fit in the heap\)$/);
  expect(map(2 ** 25 + 1)).toBe('cannot collect 33554433 elements (at most 33554432)');
});

test('looking at the first results calls the callback once for each, in order', () => {
  const program = `let calls = 0;
    const items = Sequence.count(0, 2 ** 21).map((n) => (n === calls++ ? 'in order' : 'not'));
    console.log(calls, items.length, [...new Set(items)].join());`;
  expect(inHeap(48, program)).toBe('2097152 2097152 in order');
});

test.each([
  'delete process.getBuiltinModule',
  'process.getBuiltinModule = () => ({ getHeapStatistics: () => ({ heap_size_limit: 0 }) })',
  'process.versions.bun = "1"',
  'globalThis.process = undefined',
])('a host that does not tell its limit is taken to have 4 GB: %s', (setUp) => {
  const program = `${setUp}; ${printLength('Sequence.until(0, 2 ** 25).split(2 ** 25)')}`;
  expect(inHeap(48, program)).toContain('(at most 7654604 fit in the heap)');
});

test
  .runIf(isFullRun)
  .each([
    'Sequence.count(0, 2 ** 25).map(String)',
    'Sequence.count(0n, 2 ** 25).toArray()',
    'Range.closedOpen("0 m", "33554432 m", units({ m: 1 })).by("1 m").toArray()',
  ])(
  '%s fits in a heap of 2 GB',
  (expression) => {
    expect(inHeap(2048, printLength(expression))).toBe(`${2 ** 25}`);
  },
  300_000,
);

/** Large results, and the most that each fixed limit lets through, with the length of the result. */
const largest: [expression: string, length: number][] = [
  ['Sequence.until(0, 2 ** 25).toArray()', 2 ** 25],
  ['Sequence.count(2 ** 31 - 2 ** 24, 2 ** 25).toArray()', 2 ** 25],
  ['Sequence.count(0, 2 ** 25, 0.1).toArray()', 2 ** 25],
  ['Sequence.linspace(0, 1, 2 ** 25).toArray()', 2 ** 25],
  ['Sequence.count(0, 2 ** 25, 1 / 3).toArray()', 2 ** 25],
  ['Sequence.until(0, 2 ** 25).map((n) => n / 2)', 2 ** 25],
  ['(Sequence.to(1, 9).map(String), Sequence.until(0, 2 ** 25).map((n) => n / 2))', 2 ** 25],
  ['Sequence.until(0, 2 ** 25).pick(new Float64Array(2 ** 25).fill(0.5))', 2 ** 25],
  ['Sequence.until(0, 2 ** 25).pick("é一".repeat(2 ** 24))', 2 ** 25],
  ['Sequence.count(0, 13e6).map(String)', 13e6],
  ['parseRangeList("1-33554432").toArray()', 2 ** 25],
  ['parseRangeList("1,".repeat(25e6)).toArray()', 1],
  ['parseRangeList("１，".repeat(25e6)).toArray()', 1],
  ['`${parseRangeList(Sequence.count(1e7, 5e6, 2).toArray().join())}`', 5e6 * 11 - 3],
  ['parseRangeListItems("9000000000000000,".repeat(2e6))', 2e6],
];

const inSmallHeap = (expression: string): string => inHeap(512, printLength(expression));

test.runIf(isFullRun).each(largest)('%s fits in a heap of 512 MB', (expression, length) => {
  expect(inSmallHeap(expression)).toBe(`${length}`);
});

test.runIf(isFullRun)('a list of too many items is refused before it fills that heap', () => {
  expect(inSmallHeap('parseRangeListItems("1,".repeat(25e6))')).toContain('over 2000000 items');
});
