const SIZE = 10_000;
const PASSES = 100;

/** Integers in and out of 1..1000, fractions, and things that are no numbers. */
const inputs = Array.from({ length: SIZE }, (_, index) => {
  const whole = (index * 7919) % 1500;
  return [whole, whole, whole, whole, -whole, whole + 0.5, `${whole}`, whole, null, NaN][
    (index * 31 + (index >> 4)) % 10
  ];
});

/** Each turns two bounds into a test for the integers between them. */
const libraries = {
  'Def.is': async () => {
    const { subrange } = await import('ts-subrange');
    return (min, max) => subrange.int(min, max).is;
  },
  isIntInRange: async () => {
    const { isIntInRange } = await import('ts-subrange');
    return (min, max) =>
      max === 1000
        ? (value) => isIntInRange(value, 1, 1000)
        : (value) => isIntInRange(value, min, max);
  },
  inline: async () => () => (value) => Number.isInteger(value) && value >= 1 && value <= 1000,
  'typebox compiled': async () => {
    const [{ Type }, { Compile }] = await Promise.all([
      import('typebox'),
      import('typebox/compile'),
    ]);
    return (minimum, maximum) => {
      const validator = Compile(Type.Integer({ minimum, maximum }));
      return (value) => validator.Check(value);
    };
  },
  zod: async () => {
    const { z } = await import('zod');
    return (min, max) => {
      const schema = z.int().min(min).max(max);
      return (value) => schema.safeParse(value).success;
    };
  },
  valibot: async () => {
    const v = await import('valibot');
    return (min, max) => {
      const schema = v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
      return (value) => v.is(schema, value);
    };
  },
  arktype: async () => {
    const { type } = await import('arktype');
    return (min, max) => type(`${min} <= number.integer <= ${max}`).allows;
  },
};

const contender = (library) => async () => {
  const make = await libraries[library]();
  // Twenty other ranges, of small and large bounds, share the library's code with the one timed.
  for (let other = 1; other <= 20; other++) inputs.filter(make(-other, other * 3 ** other));
  const test = make(1, 1000);
  return () => {
    let count = 0;
    for (let pass = 0; pass < PASSES; pass++) {
      for (let index = 0; index < SIZE; index++) if (test(inputs[index])) count++;
    }
    return count;
  };
};

const workload = (ours, peers) => ({
  name: `${ours} on 1e6 mixed values`,
  contenders: {
    'ts-subrange': contender(ours),
    ...Object.fromEntries(peers.map((peer) => [peer, contender(peer)])),
  },
  targets: [{ against: ['inline'], atMost: 1.2 }],
});

export default [
  workload('Def.is', ['inline', 'typebox compiled', 'zod', 'valibot', 'arktype']),
  workload('isIntInRange', ['inline']),
];
