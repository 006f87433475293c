// A consumer of each subpath with its host, in code that compiles as either kind of module.
import { and, eq } from 'drizzle-orm';
import { getTableConfig, pgTable, QueryBuilder, text } from 'drizzle-orm/pg-core';
import type { Linter } from 'eslint';
import * as fc from 'fast-check';
import { Percent, Range, subrange } from 'ts-subrange';
import { int4range, rangeOverlaps, subrangeCheck, subrangeColumn } from 'ts-subrange/drizzle';
import plugin from 'ts-subrange/eslint';
import { arbitrary, arbitraryRange } from 'ts-subrange/fast-check';
import 'ts-subrange/literals';
import * as codecs from 'ts-subrange/postgres';
import { Segment } from 'ts-subrange/segment';

export const bookings = pgTable(
  'bookings',
  { room: text(), guests: subrangeColumn(subrange('1..12')).notNull(), seats: int4range() },
  (table) => [subrangeCheck(table.guests)],
);

// @ts-expect-error 13 is not in 1..12
export const crowded: typeof bookings.$inferInsert = { guests: 13 };

export const config: Linter.Config = plugin.configs.recommended;

export function check(equal: (actual: unknown, expected: unknown) => void): void {
  const wanted = and(eq(bookings.guests, 4), rangeOverlaps(bookings.seats, Range.closed(1, 5)));
  equal(new QueryBuilder().select().from(bookings).where(wanted).toSQL().params, ['4', '[1,6)']);
  equal(getTableConfig(bookings).checks.length, 1);

  const shares: Percent[] = fc.sample(arbitrary(Percent), 20);
  equal(shares.filter(Percent.is).length, 20);
  equal(fc.sample(arbitraryRange(fc.nat()), 1)[0] instanceof Range, true);
  equal(fc.check(fc.property(arbitrary(subrange('1..9')), (n) => n < 5)).counterexample, [5]);

  equal(codecs.int4range.parse('[1,5)') instanceof Range, true);
  equal(Segment.closed([0, 0], [3, 4]).length, 5);
  equal(config.plugins?.['ts-subrange'] === plugin, true);
}
