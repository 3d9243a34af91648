import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { defineConfig } from 'vitest/config';

// The quick tests that run in this process. All are part of `npm test`, whose score can therefore only be higher.
const CHOSEN = /^(core\/(signalling|dispatch|engine|railway|plan|analysis)|properties)\/.*\.test\.ts$|\.quick\.ts$/;
const LEFT_OUT = /\/(bundled|capacity|checker|clock-warnings|indicators|insert|networks|overload)\.test\.ts$/;
/** A mutant's run ends at the first failure, so these go after the worked cases. */
const LAST = /section-order|single-track|headway-table|moments|\.quick\./;

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => CHOSEN.test(name) && !LEFT_OUT.test(name))
  .sort()
  .sort((a, b) => Number(LAST.test(a)) - Number(LAST.test(b)));

// Every mutant loads the tests anew, and a bundle loads and runs much faster than vitest's modules.
await build({
  stdin: {
    contents: `import { describe } from 'vitest';
      ${files.map((name) => `describe('${name}', () => import('./test/${name}'));`).join('\n')}`,
    resolveDir: '.',
  },
  outfile: '.mutation/quick.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['vitest', 'piscina', 'bullmq', 'ioredis'],
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  plugins: [
    {
      name: 'keep each file its address',
      setup: ({ onLoad }) =>
        onLoad({ filter: /\.ts$/ }, ({ path }) => ({
          contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
          loader: 'ts',
        })),
    },
  ],
});

export default defineConfig({
  test: {
    include: ['test/mutation/entry.ts'],
    server: { deps: { external: [/quick\.mjs$/] } },
    setupFiles: ['test/mutation/skip-slow.ts'],
    testTimeout: 60_000,
  },
});
