// The package check runs these suites on each tested Drizzle. This file hides how they differ.
import * as drizzle from 'drizzle-orm';
import { npmVersion } from 'drizzle-orm/version';

export const isVersion1 = npmVersion.startsWith('1.');

/** The options of a database in which `parents` has one `child`, with the same id. */
export function relate(parents: any, children: any): object {
  const { defineRelations, relations } = drizzle as any;
  if (isVersion1) {
    return {
      relations: defineRelations({ parents, children }, (r) => ({
        parents: { child: r.one.children({ from: r.parents.id, to: r.children.id }) },
      })),
    };
  }
  const parentRelations = relations(parents, ({ one }) => ({
    child: one(children, { fields: [parents.id], references: [children.id] }),
  }));
  return { schema: { parents, children, parentRelations } };
}

export const sqlTypeOf = (column: any): string =>
  column.getSQLType() + '[]'.repeat(column.dimensions ?? 0);

const importByVersion = (before: string, since: string): Promise<any> =>
  import(/* @vite-ignore */ isVersion1 ? since : before);

export const drizzleZod = await importByVersion('drizzle-zod', 'drizzle-orm/zod');
export const kit = await importByVersion('drizzle-kit/api', 'drizzle-kit/api-postgres');
