/** Where a value came from. Rows count as in a spreadsheet: the header is row 1. */
export interface Source {
  file: string;
  row?: number;
}

/** One thing wrong with the input, and what to do about it. */
export interface Fault extends Source {
  column?: string;
  problem: string;
  cure: string;
}

export function describeFault({ file, row, column, problem, cure }: Fault): string {
  const place = [file, row !== undefined && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
  return `${place}: ${problem}. ${cure}${cure.endsWith('?') ? '' : '.'}`;
}

/** Bad input. It carries every fault that was found, not only the first. */
export class InputError extends Error {
  readonly faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(faults.map(describeFault).join('\n'));
    this.name = 'InputError';
    this.faults = faults;
  }
}

/** A fault in a flag or an option, which has no file or row. */
export function optionError(option: string, problem: string, cure: string): InputError {
  return new InputError([{ file: option, problem, cure }]);
}

/** Cures name the files of a folder. Whoever is at a sheet may have no such files. */
const cureFor = ({ file }: Source, cure: string): string =>
  /\.xls[xm], sheet /i.test(file)
    ? cure
        .replace(/\b(to|in|correct) ([a-z-]+)\.csv\b/g, '$1 the table $2')
        .replace('in scenario.yaml', 'in the settings')
    : cure;

/** Gathers faults, each once, so that the user sees them all in one go. */
export class FaultList {
  private readonly found = new Map<string, Fault>();

  add(source: Source, column: string | undefined, problem: string, cure: string): void {
    const fault: Fault = { file: source.file, row: source.row, column, problem, cure: cureFor(source, cure) };
    this.found.set(describeFault(fault), fault);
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
