// node --expose-gc scale-probe.mjs SCENARIO REPLICATIONS
// Plain JavaScript, so that no TypeScript loader shares the process that is measured.
import { resolveOptions } from '../dist/core/study/jobs/options.js';
import { Replicator } from '../dist/core/study/jobs/replicator.js';
import { loadScenario } from '../dist/node/files/load.js';

const [folder, replications] = process.argv.slice(2);
const count = Number(replications);

function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, cpu: (user + system) / 1e6 };
}

function live() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const empty = live();
const { result: replicator, cpu: setUp } = timed(() => {
  const own = new Replicator(loadScenario(folder), resolveOptions({}).conditions);
  own.tally({ first: 1, count: 1 });
  return own;
});
// The first round also warms up the JavaScript engine.
const rounds = [0, 1, 2].map(() => timed(() => replicator.tally({ first: 1, count })));
const { runs } = replicator.model;
console.log(
  JSON.stringify({
    trains: runs.length,
    signals: runs.reduce((sum, run) => sum + run.path.steps.length, 0) / runs.length,
    setUp,
    perTrain: Math.min(...rounds.map(({ result, cpu }) => cpu / result.trainsSimulated)),
    live: live() - empty,
    resident: process.resourceUsage().maxRSS * 1024,
  }),
);
