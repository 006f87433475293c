// Times one contender of one workload, in a process of its own, and prints the result as JSON.
import { median } from './report.js';

const [suite, index, name] = process.argv.slice(2);
const { default: workloads } = await import(`./runtime/${suite}.js`);
const prepared = await workloads[index].contenders[name]();
const { run, digest = (result) => result } =
  typeof prepared === 'function' ? { run: prepared } : prepared;

/** Runs `count` times, or fewer if they take more than `budget` milliseconds. */
function sample(count, budget) {
  const times = [];
  let result;
  for (let spent = 0; times.length < count && spent < budget; spent += times.at(-1)) {
    const start = performance.now();
    result = run();
    times.push(performance.now() - start);
  }
  return { time: median(times), checksum: digest(result) };
}

const warmUp = sample(10, 500);
// One run of seconds has warmed itself up.
console.log(JSON.stringify(warmUp.time > 2000 ? warmUp : sample(25, 1000)));
