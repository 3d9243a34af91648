import type { Command } from 'commander';
import { toJson } from '../../report/files/tables.js';
import { queueOptions, REDIS_VARIABLE } from '../flags/simulation.js';
import { watched } from '../progress.js';
import { parseNumber } from '../shared.js';

interface WorkerFlags {
  redis?: string | true;
  workers?: number;
  json?: boolean;
}

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('lend this machine to the runs that are given the same --redis, until Ctrl-C')
    .option('--redis [url]', `redis://HOST:PORT, or rediss:// for TLS (default: ${REDIS_VARIABLE})`)
    .option('--workers <n>', 'threads (default: all cores, as far as memory allows)', parseNumber)
    .option('--json', 'on stopping, print what was done as JSON, and nothing else')
    .action(async ({ redis = true, workers, json }: WorkerFlags) => {
      const options = queueOptions(redis);
      const { serveQueue } = await import('../../node/queue/worker.js');
      const done = await watched(({ signal, onNotice }) => serveQueue({ ...options, workers, signal, onNotice }));
      process.stdout.write(
        json ? toJson(done) : `Stopped after ${done.replications} replications in ${done.batches} batches.\n`,
      );
    });
}
