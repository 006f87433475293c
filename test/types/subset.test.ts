import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isFullRun, testedVersions } from '../../scripts/lib/compilers.js';
import {
  around,
  bigintBound,
  dialects,
  extrasAround,
  isInWindow,
  registering,
  holds,
  integerBound,
  modelOf,
  realBound,
  sample,
  source,
  typeOf,
  witnesses,
} from '../support/model.js';
import { rounds } from '../support/rounds.js';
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

const withConstant = related(1).chain(([model]) =>
  fc.tuple(fc.constant(model), fc.constantFrom(...around(model.min), ...around(model.max))),
);

function constantLines([model, value], spell, extras) {
  const accepted = holds(model, value);
  const isUnnamed = spell === typeOf;
  const isListed = isInWindow(value) || extras.includes(value);
  return [
    { code: `(): ${spell(model)} => lit(${source(value)});`, accepted: accepted && isUnnamed },
    {
      code: `(): ${spell(model)} => ${source(value)};`,
      accepted: accepted && isUnnamed && isListed,
    },
    { code: `(): Checked<${source(value)}, ${spell(model)}> => ${source(value)};`, accepted },
  ];
}

const orders = sample(fc.tuple(realBound, realBound), rounds(100, 300)).map(([a, b]) => ({
  code: `(): Compare<${source(a)}, ${source(b)}> => ${a < b ? -1 : a > b ? 1 : 0};`,
  accepted: true,
}));

// A value of `A | B` meets a guard, and each branch is then assigned to `Target`. The true branch
// must be accepted exactly if it fits. The false branch need not narrow, so it is tested only where
// it must be refused.
function guardLines([a, b, guard, target], spell) {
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
    `(value: ${spell(a)} | ${spell(b)}): ${spell(target)} => { if (${condition}) return value; throw 0; };`;
  return [
    // A guard takes no account of a single literal, which may be a loop's first value.
    ...(new Set(values).size > 1 && !isCoarse ? [{ code: code(test), accepted: fits(true) }] : []),
    ...(fits(false) ? [] : [{ code: code(`!${test}`), accepted: false }]),
  ];
}

const imports = `import { isInRange, isIntInRange, lit } from 'ts-subrange';
import type { Checked, Compare, InRange, IntInRange } from 'ts-subrange';`;

const acceptedShare = (lines) => lines.filter(({ accepted }) => accepted).length / lines.length;

// A range is assignable to itself with an optional mark, but is no subtype of that.
const optionallyMarked = sample(related(4), 50).flatMap((each: any) =>
  guardLines(each, (model) =>
    model === each[3] ? typeOf(model) : `(${typeOf(model)} & { unit?: 'm' })`,
  ),
);

test.runIf(isFullRun).each(testedVersions)(
  'on TypeScript %s a guard keeps a member with an optional mark',
  (version) => {
    expect(new Set(optionallyMarked.map(({ accepted }) => accepted)).size).toBe(2);
    expectVerdicts(version, imports, optionallyMarked);
  },
);

describe.each(dialects)('with $title', ({ spell, share, registersExtras }) => {
  const count = (quick, full) => Math.round(rounds(quick, full) * share);
  const pairCases = sample(related(2), count(200, 2000));
  const constantCases = sample(withConstant, count(100, 600));
  const guardCases = sample(related(4), count(60, 400));

  const extrasFor = (models) => (registersExtras ? extrasAround(models) : []);
  const constantExtras = extrasFor(constantCases.map(([model]) => model));
  const pairs = pairCases.map(([a, b]) => ({
    code: `(value: ${spell(a)}): ${spell(b)} => value;`,
    accepted: isSubset(a, b),
  }));
  const constants = constantCases.flatMap((each) => constantLines(each, spell, constantExtras));
  const guards = guardCases.flatMap((each: any) => guardLines(each, spell));

  test('the generated cases have both sides', () => {
    for (const lines of [pairs, constants, guards]) {
      // No constant passes for a named range but through `Checked`.
      expect(acceptedShare(lines)).toBeGreaterThan(spell === typeOf ? 0.15 : 0.05);
      expect(acceptedShare(lines)).toBeLessThan(0.85);
    }
  });

  describe.each(testedVersions)('TypeScript %s agrees with plain arithmetic', (version) => {
    const check = (extras, lines) =>
      expectVerdicts(version, `${imports}\n${registering(extras)}`, lines);

    test('on pairs of ranges', () => check(extrasFor(pairCases.flat()), pairs));
    test('on constants and orders', () => check(constantExtras, [...constants, ...orders]));
    test('on both branches of guards', () => check(extrasFor(guardCases.flat()), guards));
  });
});
