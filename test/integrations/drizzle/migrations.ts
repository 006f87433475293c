import { getTableConfig, integer, pgTable, type PgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { Finite, Int, Int64, Range, RangeSet, subrange, Uint64 } from 'ts-subrange';
import * as orm from 'ts-subrange/drizzle';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { client } from './database.js';
import { isVersion1, kit } from './versions.js';

const { subrangeCheck, subrangeColumn } = orm;
const db = drizzle({ client });

/** drizzle-kit 1 asks whether a constraint is new or renamed. These are the documented answers. */
function answersFor(table: PgTable): object {
  const { name, checks } = getTableConfig(table);
  const entities = checks.map((check) => ['public', name, check.name]);
  return { hints: entities.map((entity) => ({ type: 'create', kind: 'check', entity })) };
}

/** Makes the database match the table, and gives the statements that it took. */
async function push(table: PgTable): Promise<string[]> {
  const spinner = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const options = isVersion1 ? [undefined, undefined, answersFor(table)] : [];
  const plan = await kit.pushSchema({ table }, db, ...options).finally(() => spinner.mockRestore());
  await plan.apply();
  return plan.sqlStatements ?? plan.statementsToExecute;
}

let snapshot: object;

/** Generates the migration from the last table to this one, runs it, and gives its statements. */
async function generate(table: PgTable): Promise<string[]> {
  const previous = snapshot;
  snapshot = await kit.generateDrizzleJson({ table });
  const statements = await kit.generateMigration(previous, snapshot, answersFor(table));
  await client.exec(statements.join('\n'));
  return statements;
}

const bookings = (notation: string, name?: string, type?: any): PgTable =>
  pgTable('bookings', { guests: subrangeColumn(subrange(notation) as any, { type }) }, (table) => [
    subrangeCheck(table.guests, name),
  ]);

/** Those of the values that the database itself takes. */
async function accepted(...values: number[]): Promise<number[]> {
  const taken = [];
  for (const value of values) {
    await client.exec('begin');
    await client.query('insert into bookings values ($1)', [value]).then(
      () => taken.push(value),
      (error) => expect(error.message).toContain('violates check constraint'),
    );
    await client.exec('rollback');
  }
  return taken;
}

const stored = async () => (await client.query('select guests from bookings')).rows;

describe.each(Object.entries({ push, generate }))('drizzle-kit %s', (_, migrate) => {
  beforeEach(async () => {
    await client.exec(`drop schema public cascade; create schema public; set timezone = 'UTC'`);
    snapshot = await kit.generateDrizzleJson({});
  });

  it('follows a definition that grows and shrinks, and keeps the rows', async () => {
    await migrate(bookings('1..12'));
    await client.exec('insert into bookings values (4)');
    expect(await accepted(0, 1, 12, 13)).toEqual([1, 12]);
    await migrate(bookings('1..20'));
    expect(await accepted(0, 13, 20, 21)).toEqual([13, 20]);
    await migrate(bookings('2..5 | 9'));
    expect(await accepted(1, 2, 6, 9, 13)).toEqual([2, 9]);
    expect(await migrate(bookings('2..5 | 9'))).toEqual([]);
    expect(await stored()).toEqual([{ guests: 4 }]);
  });

  it.each([
    ['1..12', [12]],
    ['1..20', [12, 20]],
  ])('takes a constraint with the name of version 0.1.0 to %s', async (notation, expected) => {
    await migrate(bookings('1..12', 'bookings_guests_check'));
    await client.exec('insert into bookings values (4)');
    await migrate(bookings(notation));
    expect(await accepted(12, 20, 21)).toEqual(expected);
    expect(await migrate(bookings(notation))).toEqual([]);
    expect(await stored()).toEqual([{ guests: 4 }]);
  });

  it('updates a constraint with a given name, except on a push', async () => {
    await migrate(bookings('1..12', 'party'));
    await migrate(bookings('1..20', 'party'));
    expect(await accepted(12, 20)).toEqual(migrate === push ? [12] : [12, 20]);
  });

  it('follows a definition into a wider type', async () => {
    await migrate(bookings('1..12'));
    await client.exec('insert into bookings values (4)');
    await migrate(bookings('1..100000'));
    expect(await accepted(100_000, 100_001)).toEqual([100_000]);
    expect(await stored()).toEqual([{ guests: 4 }]);
  });

  it('keeps long names whole and apart', async () => {
    const column = (end: string) => subrangeColumn(`${'é'.repeat(25)}_${end}`, subrange('1..6'));
    const table = pgTable('a_table_with_a_long_name', { a: column('a'), b: column('b') }, (t) => [
      subrangeCheck(t.a),
      subrangeCheck(t.b),
    ]);
    await migrate(table);
    expect(await migrate(table)).toEqual([]);
  });

  it('sets each default once', async () => {
    const doubles = [0, 3, -3, 0.5, -0.5, 1e-7, -1e-7, -1e-4, 2 ** 31, 2 ** 40 + 0.5, 1e15, 1e21];
    const cases: [builder: any, value: unknown][] = [
      ...[0, 3, -3].map((value) => [subrangeColumn(subrange('-9..9')), value]),
      ...[70_000, -70_000].map((value) => [subrangeColumn(subrange('-99999..99999')), value]),
      ...[3, -3, 2 ** 31 - 1, 2 ** 31].map((value) => [subrangeColumn(Int), value]),
      ...[3n, 2n ** 63n - 1n, -(2n ** 63n)].map((value) => [subrangeColumn(Int64), value]),
      ...[3n, 2n ** 64n - 1n].map((value) => [subrangeColumn(Uint64), value]),
      ...doubles.map((value) => [subrangeColumn(Finite), value]),
      ...doubles.map((value) => [subrangeColumn(Finite, { type: 'numeric' }), value]),
      [orm.int4range(), Range.parse('1..4')],
      [orm.int8multirange(), RangeSet.parse('1n..4n | 9n..')],
      [orm.numrange({ mode: 'number' }), Range.closedOpen(-0.5, 2)],
      [orm.daterange({ mode: 'date' }), Range.atLeast(new Date('2030-01-01'))],
      [orm.tstzrange({ mode: 'date' }), Range.atLeast(new Date('2030-01-01T09:30Z'))],
      [subrangeColumn(subrange('-9..9')).array(), [1, -2]],
      [subrangeColumn(Int64).array(), [1n, 2n ** 63n - 1n]],
      ...(isVersion1
        ? [
            [orm.int4range().array(), [Range.parse('1..4'), Range.parse('empty')]],
            [
              orm.tstzmultirange({ mode: 'date' }).array(),
              [RangeSet.of([Range.atLeast(new Date(0))])],
            ],
          ]
        : []),
    ] as any;
    const columns = cases.map(([builder, value], index) => [`c${index}`, builder.default(value)]);
    const table = pgTable('defaults', { id: integer(), ...Object.fromEntries(columns) });
    await migrate(table);
    expect(await migrate(table)).toEqual([]);
    const [row] = await db.insert(table).values({ id: 1 }).returning();
    expect(Object.values(row!).slice(1).map(String)).toEqual(cases.map(([, value]) => `${value}`));
  });

  it('sets a tstzrange default again on each push outside UTC', async () => {
    const during = orm.tstzrange({ mode: 'date' }).default(Range.atLeast(new Date(0)));
    const table = pgTable('defaults', { during });
    await client.exec(`set timezone = 'Asia/Kathmandu'`);
    await migrate(table);
    expect(await migrate(table)).toHaveLength(migrate === push ? 1 : 0);
  });
});
