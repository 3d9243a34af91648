import { type Message, message, type Value, verbatim } from '../messages/message.js';
import { english } from '../messages/wording.js';

/** Where a value came from. Rows count as in a spreadsheet: the header is row 1. */
export interface Source {
  file: string;
  row?: number;
}

/** One thing wrong with the input, and what to do about it. The texts are English, and the codes give other languages. */
export interface Fault extends Source {
  column?: string;
  problem: string;
  cure: string;
  code?: string;
  params?: Message['params'];
  cure_code?: string;
  cure_params?: Message['params'];
}

/** A table, or the settings, as a cure names them. Whoever is at a workbook reads of its sheets instead of files. */
export const tableFile = (table: string): Message => message('table.file', { table });
export const settingsFile = (): Message => message('settings.file');

const SHEET = /^(.*\.xls[xm]), sheet (.*)$/is;
const IN_A_WORKBOOK: Record<string, string> = { 'table.file': 'table.sheet', 'settings.file': 'settings.sheet' };

function forSheet({ code, params }: Message): Message {
  const inner = (value: Value): Value => (typeof value === 'object' && 'code' in value ? forSheet(value) : value);
  const entries = params && Object.entries(params).map(([name, value]) => [name, inner(value)]);
  return { code: IN_A_WORKBOOK[code] ?? code, params: entries && Object.fromEntries(entries) };
}

export function faultAt({ file, row }: Source, column: string | undefined, problem: Message, cure: Message): Fault {
  const fitting = SHEET.test(file) ? forSheet(cure) : cure;
  return {
    file,
    row,
    column,
    problem: english(problem),
    cure: english(fitting),
    code: problem.code,
    params: problem.params,
    cure_code: fitting.code,
    cure_params: fitting.params,
  };
}

export const problemOf = ({ code, params, problem }: Fault): Message => (code ? { code, params } : verbatim(problem));

export const cureOf = ({ cure_code, cure_params, cure }: Fault): Message =>
  cure_code ? { code: cure_code, params: cure_params } : verbatim(cure);

/** Faults hold their place in English. Besides a path or a column's name, it has one of these forms. */
const PLACES: [RegExp, (first: string, second: string) => Message][] = [
  [/^option (.*)$/s, (name) => message('place.option', { name })],
  [/^options (\S+) and (\S+)$/, (one, other) => message('place.options', { one, other })],
  [/^setting (.*)$/s, (name) => message('place.setting', { name })],
  [/^the extra train$/, () => message('place.extra-train')],
  [SHEET, (file, name) => message('place.sheet', { file, name })],
  [/^([A-Z]+) \(train (.*)\)$/s, (letters, train) => message('place.train-column', { letters, train })],
];

function named(place: string): Value {
  for (const [form, toMessage] of PLACES) {
    const match = form.exec(place);
    if (match) return toMessage(match[1], match[2]);
  }
  return place;
}

export function placeOf({ file, row, column }: Source & { column?: string }): Value[] {
  return [
    named(file),
    row === undefined ? '' : message('place.row', { row }),
    column ? message('place.column', { column: named(column) }) : '',
  ].filter(Boolean);
}

/** A fault as one message: its place, its problem and its cure. */
export function faultMessage(fault: Fault): Message {
  const params = { place: placeOf(fault), problem: problemOf(fault), cure: cureOf(fault) };
  return message(fault.cure.endsWith('?') ? 'fault.with-question' : 'fault', params);
}

export const describeFault = (fault: Fault): string => english(faultMessage(fault));

/** Bad input. It carries every fault that was found, not only the first. */
export class InputError extends Error {
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(faults.map(describeFault).join('\n'));
    this.name = 'InputError';
    this.faults = faults;
  }
}

/** Bad input with one fault. */
export function inputError(source: Source & { column?: string }, problem: Message, cure: Message): InputError {
  return new InputError([faultAt(source, source.column, problem, cure)]);
}

/** A fault in a flag or an option, which has no file or row. */
export function optionError(option: string, problem: Message, cure: Message): InputError {
  return inputError({ file: option }, problem, cure);
}

/** Gathers faults, each once, so that the user sees them all in one go. */
export class FaultList {
  private readonly found = new Map<string, Fault>();

  add(source: Source, column: string | undefined, problem: Message, cure: Message): void {
    this.include(faultAt(source, column, problem, cure));
  }

  include(fault: Fault): void {
    this.found.set(JSON.stringify([fault.file, fault.row, fault.column, fault.problem, fault.cure]), fault);
  }

  get all(): Fault[] {
    const faults = [...this.found.values()];
    const files = [...new Set(faults.map((fault) => fault.file))];
    return faults.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.row ?? 0) - (b.row ?? 0));
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new InputError(this.all);
  }
}
