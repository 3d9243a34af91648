import { existsSync, statSync } from 'node:fs';
import { type Message, message } from '../core/messages/message.js';
import { type InputError, inputError } from '../core/model/faults.js';
import { TABLE_NAMES } from '../formats/scenario/tables.js';
import { templateFiles } from './examples.js';
import { entriesLike } from './scenario-entries.js';
import { writeFiles } from './write.js';

export interface InitResult {
  folder: string;
  files: string[];
}

/** Writes a small, commented scenario. It replaces no file, and does not mix with another scenario's tables. */
export function init(folder: string): InitResult {
  const files = templateFiles();
  const names = Object.keys(files).sort();
  const taken = [...names, ...TABLE_NAMES.map((name) => `${name}.csv`)];
  const refuse = (problem: Message): InputError =>
    inputError({ file: folder }, problem, message('init.name-new-folder'));
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw refuse(message('init.not-a-folder'));
    const inTheWay = entriesLike(folder, taken);
    if (inTheWay.length > 0) throw refuse(message('init.in-the-way', { names: inTheWay }));
  }
  writeFiles(folder, files);
  return { folder, files: names };
}
