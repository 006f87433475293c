import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

// The parser and the plugin both load `typescript`. Here that is 5.9, and every test runs again.
const require = createRequire(import.meta.url);
require('typescript-5');
require.cache[require.resolve('typescript')] = require.cache[require.resolve('typescript-5')];

test('runs on TypeScript 5.9', async () => {
  expect((await import('typescript')).default.versionMajorMinor).toBe('5.9');
  expect(require('typescript/lib/tsserverlibrary').versionMajorMinor).toBe('5.9');
});

await import('./plugin.test.js');
