// The codecs beside PostgreSQL's own input, output, send and receive functions.
import type { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ParseError } from '../../../src/index.js';
import { createDatabase } from '../../support/database.js';
import {
  daterange,
  numrange,
  tsrange,
  tstzrange,
} from '../../../src/integrations/postgres/index.js';
import { rounds } from '../../support/rounds.js';
import { families, mutated, rangeText, subjects } from './arbitraries.js';
import { describeOperators } from './operators.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? rounds(40, 600));

let db: PGlite;
beforeAll(async () => {
  db = await createDatabase();
  await db.exec(`set timezone = 'UTC'`);
});
afterAll(() => db.close());

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
const sample = <T>(arbitrary: fc.Arbitrary<T>, count = RUNS): T[] => fc.sample(arbitrary, count);

interface Answer {
  input: string;
  /** Null where the server refuses the input. */
  text: string | null;
  bytes: string;
}

async function ask(type: string, inputs: string[]): Promise<Answer[]> {
  const send = type.includes('multi') ? 'multirange_send' : 'range_send';
  const { rows } = await db.query<Answer>(
    `select input, value::text as text, encode(${send}(value), 'hex') as bytes
     from unnest($1::text[]) with ordinality as inputs(input, position),
       lateral (select case when pg_input_is_valid(input, '${type}') then input::${type} end) as t(value)
     order by position`,
    [inputs],
  );
  return rows;
}

/** The result, or undefined if it throws the one error that it may. */
function attempt<T>(read: () => T, refusal: new (...args: any[]) => Error): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof refusal) return undefined;
    throw error;
  }
}

describe.each(subjects)('$name', ({ name, codec, text }) => {
  // Where equal numerics of different scales meet in a multirange, either may be kept.
  const sameValue = async (ours: string, theirs: string | null): Promise<boolean> =>
    ours === theirs ||
    (name === 'nummultirange' &&
      (await db.query<any>(`select $1::${name} = $2 as same`, [ours, theirs])).rows[0].same);

  it('has the OIDs of the catalog', async () => {
    const { rows } = await db.query('select oid, typarray from pg_type where typname = $1', [name]);
    expect(rows).toEqual([{ oid: codec.oid, typarray: codec.arrayOid }]);
  });

  it('accepts what the server accepts, and writes the same text and bytes', async () => {
    const answers = await ask(name, sample(text));
    for (const { input, text: printed, bytes } of answers) {
      if (printed === null) {
        expect(() => codec.parse(input), input).toThrow(ParseError);
        continue;
      }
      const value = codec.parse(printed);
      expect(await sameValue(codec.format(codec.parse(input)), printed), input).toBe(true);
      expect(codec.format(value), input).toBe(printed);
      expect(hex(codec.encode(value)), input).toBe(bytes);
      expect(codec.decode(Buffer.from(bytes, 'hex')).toJSON(), input).toEqual(value.toJSON());
    }
    const accepted = answers.filter((answer) => answer.text !== null).length;
    expect(accepted).toBeGreaterThan(RUNS / 5);
    expect(accepted).toBeLessThan(RUNS);
  });

  it('reads damaged text as the server does, or throws a ParseError', async () => {
    const characters = fc.constantFrom(...'[](){},"\\ \t-+.:eE0159TZBCx_\u00a0');
    const damaged = mutated(
      text.map((input) => [...input]),
      characters,
    );
    const read = sample(damaged, RUNS * 5).flatMap((letters) => {
      // The server skips spaces in a multirange even after a backslash, and then fails.
      const input = letters.join('').replace(/\\\s+/g, '\\');
      const value = attempt(() => codec.parse(input), ParseError);
      return value ? [{ input, ours: codec.format(value) }] : [];
    });
    expect(read.length).toBeGreaterThan(RUNS / 10);
    const answers = await ask(
      name,
      read.map(({ input }) => input),
    );
    for (const [index, { input, ours }] of read.entries()) {
      expect(await sameValue(ours, answers[index]!.text), `${input} gave ${ours}`).toBe(true);
    }
  });

  it('reads damaged bytes as the server does, or throws a RangeError', async () => {
    const valid = sample(text).flatMap((input) => {
      const value = attempt(() => codec.parse(input), ParseError);
      return value ? [[...codec.encode(value)]] : [];
    });
    const byte = fc.oneof(fc.nat(255), fc.nat(31));
    const read = sample(mutated(fc.constantFrom(...valid), byte), RUNS * 5).flatMap((list) => {
      const value = attempt(() => codec.decode(Uint8Array.from(list)), RangeError);
      return value ? [{ bytes: Buffer.from(list), ours: codec.format(value) }] : [];
    });
    expect(read.length).toBeGreaterThan(RUNS / 10);

    // A binary COPY is how bytes reach the server's receive function.
    const int32 = (value: number): Buffer =>
      Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
    const file = Buffer.concat([
      Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1'),
      ...read.flatMap(({ bytes }) => [Buffer.of(0, 1), int32(bytes.length), bytes]),
      Buffer.of(255, 255),
    ]);
    await db.exec(`create table received_${name} (id serial, value ${name})`);
    await db.query(`copy received_${name} (value) from '/dev/blob' with (format binary)`, [], {
      blob: new Blob([file]),
    });
    const { rows } = await db.query<any>(`select value::text from received_${name} order by id`);
    for (const [index, { bytes, ours }] of read.entries()) {
      expect(await sameValue(ours, rows[index].value), hex(bytes)).toBe(true);
    }
  });
});

