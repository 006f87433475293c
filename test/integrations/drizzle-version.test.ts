import { expect, test, vi } from 'vitest';

async function checkOn(npmVersion: string): Promise<void> {
  vi.resetModules();
  vi.doMock('drizzle-orm/version', () => ({ npmVersion }));
  const { checkVersion } = await import('../../src/integrations/drizzle/version.js');
  checkVersion();
}

test.each(['0.44.0', '0.45.4', '1.0.0-rc.4', '1.0.0-rc.12', '1.0.0', '1.3.0-beta.1'])(
  'Drizzle %s is served',
  (version) => expect(checkOn(version)).resolves.toBeUndefined(),
);

test.each(['0.9.0', '0.43.1', '1.0.0-beta.24', '1.0.0-rc.3', '1.0.0-rc.3-e9dfa4b', '2.0.0'])(
  'Drizzle %s is refused by name',
  (version) => expect(checkOn(version)).rejects.toThrow(`found ${version}`),
);
