import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { isFullRun } from '../../../scripts/lib/compilers.js';

// The parser and the plugin both load `typescript`. Here that is 5.9, and every test runs again.
const require = createRequire(import.meta.url);
if (isFullRun) {
  require('typescript-5');
  require.cache[require.resolve('typescript')] = require.cache[require.resolve('typescript-5')];
}

test.runIf(isFullRun)('runs on TypeScript 5.9', async () => {
  expect((await import('typescript')).default.versionMajorMinor).toBe('5.9');
  expect(require('typescript/lib/tsserverlibrary').versionMajorMinor).toBe('5.9');
});

if (isFullRun) await import('./plugin.test.js');