it.each(families)('compares and combines $range.name values as the server does', async (family) => {
  const { name, parse, format } = family.range;
  const { multirange } = family;
  const answers = await ask(name, sample(rangeText(family)));
  const texts = answers.flatMap(({ text }) => text ?? []);
  const { rows } = await db.query<any>(
    `select a::text, b::text, a && b as overlaps, a @> b as encloses, a << b as before,
       a -|- b as adjacent, a = b as equal, (a * b)::text as shared,
       (multirange(a) - multirange(b))::text as rest
     from unnest($1::${name}[], $2::${name}[]) as pairs(a, b)`,
    [texts.slice(1), texts.slice(0, -1)],
  );
  expect(rows.length).toBeGreaterThan(RUNS / 5);
  for (const row of rows) {
    const [a, b] = [parse(row.a), parse(row.b)];
    const rest = multirange.parse(`{${format(a)}}`).difference(b);
    expect({
      ...row,
      overlaps: a.overlaps(b),
      encloses: a.encloses(b),
      before: a.isBefore(b),
      adjacent: a.isAdjacentTo(b),
      equal: a.equals(b),
      shared: a.intersection(b).equals(parse(row.shared)) && row.shared,
      rest: rest.equals(multirange.parse(row.rest)) && row.rest,
    }).toEqual(row);
  }
});

describe('operators', () => describeOperators(() => db));

it('reads times as people type them into SQL', async () => {
  const inputs = [
    '2010-01-01 01:00:00 -05',
    '2010-01-01 01:00 -5',
    '2010-01-01 01:00:00.5 +05:30',
    '2010-01-01 01:00:00 + 5:30',
    '2010-01-01 01:00:00 +530',
    '2010-01-01T01:00:00 -0800',
    '2010-01-01  01:00:00\t-05',
    '2010-01-01 01:00:00 Z',
    '2010-01-01 01:00:00 UTC',
    '2010-01-01 01:00:00 gmt',
    '2010-01-01 01:00:00 -05 AD',
    '0044-03-15 01:00:00 -05  BC',
  ].map((time) => `[${time},)`);
  const answers = await ask('tstzrange', inputs);
  expect(inputs.map((input) => tstzrange.format(tstzrange.parse(input)))).toEqual(
    answers.map(({ text }) => text),
  );
  const hour = tsrange.parse('[2010-01-01 01:00,2010-01-01 02:00)');
  expect(['2010-01-01  01:30', '2010-01-01  02:00'].map((time) => hour.contains(time))).toEqual([
    true,
    false,
  ]);
});

it('keeps the longest numerics', async () => {
  const longest = `${'9'.repeat(131_072)}.${'1'.repeat(16_383)}`;
  const inputs = [`[-${longest},1e-16383]`, '[1e131071,)', '[1e131072,)', '[1e-16384,)'];
  const answers = await ask('numrange', inputs);
  expect(answers.map(({ text }) => text !== null)).toEqual([true, true, false, false]);
  for (const { input, text, bytes } of answers) {
    if (text === null) expect(() => numrange.parse(input)).toThrow('out of range for numeric');
    else {
      expect(hex(numrange.encode(numrange.parse(input)))).toBe(bytes);
      expect(numrange.format(numrange.decode(Buffer.from(bytes, 'hex')))).toBe(text);
    }
  }
});

describe('session settings', () => {
  afterAll(() => db.exec(`set timezone = 'UTC'; set datestyle = 'ISO, MDY'`));

  it.each(['Europe/Amsterdam', 'America/St_Johns', 'Pacific/Kiritimati', 'Asia/Kathmandu'])(
    'reads the same instants under the time zone %s',
    async (zone) => {
      await db.exec(`set timezone = '${zone}'`);
      const inputs = [
        '["1800-01-01 00:00:00+00","2024-07-01 23:59:59.999999+00")',
        '["4714-11-24 00:00:00+00 BC","294276-12-31 23:59:59.999999+00"]',
      ];
      const answers = await ask('tstzrange', inputs);
      // Local mean time has seconds in its offset.
      expect(answers[0]!.text).toMatch(/[+-]\d\d:\d\d:\d\d"/);
      expect(answers.map(({ text }) => tstzrange.format(tstzrange.parse(text!)))).toEqual(inputs);
    },
  );

  it.each(['SQL, DMY', 'SQL, MDY', 'Postgres, DMY', 'Postgres, MDY', 'German'])(
    'refuses to read the DateStyle %s, and still writes to it',
    async (style) => {
      await db.exec(`set datestyle = '${style}'`);
      for (const [codec, input] of [
        [daterange, '[0012-02-01,2024-03-04)'],
        [tsrange, '["2024-02-01 10:00:00",)'],
        [tstzrange, '["2024-02-01 10:00:00+00",)'],
      ] as const) {
        const value = codec.parse(input);
        const [answer] = await ask(codec.name, [codec.format(value)]);
        expect(answer!.bytes).toBe(hex(codec.encode(value)));
        expect(() => codec.parse(answer!.text!)).toThrow('set DateStyle to ISO');
      }
    },
  );
});
