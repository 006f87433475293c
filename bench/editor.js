// What an editor does after each keystroke: it rechecks the open file with a fresh checker.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root, runCompiler, writeFiles } from '../scripts/lib/compilers.js';
import { extraLiterals } from '../scripts/lib/workloads.js';
import { median, reportTarget } from './report.js';

const ROUNDS = 3;
const FIRST_RELEASE = '01e8391';

const here = (name) => fileURLToPath(new URL(`editor/${name}`, import.meta.url));

/** Builds the first release in `folder`, where `ts-subrange` then resolves to it. */
function buildRelease(folder) {
  mkdirSync(folder);
  const paths = ['src', 'package.json', 'tsconfig.json', 'tsconfig.build.json'];
  const archive = execFileSync('git', ['archive', FIRST_RELEASE, ...paths], {
    cwd: root,
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  // Its integrations need not compile against the hosts that are installed now.
  runCompiler('7', folder, ['-p', 'tsconfig.build.json', '--noCheck']);
}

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
    buildRelease(join(folder, 'release'));
    writeFiles(folder, {
      'release/sample.ts': sample,
      'sample.ts': sample,
      'loose.ts': loosened(sample),
      'common.ts': "import 'ts-subrange/literals';",
      'extras.ts': extraLiterals(300),
    });
    const programs = {
      'the first release': ['release/sample.ts'],
      now: ['sample.ts'],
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
    reportTarget('time over the first release', time('now') / time('the first release'), 1 / 3);
    reportTarget(
      'instantiations with 300 extra literals, over none',
      count('with 300 extra literals') / count('now'),
      2,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
