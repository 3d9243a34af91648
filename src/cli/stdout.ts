import type { Words } from '../report/language.js';
import { EXIT } from './shared.js';

/** Tells of a standard output that takes no more, as on a full disk, and lets the exit status show it. */
export function watchOutput(
  { say }: Words,
  host: Pick<NodeJS.Process, 'stdout' | 'stderr' | 'once' | 'exitCode'>,
): void {
  let isTold = false;
  host.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe once it has all that it wants.
    if (code === 'EPIPE' || isTold) return;
    isTold = true;
    host.stderr.write(`${say('results.not-printed', { reason: code ?? message })}\n`);
    // Only at the end, as the command may yet set a status that says its results are complete.
    host.once('exit', (status) => {
      if (status <= EXIT.failed) host.exitCode = EXIT.badInput;
    });
  });
  // There is nowhere left to tell of this one, and it must not pass for a failed check.
  host.stderr.on('error', () => undefined);
}
