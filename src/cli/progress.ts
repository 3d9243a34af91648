import type { Message } from '../core/messages/message.js';
import { stopping } from '../node/stopping.js';
import type { Words } from '../report/language.js';
import { printable } from '../report/terminal/text.js';

const BAR_WIDTH = 30;
/** Milliseconds between two drawings. */
const REDRAW_TIME = 100;

export interface Watch {
  signal?: AbortSignal;
  onProgress: (done: number, total: number) => void;
  onCrossCheck: (done: number, total: number) => void;
  onNotice: (text: string, message?: Message) => void;
  /** Clears the bar, before anything else is printed. */
  clear: () => void;
}

/** Runs a long job with a progress bar, if standard error is a terminal, and with Ctrl-C as a clean stop. */
export async function watched<Result>({ say, reword }: Words, job: (watch: Watch) => Promise<Result>): Promise<Result> {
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
  try {
    return await job({
      signal: stopping.signal,
      onProgress: bar('cli.progress'),
      onCrossCheck: bar('cross-checks.progress'),
      onNotice,
      clear,
    });
  } finally {
    clear();
  }
}
