import { eq, is, not, sql, SQL } from 'drizzle-orm';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import {
  alias,
  check,
  getTableConfig,
  integer,
  PgDialect,
  pgTable,
  text,
  type PgTable,
} from 'drizzle-orm/pg-core';
import { drizzle as overPGlite } from 'drizzle-orm/pglite';
import { drizzle as overPostgres } from 'drizzle-orm/postgres-js';
import pg from 'pg';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as core from 'ts-subrange';
import * as orm from 'ts-subrange/drizzle';
import * as codecs from 'ts-subrange/postgres';
import { serve, type Socket } from '../postgres/socket.js';
import { client } from './database.js';
import { isVersion1, relate, sqlTypeOf } from './versions.js';

const { Finite, Int, Int64, OutOfRangeError, Port, Range, RangeSet, subrange, Uint64 } = core;
const { rangeContains, rangeIsEmpty, rangeOverlaps, subrangeCheck, subrangeColumn } = orm;

let socket: Socket;
beforeAll(async () => {
  await client.exec(`set timezone = 'Asia/Kathmandu'`);
  socket = await serve(client);
});
afterAll(() => socket.stop());

const plain = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}n` : item)));

function toDdl(fragment: SQL): string {
  const query = new PgDialect().sqlToQuery(fragment);
  expect(query.params).toEqual([]);
  return query.sql;
}

/** Creates a table from what a migration tool reads. */
async function create(table: PgTable): Promise<void> {
  const { name, columns, checks } = getTableConfig(table);
  const parts = [
    ...columns.map((column) => {
      const fallback = is(column.default, SQL) ? toDdl(column.default) : column.default;
      return `"${column.name}" ${sqlTypeOf(column)} default ${fallback ?? null}`;
    }),
    ...checks.map((rule) => `constraint "${rule.name}" check (${toDdl(rule.value)})`),
  ];
  await client.exec(`drop table if exists "${name}"; create table "${name}" (${parts})`);
}

const everything = pgTable('everything', {
  id: integer(),
  int4: orm.int4range(),
  int8: orm.int8range('renamed'),
  num: orm.numrange(),
  date: orm.daterange(),
  ts: orm.tsrange(),
  tstz: orm.tstzrange(),
  int4s: orm.int4multirange(),
  int8s: orm.int8multirange(),
  nums: orm.nummultirange(),
  dates: orm.datemultirange(),
  tss: orm.tsmultirange(),
  tstzs: orm.tstzmultirange(),
  asNumber: orm.int8range({ mode: 'number' }),
  asDate: orm.tstzrange('as_date', { mode: 'date' }),
  asDates: orm.datemultirange({ mode: 'date' }),
  list: orm.tstzrange().array(),
  lists: orm.nummultirange().array(),
  port: subrangeColumn(Port),
  safe: subrangeColumn(Int),
  big: subrangeColumn(Int64),
  huge: subrangeColumn('huge_value', Uint64),
  real: subrangeColumn(Finite),
  exact: subrangeColumn(Finite, { type: 'numeric' }),
  ports: subrangeColumn(Port).array(),
  bigs: subrangeColumn(Int64).array(),
  exacts: subrangeColumn(Finite, { type: 'numeric' }).array(),
  reals: subrangeColumn(Finite).array(),
});
const parents = pgTable('parents', { id: integer() });
const related = relate(parents, everything);

const during = '["2024-03-01 07:15:30.036123+00",infinity)';
const days = Range.closedOpen(new Date('2024-03-01'), new Date('2024-03-05'));
const row: any = {
  id: 1,
  int4: Range.parse('1..5'),
  int8: Range.atLeast(9007199254740993n),
  num: codecs.numrange.parse('[0.10,1.000000000000000000001]'),
  date: codecs.daterange.parse('["0044-03-15 BC",2024-03-01)'),
  ts: codecs.tsrange.parse('(,"2024-03-10 02:30:00.000001"]'),
  tstz: codecs.tstzrange.parse(during),
  int4s: RangeSet.parse('1..5 | 9..'),
  int8s: RangeSet.parse('1n..5n'),
  nums: codecs.nummultirange.parse('{}'),
  dates: codecs.datemultirange.parse('{[2024-01-01,2024-02-01),[2025-01-01,)}'),
  tss: codecs.tsmultirange.parse('{(,)}'),
  tstzs: codecs.tstzmultirange.parse(`{${during}}`),
  asNumber: Range.parse('1..5'),
  asDate: days,
  asDates: RangeSet.of([days]),
  list: [codecs.tstzrange.parse(during), codecs.tstzrange.parse('empty')],
  lists: [codecs.nummultirange.parse('{[1,2),[3,4)}'), codecs.nummultirange.parse('{}')],
  port: 8080,
  safe: Number.MIN_SAFE_INTEGER,
  big: -(2n ** 63n),
  huge: 2n ** 64n - 1n,
  real: 0.1 + 0.2,
  exact: 1e-7,
  ports: [80, 443],
  bigs: [-5n, 2n ** 40n],
  exacts: [0.1, -1e-7],
  reals: [],
};

type Connect = (isSetUp: boolean) => Promise<[db: any, end: () => unknown]>;
const drivers: Record<string, Connect> = {
  async PGlite(isSetUp) {
    const { parsers, serializers } = client;
    if (isSetUp) {
      const types = codecs.pgliteTypes();
      client.parsers = { ...parsers, ...types.parsers };
      client.serializers = { ...serializers, ...types.serializers };
    }
    return [
      overPGlite({ client, ...related }),
      () => Object.assign(client, { parsers, serializers }),
    ];
  },
  async pg(isSetUp) {
    if (isSetUp) codecs.registerPgTypes(pg);
    const pool = new pg.Pool({ ...socket.address, max: 1 });
    return [overPg({ client: pool, ...related }), () => pool.end()];
  },
  async postgres(isSetUp) {
    const types = isSetUp ? codecs.postgresTypes(codecs.daterange.asDate) : {};
    const connection = postgres({ ...socket.address, max: 1, types });
    return [overPostgres({ client: connection, ...related }), () => connection.end()];
  },
};

describe.each(
  Object.keys(drivers).flatMap((name) => [false, true].map((isSetUp) => ({ name, isSetUp }))),
)('$name, set up: $isSetUp', ({ name, isSetUp }) => {
  let db: any;
  let end: () => unknown;
  beforeAll(async () => {
    await create(everything);
    await create(parents);
    [db, end] = await drivers[name]!(isSetUp);
    await db.insert(everything).values([row, { id: 2 }]);
    await db.insert(parents).values({ id: 1 });
  });
  afterAll(() => end());

  const select = async (value: unknown): Promise<any> =>
    (await db.select({ value }).from(everything).where(eq(everything.id, 1)))[0].value;

  it('reads back what it wrote', async () => {
    const [full, blank] = await db.select().from(everything).orderBy(everything.id);
    expect(plain(full)).toEqual(plain(row));
    expect(new Set(Object.values(blank))).toEqual(new Set([2, null]));
    expect(await select(sql`${everything.tstz}::text`)).toBe(
      '["2024-03-01 13:00:30.036123+05:45",infinity)',
    );
    expect(await select(eq(everything.int4, row.int4))).toBe(true);
  });

  it('reads through a relation, and never gives a bigint that JSON has rounded', async () => {
    const find = (columns: object) => db.query.parents.findFirst({ with: { child: { columns } } });
    const { child } = await find({ big: false, huge: false });
    expect(plain(child)).toEqual(plain({ ...row, big: undefined, huge: undefined }));
    const big = find({ big: true, huge: true });
    if (isVersion1) expect((await big).child).toEqual({ big: row.big, huge: row.huge });
    else await expect(big).rejects.toThrow('is not a safe integer');
  });

  it('decodes the extras of a relational query from Drizzle 1, and gives text before', async () => {
    const wanted = {
      joined: (t) => orm.rangeUnion(t.int4, Range.parse('6..9')),
      start: (t) => orm.rangeLower(t.asDate),
      moment: (t) => orm.rangeLower(t.tstz),
      day: (t) => orm.rangeLower(t.date),
      id: (t) => orm.rangeLower(t.int8),
      exact: (t) => orm.rangeUpper(t.num),
    };
    const named = Object.entries(wanted).map(([key, make]) => [`${key}_`, make] as const);
    const extras = isVersion1
      ? Object.fromEntries(named)
      : (t) => Object.fromEntries(named.map(([key, make]) => [key, make(t).as(key)]));
    const query = { columns: {}, extras };
    const { child } = await db.query.parents.findFirst({ with: { child: query } });
    if (!isVersion1) return expect(child.joined_).toBe('[1,10)');
    const expected = {};
    for (const [key, make] of named) expected[key] = await select(make(everything));
    expect(child).toEqual(expected);
    expect(await db.query.children.findFirst({ ...query, where: { id: 1 } })).toEqual(expected);
  });

  it('tests for a value of each type', async () => {
    const t = everything;
    for (const [column, inside, outside] of [
      [t.int4, 5, 6],
      [t.int8, 9007199254740993n, 9007199254740992n],
      [t.num, '1.000000000000000000001', '1.000000000000000000002'],
      [t.date, '-000043-03-15', '2024-03-01'],
      [t.ts, '2024-03-10T02:30:00.000001', '2024-03-10T02:30:00.000002'],
      [t.tstzs, '2024-03-01T08:15:30.036123+01:00', '2024-03-01T07:15:30.036122Z'],
      [t.asDate, days.lower, days.upper],
      [t.asDates, days.lower, days.upper],
    ] as any) {
      expect(await select(rangeContains(column, inside))).toBe(true);
      expect(await select(rangeContains(column, outside))).toBe(false);
    }
  });

  it('reads the results of operators', async () => {
    const t = everything;
    const joined = orm.rangeUnion(t.int4, Range.parse('6..9'));
    expect(`${await select(joined)}`).toBe('1..9');
    expect(`${await select(orm.rangeDifference(joined, t.int4))}`).toBe('6..9');
    expect(`${await select(orm.rangeIntersection(t.int4s, RangeSet.parse('4..10')))}`).toBe(
      '4..5 | 9..10',
    );
    expect(await select(rangeContains(joined, 8))).toBe(true);
    expect(await select(orm.rangeUpper(t.int4))).toBe(6);
    expect(await select(orm.rangeUpper(t.int4s))).toBe(null);
    expect(await select(orm.rangeLower(t.int8))).toBe(9007199254740993n);
    expect(await select(orm.rangeLower(t.num))).toBe('0.10');
    expect(await select(orm.rangeLower(t.date))).toBe('-000043-03-15');
    expect(await select(orm.rangeUpper(t.ts))).toBe('2024-03-10T02:30:00.000001');
    expect(await select(orm.rangeUpper(t.tstz))).toBe('infinity');
    expect(await select(orm.rangeLower(t.asDate))).toEqual(days.lower);
    expect(await select(orm.rangeUpper(t.asDates))).toEqual(days.upper);
  });

  it('fills placeholders', async () => {
    for (const column of [everything.int4, everything.int4s]) {
      const query = db
        .select({ id: everything.id })
        .from(everything)
        .where(rangeContains(column, sql.placeholder('wanted')))
        .prepare(`${column.name}_${isSetUp}`);
      const counts = [];
      for (const wanted of [5, 6, Range.parse('2..3'), Range.parse('2..7')]) {
        counts.push((await query.execute({ wanted })).length);
      }
      expect(counts).toEqual([1, 0, 1, 0]);
    }
  });
});

describe('operators', () => {
  const spans = pgTable('spans', { one: orm.int4range(), many: orm.int4multirange() });
  const ranges = ['empty', '1..2', '3..4', '2..5', '..3', '4..'].map((notation) =>
    Range.parse(notation, core.integers),
  );
  beforeAll(async () => {
    await create(spans);
    await overPGlite({ client })
      .insert(spans)
      .values(ranges.map((one) => ({ one, many: RangeSet.of([one]) })));
  });

  it.each<[keyof typeof orm, (a: core.Range, b: core.Range) => boolean]>([
    ['rangeContains', (a, b) => a.encloses(b)],
    ['rangeContainedBy', (a, b) => b.encloses(a)],
    ['rangeOverlaps', (a, b) => a.overlaps(b)],
    ['rangeIsAdjacentTo', (a, b) => a.isAdjacentTo(b)],
    ['rangeIsBefore', (a, b) => a.isBefore(b)],
    ['rangeIsAfter', (a, b) => a.isAfter(b)],
    ['rangeDoesNotExtendRightOf', (a, b) => a.doesNotExtendRightOf(b)],
    ['rangeDoesNotExtendLeftOf', (a, b) => a.doesNotExtendLeftOf(b)],
    ['rangeIsEmpty', (a) => a.isEmpty],
  ])('%s agrees with the method of Range', async (name, method) => {
    const operator = orm[name] as any;
    for (const right of ranges) {
      const set = RangeSet.of([right]);
      const rows = await overPGlite({ client })
        .select({
          left: spans.one,
          a: operator(spans.one, right),
          b: operator(spans.one, set),
          c: operator(spans.many, right),
          d: operator(spans.many, set),
        })
        .from(spans);
      expect(rows).toHaveLength(ranges.length);
      for (const { left, ...answers } of rows) {
        expect(Object.values(answers)).toEqual(Array(4).fill(method(left!, right)));
      }
    }
  });

  it('binds values as parameters', () => {
    expect(new PgDialect().sqlToQuery(rangeOverlaps(spans.one, Range.closed(1, 5)))).toMatchObject({
      sql: '("spans"."one" && $1::int4range)',
      params: ['[1,6)'],
    });
  });

  it('works on aliases and subqueries', async () => {
    const db = overPGlite({ client });
    const other = alias(spans, 'other');
    const shared = db
      .select({ both: orm.rangeIntersection(spans.one, other.one).as('shared') })
      .from(spans)
      .innerJoin(other, rangeContains(other.one, 1))
      .as('pairs');
    const rows = await db.select().from(shared).where(rangeContains(shared.both, 3));
    expect(rows.map(({ both }) => `${both}`).sort()).toEqual(['..3', '2..3', '3']);
  });

  it('refuses operands of the wrong kind', () => {
    expect(() => rangeOverlaps(spans.one, 5 as any)).toThrow('int4range takes a Range, got 5');
    expect(() => rangeContains(spans.one, 1.5)).toThrow('1.5 is not a safe integer');
    expect(() => rangeContains(everything.tstz, "'; --")).toThrow('is not a timestamptz');
    expect(() => rangeContains(parents.id as any, 1)).toThrow('expected a range column');
    expect(() => orm.int4range({ mode: 'date' } as any)).toThrow('int4range has no mode "date"');
  });
});

describe('DDL', () => {
  it('has defaults and range conditions as literals', async () => {
    const table = pgTable(
      'defaults',
      {
        seats: orm.int4range().default(Range.parse('1..4')),
        during: orm.tstzrange({ mode: 'date' }).default(days),
        count: subrangeColumn(Int64).default(-(2n ** 63n) as any),
      },
      (t) => [
        check('filled', not(rangeIsEmpty(t.seats))),
        check('in_hall', orm.rangeContainedBy(t.seats, Range.closed(1, 99)).inlineParams()),
      ],
    );
    await create(table);
    const db = overPGlite({ client });
    expect(plain(await db.insert(table).values({}).returning())).toEqual(
      plain([{ seats: Range.parse('1..4'), during: days, count: -(2n ** 63n) }]),
    );
    const insert = (seats: string) => client.query('insert into defaults values ($1)', [seats]);
    await expect(insert('empty')).rejects.toThrow('"filled"');
    await expect(insert('[1,100]')).rejects.toThrow('"in_hall"');
  });

  const checked = (definition: core.AnyDefinition, type?: any) =>
    pgTable('t', { x: subrangeColumn(definition, { type }) }, (t) => [subrangeCheck(t.x)]);

  it.each([
    ['1..5 | 9', 'smallint', 'x >= 1 and x <= 5 or x = 9'],
    ['0..32768', 'integer', 'x >= 0 and x <= 32768'],
    ['1..', 'bigint', 'x >= 1 and x <= 9007199254740991'],
    ['0n..', 'numeric', `x >= 0 and x < 'Infinity' and x = trunc(x)`],
    ['(-inf, 0.5)', 'double precision', `x > '-Infinity' and x < 0.5`],
  ])('writes %s as a %s', (notation, type, condition) => {
    const { columns, checks } = getTableConfig(checked(subrange(notation) as any));
    expect(columns[0]!.getSQLType()).toBe(type);
    expect(checks[0]!.name).toMatch(/^t_x_check_[\da-f]{8}$/);
    expect(toDdl(checks[0]!.value).replaceAll('"t"."x"', 'x')).toBe(condition);
  });

  it('names a constraint after its condition, and the same in every version', () => {
    const nameOf = (notation: string, type?: string) =>
      getTableConfig(checked(subrange(notation) as any, type)).checks[0]!.name;
    expect(nameOf('(-inf, 0.5)')).toBe('t_x_check_5d67432a');
    expect(nameOf('1..3 | 4..5')).toBe(nameOf('1..5'));
    const names = ['1..5', '1..6', '[1, 5]', '[1, 5)', '(1, 5]'].map((text) =>
      nameOf(text, 'numeric'),
    );
    expect(new Set([...names, nameOf('1..5')]).size).toBe(6);
  });

  const probes = [
    ...[NaN, Infinity, 0, 5e-324, 0.1, 0.09999999999999999, 0.5, 1, 1.0000000000000002, 1.5, 2],
    ...[5, 6, 9, 10, 1e21, 2 ** 53 - 1, 2 ** 53, Number.MAX_VALUE],
  ].flatMap((value) => [value, -value]);

  it.each(
    [
      '(,)',
      '(0, inf)',
      '(,-1]',
      '[0.1, 1]',
      '[-5e-324, 1e21)',
      '..',
      '-5..-1 | 9',
      '1..5 | (6, 10)',
    ].flatMap((notation) => ['double precision', 'numeric'].map((type) => [notation, type])),
  )('allows just the members of %s in a %s', async (notation, type) => {
    const definition = subrange(notation!) as any;
    await create(checked(definition, type));
    await client.exec('insert into t values (null)');
    const stored = [];
    for (const value of probes) {
      try {
        await client.query('insert into t values ($1)', [`${value}`]);
        stored.push(value);
      } catch (error) {
        expect(`${error}`).toContain('t_x_check');
      }
    }
    expect(stored).toEqual(probes.filter((value) => definition.is(value)));
  });

  it('refuses a type that would round, and a column with no definition', () => {
    expect(() => checked(Port, 'smallint')).toThrow('"smallint" cannot hold all of 0..65535');
    expect(() => checked(Int64, 'double precision')).toThrow('use bigint or numeric');
    expect(() => checked(Finite, 'real')).toThrow('use double precision or numeric');
    expect(() => subrangeColumn('x', '1..5' as any)).toThrow('expected a definition');
    const table = pgTable('t', { x: text() }, (t) => [subrangeCheck(t.x)]);
    expect(() => getTableConfig(table)).toThrow('expected a subrangeColumn');
    const lists = pgTable('t', { x: subrangeColumn(Port).array() }, (t) => [subrangeCheck(t.x)]);
    expect(() => getTableConfig(lists)).toThrow('that is not an array, got "x"');
  });
});

it('gives no value a type that it lies outside of', async () => {
  const table = pgTable('unchecked', {
    port: subrangeColumn(Port),
    share: subrangeColumn(Finite, { type: 'numeric' }),
    count: subrangeColumn(Uint64),
    list: orm.int4range().array(),
  });
  await create(table);
  await client.exec(`insert into unchecked values (70000, 1 / 3.0, 1.5, '{NULL}')`);
  const db = overPGlite({ client });
  const read = (value: any) => db.select({ value }).from(table);
  await expect(read(table.port)).rejects.toThrow(OutOfRangeError);
  await expect(read(table.share)).rejects.toThrow('would be rounded');
  await expect(read(table.count)).rejects.toThrow('"1.5" is not an integer');
  await expect(read(table.list)).rejects.toThrow('holds a NULL');
  await expect(db.insert(table).values({ port: -1 as any })).rejects.toThrow(OutOfRangeError);
});
