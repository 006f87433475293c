import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import postgres from 'postgres';
import { Range, RangeSet } from 'ts-subrange';
import {
  daterange,
  int4multirange,
  int4range,
  int8multirange,
  int8range,
  numrange,
  pgliteTypes,
  postgresTypes,
  registerPgTypes,
  tstzrange,
} from 'ts-subrange/postgres';
import { expectType } from 'tsd';

expectType<Range<number>>(int4range.parse(''));
expectType<Range<bigint>>(int8range.decode(new Uint8Array()));
expectType<Range<string>>(numrange.parse(''));
expectType<Range<number>>(numrange.asNumber.parse(''));
expectType<Range<Date>>(tstzrange.asDate.from(tstzrange.parse('')));
expectType<RangeSet<number>>(int8multirange.asNumber.parse(''));
expectType<Range<string>>(Range.atLeast('2024-01-01', daterange.domain));
// @ts-expect-error
numrange.asDate;

int4range.format(Range.closed(1, 5));
tstzrange.encode(Range.atLeast(new Date()));
int4multirange.format(RangeSet.parse('1..5'));
// @ts-expect-error
int4range.format(Range.atLeast(new Date()));
// @ts-expect-error
tstzrange.encode(Range.closed(1, 5));
// @ts-expect-error
int4range.format(RangeSet.parse('1..5'));
// @ts-expect-error
int4multirange.format(Range.closed(1, 5));

registerPgTypes(pg);
registerPgTypes(pg.types, numrange.asNumber, tstzrange.asDate);
registerPgTypes(new pg.Client());
// @ts-expect-error A pool has no parsers of its own.
registerPgTypes(new pg.Pool());

new PGlite({ dataDir: 'memory://', ...pgliteTypes(tstzrange.asDate) });
// @ts-expect-error
pgliteTypes('asDate');

const sql = postgres({ types: postgresTypes() });
sql`select ${Range.closed(1, 5)}, ${[Range.atLeast(new Date()), null]}, ${RangeSet.parse('1..5')}`;
sql`insert into shows ${sql({ seats: Range.closed(1, 5) })}`;
sql.typed.int4range(Range.closed(1, 5));
// @ts-expect-error
sql.typed.int4range(Range.atLeast(new Date()));
// @ts-expect-error Without the set-up, a range is no parameter.
postgres()`select ${Range.closed(1, 5)}`;
