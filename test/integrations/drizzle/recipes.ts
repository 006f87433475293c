// The recipes of docs/drizzle.md.
import { gt, sql } from 'drizzle-orm';
import { pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { jsonSchema, OutOfRangeError, Percent, Positive, Range, subrange } from 'ts-subrange';
import { int4range, subrangeColumn } from 'ts-subrange/drizzle';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { client } from './database.js';
import { drizzleZod } from './versions.js';

describe('recipes', () => {
  it('drizzle-zod checks the columns, and keeps which are optional', () => {
    const offers = pgTable('offers', {
      discount: subrangeColumn(Percent).notNull(),
      bonus: subrangeColumn(Percent),
      seats: int4range(),
    });
    const percent = () => z.number().refine(Percent.is).meta(jsonSchema(Percent));
    const Offer = drizzleZod.createInsertSchema(offers, {
      discount: percent,
      bonus: percent,
      seats: () => z.custom((value) => value instanceof Range),
    });
    const valid = [{ discount: 5 }, { discount: 5, bonus: null, seats: Range.closed(1, 5) }];
    const invalid = [{}, { discount: 101 }, { discount: 5, bonus: -1 }, { discount: 5, seats: 1 }];
    expect([...valid, ...invalid].filter((row) => Offer.safeParse(row).success)).toEqual(valid);
  });

  it('a column is compared with a number outside its definition through sql', async () => {
    const items = pgTable('items', {
      price: subrangeColumn(Positive),
      stars: subrangeColumn(subrange('1..5')),
    });
    await client.exec(`create table items (price double precision, stars smallint);
      insert into items values (0.5, 3), (2, 4)`);
    const count = async (condition) =>
      (await drizzle({ client }).select().from(items).where(condition)).length;
    await expect(count(gt(items.price, 0 as any))).rejects.toThrow(OutOfRangeError);
    expect(await count(gt(items.price, sql`${0}`))).toBe(2);
    expect(await count(gt(items.stars, sql`${3.5}::numeric`))).toBe(1);
  });
});
