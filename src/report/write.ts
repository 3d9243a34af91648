import { existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../model/faults.js';
import type { Files } from './tables.js';

/** Swaps the staged files in, and puts the old ones back if any swap fails (as it does for a file open in Excel). */
function swapIn(folder: string, staging: string, files: Files): void {
  const done: [string, string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    done.push([from, to]);
  };
  try {
    for (const [name, content] of Object.entries(files)) {
      const target = join(folder, name);
      if (existsSync(target) && lstatSync(target).isDirectory())
        throw Object.assign(new Error(), { code: `${name} is a folder` });
      if (existsSync(target)) move(target, join(staging, `old-${name}`));
      if (content !== undefined) move(join(staging, name), target);
    }
  } catch (error) {
    for (const [from, to] of done.reverse()) renameSync(to, from);
    throw error;
  }
}

/** Writes all the files or none. Other files in the folder stay. It is synchronous, so that Ctrl-C cannot come between. */
export function writeFiles(folder: string, files: Files): void {
  let staging: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    staging = mkdtempSync(join(folder, '.writing-'));
    for (const [name, content] of Object.entries(files))
      if (content !== undefined) writeFileSync(join(staging, name), content);
    swapIn(folder, staging, files);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError([
      {
        file: folder,
        problem: `the results cannot be written (${code})`,
        cure: 'Close any of its files that are open, or choose another folder with --out',
      },
    ]);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}
