import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../scripts/lib/compilers.js';
import {
  around,
  bigintBound,
  holds,
  integerBound,
  modelOf,
  realBound,
  sample,
  source,
  typeOf,
  witnesses,
} from '../support/model.js';
import { expectVerdicts } from '../support/verdicts.js';

// The ranges of a case draw on a few shared bounds, so that their ends often meet.
const related = (count) =>
  fc
    .oneof(
      { weight: 5, arbitrary: fc.array(realBound, { minLength: 4, maxLength: 4 }) },
      { weight: 2, arbitrary: fc.array(integerBound, { minLength: 4, maxLength: 4 }) },
      { weight: 2, arbitrary: fc.array(bigintBound, { minLength: 4, maxLength: 4 }) },
    )
    .chain((bounds) => {
      const bound = fc.constantFrom(...bounds);
      const model =
        typeof bounds[0] === 'bigint'
          ? modelOf('bigint', bound)
          : fc.oneof(
              modelOf('real', bound),
              modelOf('real', bound),
              modelOf('integer', fc.oneof(bound, fc.constant(0))),
            );
      return fc.array(model, { minLength: count, maxLength: count });
    });

// A real range of more than one value holds fractions, even where no double lies between integers.
const isSubset = (a, b) =>
  witnesses(a, b).every((value) => !holds(a, value) || holds(b, value)) &&
  !(a.kind === 'real' && b.kind === 'integer' && a.min !== a.max);

const pairs = sample(related(2), 2000).map(([a, b]) => ({
  code: `(value: ${typeOf(a)}): ${typeOf(b)} => value;`,
  accepted: isSubset(a, b),
}));

const constants = sample(
  related(1).chain(([model]) =>
    fc.tuple(fc.constant(model), fc.constantFrom(...around(model.min), ...around(model.max))),
  ),
  600,
).flatMap(([model, value]) => {
  const accepted = holds(model, value);
  const isInWindow =
    value >= -128 && value <= 255 && (typeof value === 'bigint' || Number.isInteger(value));
  return [
    { code: `(): ${typeOf(model)} => lit(${source(value)});`, accepted },
    { code: `(): ${typeOf(model)} => ${source(value)};`, accepted: accepted && isInWindow },
    { code: `(): Checked<${source(value)}, ${typeOf(model)}> => ${source(value)};`, accepted },
  ];
});

const orders = sample(fc.tuple(realBound, realBound), 300).map(([a, b]) => ({
  code: `(): Compare<${source(a)}, ${source(b)}> => ${a < b ? -1 : a > b ? 1 : 0};`,
  accepted: true,
}));

// A value of `A | B` meets a guard, and each branch is then assigned to `Target`. The true branch
// must be accepted exactly if it fits. The false branch need not narrow, so it is tested only where
// it must be refused.
const guards = sample(related(4), 400).flatMap(([a, b, guard, target]) => {
  const values = witnesses(a, b, guard, target).filter(
    (value) => holds(a, value) || holds(b, value),
  );
  const fits = (passed) =>
    values.every((value) => holds(guard, value) !== passed || holds(target, value));
  // From 2^52 every double is whole, which the types do not use.
  const isCoarse =
    target.kind === 'integer' &&
    values.some((value) => holds(guard, value)) &&
    values.every((value) => !holds(guard, value) || Math.abs(Number(value)) >= 2 ** 52);
  const test =
    guard.kind === 'integer'
      ? `isIntInRange(value, ${source(guard.min)}, ${source(guard.max)})`
      : `isInRange(value, ${source(guard.min)}, ${source(guard.max)}, '${guard.edges}')`;
  const code = (condition) =>
    `(value: ${typeOf(a)} | ${typeOf(b)}): ${typeOf(target)} => { if (${condition}) return value; throw 0; };`;
  return [
    // A guard takes no account of a single literal, which may be a loop's first value.
    ...(new Set(values).size > 1 && !isCoarse ? [{ code: code(test), accepted: fits(true) }] : []),
    ...(fits(false) ? [] : [{ code: code(`!${test}`), accepted: false }]),
  ];
});

const header = `import { isInRange, isIntInRange, lit } from 'ts-subrange';
import type { Checked, Compare, InRange, IntInRange } from 'ts-subrange';`;

test('the generated cases have both sides', () => {
  for (const lines of [pairs, constants, guards]) {
    const share = lines.filter(({ accepted }) => accepted).length / lines.length;
    expect(share).toBeGreaterThan(0.15);
    expect(share).toBeLessThan(0.85);
  }
});

describe.each(testedVersions)('TypeScript %s agrees with plain arithmetic', (version) => {
  test('on pairs of ranges, constants and orders', () =>
    expectVerdicts(version, header, [...pairs, ...constants, ...orders]));
  test('on both branches of guards', () => expectVerdicts(version, header, guards));
});
