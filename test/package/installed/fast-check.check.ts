import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

describe.each(hosts.fastCheck)('fast-check $version', (host) => {
  const project = new Project();
  const node = 'node' in host ? [`node@${host.node}`] : [];
  beforeAll(() => project.install(`fast-check@${host.version}`, ...node, tarball));

  test('passes the unit tests', () => {
    const newerNode = join(project.folder, 'node_modules/node/bin/node');
    project.runUnitTests(['test/integrations/fast-check'], 'node' in host ? newerNode : undefined);
  });

  test('passes the type tests', () => {
    expect(project.runTypeTests(['test-d/integrations/fast-check'])).toEqual([]);
  });
});
