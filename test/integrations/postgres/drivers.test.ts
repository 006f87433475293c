import type { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ordered, Range, RangeSet } from '../../../src/index.js';
import { parseArray } from '../../../src/integrations/postgres/array.js';
import * as codecs from '../../../src/integrations/postgres/index.js';
import { createDatabase } from '../../support/database.js';
import { families } from './arbitraries.js';
import { serve, type Socket } from './socket.js';

const { int4range, numrange, pgliteTypes, postgresTypes, registerPgTypes, tstzrange } = codecs;

let db: PGlite;
let socket: Socket;
beforeAll(async () => {
  db = await createDatabase(pgliteTypes());
  await db.exec(`set timezone = 'America/St_Johns'`);
  socket = await serve(db);
});
afterAll(async () => {
  await socket.stop();
  await db.close();
});

interface Connection {
  /** The column `value` of the first row. */
  get(sql: string, ...parameters: any[]): Promise<any>;
  end(): Promise<unknown>;
}
type Views = Parameters<typeof pgliteTypes>;

const drivers: Record<string, (...views: Views) => Promise<Connection>> = {
  PGlite: async (...views) => ({
    async get(sql, ...parameters) {
      const options = views.length > 0 ? pgliteTypes(...views) : {};
      return (await db.query<any>(sql, parameters, options)).rows[0].value;
    },
    end: async () => {},
  }),
  async pg(...views) {
    const client = new pg.Client(socket.address);
    registerPgTypes(client, ...views);
    await client.connect();
    return {
      get: async (sql, ...parameters) => (await client.query(sql, parameters)).rows[0].value,
      end: () => client.end(),
    };
  },
  async postgres(...views) {
    const sql = postgres({ ...socket.address, max: 1, types: postgresTypes(...views) });
    return {
      get: async (text, ...parameters) => (await sql.unsafe(text, parameters))[0]!.value,
      end: () => sql.end(),
    };
  },
};

const samples: Record<string, [string, string]> = {
  int4range: ['(,-2147483648)', '[5,2147483647)'],
  int8range: ['(,-9223372036854775808)', '[9007199254740993,)'],
  numrange: ['(-Infinity,0.10]', '[123456789012345678901234567890.000000001,NaN)'],
  daterange: ['(-infinity,"0044-03-15 BC")', '[2024-02-29,5874897-12-31)'],
  tsrange: ['(,"0001-01-01 00:00:00.5 BC"]', '("2024-03-10 02:30:00.000001",infinity]'],
  tstzrange: ['[-infinity,"1800-01-01 00:00:00+00")', '["2024-03-01 07:15:30.036123+00",)'],
};

/** `toEqual` cannot be trusted to see inside a range. */
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

