#!/usr/bin/env node
// A thread that computes hears no signal. So the command has a thread of its own, and this one only prints and stops it.

import { Worker } from 'node:worker_threads';
import { Gate, Interrupted } from '../node/stopping.js';
import type { Printed, Standing, Start } from './thread.js';

/** Milliseconds for a command to stop by itself, and save its work. */
const GRACE = 1500;
/** Milliseconds between two looks at whether the files are written. */
const LOOK = 10;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const args = process.argv.slice(2);
const gate = new Gate();
const { stdout, stderr } = process;
const start: Start = {
  args,
  gate: gate.memory,
  streams: {
    stdout: { isTTY: stdout.isTTY, columns: stdout.columns },
    stderr: { isTTY: stderr.isTTY, columns: stderr.columns },
  },
};
const thread = new Worker(new URL('./launch.cjs', import.meta.url), { workerData: start });
const standing: Standing = {};
let hasFailed = false;
let isStopping = false;
let isEnding = false;

/** What only a failure needs is loaded only then, so that a command starts no later. */
const ending = (): Promise<typeof import('./ending.js')> => import('./ending.js');

async function fail(error: unknown): Promise<void> {
  if (hasFailed) return;
  hasFailed = true;
  thread.off('message', hear);
  const [{ exitStatusOf, wordsFor }, { existsSync }] = await Promise.all([ending(), import('node:fs')]);
  // Clears the progress bar.
  if (stderr.isTTY) stderr.write('\r\x1b[K');
  const words = wordsFor(args);
  const file = standing.checkpoint;
  if (file && existsSync(file)) console.error(words.say('checkpoint.kept', { file }));
  process.exitCode = exitStatusOf(error, words, gate);
}

async function endNow(): Promise<void> {
  if (isEnding) return;
  isEnding = true;
  while (gate.isWriting) await new Promise((resolve) => setTimeout(resolve, LOOK));
  if (standing.status === undefined) await fail(new Interrupted());
  else process.exitCode = standing.status;
  // Should the thread be stuck in a call to the system, one more signal ends the process.
  for (const signal of SIGNALS) process.off(signal, stop);
  process.exit();
}

function stop(): void {
  if (isStopping) return void endNow();
  isStopping = true;
  gate.close();
  thread.postMessage('stop');
  setTimeout(endNow, GRACE).unref();
  void ending();
}

function hear(news: Printed | Standing): void {
  if ('stream' in news) process[news.stream].write(news.text);
  else Object.assign(standing, news);
}

for (const signal of SIGNALS) process.on(signal, stop);
for (const stream of [stdout, stderr]) stream.on('error', () => undefined);
stdout.once('error', async (error) => {
  const [{ wordsFor }, { watchOutput }] = await Promise.all([ending(), import('./stdout.js')]);
  watchOutput(wordsFor(args), process);
  stdout.emit('error', error);
});
thread
  .on('message', hear)
  .on('error', fail)
  .on('exit', (status) => {
    if (!hasFailed) process.exitCode = status;
  });
