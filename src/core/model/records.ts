import { type Message, message, namesUpTo } from '../messages/message.js';
import { type Fault, faultAt, type Source } from './faults.js';

// Recorded running as it was read, before it is tied to a scenario. Times and delays are in seconds.

/** What one train did at one point on one day. A name is empty where the file does not give it. */
export interface PointRecord {
  /** YYYY-MM-DD where it is plainly a date; else as typed. */
  day: string;
  train: string;
  /** A code or a name. */
  point: string;
  /** Absent where the file has no such column. */
  category?: string;
  /** An early train's is negative. */
  arrivalDelay?: number;
  departureDelay?: number;
  /** Where the file does not say which of the two it is: on arrival, or on departure from a train's first point. */
  delay?: number;
  /** By the clock. The time that goes with `delay` is in both. */
  plannedArrival?: number;
  plannedDeparture?: number;
  source: Source;
}

export interface LeftOut {
  reason:
    | 'filtered'
    | 'cancelled'
    | 'missing'
    | 'no-category'
    | 'too-late'
    | 'unnamed'
    | 'duplicate'
    | 'superseded'
    | 'unknown-point'
    | 'unknown-train'
    | 'unknown-run'
    | 'off-route'
    | 'other-time'
    | 'outside-run'
    | 'not-last'
    | 'not-entry'
    | 'no-gain';
  rows: number;
  /** Counted as in a spreadsheet. */
  first_row: number;
  /** The trains or points in question. */
  names?: string[];
}

export interface Records {
  file: string;
  /** Every row under the header: those in `rows` and those left out. */
  total: number;
  rows: PointRecord[];
  /** The step in which they were recorded; 0 if they are exact. */
  resolution: number;
  /** Whether `day` is known to be the date of the row's own time, and not that of its train's start. */
  isByCalendar?: boolean;
  leftOut: LeftOut[];
  warnings: Message[];
}

const MOST_NAMES = 8;

export function leftOutBecause({ reason, names }: LeftOut): Message {
  const why = message(`left-out.${reason}`);
  return names ? message('records.with-names', { why, names: namesUpTo(MOST_NAMES, names) }) : why;
}

export function noneUsable(file: string, leftOut: LeftOut[]): Fault {
  const reasons = leftOut.map((each) =>
    message('observations.left-out', { rows: each.rows, reason: leftOutBecause(each) }),
  );
  const problem = message('observations.none-usable', {
    reasons: reasons.length > 0 ? reasons : message('observations.only-header'),
  });
  return faultAt({ file }, undefined, problem, message('observations.check-file'));
}

/** A name without its case, accents, spaces and punctuation, which differ from one source to another. */
export const plainName = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<!\d)[^\p{L}\p{N}]+|[^\p{L}\p{N}]+(?![^\p{L}\p{N}]*\d)/gu, '');

/** Counts rows by the reason why they are not used, on top of those counted before. */
export class LeftOutRows {
  private readonly byReason: Map<LeftOut['reason'], LeftOut>;

  constructor(earlier: LeftOut[] = []) {
    this.byReason = new Map(structuredClone(earlier).map((each) => [each.reason, each]));
  }

  add(reason: LeftOut['reason'], { row = 0 }: Source, name?: string): void {
    const counted = this.byReason.get(reason) ?? { reason, rows: 0, first_row: row };
    this.byReason.set(reason, counted);
    counted.rows++;
    counted.first_row = Math.min(counted.first_row, row);
    if (name && !counted.names?.includes(name)) counted.names = [...(counted.names ?? []), name];
  }

  get all(): LeftOut[] {
    return [...this.byReason.values()].sort((a, b) => a.first_row - b.first_row);
  }
}

/** Two rows with one key are of one train on one day. */
export const journeyKey = ({ day, train }: PointRecord): string => `${day}\n${train}`;

/** Whether some train has rows at several points, so that rows cannot be counted as trains. */
export function followsTrains({ rows }: Records): boolean {
  const points = new Map<string, string>();
  return rows.some((row) => {
    const earlier = points.get(journeyKey(row)) ?? row.point;
    if (row.point) points.set(journeyKey(row), row.point);
    return row.point !== '' && earlier !== row.point;
  });
}
