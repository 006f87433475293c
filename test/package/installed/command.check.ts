import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { strictOptions } from '../../../scripts/lib/compilers.js';
import { manifest } from '../../../scripts/lib/manifest.js';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const source = (step: string) => `import type { IntInRange } from 'ts-subrange';
export const next = (month: IntInRange<1, 12>) => (${step}) as IntInRange<1, 12>;`;

describe.each(hosts.command)('the command on TypeScript $typescript in a $type', (host) => {
  const project = new Project(host.type);
  const command = (...words: string[]) =>
    project.attempt(join(project.folder, 'node_modules/.bin/ts-subrange'), ...words);
  beforeAll(() => {
    project.install(`typescript@${host.typescript}`, tarball);
    project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions: strictOptions }) });
  });

  test('gives its version', () => {
    expect(command('--version')).toEqual({ status: 0, output: manifest.version });
  });

  test('passes a cast that it proves, and reports one that is wrong', () => {
    project.write({ 'month.ts': source('(month % 12) + 1') });
    expect(command('check')).toMatchObject({ status: 0 });
    project.write({ 'month.ts': source('month + 1') });
    expect(command('check')).toEqual({
      status: 1,
      output: expect.stringMatching(
        /month\.ts\(2,\d+\): error SR1001: this breaks: with month = 12, it is 13,/,
      ),
    });
  });
});
