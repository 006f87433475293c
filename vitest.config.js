import { defineConfig } from 'vitest/config';

/** These set up a driver for the whole process. */
const apart = ['test/integrations/{drizzle,postgres}/**/*.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: 2,
    // Compilers make much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
    setupFiles: ['test/support/seed.ts'],
    // Some tests start a compiler or PostgreSQL. No test asserts a duration.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'drivers', include: apart } },
      {
        extends: true,
        // Loading the sources again for each file would take a third of the quick run.
        test: {
          name: 'rest',
          include: ['test/**/*.test.ts'],
          exclude: apart,
          isolate: process.env.FULL === '1',
        },
      },
    ],
  },
});
