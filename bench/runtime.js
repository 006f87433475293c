import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, reportTarget } from './report.js';

const ROUNDS = 5;
const OURS = 'ts-subrange';
const contender = fileURLToPath(new URL('contender.js', import.meta.url));

/**
 * Runs a file of bench/runtime. Its default export lists workloads, each with a `name`, `targets`
 * and `contenders`: functions that set up and return `run`, or `{ run, digest }`. What `run`
 * returns, after the untimed `digest`, must be the same for all.
 *
 * @param {string} suite
 * @returns {Promise<void>}
 */
export async function benchRuntime(suite) {
  const { default: workloads } = await import(`./runtime/${suite}.js`);
  for (const [index, { name, contenders, targets }] of workloads.entries()) {
    const runs = Object.fromEntries(Object.keys(contenders).map((each) => [each, []]));
    // Rounds take turns, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [each, results] of Object.entries(runs)) {
        if (results[0]?.time > 2000) continue;
        results.push(
          JSON.parse(
            execFileSync(process.execPath, [contender, suite, `${index}`, each], {
              encoding: 'utf8',
            }),
          ),
        );
      }
    }
    console.log(`\n${name}`);
    const timeOf = (each) => median(runs[each].map(({ time }) => time));
    for (const [each, results] of Object.entries(runs)) {
      for (const { checksum } of results)
        assert.deepEqual(checksum, runs[OURS][0].checksum, `${each} gave another result`);
      console.log(`  ${each.padEnd(28)} ${timeOf(each).toFixed(2).padStart(9)} ms`);
    }
    for (const { against, atMost } of targets) {
      reportTarget(
        `over ${against.length > 1 ? 'the best of ' : ''}${against.join(', ')}`,
        timeOf(OURS) / Math.min(...against.map(timeOf)),
        atMost,
      );
    }
  }
}
