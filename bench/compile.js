import assert from 'node:assert/strict';
import { compile } from '../scripts/lib/compilers.js';
import {
  cliffs,
  comparisons,
  constants,
  extraLiterals,
  guards,
  widenings,
} from '../scripts/lib/workloads.js';
import { median, reportTarget } from './report.js';

const ROUNDS = 5;

const ours = "import type { Compare, IntInRange } from 'ts-subrange';";
const typeFest = "import type { GreaterThan, IntClosedRange } from 'type-fest-6';";
const toolbelt = "import type { N } from 'ts-toolbelt';";
const arithmetic = "import type { Gt } from 'ts-arithmetic';";
const generic = (name) => (a, b) => `${name}<${a}, ${b}>`;

// Each file states the right answers, so it compiles only if the library gives them.
const sources = (scale) => ({
  ranges: constants(200 * scale, ours, generic('IntInRange')),
  widenings: widenings(200 * scale, ours, generic('IntInRange')),
  comparisons: comparisons(1000 * scale, ours, generic('Compare'), (a, b) => Math.sign(a - b)),
  guards: guards(200 * scale),
});
const prefixed = (files, prefix) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${prefix}${name}`, text]));
const files = {
  ...sources(1),
  'ranges, 151 extra literals': constants(
    200,
    `${ours}\n${extraLiterals(151)}`,
    generic('IntInRange'),
  ),
  'type-fest ranges': constants(200, typeFest, generic('IntClosedRange')),
  'type-fest comparisons': comparisons(1000, typeFest, generic('GreaterThan'), (a, b) => a > b),
  'ts-arithmetic comparisons': comparisons(1000, arithmetic, generic('Gt'), (a, b) => +(a > b)),
  ...prefixed(sources(10), '10 × '),
};

/** @returns {void} */
export function benchCompiler() {
  for (const version of ['5.9', '7']) {
    const runs = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, text] of Object.entries(files)) {
        if (round >= 3 && runs[name][0].checkSeconds > 10) continue;
        const result = compile(version, { 'workload.ts': text });
        assert.deepEqual(result.diagnostics, [], name);
        runs[name].push(result);
      }
    }
    const time = (name) => median(runs[name].map(({ checkSeconds }) => checkSeconds));
    const count = (name) => runs[name][0].instantiations;

    console.log(`\nTypeScript ${version}`);
    for (const name of Object.keys(files)) {
      console.log(
        `  ${name.padEnd(28)} ${time(name).toFixed(3).padStart(7)} s ${`${count(name)}`.padStart(9)} instantiations`,
      );
    }
    const { diagnostics } = compile(version, {
      'workload.ts': constants(200, toolbelt, (a, b) => `N.Range<${a}, ${b}>[number]`),
    });
    console.log(
      `  ts-toolbelt ranges: errors on ${new Set(diagnostics.map(({ line }) => line)).size} of 200 lines`,
    );

    const bestPeer = Math.min(count('type-fest comparisons'), count('ts-arithmetic comparisons'));
    reportTarget('ranges, time over type-fest', time('ranges') / time('type-fest ranges'), 1 / 8);
    reportTarget(
      'ranges, instantiations over type-fest',
      count('ranges') / count('type-fest ranges'),
      1 / 20,
    );
    reportTarget(
      'comparisons, instantiations over the best peer',
      count('comparisons') / bestPeer,
      1 / 2,
    );
    reportTarget(
      'guards, time over type-fest ranges',
      time('guards') / time('type-fest ranges'),
      1,
    );
    for (const name of Object.keys(sources(0))) {
      reportTarget(`10 × ${name}, time over 1 ×`, time(`10 × ${name}`) / time(name), 12);
      reportTarget(
        `10 × ${name}, instantiations over 1 ×`,
        count(`10 × ${name}`) / count(name),
        12,
      );
    }
  }
}

/** @returns {void} */
export function benchCliffs() {
  for (const version of ['5.9', '7']) {
    const time = (text) =>
      median(
        Array.from({ length: 3 }, () => compile(version, { 'workload.ts': text }).checkSeconds),
      );
    const ofImport = time(`${ours}\nexport const value: IntInRange<0, 1> = 1;`);
    console.log(`\nTypeScript ${version}, seconds beyond the ${ofImport.toFixed(3)} of one range`);
    for (const [title, text] of Object.entries(cliffs))
      reportTarget(title, time(text) - ofImport, 1);
  }
}
