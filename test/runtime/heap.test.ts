import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { isFullRun, root } from '../../scripts/lib/compilers.js';
import * as library from '../../src/index.js';

test.each<[(lib: typeof library) => unknown, number]>([
  [({ Sequence }) => Sequence.until(0, 2 ** 25).split(2 ** 25), 699_050],
  [({ Sequence }) => Sequence.until(0n, 2n ** 25n).toArray(), 12_582_912],
  [({ Sequence }) => Sequence.count(10n ** 9000n, 1e6).toArray(), 106_861],
  [({ Sequence }) => Sequence.until(0, 2 ** 25).map(String), 12_582_912],
  [
    ({ Range }) =>
      Range.closed(new Date(0), new Date(2 ** 24))
        .by(1)
        .toArray(),
    2_796_202,
  ],
])('refuses at once to collect what would not fit (%#)', (collect, most) => {
  expect(() => collect(library)).toThrow(`elements (at most ${most})`);
});

/** The most that each limit lets through, with the length of the result. */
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
  ['Sequence.until(0, 12_582_912).map(String)', 12_582_912],
  ['Sequence.count(0n, 12_582_912).toArray()', 12_582_912],
  ['Sequence.count(10n ** 9000n, 106_861).toArray()', 106_861],
  ['Sequence.until(0, 2 ** 25).split(699_050)', 699_050],
  ['Sequence.count(0.5, 2 ** 40, 1 / 3).split(699_050)', 699_050],
  ['Range.closedOpen(new Date(1e12), new Date(1e12 + 2_796_202)).by(1).toArray()', 2_796_202],
  ['Range.closedOpen("0 m", "2796202 m", units({ m: 1 })).by("1 m").toArray()', 2_796_202],
  ['parseRangeList("1-33554432").toArray()', 2 ** 25],
  ['RangeSet.parse("1n..12582912n").toArray()', 12_582_912],
  ['parseRangeList("1,".repeat(25e6)).toArray()', 1],
  ['parseRangeList("１，".repeat(25e6)).toArray()', 1],
  ['`${parseRangeList(Sequence.count(1e7, 5e6, 2).toArray().join())}`', 5e6 * 11 - 3],
  ['parseRangeListItems("9000000000000000,".repeat(2e6))', 2e6],
];

function inSmallHeap(expression: string): string {
  const names = 'parseRangeList, parseRangeListItems, Range, RangeSet, Sequence, units';
  const program = `import { ${names} } from 'ts-subrange';
    try { console.log((${expression}).length); } catch (error) { console.log(error.message); }`;
  const options = ['--max-old-space-size=512', '--input-type=module', '--eval', program];
  return execFileSync(process.execPath, options, { cwd: root, encoding: 'utf8' }).trim();
}

test.runIf(isFullRun).each(largest)('%s fits in a heap of 512 MB', (expression, length) => {
  expect(inSmallHeap(expression)).toBe(`${length}`);
});

test.runIf(isFullRun)('a list of too many items is refused before it fills that heap', () => {
  expect(inSmallHeap('parseRangeListItems("1,".repeat(25e6))')).toContain('over 2000000 items');
});
