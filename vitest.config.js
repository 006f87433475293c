import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: 2,
    setupFiles: ['test/support/seed.ts'],
    // Some tests start a compiler or PostgreSQL. No test asserts a duration.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
