import { worker } from '../../node/library.js';
import { toJson } from '../../report/files/tables.js';
import type { WordedCommand } from '../command.js';
import { queueOptions, REDIS_VARIABLE } from '../flags/simulation.js';
import { watched } from '../progress.js';
import { parseNumber } from '../shared.js';

interface WorkerFlags {
  redis?: string | true;
  workers?: number;
  json?: boolean;
}

export function addWorkerCommand(program: WordedCommand): void {
  const { say } = program.words;
  program
    .command('worker')
    .description(say('help.worker'))
    .option('--redis [url]', say('help.worker.redis', { variable: REDIS_VARIABLE }))
    .option('--workers <n>', say('help.worker.workers'), parseNumber)
    .option('--json', say('help.worker.json'))
    .action(async ({ redis = true, workers, json }: WorkerFlags) => {
      const options = queueOptions(redis);
      const done = await watched(program.words, ({ signal, onNotice }) =>
        worker({ ...options, workers, signal, onNotice }),
      );
      process.stdout.write(
        json
          ? toJson(done)
          : `${say('cli.worker-stopped', { replications: done.replications, batches: done.batches })}\n`,
      );
    });
}
