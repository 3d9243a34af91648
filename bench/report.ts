// npm run bench:report. docs/report.md explains the method.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { median } from 'simple-statistics';
import { startChromium } from '../test/browser/chromium.js';
import { longLine } from '../test/browser/network.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const PROBE = "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.cpuUsage())))";
const ACTIONS = {
  zoom: ['time-out', 'time-in', 'km-in', 'km-in', 'km-in', 'time-in', 'reset'].map((name) => `[name="${name}"]`),
  'drill down': [0, 10, 20].map((cell) => `[data-cell="${cell}"] button`),
};
const folder = mkdtempSync(join(tmpdir(), 'knockon-bench-'));

function cpuSeconds(scenario: string, ...flags: string[]): number {
  const args = ['--import', PROBE, inProject('dist/cli/main.js'), 'run', scenario, '--workers', '1', ...flags];
  const { status, stderr } = spawnSync(process.execPath, [...args, '--out', join(folder, 'out')], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const { user, system } = JSON.parse(stderr.slice(stderr.lastIndexOf('{')));
  return (user + system) / 1e6;
}

const browser = await startChromium();
try {
  const large = join(folder, '2000-trains');
  mkdirSync(large);
  for (const [name, text] of Object.entries(longLine(2000))) writeFileSync(join(large, name), text);
  console.log(`${cpus()[0]?.model.trim()}, Node ${process.version}, Chromium ${browser.version()}`);
  for (const [scenario, replications, pairs] of [
    [inProject('scenarios/praha-benesov/variant-1'), '100', 5],
    [inProject('scenarios/praha-benesov/variant-2'), '100', 5],
    [inProject('scenarios/praha-benesov/variant-3'), '100', 5],
    [inProject('scenarios/plzen-domazlice'), '100', 5],
    [large, '7', 1],
  ] as const) {
    const added = Array.from({ length: pairs }, () => {
      const without = cpuSeconds(scenario, '--replications', replications, '--no-report');
      return cpuSeconds(scenario, '--replications', replications) - without;
    });
    const file = join(folder, 'out/report.html');
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    let spent = 0;
    /** The CPU time of the page's main thread since the last call, up to a painted frame. */
    const lap = async (): Promise<number> => {
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
      const { metrics } = await session.send('Performance.getMetrics');
      const before = spent;
      spent = metrics.find(({ name }) => name === 'TaskDuration')?.value as number;
      return spent - before;
    };
    await page.goto(pathToFileURL(file).href);
    const times = [`open ${(await lap()).toFixed(2)} s`];
    for (const [name, selectors] of Object.entries(ACTIONS)) {
      let slowest = 0;
      for (const selector of selectors) {
        await page.evaluate(`document.querySelector('${selector}').scrollIntoView()`);
        await lap();
        await page.evaluate(`document.querySelector('${selector}').click()`);
        slowest = Math.max(slowest, await lap());
      }
      times.push(`${name} ${slowest.toFixed(2)} s`);
    }
    await page.close();
    const size = (statSync(file).size / 1e6).toFixed(2);
    console.log(`${scenario}\n  ${size} MB, adds ${median(added).toFixed(2)} s of CPU; ${times.join(', ')}`);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
