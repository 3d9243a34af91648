import type { Message } from '../../../core/messages/message.js';
import { FaultList, type Source } from '../../../core/model/faults.js';
import { headerKey } from '../../tables/table.js';

/** A cell of the user's sheet: its row from 1, and its column's letters with the train's name. */
export interface Place {
  row: number;
  column: string;
}

/** The source of a call in a wide timetable, which is spread over several rows. */
export interface WideSource extends Source {
  /** By the column of the long layout. */
  cells: Record<string, Place>;
}

/** Tells a fault in a wide timetable by the cell that the user sees. */
export class CellFaultList extends FaultList {
  constructor(earlier: FaultList) {
    super();
    for (const fault of earlier.all) this.include(fault);
  }

  override add(source: Source, column: string | undefined, problem: Message, cure: Message): void {
    const { cells } = source as Partial<WideSource>;
    const place = cells?.[column ?? ''] ?? cells?.departure;
    super.add({ file: source.file, row: place?.row ?? source.row }, place?.column ?? column, problem, cure);
  }
}

/** A, B, … Z, AA for the columns from 0. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function vocabulary(words: Record<string, string>): (cell: string | undefined) => string | undefined {
  const meanings = new Map(
    Object.entries(words).flatMap(([meaning, others]) =>
      [meaning, ...others.split(' ')].map((word) => [word, meaning]),
    ),
  );
  return (cell) => (cell ? meanings.get(headerKey(cell)) : undefined);
}

/** What a row holds for each train, where it is not a station's. */
export const rowLabel = vocabulary({
  train: 'trains train_no train_number vlak číslo_vlaku zug zugnummer',
  point: 'points station stations stanice dopravna bahnhof',
  category: 'druh kategorie gattung',
  vehicle: 'vozidlo souprava fahrzeug',
});

/** What a station's row holds: a column of the long layout. */
export const rowMarker = vocabulary({
  arrival: 'a arr p př příj příjezd an ank ankunft',
  departure: 'd dep o odj odjezd ab abf abfahrt',
  track: 'kolej gleis',
  stop: 'stops',
  line: 'trať strecke',
  line_track: 'line_track',
  min_dwell_s: 'min_dwell_s',
  headway_type: 'headway_type',
});

/** The train does not run here, or takes another route. */
export const isFiller = (cell: string): boolean => /^[-–—.…·~<> ]*$/.test(cell);

/** For the mark of a pass, its time, or '' if it has none. Undefined for any other cell. */
export function passingTime(cell: string): string | undefined {
  if (/^([|¦│┃↓↑Il]|pass)$/i.test(cell)) return '';
  return (/^\((.+)\)$/.exec(cell) ?? /^[|¦│┃] ?(.+)$/.exec(cell) ?? /^(.+?) ?(?:[|¦│┃]|pass)$/i.exec(cell))?.[1];
}
