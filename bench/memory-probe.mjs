// node --expose-gc memory-probe.mjs SCENARIO REPLICATIONS WORKERS
// Plain JavaScript, so that no TypeScript loader shares the process that is measured.
import { loadScenario, run } from '../dist/index.js';

const SAMPLES = 10;

const [folder, replications, workers] = process.argv.slice(2);
let [live, samples] = [0, 0];
await run(loadScenario(folder), {
  replications: Number(replications),
  workers: Number(workers),
  crossChecks: false,
  onProgress(done, total) {
    if (done / total < (samples + 1) / SAMPLES) return;
    samples++;
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    live = Math.max(live, heapUsed + arrayBuffers);
  },
});
console.log(JSON.stringify({ live, resident: process.resourceUsage().maxRSS * 1024 }));
