import { beforeAll, describe, expect, test } from 'vitest';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const { version, tsd } = hosts.oldestTypeScript;

describe(`TypeScript ${version}`, () => {
  const project = new Project();
  beforeAll(() => {
    project.install(
      `typescript@${version}`,
      `@tsd/typescript@${version}`,
      `tsd@${tsd}`,
      'type-fest@5.10.0',
      tarball,
    );
    project.borrow('ts-toolbelt', 'zod', 'valibot', 'hono');
    project.borrow('@hono/standard-validator', '@standard-schema/spec', '@t3-oss/env-core');
  });

  test('passes the type tests of the core', () => {
    project.runTypeTests(['test-d/types', 'test-d/runtime']);
  });

  test('checks the declarations, and emits those of a consumer', () => {
    project.copy('test/package/consumer.ts');
    const options = { skipLibCheck: false, noEmit: false, declaration: true, outDir: 'out' };
    expect(project.compile(project.compiler, ['test/package/consumer.ts'], options)).toEqual([]);
    expect(project.node('out/consumer.js')).toBe('7 1..3 11');
  });
});
