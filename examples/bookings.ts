// Bookings that cannot overlap: PostgreSQL enforces it, and ranges find the free time.
import assert from 'node:assert/strict';
import { PGlite } from '@electric-sql/pglite';
import { btree_gist } from '@electric-sql/pglite/contrib/btree_gist';
import { and, eq, sql } from 'drizzle-orm';
import { pgTable, serial, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { Range, RangeSet, subrange } from 'ts-subrange';
import { rangeOverlaps, subrangeCheck, subrangeColumn, tstzrange } from 'ts-subrange/drizzle';

const Guests = subrange('1..12');

const bookings = pgTable(
  'bookings',
  {
    id: serial().primaryKey(),
    room: text().notNull(),
    guests: subrangeColumn(Guests).notNull(),
    during: tstzrange({ mode: 'date' }).notNull(),
  },
  (table) => [subrangeCheck(table.guests)],
);

const client = await PGlite.create({ extensions: { btree_gist } });
const db = drizzle(client);

// A migration tool writes this table from the schema. The exclusion constraint has to be added to
// the migration, since Drizzle has no builder for one.
await db.execute(sql`create extension btree_gist`);
await db.execute(sql`
  create table bookings (
    id serial primary key,
    room text not null,
    guests smallint not null check (guests >= 1 and guests <= 12),
    during tstzrange not null,
    exclude using gist (room with =, during with &&)
  )`);

/** Whether the room was free. Of two requests at once for the same time, only one can win. */
async function book(booking: typeof bookings.$inferInsert): Promise<boolean> {
  const added = await db.insert(bookings).values(booking).onConflictDoNothing().returning();
  return added.length > 0;
}

async function freeTime(room: string, day: Range<Date>): Promise<RangeSet<Date>> {
  const taken = await db
    .select({ during: bookings.during })
    .from(bookings)
    .where(and(eq(bookings.room, room), rangeOverlaps(bookings.during, day)));
  return RangeSet.of([day]).difference(
    RangeSet.of(
      taken.map(({ during }) => during),
      day.domain,
    ),
  );
}

const at = (hour: number): Date => new Date(Date.UTC(2030, 4, 6, hour));
const hours = (from: number, until: number): Range<Date> => Range.closedOpen(at(from), at(until));

assert.equal(await book({ room: 'Fir', guests: 4, during: hours(9, 11) }), true);
assert.equal(await book({ room: 'Fir', guests: 2, during: hours(10, 12) }), false); // overlaps
assert.equal(await book({ room: 'Oak', guests: 2, during: hours(10, 12) }), true); // another room
assert.equal(await book({ room: 'Fir', guests: 8, during: hours(11, 13) }), true); // only touches

// @ts-expect-error 13 guests do not compile, and do not reach the database from JavaScript either
await assert.rejects(book({ room: 'Oak', guests: 13, during: hours(14, 15) }), RangeError);

const free = await freeTime('Fir', hours(8, 18));
assert.ok(free.equals(RangeSet.of([hours(8, 9), hours(13, 18)])));
console.log(`Fir is free during ${free}`);

await client.close();
