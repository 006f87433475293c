import { defineConfig } from 'vitest/config';

/** These set up a driver for the whole process. */
const apart = ['test/integrations/{drizzle,postgres}/**/*.test.ts'];

const isFullRun = process.env.FULL === '1';

/** The trials that only the full run has time for. */
const slow = [
  'test/**/*.slow.test.ts',
  'test/checker/cli/{coverage,fix-spelling,fix-verdicts,fix-writing}.test.ts',
  'test/checker/{counterexamples/generated,flow/soundness,programs/*}.test.ts',
  'test/integrations/postgres/server.test.ts',
  'test/runtime/heap.test.ts',
  'test/types/{cost,subset}.test.ts',
];
const skipped = isFullRun ? [] : slow;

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
      { extends: true, test: { name: 'drivers', include: apart, exclude: skipped } },
      {
        extends: true,
        // Loading the sources again for each file would take a third of the quick run.
        test: {
          name: 'rest',
          include: ['test/**/*.test.ts'],
          exclude: [...apart, ...skipped],
          isolate: isFullRun,
        },
      },
    ],
  },
});
