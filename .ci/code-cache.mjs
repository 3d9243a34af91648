// Makes the code caches of the command's bundles. V8 compiles a function when it is first called, so a check is run first.
import { once } from 'node:events';
import { resolve } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { runBundle } from '../dist/cli/code-cache.js';

if (isMainThread) {
  const stream = { isTTY: false, columns: 0 };
  for (const bundle of ['thread', 'check'])
    for (const scenario of ['plzen-domazlice', 'praha-benesov/variant-2-etcs']) {
      const start = {
        bundle,
        args: ['check', `scenarios/${scenario}`],
        gate: new SharedArrayBuffer(4),
        streams: { stdout: stream, stderr: stream },
      };
      await once(new Worker(new URL(import.meta.url), { workerData: start }), 'exit');
    }
} else {
  // Each turn starts from the cache of the one before, and adds to it.
  const { save } = runBundle(resolve(`dist/cli/${workerData.bundle}.cjs`));
  process.on('exit', save);
}
