import { defineConfig } from 'vitest/config';

// No test is timed: the limit only catches a hang, and must hold on a loaded machine.
export default defineConfig({ test: { testTimeout: 180_000, hookTimeout: 180_000 } });
