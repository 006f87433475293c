// Runs each program on all its inputs, and tests each read of a list and each bound.
import { load } from '../execute.js';

const LISTS = [[], [0], [3, 1], [0, 2, 4], [1, 2, 3, 5]];

/** Every choice of `items`, `first`, `raw`, `size` and `flag`. */
const INPUTS = [LISTS, [0, 1, 2, 3, 4, 5], [0, 2, 6], [1, 2, 4], [false, true]].reduce(
  (rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])),
  [[]],
);

const withTests = ({ files, ...program }) => ({
  ...program,
  files: Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/\/\*\? (.*?) \*\//g, 'probe($1);'),
    ]),
  ),
});

/** For each program, words on a run that read past an end or broke a bound, or undefined if none did. */
export async function findBreaks(programs) {
  let fault;
  function probe(value) {
    if (value === undefined) fault ??= 'reads past an end';
    if (value === false) fault ??= 'breaks a bound';
    return value;
  }

  async function findBreak(main) {
    for (const [items, ...others] of INPUTS) {
      fault = undefined;
      await main([...items], ...others);
      if (fault) return `main([${items}], ${others.join(', ')}) ${fault}`;
    }
  }

  const breaks = [];
  for (const main of load(programs.map(withTests), { random: Math.random, probe }))
    breaks.push(await findBreak(main));
  return breaks;
}