describe.each(Object.entries(drivers))('%s', (_, connect) => {
  let connection: Connection;
  beforeAll(async () => void (connection = await connect()));
  afterAll(() => connection.end());

  const cases = families.flatMap(({ range, multirange }) => {
    const [a, b] = samples[range.name]!;
    return [
      { codec: range, texts: [a, b, 'empty', '(,)'] },
      { codec: multirange, texts: [`{${a},${b}}`, `{${b}}`, '{}', '{(,)}'] },
    ];
  });

  it.each(cases)('reads and writes $codec.name', async ({ codec, texts }) => {
    for (const text of texts) {
      const value = codec.parse(text);
      const read = await connection.get(`select '${text}'::${codec.name} as value`);
      expect(codec.format(read)).toBe(text);
      const sql = `select $1::${codec.name}::text = '${text}'::${codec.name}::text as value`;
      expect(await connection.get(sql, value)).toBe(true);
    }
  });

  it.each(cases)('reads and writes arrays of $codec.name', async ({ codec, texts }) => {
    const type = `${codec.name}[]`;
    const [a, b, c, d] = texts.map(codec.parse);
    const [w, x, y, z] = texts.map((text) => `'${text}'::${codec.name}`);
    for (const [items, literal] of [
      [[a, null, b, c, d], `array[${w}, null, ${x}, ${y}, ${z}]`],
      [
        [
          [c, a],
          [null, b],
        ],
        `array[[${y}, ${w}], [null, ${x}]]`,
      ],
      [[], `'{}'::${type}`],
    ] as const) {
      expect(plain(await connection.get(`select ${literal} as value`))).toEqual(plain(items));
      expect(await connection.get(`select $1::${type} = ${literal} as value`, items)).toBe(true);
    }
  });

  it('takes ranges of numbers, bigints and Dates, text and null', async () => {
    const days = Range.closedOpen(new Date('2024-03-01'), new Date('2024-03-05'));
    for (const [type, value, expected] of [
      ['int4range', Range.closed(1, 5), '[1,6)'],
      ['int4range', Range.parse('1..5'), '[1,6)'],
      ['int4range', '[1,5]', '[1,6)'],
      ['int4range[]', '{"[1,5]"}', '{"[1,6)"}'],
      ['int8range', Range.atLeast(2n ** 60n), '[1152921504606846976,)'],
      ['numrange', Range.parse('1..5'), '[1,5]'],
      ['numrange', Range.above(1e-7), '(0.0000001,)'],
      ['int4multirange', RangeSet.parse('1..2 | 9..'), '{[1,3),[9,)}'],
      ['daterange', days, '[2024-03-01,2024-03-05)'],
      ['tsrange', days, '["2024-03-01 00:00:00","2024-03-05 00:00:00")'],
      ['tstzrange', days, '["2024-02-29 20:30:00-03:30","2024-03-04 20:30:00-03:30")'],
      ['tstzrange', null, null],
    ] as const) {
      expect(await connection.get(`select $1::${type}::text as value`, value)).toBe(expected);
    }
    expect(await connection.get('select null::tstzrange as value')).toBe(null);
  });

  it('refuses a parameter that does not fit', async () => {
    const words = Range.point(
      "'); --",
      ordered<string>((a, b) => a.localeCompare(b)),
    );
    await expect(connection.get('select $1::int4range', words)).rejects.toThrow('ordered');
  });

  it('reads with views', async () => {
    const viewing = await connect(tstzrange.asDate, numrange.asNumber);
    const during = await viewing.get(`select '[2024-03-01 09:00+01,)'::tstzrange as value`);
    expect(during.lower).toEqual(new Date('2024-03-01T08:00Z'));
    expect((await viewing.get('select array[numrange(0.5, 1)] as value'))[0].lower).toBe(0.5);
    await expect(viewing.get('select numrange(1/3.0, 1) as value')).rejects.toThrow('be rounded');
    await viewing.end();
  });
});

describe('pg alone', () => {
  it('sets up pools through the module', async () => {
    registerPgTypes(pg);
    const pool = new pg.Pool({ ...socket.address, max: 1 });
    const { rows } = await pool.query('select $1::int4range * $2 as value', [
      Range.closed(1, 20),
      Range.atLeast(15),
    ]);
    expect(`${rows[0].value}`).toBe('15..20');
    expect(() => registerPgTypes(pool as any)).toThrow('not a pool');
    await pool.end();
  });

  it('refuses binary results', async () => {
    const client = new pg.Client({ ...socket.address, binary: true } as pg.ClientConfig);
    registerPgTypes(client);
    await client.connect();
    await expect(client.query('select int4range($1, 200)', [1])).rejects.toThrow('binary: true');
    await client.end();
  });
});

it('binds values in the templates of postgres', async () => {
  const sent: string[] = [];
  const sql = postgres({
    ...socket.address,
    max: 1,
    types: postgresTypes(),
    debug: (_, query) => sent.push(query),
  });
  const seats = Range.closed(123, 456);
  const [row] =
    await sql`select ${sql.typed.int4range(seats)} as a, int4range(0, 200) * ${seats} b`;
  expect([`${row!.a}`, `${row!.b}`]).toEqual(['123..456', '123..199']);
  expect(sent.at(-1)).toBe('select $1 as a, int4range(0, 200) * $2 b');
  await sql.end();
});

it('refuses a view that is not a codec', () => {
  expect(() => pgliteTypes('asDate' as any)).toThrow('expected a codec');
});

it('reads arrays with their own indexes, and refuses malformed ones', () => {
  const parse = (text: string) => parseArray(text, 'int4range', int4range.parse);
  expect(parse('[0:1]={"[1,3)",empty}').map(String)).toEqual(['1..2', 'empty']);
  for (const text of ['', '{', '{empty', '{empty}x', '{nullx}', '{,}', '{'.repeat(1e5)]) {
    expect(() => parse(text)).toThrow('invalid int4range');
  }
});
