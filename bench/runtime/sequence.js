const LOOP = 1e7;
const ARRAY = 1e6;

/** Each makes the integers from 0 to below `size`, as an iterable and as an array. */
const libraries = {
  'ts-subrange': async () => {
    const { Sequence } = await import('ts-subrange');
    return {
      iterable: (size) => Sequence.until(0, size),
      array: (size) => Sequence.until(0, size).toArray(),
    };
  },
  lodash: async () => eager((await import('lodash')).default.range),
  'es-toolkit': async () => eager((await import('es-toolkit')).range),
  'd3-array': async () => eager((await import('d3-array')).range),
  'core-js': async () => {
    const { default: range } = await import('core-js/full/iterator/range.js');
    return { iterable: (size) => range(0, size), array: (size) => Array.from(range(0, size)) };
  },
};

const eager = (range) => ({ iterable: (size) => range(0, size), array: (size) => range(0, size) });

function sum(numbers) {
  let total = 0;
  for (const value of numbers) total += value;
  return total;
}

const workload = (name, atMost, prepare) => ({
  name,
  contenders: Object.fromEntries(
    Object.entries(libraries).map(([library, load]) => [
      library,
      async () => prepare(await load()),
    ]),
  ),
  targets: [{ against: ['lodash', 'es-toolkit', 'd3-array', 'core-js'], atMost }],
});

export default [
  workload('for…of over 1e7 integers', 1 / 4, (library) => () => sum(library.iterable(LOOP))),
  workload('toArray of 1e6 integers', 1.2, (library) => ({
    run: () => library.array(ARRAY),
    digest: (numbers) => [numbers.length, sum(numbers)],
  })),
];
