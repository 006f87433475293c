// Sets of 100,000 integer ranges, beside hand-written code on a sorted Float64Array and beside
// multi-integer-range.

const COUNT = 100_000;
const SLOT = 100;

function random(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** Closed `[first, last]` pairs in order, with a gap after each. */
function sortedPairs(seed) {
  const next = random(seed);
  return Array.from({ length: COUNT }, (_, index) => {
    const first = index * SLOT + next(SLOT / 2);
    return [first, first + next(SLOT / 2 - 1)];
  });
}

/** Closed pairs in no order, some overlapping. */
function scatteredPairs(seed) {
  const next = random(seed);
  return Array.from({ length: COUNT }, () => {
    const first = next(COUNT * SLOT);
    return [first, first + next(SLOT / 4)];
  });
}

const checksum = (pairs) => [
  pairs.length,
  pairs.reduce((sum, [first, last]) => (sum * 31 + first + 7 * last) % 1_000_000_007, 0),
];

/** One pass over two arrays of half-open bounds. Bit `inA + 2 * inB` of `keep` says what stays. */
function merge(a, b, keep) {
  const result = new Float64Array(a.length + b.length);
  let size = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const x = i < a.length ? a[i] : Infinity;
    const y = j < b.length ? b[j] : Infinity;
    if (x <= y) i++;
    if (y <= x) j++;
    if (((keep >> ((i & 1) + 2 * (j & 1))) ^ size) & 1) result[size++] = x < y ? x : y;
  }
  return result.slice(0, size);
}

const libraries = {
  async 'ts-subrange'() {
    const { integers, Range, RangeSet } = await import('ts-subrange');
    return {
      build: (pairs) => RangeSet.of(pairs, integers),
      toOwn: ([first, last]) => Range.closed(first, last, integers),
      insert(pairs) {
        const builder = RangeSet.builder(integers);
        for (const pair of pairs) builder.add(pair);
        return builder.build();
      },
      has: (set, value) => set.contains(value),
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
      difference: (a, b) => a.difference(b),
      pairs: (set) => set.ranges.map(({ lower, upper }) => [lower, upper]),
    };
  },

  Float64Array: async () => ({
    build(pairs) {
      const starts = new Float64Array(pairs.length);
      const ends = new Float64Array(pairs.length);
      for (let index = 0; index < pairs.length; index++) {
        starts[index] = pairs[index][0];
        ends[index] = pairs[index][1] + 1;
      }
      starts.sort();
      ends.sort();
      const result = new Float64Array(2 * pairs.length);
      let size = 0;
      for (let index = 0; index < pairs.length; index++) {
        if (size > 0 && starts[index] <= result[size - 1]) size--;
        else result[size++] = starts[index];
        result[size++] = ends[index];
      }
      return result.slice(0, size);
    },
    has(bounds, value) {
      let low = 0;
      let high = bounds.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (bounds[middle] > value) high = middle;
        else low = middle + 1;
      }
      return (low & 1) === 1;
    },
    union: (a, b) => merge(a, b, 0b1110),
    intersection: (a, b) => merge(a, b, 0b1000),
    difference: (a, b) => merge(a, b, 0b0010),
    pairs: (bounds) =>
      Array.from({ length: bounds.length / 2 }, (_, at) => [
        bounds[2 * at],
        bounds[2 * at + 1] - 1,
      ]),
  }),

  async 'multi-integer-range'() {
    const { append, has, intersect, normalize, subtract } = await import('multi-integer-range');
    return {
      build: normalize,
      has: (set, value) => has(set, [[value, value]]),
      union: append,
      intersection: intersect,
      difference: subtract,
      pairs: (set) => set,
    };
  },
};

const targets = {
  Float64Array: { against: ['Float64Array'], atMost: 2 },
  'multi-integer-range': { against: ['multi-integer-range'], atMost: 1 },
};

const workload = (name, prepare, peers = Object.keys(targets)) => ({
  name: `RangeSet: ${name}`,
  contenders: Object.fromEntries(
    ['ts-subrange', ...peers].map((key) => [key, async () => prepare(await libraries[key]())]),
  ),
  targets: peers.map((peer) => targets[peer]),
});

const making = (library, run) => ({ run, digest: (set) => checksum(library.pairs(set)) });

const building = (method, useObjects) => (library) => {
  const pairs = scatteredPairs(1).map((useObjects && library.toOwn) || ((pair) => pair));
  return making(library, () => library[method](pairs));
};

const lookingUp = (count) => (library) => {
  const set = library.build(sortedPairs(2));
  const next = random(3);
  const values = Int32Array.from({ length: count }, () => next(COUNT * SLOT));
  return () => {
    let hits = 0;
    for (let index = 0; index < count; index++) if (library.has(set, values[index])) hits++;
    return hits;
  };
};

const combining = (method) => (library) => {
  const [a, b] = [4, 5].map((seed) => library.build(sortedPairs(seed)));
  return making(library, () => library[method](a, b));
};

export default [
  workload('build from 100,000 unsorted pairs', building('build')),
  workload('build from 100,000 unsorted Range objects', building('build', true), ['Float64Array']),
  workload('1,000,000 look-ups', lookingUp(1_000_000), ['Float64Array']),
  // This peer scans the list for each look-up, so it gets a shorter run.
  workload('1,000 look-ups', lookingUp(1000), ['multi-integer-range']),
  ...['union', 'intersection', 'difference'].map((name) => workload(name, combining(name))),
  {
    name: 'RangeSet: 100,000 inserts through the builder',
    contenders: {
      'ts-subrange': async () => building('insert')(await libraries['ts-subrange']()),
      'building at once': async () => building('build')(await libraries['ts-subrange']()),
    },
    targets: [{ against: ['building at once'], atMost: 3 }],
  },
];
