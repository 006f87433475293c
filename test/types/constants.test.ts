import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isFullRun, testedVersions } from '../../scripts/lib/compilers.js';
import { sample, source } from '../support/model.js';
import { rounds } from '../support/rounds.js';
import { expectVerdicts } from '../support/verdicts.js';

// Unions of constants, against the same questions asked of a plain array.

const constant = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: 398, max: 405 }),
  fc.constantFrom(-1000, -0.5, 0.25, 255, 256, 1e21),
);
const constants = fc.uniqueArray(constant, { minLength: 2, maxLength: 6 });
const bounds = fc.tuple(constant, constant).map((pair) => pair.toSorted((a, b) => a - b));

const union = (values) => values.map(source).join(' | ') || 'never';

/** That an expression has just these values: it fits them all, and no longer without any one. */
const givesExactly = (values, code) => [
  { code: code(union(values)), accepted: true },
  ...[values[0], values.at(-1)]
    .filter((value) => value !== undefined)
    .map((missing) => ({
      code: code(union(values.filter((value) => value !== missing))),
      accepted: false,
    })),
];

const selections = sample(fc.tuple(constants, bounds), rounds(25, 150)).flatMap(
  ([values, [low, high]]) => {
    const inside = values.filter((value) => value >= low && value <= high);
    const outside = values.filter((value) => !inside.includes(value));
    const given = `(value: ${union(values)})`;
    const key = `[${low}, ${high}]`;
    const guard = `isInRange(value, ${source(low)}, ${source(high)})`;
    return [
      ...givesExactly(
        inside,
        (type) => `${given}: ${type} => { if (${guard}) return value; throw 0; };`,
      ),
      {
        code: `${given}: InRange<${low}, ${high}> => { if (${guard}) return value; throw 0; };`,
        accepted: true,
      },
      ...givesExactly(
        inside,
        (type) => `${given} => matchRange(value, { '${key}': (x): ${type} => x, else: () => 0 });`,
      ),
      ...givesExactly(
        outside,
        (type) => `${given} => matchRange(value, { '${key}': () => 0, else: (x): ${type} => x });`,
      ),
      ...givesExactly(
        inside,
        (type) =>
          `(value: Intersect<${union(values)}, InRange<${low}, ${high}>>): ${type} => value;`,
      ),
    ];
  },
);

const pairsOf = (left, right) => left.flatMap((a) => right.map((b) => [a, b]));

const choices = sample(fc.tuple(constants, constants), rounds(25, 150)).flatMap(([left, right]) => {
  const given = `(a: ${union(left)}, b: ${union(right)})`;
  const orders = [...new Set(pairsOf(left, right).map(([a, b]) => Math.sign(a - b)))];
  const isInWindow = [...left, ...right].every(
    (value) => Number.isInteger(value) && Math.abs(value) < 256,
  );
  return [
    ...givesExactly(
      orders,
      (type) => `(order: Compare<${union(left)}, ${union(right)}>): ${type} => order;`,
    ),
    ...(['min', 'max'] as const).flatMap((name) => {
      const results = pairsOf(left, right).map(([a, b]) => Math[name](a, b));
      const all = [...left, ...right];
      const code = (type) => `${given}: ${type} => ${name}(a, b);`;
      return [
        ...(isInWindow ? [] : [{ code: code(union(all)), accepted: true }]),
        { code: code(union(all.filter((value) => value !== results[0]))), accepted: false },
      ];
    }),
  ];
});

// Hundreds of constants take another path, which does not name each of them.
const many = [
  ['IntUnion<0, 600>', 0, 600],
  ['IntUnion<-300, 800>', -300, 800],
  ['IntUnion<-900, 900, 7>', -900, 899],
  ['IntInRange<-128, 255>', -128, 255],
] as const;
const windows = [
  [3, 17],
  [250, 290],
  [-100, 550],
] as const;
const amongMany = many.flatMap(([type, first, last]) =>
  windows.flatMap(([low, high]) => {
    const step = type.includes(', 7>') ? 7 : 1;
    const kept = Array.from(
      { length: (last - first) / step + 1 },
      (_, index) => first + index * step,
    ).filter((value) => value >= low && value <= high);
    const passed = (target, limit = `${high}`) =>
      `(value: ${type}, limit: ${high} | ${low}): ${target} => { if (isIntInRange(value, ${low}, ${limit})) return value; throw 0; };`;
    const failed = (target) =>
      `(value: ${type}, limit: ${high} | ${low}): ${target} => { if (!isIntInRange(value, ${low}, limit)) return value; throw 0; };`;
    return [
      { code: passed(`IntInRange<${low}, ${high}>`), accepted: true },
      { code: passed(type), accepted: true },
      { code: passed(`IntInRange<${kept[0] + 1}, ${high}>`), accepted: false },
      { code: passed(`IntInRange<${low}, ${kept.at(-1)! - 1}>`), accepted: false },
      { code: failed(`Exclude<${type}, ${kept.at(-1)}>`), accepted: false },
    ];
  }),
);

const header = `import { isInRange, isIntInRange, matchRange, max, min } from 'ts-subrange';
import type { Compare, InRange, Intersect, IntInRange, IntUnion } from 'ts-subrange';`;

test('the generated cases have both sides', () => {
  for (const lines of [selections, choices, amongMany]) {
    expect(new Set(lines.map(({ accepted }) => accepted)).size).toBe(2);
  }
});

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('picks the members of a union of constants', () =>
    expectVerdicts(version, header, [...selections, ...choices]));
  test.runIf(isFullRun)('narrows hundreds of constants', () =>
    expectVerdicts(version, header, amongMany),
  );
});
