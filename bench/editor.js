// What an editor does after each keystroke: it rechecks the open file with a fresh checker.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root, writeFiles } from '../scripts/lib/compilers.js';
import { extraLiterals } from '../scripts/lib/workloads.js';
import { median, reportTarget } from './report.js';

const ROUNDS = 3;

const here = (name) => fileURLToPath(new URL(`editor/${name}`, import.meta.url));

/** The same file with `Loose` around each range that an annotation names. */
const loosened = (sample) =>
  `import type { Loose } from 'ts-subrange';\n${sample}`.replaceAll(
    /: (Cents|Celsius|Quantity|Stars|Percent|Latitude|Longitude|Port|Uint8|UnitInterval)\b(?![.(])/g,
    ': Loose<$1>',
  );

function recheck(files) {
  const output = execFileSync(process.execPath, [here('recheck.js'), ...files], {
    encoding: 'utf8',
  });
  return JSON.parse(output);
}

/** @returns {void} */
export function benchEditor() {
  mkdirSync(join(root, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(root, '.scratch', 'editor-'));
  try {
    const sample = readFileSync(here('sample.ts.txt'), 'utf8');
    writeFiles(folder, {
      'sample.ts': sample,
      'loose.ts': loosened(sample),
      'common.ts': "import 'ts-subrange/literals';",
      'extras.ts': extraLiterals(300),
    });
    const programs = {
      'with strict types': ['sample.ts'],
      'with Loose types': ['loose.ts'],
      'with ts-subrange/literals': ['sample.ts', 'common.ts'],
      'with 300 extra literals': ['sample.ts', 'extras.ts'],
    };
    const runs = Object.fromEntries(Object.keys(programs).map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, files] of Object.entries(programs)) {
        runs[name].push(recheck(files.map((file) => join(folder, file))));
      }
    }
    const time = (name) => median(runs[name].map(({ seconds }) => seconds));
    const count = (name) => runs[name][0].instantiations;

    console.log('\nRechecking after an edit, TypeScript 5.9, CPU time');
    for (const name of Object.keys(programs)) {
      console.log(
        `  ${name.padEnd(28)} ${time(name).toFixed(3).padStart(7)} s ${`${count(name)}`.padStart(9)} instantiations`,
      );
    }
    reportTarget(
      'instantiations with 300 extra literals, over none',
      count('with 300 extra literals') / count('with strict types'),
      2,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
