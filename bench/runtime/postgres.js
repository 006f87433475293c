// Parsing 100,000 ranges as PostgreSQL prints them. postgres-range leaves the bounds as text, so it
// gets the quickest built-in conversion to the type that the workload asks for.
const COUNT = 100_000;

function createTexts(print) {
  let state = 1;
  const random = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return Array.from({ length: COUNT }, () => {
    const [lower, upper] = print(random);
    const kind = random(50);
    const text = kind === 0 ? 'empty' : `[${lower},${kind < 4 ? '' : upper})`;
    // A driver's strings come from a buffer, in one piece.
    return Buffer.from(text).toString();
  });
}

const printIntegers = (random) => {
  const lower = random(2_000_000) - 100_000;
  return [lower, lower + 1 + random(5000)];
};

const printDecimals = (random) => {
  const cents = random(10_000_000);
  return [cents, cents + 1 + random(50_000)].map((value) => (value / 100).toFixed(2));
};

const printTimestamps = (hasMicroseconds) => (random) => {
  const start = Date.UTC(2020, 0, 1) + random(200_000_000) * 1000 + random(1000);
  return [start, start + 1 + random(86_400_000)].map((time) => {
    const microseconds = hasMicroseconds ? `${random(1000)}`.padStart(3, '0') : '';
    const text = new Date(time).toISOString().replace('T', ' ').replace('Z', microseconds);
    return `"${text.replace(/\.?0+$/, '')}+01"`;
  });
};

const checksum = (bounds) =>
  bounds.reduce(
    (sum, bound) => (sum * 31 + (Math.round(bound * 100) % 1_000_003)) % 1_000_000_007,
    0,
  );

function workload({ name, print, pickCodec, convert, toNumber = Number }) {
  const contender = (parse, getBounds) => {
    const texts = createTexts(print);
    return {
      run: () => texts.map((text) => parse(text)),
      digest: (ranges) =>
        checksum(ranges.flatMap(getBounds).map((bound) => (bound ?? 0) && toNumber(bound))),
    };
  };
  return {
    name: `parse 100,000 ${name}`,
    contenders: {
      'ts-subrange': async () =>
        contender(
          pickCodec(await import('ts-subrange/postgres')).parse,
          // The upper bound of a discrete `Range` is its last value.
          ({ lower, upper, domain }) => [
            lower,
            upper !== undefined && domain.next ? domain.next(upper) : upper,
          ],
        ),
      'postgres-range': async () => {
        const { parse } = (await import('postgres-range')).default;
        return contender(
          (text) => parse(text, convert),
          ({ lower, upper }) => [lower, upper],
        );
      },
    },
    targets: [{ against: ['postgres-range'], atMost: 1 / 1.5 }],
  };
}

export default [
  workload({
    name: 'int4range to numbers',
    print: printIntegers,
    pickCodec: ({ int4range }) => int4range,
    convert: Number,
  }),
  workload({
    name: 'numrange to numbers',
    print: printDecimals,
    pickCodec: ({ numrange }) => numrange.asNumber,
    convert: Number,
  }),
  workload({
    name: 'tstzrange to Dates',
    print: printTimestamps(false),
    pickCodec: ({ tstzrange }) => tstzrange.asDate,
    convert: (text) => new Date(text),
  }),
  // Here the peer does less: its bounds stay unchecked text in the session's time zone.
  workload({
    name: 'tstzrange with microseconds to strings',
    print: printTimestamps(true),
    pickCodec: ({ tstzrange }) => tstzrange,
    convert: (text) => text,
    toNumber: Date.parse,
  }),
];
