import { defineConfig } from 'vitest/config';

/** It replaces a module, which must not reach other tests. */
const ALONE = ['test/node/write.test.ts'];

// No test is timed: the limit only catches a hang, and must hold on a loaded machine.
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: '100%',
    projects: [
      // Loading and warming up the engine for each file would take longer than most tests do.
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: ALONE, isolate: false } },
      { extends: true, test: { name: 'alone', include: ALONE } },
    ],
  },
});
