import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Message, message, type Value } from '../core/messages/message.js';
import { type InputError, inputError } from '../core/model/faults.js';
import { TABLE_NAMES } from '../formats/scenario/tables.js';
import { APPLICATION } from '../formats/xlsx/write.js';
import { type Files, OFFERED_LINKS, RESULT_TABLES, type ResultTable } from '../report/files/tables.js';
import { GENERATOR } from '../report/html/page.js';

/** So many leading columns tell a result table, of any version, from a user's file of the same name. */
const TELLING_COLUMNS = 4;
const OFFER_ASIDE = 'inferred-links.csv';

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

/** Some results are tables of a scenario. In a scenario's folder, those that are there are the user's work. */
export function refuseToReplaceInput(folder: string, files: Files): void {
  const isThere = (name: string): boolean => existsSync(join(folder, name));
  if (!['scenario.yaml', 'points.csv'].some(isThere)) return;
  const table = TABLE_NAMES.map((name) => `${name}.csv`).find((name) => name in files && isThere(name));
  if (table) throw unwritable(folder, message('write.replaces-input', { table }), message('write.move-away'));
}

/** Where links.csv would be read as input, or is not one that a run offered, the offer goes by another name. */
function withOfferAside(folder: string, files: Files): Files {
  if (!(OFFERED_LINKS in files && 'result.json' in files)) return files;
  const isThere = (name: string): boolean => existsSync(join(folder, name));
  const isScenario = ['scenario.yaml', 'scenario.yml', 'points.csv', 'points.xlsx', 'points.xlsm'].some(isThere);
  const wasOffered = (): boolean =>
    isThere('result.json') &&
    !isThere(OFFER_ASIDE) &&
    readFileSync(join(folder, 'result.json')).includes('\n "offered_links"');
  if (!isScenario && (!isThere(OFFERED_LINKS) || wasOffered())) return files;
  const { [OFFERED_LINKS]: offer, ...others } = files;
  return { ...others, [OFFER_ASIDE]: offer };
}

function isLeftover(target: string, name: string): boolean {
  if (!existsSync(target) || !statSync(target).isFile()) return false;
  if (name.endsWith('.html')) return readFileSync(target, 'utf8').includes(GENERATOR);
  if (name.endsWith('.xlsx')) return readFileSync(target).includes(APPLICATION);
  const header = RESULT_TABLES[name as ResultTable]?.slice(0, TELLING_COLUMNS).join(',') ?? '';
  const start = readFileSync(target).toString('utf8', 0, header.length + Buffer.byteLength('\uFEFF'));
  return start
    .replace(/^\uFEFF/, '')
    .replaceAll(';', ',')
    .startsWith(header);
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
    if (content === undefined && !isLeftover(target, name)) continue;
    if (existsSync(target) && lstatSync(target).isDirectory())
      throw unwritable(folder, message('write.is-a-folder', { name }), message('write.move-away'));
    if (existsSync(target)) move(target, join(staging, `old-${stagedName(name)}`));
    if (content === undefined) continue;
    mkdirSync(dirname(target), { recursive: true });
    move(join(staging, stagedName(name)), target);
  }
}

/**
 * Writes all the files or none. Other files in the folder stay. It is synchronous, so that a handler of Ctrl-C cannot
 * come between.
 */
export function writeFiles(folder: string, given: Files, { replaceInput = false } = {}): void {
  checkWritable(folder);
  const files = withOfferAside(folder, given);
  if (!replaceInput) refuseToReplaceInput(folder, files);
  const done: [string, string][] = [];
  let staging: string | undefined;
  const tidy = (): unknown => staging && rmSync(staging, { recursive: true, force: true });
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
}
