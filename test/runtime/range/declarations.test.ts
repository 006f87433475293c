import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { compilerOptions, createProject } from '../../integrations/eslint/project.js';

const project = createProject({
  'values.ts': `
    import { integers, Percent, Port, Range, RangeMap, RangeSet, Sequence, units } from 'ts-subrange';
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
    export const tenths = Sequence.to(0, 1, 0.1), indexes = Sequence.until(0, n);
    export const read = Sequence.parse(text), step = Sequence.to(5, 1).step;
    export const codec = tstzrange, view = tstzrange.asDate, types = { ...postgresTypes() }, lite = pgliteTypes();
    export const columns = { seats: int4range(), port: subrangeColumn(Port) };
    export const table = pgTable('table', columns), both = rangeUnion(table.seats, range);
    export const road = Segment.closed([0, 0], [3, 4], 'A1');`,
});
afterAll(project.remove);

test("a consumer's declarations name only the package's entry points", () => {
  symlinkSync(
    fileURLToPath(new URL('../../../node_modules/drizzle-orm', import.meta.url)),
    join(project.cwd, 'node_modules/drizzle-orm'),
    'junction',
  );
  const settings = { ...compilerOptions, declaration: true, emitDeclarationOnly: true };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project.cwd);
  const program = ts.createProgram([join(project.cwd, 'values.ts')], options);
  const errors = ts.getPreEmitDiagnostics(program);
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' '))).toEqual(
    [],
  );

  let emitted = '';
  program.emit(undefined, (_, text) => (emitted += text));
  expect(emitted).toContain('Sequence<number | bigint>');
  expect(emitted).not.toContain('dist/');
});
