import { beforeAll, describe, expect, test } from 'vitest';
import { manifest } from '../../../scripts/lib/manifest.js';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

describe.each(hosts.typescript)('TypeScript $version', ({ version, lacks }) => {
  const project = new Project('module', { overrides: { '@tsd/typescript': version } });
  beforeAll(() => {
    const tools = ['tsd', 'type-fest'].map((name) => `${name}@${manifest.devDependencies[name]}`);
    project.install(`typescript@${version}`, ...tools, tarball);
    project.borrow(...Object.keys(manifest.devDependencies));
    expect(project.node('--print', "require('@tsd/typescript').version")).toBe(version);
  });

  test('passes the type tests of the core', () => {
    const errors = project.runTypeTests(['test-d/types', 'test-d/runtime']);
    expect(errors.filter(({ code }) => !lacks.some((start) => code.startsWith(start)))).toEqual([]);
  });

  test('checks the declarations, and emits those of a consumer', () => {
    project.exposeDeclarations();
    project.copy('test/package/consumer.ts');
    const options = { skipLibCheck: false, noEmit: false, declaration: true, outDir: 'out' };
    expect(project.compile(project.compiler, ['test/package/consumer.ts'], options)).toEqual([]);
    expect(project.node('out/consumer.js')).toBe('7 1..3 11');
  });
});
