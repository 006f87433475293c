import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, isFullRun, testedVersions } from '../../scripts/lib/compilers.js';
import { cliffs, constants, extraLiterals } from '../../scripts/lib/workloads.js';

// Counts of instantiations, which do not hang on the machine. Times are in `npm run bench`.

const budgets = {
  'two guards on a generic value': 10_000,
  'three guards on a generic integer': 24_000,
  'sums of generic values': 35_000,
  'classes with generic bounds': 3000,
  'a guard on 2,001 constants': 62_000,
  'an uncertain guard on a byte': 6000,
  'ten guards and sums, 500 extra literals': 70_000,
  'a guard between two named ranges': 10_000,
  'four guards on a named range': 14_000,
  'an array of three named ranges': 9000,
  'a choice among three named ranges': 9000,
};

/** The quick run leaves out the cliffs that take the longest to compile. */
const isQuick = ([title]: [string, number]) => !/2,001 constants|three named ranges/.test(title);
const tried = Object.entries(budgets).filter((entry) => isFullRun || isQuick(entry));

const sample = readFileSync(new URL('../../bench/editor/sample.ts.txt', import.meta.url), 'utf8');

test('every cliff has a budget', () => expect(Object.keys(budgets)).toEqual(Object.keys(cliffs)));

describe.each(testedVersions)('on TypeScript %s', (version) => {
  function cost(text: string, options = {}) {
    const { diagnostics, instantiations } = compile(version, { 'cost.ts': text }, options);
    expect(diagnostics).toEqual([]);
    return instantiations;
  }

  test.each(tried)('%s: under %i', (title, budget) =>
    expect(cost(cliffs[title])).toBeLessThan(budget),
  );

  test('an application file stays under 84,000, and 300 extra literals at most double it', () => {
    const alone = cost(sample);
    expect(alone).toBeLessThan(84_000);
    expect(cost(`${sample}\n${extraLiterals(300)}`)).toBeLessThan(2 * alone);
  });

  test('200 ranges with the common literals stay under 90,000', () => {
    const header = "import 'ts-subrange/literals';\nimport type { IntInRange } from 'ts-subrange';";
    expect(cost(constants(200, header, (min, max) => `IntInRange<${min}, ${max}>`))).toBeLessThan(
      90_000,
    );
  });

  test('checking the declarations themselves stays under 100,000', () => {
    const options = { skipLibCheck: false, skipDefaultLibCheck: true };
    const checked = cost("export * from 'ts-subrange';", options);
    expect(checked).toBeGreaterThan(cost("export * from 'ts-subrange';"));
    expect(checked).toBeLessThan(100_000);
  });
});
