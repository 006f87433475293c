import { build } from 'esbuild';
import { expect, test } from 'vitest';
import {
  DisjointRangeError,
  Finite,
  Int,
  NonZero,
  Positive,
  PositiveInt,
  Range,
  RangeSet,
  subrange,
  Uint64,
  UnitInterval,
  type AnyDefinition,
} from '../../../src/index.js';

const MAX = Number.MAX_SAFE_INTEGER;
const probes = [
  -MAX - 1,
  -MAX,
  -1,
  -0,
  5e-324,
  0.5,
  1,
  6,
  7,
  99,
  MAX,
  MAX + 1,
  NaN,
  Infinity,
  '1',
  -1n,
  0n,
  2n ** 64n,
];

test.each<[AnyDefinition, string]>([
  [subrange('1..6'), '1..6'],
  [Int, '..'],
  [PositiveInt, '1..'],
  [Finite, '(-inf, inf)'],
  [Positive, '(0, inf)'],
  [UnitInterval, '[0, 1]'],
  [Uint64, '0n..18446744073709551615n'],
  [NonZero, '(-inf, 0) | (0, inf)'],
  [subrange('[0, 1) | 99'), '[0, 1) | [99, 99]'],
])('definition %# holds the same values as %s', (definition, text) => {
  const set = RangeSet.from(definition);
  const expected = probes.map((probe) => definition.safeParse(probe).success);
  expect(`${set}`).toBe(text);
  expect(probes.map((probe) => set.contains(probe))).toEqual(expected);
  if (set.ranges.length > 1) expect(() => Range.from(definition)).toThrow(DisjointRangeError);
  else expect(probes.map((probe) => Range.from(definition).contains(probe))).toEqual(expected);
});

test('guards and definitions bring no range code into a bundle', async () => {
  const bundled = async (names: string) => {
    const { metafile } = await build({
      stdin: { contents: `export { ${names} } from './src/index.ts';`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const { inputs } = Object.values(metafile.outputs)[0]!;
    return Object.keys(inputs).filter((path) => path.includes('runtime/range/'));
  };
  expect(await bundled('isInRange, Port, subrange')).toEqual([]);
  expect(await bundled('Range')).toContain('src/runtime/range/range.ts');
});
