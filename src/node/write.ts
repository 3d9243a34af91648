import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Message, message, type Value } from '../core/messages/message.js';
import { type InputError, inputError } from '../core/model/faults.js';
import type { Files } from '../report/files/tables.js';
import { uninterrupted } from './stopping.js';

const unwritable = (folder: string, reason: Value, cure: Message): InputError =>
  inputError({ file: folder }, message('write.impossible', { reason }), cure);

/** Refuses a folder that could not be written, before the work is done. It creates nothing. */
export function checkWritable(folder: string): void {
  const cure = message('write.choose-folder');
  let nearest = resolve(folder);
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    throw unwritable(folder, message('write.read-only', { path: nearest }), cure);
  }
  if (!statSync(nearest).isDirectory())
    throw unwritable(folder, message('write.not-a-folder', { path: nearest }), cure);
}

/** A file of a subfolder is staged beside the others. */
const stagedName = (name: string): string => name.replaceAll('/', '+');

/** Swaps the staged files in, and notes in `done` each move that was made. */
function swapIn(folder: string, staging: string, files: Files, done: [string, string][]): void {
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    done.push([from, to]);
  };
  for (const [name, content] of Object.entries(files)) {
    const target = join(folder, name);
    if (existsSync(target) && lstatSync(target).isDirectory())
      throw unwritable(folder, message('write.is-a-folder', { name }), message('write.move-away'));
    if (existsSync(target)) move(target, join(staging, `old-${stagedName(name)}`));
    if (content === undefined) continue;
    mkdirSync(dirname(target), { recursive: true });
    move(join(staging, stagedName(name)), target);
  }
}

/**
 * Writes all the files or none, and removes those without content. The caller has made sure that it may.
 * Ctrl-C cannot come between.
 */
export function writeFiles(folder: string, files: Files): void {
  checkWritable(folder);
  const done: [string, string][] = [];
  let staging: string | undefined;
  const tidy = (): unknown => staging && rmSync(staging, { recursive: true, force: true });
  uninterrupted(() => {
    try {
      mkdirSync(folder, { recursive: true });
      staging = mkdtempSync(join(folder, '.writing-'));
      for (const [name, content] of Object.entries(files))
        if (content !== undefined)
          writeFileSync(join(staging, stagedName(name)), content instanceof Uint8Array ? content : String(content));
      swapIn(folder, staging, files, done);
    } catch (error) {
      // A swap fails for a file that is open in Excel. Should putting back fail too, the old files stay in `staging`.
      for (const [from, to] of done.reverse()) renameSync(to, from);
      tidy();
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      const cure = message(code === 'ENOSPC' ? 'write.free-space' : 'write.close-files');
      throw unwritable(folder, code, cure);
    }
    tidy();
  });
}
