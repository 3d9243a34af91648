import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { ROOT } from '../support/cli.js';
import { startChromium } from './chromium.js';

const node = { ...library };
let browser: Browser;
let page: Page;

beforeAll(async () => {
  // By the package's name, and with no polyfill or external: an import of Node's would fail the build.
  const { outputFiles, warnings } = await build({
    stdin: { contents: "export * from 'knockon/browser';", resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    globalName: 'knockon',
    write: false,
  });
  expect(warnings).toEqual([]);
  browser = await startChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

/** Calls a function in Chromium, on the scenario at `path` among the files under a folder. */
function inChromium(folder, path, name, options) {
  const bytes = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(csv|yaml|xlsx)$/.test(file))
    .map((file) => join(ROOT, folder, file))
    .map((file) => [file, [...readFileSync(file)]]);
  return page.evaluate(
    ({ bytes, path, name, options }) => {
      const files = Object.fromEntries(bytes.map(([file, content]) => [file, Uint8Array.from(content)]));
      return globalThis.knockon[name](globalThis.knockon.loadScenario(files, path), options);
    },
    // Warnings name a file as it was opened, so the names are those that Node gets.
    { bytes, path: join(ROOT, folder, path), name, options },
  );
}

test.each([
  ['scenarios', 'praha-benesov/variant-1', { replications: 100 }],
  ['scenarios', 'plzen-domazlice', { replications: 100, method: 'section' }],
  ['test/data/workbooks', 'praha-benesov.xlsx', { replications: 20, dispatch: 'first-come' }],
])('%s/%s has the same balance in Chromium as in Node', async (folder, path, options) => {
  const [there, here] = [
    await inChromium(folder, path, 'run', options),
    await node.run(join(ROOT, folder, path), options),
  ];
  expect(here.balance.some((row) => row.knock_on_min > 0)).toBe(true);
  expect(there.balance).toEqual(here.balance);
  expect(there).toEqual(here);
});

test.each([
  ['check', {}],
  ['capacity', {}],
  ['headways', {}],
  ['intervals', {}],
  ['sweep', { replications: 20, vary: { delay_scale: [1, 2] } }],
  ['calibrate', { replications: 30, targets: { Os: { punctual_pct: 80, mean_delay_min: 2 } } }],
])('%s gives the same in Chromium as in Node', async (name, options) => {
  const here = await node[name](join(ROOT, 'test/data/every-table'), options);
  expect(await inChromium('test/data/every-table', '.', name, options)).toEqual(here);
});
