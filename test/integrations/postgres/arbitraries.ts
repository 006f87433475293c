import fc from 'fast-check';
import * as postgres from '../../../src/integrations/postgres/index.js';

export type LooseCodec = postgres.Codec<any, any>;

export interface Family {
  readonly range: LooseCodec;
  readonly multirange: LooseCodec;
  /** Text for one bound. Some are out of range, or no day of the calendar. */
  readonly bound: fc.Arbitrary<string>;
}

const int = (min: number, max: number) => fc.integer({ min, max });
const padded = (min: number, max: number, length = 2) =>
  int(min, max).map((value) => `${value}`.padStart(length, '0'));
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const optional = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
const digits = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'000123456789'), minLength, maxLength, size: 'max' });
const mostly = (usual: fc.Arbitrary<string>, ...rare: string[]) =>
  fc.oneof({ arbitrary: usual, weight: 6 }, fc.constantFrom(...rare));

const integer = (bits: bigint) => {
  const limit = 2n ** (bits - 1n);
  const ends = [-limit - 1n, -limit, limit - 2n, limit - 1n, limit].map(String);
  const usual = fc.oneof(int(-6, 6), fc.bigInt(-limit, limit)).map(String);
  return mostly(usual, ...ends, '+7', '-0', '007');
};

const decimal = mostly(
  join(
    fc.constantFrom('', '', '-', '+'),
    fc.oneof(digits(1, 1), digits(1, 30)),
    optional(join('.', digits(0, 30))),
    fc.oneof(fc.constant(''), fc.constant(''), join('e', int(-40, 40).map(String))),
  ),
  ...['NaN', 'Infinity', '-Infinity', 'inf', '-0.00', '.5', '0e9', '10000', '0.0001'],
);

const year = fc.oneof(padded(2023, 2024, 4), padded(1, 9999, 4), padded(1, 300_000, 4));
const day = join(year, '-', padded(1, 12), '-', padded(1, 31));
const era = fc.constantFrom('', '', '', '', ' BC');
const time = join(
  fc.constantFrom(' ', 'T'),
  join(padded(0, 23), ':', padded(0, 59), ':', padded(0, 59)),
  optional(join('.', digits(1, 6))),
);
const offset = mostly(
  join(
    fc.constantFrom('+', '-'),
    padded(0, 15),
    optional(join(':', padded(0, 59), optional(join(':', padded(0, 59))))),
  ),
  ...['Z', '+0530', '+16'],
);
const infinities = ['infinity', '-infinity'];
const timestampEnds = (zone: string) => [
  `4714-11-24 00:00:00${zone} BC`,
  `4714-11-23 23:59:59.999999${zone} BC`,
  `294276-12-31 23:59:59.999999${zone}`,
  `294277-01-01 00:00:00${zone}`,
  `0001-01-01 00:00:00${zone}`,
  `9999-12-31 23:59:59${zone}`,
];

export const families: readonly Family[] = [
  { range: postgres.int4range, multirange: postgres.int4multirange, bound: integer(32n) },
  { range: postgres.int8range, multirange: postgres.int8multirange, bound: integer(64n) },
  { range: postgres.numrange, multirange: postgres.nummultirange, bound: decimal },
  {
    range: postgres.daterange,
    multirange: postgres.datemultirange,
    bound: mostly(
      fc.oneof(join(day, era), join('2024-03-', padded(1, 6))),
      ...infinities,
      ...['4714-11-24 BC', '4714-11-23 BC', '0001-12-31 BC', '0001-02-29 BC', '9999-12-31'],
      ...['5874897-12-30', '5874897-12-31', '5874898-01-01', '1900-02-29', '2000-02-29'],
    ),
  },
  {
    range: postgres.tsrange,
    multirange: postgres.tsmultirange,
    bound: mostly(join(day, time, era), ...infinities, ...timestampEnds('')),
  },
  {
    range: postgres.tstzrange,
    multirange: postgres.tstzmultirange,
    bound: mostly(
      join(day, time, offset, era),
      ...infinities,
      ...['+00', '+01', '-01'].flatMap(timestampEnds),
    ),
  },
];

export const rangeText = ({ bound }: Family): fc.Arbitrary<string> => {
  const side = mostly(fc.oneof(bound, join('"', bound, '"'), join(' ', bound, ' ')), '');
  const pair = fc.oneof(
    { arbitrary: join(side, ',', side), weight: 9 },
    side.map((text) => `${text},${text}`),
  );
  return mostly(join(fc.constantFrom('[', '('), pair, fc.constantFrom(']', ')')), 'empty', '(,)');
};

export const multirangeText = (family: Family): fc.Arbitrary<string> =>
  fc.array(rangeText(family), { maxLength: 4 }).map((pieces) => `{${pieces.join(',')}}`);

/** One to three items inserted, dropped or replaced. */
export const mutated = <T>(source: fc.Arbitrary<T[]>, item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
  fc
    .tuple(
      source,
      fc.array(fc.tuple(fc.nat(), int(0, 1), fc.array(item, { maxLength: 1 })), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([items, edits]) => {
      const result = [...items];
      for (const [at, drop, add] of edits) result.splice(at % (result.length + 1), drop, ...add);
      return result;
    });

/** All twelve codecs, each with text for it. */
export const subjects = families.flatMap((family) => [
  { name: family.range.name, codec: family.range, text: rangeText(family) },
  { name: family.multirange.name, codec: family.multirange, text: multirangeText(family) },
]);
