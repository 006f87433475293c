import { gt, sql, type SQL } from 'drizzle-orm';
import { check, integer, pgTable } from 'drizzle-orm/pg-core';
import { Int64, Port, Range, RangeSet, subrange } from 'ts-subrange';
import {
  int4multirange,
  int4range,
  numrange,
  rangeContainedBy,
  rangeContains,
  rangeIntersection,
  rangeLower,
  rangeOverlaps,
  rangeUnion,
  subrangeCheck,
  subrangeColumn,
  tstzrange,
} from 'ts-subrange/drizzle';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';

const table = pgTable(
  'table',
  {
    id: integer(),
    seats: int4range().notNull(),
    blocks: int4multirange('free_blocks'),
    price: numrange('price', { mode: 'number' }),
    exact: tstzrange(),
    during: tstzrange({ mode: 'date' }),
    stars: subrangeColumn(subrange('1..5')).notNull().default(3),
    port: subrangeColumn('port', Port),
    count: subrangeColumn(Int64, { type: 'numeric' }),
    ports: subrangeColumn(Port).array(),
  },
  (t) => [subrangeCheck(t.stars), check('hall', rangeContainedBy(t.seats, Range.closed(1, 99)))],
);

declare const row: typeof table.$inferSelect;
expectType<Range<number>>(row.seats);
expectType<RangeSet<number> | null>(row.blocks);
expectType<Range<number> | null>(row.price);
expectType<Range<string> | null>(row.exact);
expectType<Range<Date> | null>(row.during);
expectType<1 | 2 | 3 | 4 | 5>(row.stars);
expectType<Port | null>(row.port);
expectType<Int64 | null>(row.count);
expectType<Port[] | null>(row.ports);

type Insert = typeof table.$inferInsert;
const seats = Range.closed(1, 5);
declare const unchecked: number;
expectAssignable<Insert>({ seats, stars: 5, port: Port(8080) });
expectNotAssignable<Insert>({ seats, stars: 6 });
expectNotAssignable<Insert>({ seats, port: unchecked });
expectNotAssignable<Insert>({ seats: '[1,5)' });
expectNotAssignable<Insert>({ seats, during: seats });

// @ts-expect-error
int4range({ mode: 'date' });
// @ts-expect-error
tstzrange('during', { mode: 'number' });
// @ts-expect-error
subrangeColumn(Port, { type: 'real' });
// @ts-expect-error
subrangeColumn(Port).default(-1);

rangeContains(table.during, new Date());
rangeContains(table.seats, sql.placeholder('seat'));
rangeOverlaps(table.seats, table.blocks);
rangeOverlaps(table.blocks, seats);
rangeOverlaps(table.seats, sql`int4range(1, 5)`);
rangeContains(table.seats, table.id);
// @ts-expect-error
rangeContains(table.during, 5);
// @ts-expect-error
rangeOverlaps(table.seats, 5);
// @ts-expect-error
rangeOverlaps(table.seats, table.id);
// @ts-expect-error
rangeOverlaps(table.during, seats);
// @ts-expect-error
rangeOverlaps(table.during, table.seats);
// @ts-expect-error
rangeOverlaps(table.id, seats);

expectType<SQL<Range<number>>>(rangeUnion(table.seats, seats));
expectType<SQL<Range<number> | null>>(rangeUnion(table.seats, table.price));
expectType<SQL<RangeSet<number> | null>>(rangeIntersection(table.blocks, RangeSet.of([seats])));
expectType<SQL<Date | null>>(rangeLower(table.during));
rangeContains(rangeUnion(table.seats, seats), 5);
// @ts-expect-error
rangeContains(rangeUnion(table.seats, seats), new Date());
// @ts-expect-error PostgreSQL joins a multirange only with a multirange.
rangeUnion(table.blocks, seats);

gt(table.stars, 2);
gt(table.stars, sql`${0}`);
// @ts-expect-error
gt(table.stars, 0);
