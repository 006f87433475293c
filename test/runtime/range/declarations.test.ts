import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import {
  compileProject,
  root,
  strictOptions,
  testedVersions,
  writeFiles,
} from '../../../scripts/lib/compilers.js';

const source = `
    import { integers, parseRangeListItems, Percent, Port, Range, RangeMap, RangeSet, Sequence, units } from 'ts-subrange';
    import { pgTable } from 'drizzle-orm/pg-core';
    import { int4range, rangeUnion, subrangeColumn } from 'ts-subrange/drizzle';
    import { pgliteTypes, postgresTypes, tstzrange } from 'ts-subrange/postgres';
    import { Segment } from 'ts-subrange/segment';
    declare const text: string, n: number;
    export const length = units({ m: 1, km: 1000 });
    export const range = Range.closed(1, 5000, integers), percent = Range.from(Percent);
    export const parsed = Range.parse(text), posts = Range.closed('0 m', '1 km', length).by('1 m');
    export const set = RangeSet.of([range]), builder = RangeSet.builder(), pieces = set.toJSON().ranges;
    export const map = RangeMap.of([[range, 'a']]), entries = map.toJSON().entries;
    export const counted = set.toArray(9), items = parseRangeListItems(text), joined = map.merge(map, (a) => a).coalesce();
    export const sum = <N extends number>(all: Sequence<N>) => all.reduce((a, b) => a + b);
    export const tenths = Sequence.to(0, 1, 0.1), indexes = Sequence.until(0, n);
    export const read = Sequence.parse(text), step = Sequence.to(5, 1).step;
    export const codec = tstzrange, view = tstzrange.asDate, types = { ...postgresTypes() }, lite = pgliteTypes();
    export const columns = { seats: int4range(), port: subrangeColumn(Port) };
    export const table = pgTable('table', columns), both = rangeUnion(table.seats, range);
    export const road = Segment.closed([0, 0], [3, 4], 'A1');`;

// Outside the package, so that only its entry points can be named.
const folder = mkdtempSync(join(tmpdir(), 'subrange-declarations-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(root, join(folder, 'node_modules/ts-subrange'), 'junction');
symlinkSync(
  join(root, 'node_modules/drizzle-orm'),
  join(folder, 'node_modules/drizzle-orm'),
  'junction',
);

test.each(testedVersions)(
  "on TypeScript %s a consumer's declarations name only the entry points",
  (version) => {
    const compilerOptions = {
      ...strictOptions,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: version,
    };
    writeFiles(folder, {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['values.ts'] }),
      'values.ts': source,
    });
    expect(compileProject(version, folder).diagnostics).toEqual([]);

    const emitted = readFileSync(join(folder, version, 'values.d.ts'), 'utf8');
    expect(emitted).toContain('Sequence<number | bigint>');
    expect(emitted).not.toContain('dist/');
  },
);
