import { beforeAll, describe, expect, test } from 'vitest';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const schema = (notation: string, name?: string) => `import { pgTable } from 'drizzle-orm/pg-core';
  import { subrange } from 'ts-subrange';
  import { int4range, subrangeCheck, subrangeColumn } from 'ts-subrange/drizzle';

  export const bookings = pgTable(
    'bookings',
    { guests: subrangeColumn(subrange('${notation}')).notNull().default(2), seats: int4range() },
    (table) => [subrangeCheck(table.guests, ${JSON.stringify(name)})],
  );`;

const settings = (url: string) => `export default {
    dialect: 'postgresql',
    driver: 'pglite',
    schema: './schema.ts',
    dbCredentials: { url: '${url}' },
  };`;

/** Adds each of the arguments as a row, if the database takes it, and prints all the rows. */
const probe = `import { PGlite } from '@electric-sql/pglite';
  const [folder, ...values] = process.argv.slice(2);
  const client = await PGlite.create(folder);
  for (const value of values) {
    await client.query('insert into bookings values ($1)', [value]).catch(() => {});
  }
  const { rows } = await client.query('select guests from bookings order by 1');
  console.log(rows.map(({ guests }) => guests).join());
  await client.close();`;

describe.each(hosts.drizzle)('Drizzle $orm', (host) => {
  const project = new Project();
  beforeAll(() => {
    const zod = 'zod' in host ? [`drizzle-zod@${host.zod}`] : [];
    project.install(`drizzle-orm@${host.orm}`, `drizzle-kit@${host.kit}`, ...zod, tarball);
    project.borrow('@electric-sql/pglite', '@electric-sql/pglite-socket', 'pg', 'postgres', 'zod');
  });

  test('passes the unit tests', () => {
    project.runUnitTests(['test/integrations/drizzle', 'test/integrations/postgres/socket.ts']);
  });

  test('passes the type tests', () => {
    expect(project.runTypeTests(['test-d/integrations/drizzle'])).toEqual([]);
  });

  test('the drizzle-kit command takes a database of version 0.1.0 to wider bounds', () => {
    // PostgreSQL starts many times, and starts sooner when its WebAssembly is not optimised.
    const node = (...words: string[]) => project.node('--liftoff-only', ...words);
    const kit = (...words: string[]) => node('node_modules/.bin/drizzle-kit', ...words);
    const update = (...answers: string[]) => {
      kit('push', '--config', 'pushed.config.ts', ...answers);
      kit('generate', '--config', 'migrated.config.ts', ...answers);
      kit('migrate', '--config', 'migrated.config.ts');
    };
    const rowsAfter = (...values: string[]) =>
      ['pushed', 'migrated'].map((folder) => node('probe.js', folder, ...values));

    project.write({
      'pushed.config.ts': settings('pushed'),
      'migrated.config.ts': settings('migrated'),
      'probe.js': probe,
      'schema.ts': schema('1..12', 'bookings_guests_check'),
    });
    update();
    expect(rowsAfter('12', '13')).toEqual(['12', '12']);

    project.write({ 'schema.ts': schema('1..20') });
    const entity = ['public', 'bookings', 'bookings_guests_check_16502ef1'];
    const hints = JSON.stringify([{ type: 'create', kind: 'check', entity }]);
    update(...(host.kit.startsWith('1.') ? ['--hints', hints] : []));
    expect(rowsAfter('20', '21')).toEqual(['12,20', '12,20']);
    expect(kit('push', '--config', 'pushed.config.ts')).toContain('No changes detected');
  });
});
