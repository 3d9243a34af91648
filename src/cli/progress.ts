import type { Message } from '../core/messages/message.js';
import type { Words } from '../report/language.js';
import { printable } from '../report/terminal/text.js';

const BAR_WIDTH = 30;
/** Milliseconds between two drawings. */
const REDRAW_TIME = 100;

export interface Watch {
  signal: AbortSignal;
  onProgress: (done: number, total: number) => void;
  onCrossCheck: (done: number, total: number) => void;
  onNotice: (text: string, message?: Message) => void;
  /** Clears the bar, before anything else is printed. */
  clear: () => void;
}

export class Interrupted extends Error {}

/** Runs a long job with a progress bar, if standard error is a terminal, and with Ctrl-C as a clean stop. */
export async function watched<Result>({ say, reword }: Words, job: (watch: Watch) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new Interrupted());
  const draw = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  let drawnAt = -Infinity;
  const bar =
    (label: 'cli.progress' | 'cross-checks.progress') =>
    (done: number, total: number): void => {
      if (performance.now() - drawnAt < REDRAW_TIME) return;
      drawnAt = performance.now();
      draw(
        `${'█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░')} ${say(label, { done, total })}`,
      );
    };
  const clear = (): void => void draw('');
  const onNotice = (text: string, message?: Message): void => {
    clear();
    console.error(printable(reword(text, message)));
  };
  // The handlers stay for the life of the process, so that a signal cannot cut the writing of results short.
  // A second Ctrl-C finds none, and ends it at once.
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    return await job({
      signal: controller.signal,
      onProgress: bar('cli.progress'),
      onCrossCheck: bar('cross-checks.progress'),
      onNotice,
      clear,
    });
  } finally {
    clear();
  }
}
