import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, testedVersions } from '../../../scripts/lib/compilers.js';
import { Sequence } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';

/** Types of arguments, each with values that it holds. */
type Argument = readonly [type: string, ...values: (number | undefined)[]];

const constants = (...values: number[]): Argument[] => values.map((value) => [`${value}`, value]);
const bounds = fc.constantFrom<Argument>(
  ...constants(-300, -2.5, 0, 0.25, 3, 1000),
  ['number', -7.5, 4000],
  ['-4 | 2 | 900', -4, 2, 900],
  ['IntInRange<-3, 500>', -3, 500],
  ["InRange<0, 2, '(]'>", 0.001, 2],
);
const steps = fc.constantFrom<Argument>(
  ...constants(1, -1, 7, -50, 0.1, -1 / 3),
  ['number', 0.5, -2],
  ['-2 | 3', -2, 3],
  ['-1 | undefined', -1, undefined],
  ["InRange<0, 2, '(]'>", 0.25, 2],
);
const sizes = fc.constantFrom<Argument>(...constants(0, 1, 40), ['number', 300], ['2 | 9', 2, 9]);
const calls = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constantFrom('to', 'until', 'between'), bounds, bounds, steps),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('count'), bounds, sizes, steps) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('from'), bounds, steps) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('linspace'), bounds, bounds, sizes) },
);

const combinations = (list: readonly Argument[]): unknown[][] =>
  list.reduce<unknown[][]>(
    (rows, [, ...values]) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );

const lines = fc.sample(calls, rounds(60, 120)).map(([name, ...list]) => {
  const elements = combinations(list).flatMap((values) => {
    if (name === 'linspace' && values[0] === values[1]) return [];
    const sequence: Sequence = (Sequence[name] as any)(...values);
    return [...sequence.take(2), ...sequence.take(1e6).slice(-1)];
  });
  const call = `Sequence.${name}(${list.map(([type]) => `some<${type}>()`).join(', ')})`;
  return `holds(${call}, [${[...new Set(elements)].map((element) => `lit(${element})`).join(', ')}]);`;
});

const source = `import { lit, Sequence, type InRange, type IntInRange } from 'ts-subrange';
declare function some<Type>(): Type;
declare function holds<Element extends number>(sequence: Sequence<Element>, elements: NoInfer<Element>[]): void;
// @ts-expect-error
holds(Sequence.until(0, 1000), [lit(1000)]);
${lines.join('\n')}`;

test.each(testedVersions)(
  'the element type holds what the sequence yields, on TypeScript %s',
  (version) => {
    const { diagnostics } = compile(version, { 'elements.ts': source });
    expect(
      diagnostics.map(({ line, message }) => `${source.split('\n')[line - 1]} ${message}`),
    ).toEqual([]);
  },
);
