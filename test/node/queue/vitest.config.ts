import { defineConfig } from 'vitest/config';

// These files do not end in .test.ts, so that `npm test` needs no Redis.
export default defineConfig({ test: { include: ['test/node/queue/*.redis.ts'], testTimeout: 180_000 } });
