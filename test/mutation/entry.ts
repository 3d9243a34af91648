// vitest.config.ts writes the bundle.
import '../../.mutation/quick.mjs';
