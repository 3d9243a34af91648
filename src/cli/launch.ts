// The first file of the command's thread.

import { setFlagsFromString } from 'node:v8';
import { workerData } from 'node:worker_threads';
import { inPackage } from '../node/package.js';
import { runBundle } from './code-cache.js';
import type { Start } from './thread.js';

/** How many bytes of a function's bytecode run before V8 optimises it: five times the usual. The flag is that of Node 20. */
const LATE_OPTIMISING = '--interrupt-budget=700000';

const isCheck = (workerData as Start).args[0] === 'check';
runBundle(inPackage(`dist/cli/${isCheck ? 'check' : 'thread'}.cjs`));

// Most checks are over before optimised code would be ready, and making it takes a third of their processor time.
// A changed flag makes V8 refuse code caches, so this waits until the modules are loaded.
if (isCheck && process.versions.v8.startsWith('11.3.')) queueMicrotask(() => setFlagsFromString(LATE_OPTIMISING));
