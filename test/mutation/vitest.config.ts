import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** A mutant's run ends at the first failure, so worked cases go before generated ones. */
class WorkedCasesFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(/section-order|single-track|headway-table|\.quick\./.test(moduleId));
    return files.toSorted((a, b) => rank(a) - rank(b) || a.moduleId.localeCompare(b.moduleId));
  }
}

// The quick tests that run in this process. All are part of `npm test`, whose score can therefore only be higher.
export default defineConfig({
  test: {
    include: [
      'test/core/{signalling,dispatch,engine,railway,plan,analysis}/**/*.test.ts',
      'test/properties/*.test.ts',
      'test/mutation/*.quick.ts',
    ],
    exclude: ['**/{bundled,capacity,clock-warnings,indicators,insert,networks,overload}.test.ts'],
    setupFiles: ['test/mutation/skip-slow.ts'],
    sequence: { sequencer: WorkedCasesFirst },
    isolate: false,
    testTimeout: 60_000,
  },
});
