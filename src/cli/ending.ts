// What a command says when it fails or is stopped, and with which status.

import { CommanderError } from 'commander';
import { LANGUAGES } from '../core/messages/wording.js';
import { faultMessage, InputError } from '../core/model/faults.js';
import { Interrupted, stopping } from '../node/stopping.js';
import { ThreadFailure } from '../node/threads/pool.js';
import { type Words, wordsOf } from '../report/language.js';
import { printable } from '../report/terminal/text.js';
import { EXIT } from './shared.js';

/** A URL that is given in the wrong place is quoted in the complaint about it. */
export const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/+)(?!HOST)[^\n]*@/gi, '$1***@');

const isOutOfMemory = (error: unknown): boolean =>
  error instanceof Error &&
  ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' || isOutOfMemory(error.cause));

/** The help and the parser's complaints need the language before the arguments are parsed. */
export function wordsFor(args: string[]): Words {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const given = flags.map((flag, index) => (flag === '--lang' ? `--lang=${flags[index + 1]}` : flag));
  const last = given.findLast((flag) => flag.startsWith('--lang='));
  return wordsOf(LANGUAGES.find((language) => last === `--lang=${language}`) ?? 'en');
}

function said(text: string, status: number): number {
  console.error(printable(text));
  return status;
}

export function exitStatusOf(error: unknown, { say, word }: Words, gate = stopping.gate): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  if (error instanceof InputError) {
    const lines = error.faults.map((fault) => word(faultMessage(fault)));
    if (lines.length > 1) lines.unshift(say('cli.faults', { count: lines.length }));
    return said(withoutPasswords(lines.join('\n')), EXIT.badInput);
  }
  if (error instanceof Interrupted)
    return said(say(gate?.hasWritten ? 'stopping.after-writing' : 'cli.interrupted'), EXIT.interrupted);
  if (isOutOfMemory(error)) return said(say('stopping.no-memory'), EXIT.badInput);
  if (error instanceof ThreadFailure)
    return said(say('stopping.thread-failed', { reason: error.message.split('\n')[0] }), EXIT.defect);
  console.error(`${say('cli.defect')}\n`, error);
  return EXIT.defect;
}
