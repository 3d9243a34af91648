import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CsvError, parse } from 'csv-parse/sync';
import { FaultList, optionError, type Source } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { DISK } from '../../node/files/disk.js';
import { decode } from '../bytes/decode.js';
import { listFolder, readUserFile } from '../bytes/files.js';
import { listEntries, unpack } from '../bytes/zip.js';

/** Each file that is read, with the columns that it must have. */
const COLUMNS = {
  agency: [],
  routes: ['route_id', 'route_type'],
  trips: ['route_id', 'service_id', 'trip_id'],
  stops: ['stop_id'],
  stop_times: ['trip_id', 'stop_id', 'stop_sequence'],
  calendar: ['service_id', 'start_date', 'end_date'],
  calendar_dates: ['service_id', 'date', 'exception_type'],
  frequencies: ['trip_id', 'start_time', 'end_time', 'headway_secs'],
  shapes: ['shape_id', 'shape_pt_lat', 'shape_pt_lon', 'shape_pt_sequence'],
} satisfies Record<string, string[]>;

export type FeedFile = keyof typeof COLUMNS;
const REQUIRED: FeedFile[] = ['routes', 'trips', 'stops', 'stop_times'];

export interface FeedRow {
  source: Source;
  /** Empty if the cell or its column is absent. */
  cell(column: string): string;
}

type Contents = Map<string, { file: string; read: () => Uint8Array }>;

function folderContents(path: string): Contents {
  const entry = (file: string) => ({ file, read: () => readUserFile(DISK, file) });
  return new Map(listFolder(DISK, path).map((name) => [name.toLowerCase(), entry(join(path, name))]));
}

function zipContents(path: string): Contents {
  const zip = readUserFile(DISK, path);
  const orRefused = <Value>(read: () => Value): Value => {
    try {
      return read();
    } catch {
      throw optionError(path, 'this is not a zip file, or it is damaged', "Give the feed's zip file or its folder");
    }
  };
  const entries = orRefused(() => listEntries(zip));
  // A feed is often zipped together with its folder.
  const homes = [...entries.keys()].filter((name) => posix.basename(name) === 'stop_times.txt').map(posix.dirname);
  if (homes.length > 1) throw optionError(path, 'the zip file holds several feeds', 'Unpack it, and give one folder');
  const contents: Contents = new Map();
  for (const [name, entry] of entries) {
    if (posix.dirname(name) !== (homes[0] ?? '.')) continue;
    const file = join(path, name);
    const read = (): Uint8Array => {
      if (entry.size > LIMITS.fileBytes)
        throw optionError(file, `it unpacks to more than ${LIMITS.fileBytes / 2 ** 20} MiB`, 'Use a smaller feed');
      return orRefused(() => unpack(zip, entry));
    };
    contents.set(posix.basename(name), { file, read });
  }
  return contents;
}

/** A feed's files, in a folder or a zip. They are read row by row, as most of a large feed is buses. */
export class Feed {
  readonly faults = new FaultList();
  /** Doubts about the reading, as sentences. */
  readonly doubts = new Set<string>();
  private readonly contents: Contents;

  constructor(readonly path: string) {
    this.contents = existsSync(path) && statSync(path).isDirectory() ? folderContents(path) : zipContents(path);
    const missing = REQUIRED.filter((name) => !this.has(name)).map((name) => `${name}.txt`);
    if (!this.has('calendar') && !this.has('calendar_dates')) missing.push('calendar.txt or calendar_dates.txt');
    if (missing.length > 0)
      throw optionError(path, `the feed has no ${missing.join(', ')}`, 'Give the folder or zip file of a GTFS feed');
  }

  has(name: string): boolean {
    return this.contents.has(`${name}.txt`);
  }

  /** Visits no row of a file that is absent. */
  each(name: FeedFile, visit: (row: FeedRow) => void): void {
    const entry = this.contents.get(`${name}.txt`);
    if (!entry) return;
    const { file } = entry;
    const { text, guess, damagedLine } = decode(entry.read());
    if (guess) this.doubts.add(`${name}.txt is not UTF-8, and was read as ${guess.codePage} ("${guess.sample}").`);
    if (damagedLine) this.doubts.add(`Line ${damagedLine} of ${name}.txt has a character that is not UTF-8.`);
    let header: Map<string, number> | undefined;
    let row = 0;
    const onRecord = (cells: string[]): null => {
      row++;
      if (cells.every((cell) => !cell.trim())) return null;
      if (header) visit({ source: { file, row }, cell: (column) => cells[header?.get(column) ?? -1]?.trim() ?? '' });
      else header = this.headerOf(name, cells, { file, row });
      return null;
    };
    const delimiter = /^\s*[^,;\t\n]*([,;\t])/.exec(text.slice(0, 1000))?.[1] ?? ',';
    try {
      const lenient = { relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
      parse(text, { ...lenient, delimiter, record_delimiter: '\n', on_record: onRecord });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      this.faults.add({ file, row: row + 1 }, undefined, 'a quotation mark is never closed', 'Close or remove it');
      this.faults.throwIfAny();
    }
    if (!header && REQUIRED.includes(name)) throw optionError(file, 'the file is empty', 'Fetch the feed again');
  }

  /** Records that a cell is not `wanted`. */
  reject(row: FeedRow, column: string, wanted: string): undefined {
    const text = row.cell(column).slice(0, 60);
    this.faults.add(row.source, column, text ? `"${text}" cannot be used` : 'the cell is empty', `Give ${wanted}`);
  }

  number(row: FeedRow, column: string, least: number, most: number): number | undefined {
    const value = Number(row.cell(column).replace(',', '.') || Number.NaN);
    return value >= least && value <= most ? value : this.reject(row, column, `a number from ${least} to ${most}`);
  }

  private headerOf(name: FeedFile, cells: string[], source: Source): Map<string, number> {
    const header = new Map(cells.map((cell, index) => [cell.trim().toLowerCase(), index]));
    const missing = COLUMNS[name].filter((column) => !header.has(column));
    if (missing.length === 0) return header;
    this.faults.add(source, undefined, `the header has no ${missing.join(', ')}`, 'GTFS requires it in the first row');
    this.faults.throwIfAny();
    return header;
  }
}
