import type { TrainRun } from '../plan/model.js';

/** How a finished train's delay came about: exit = entry + primary + knockOn + timetable − recovered. */
export interface Account {
  entry: number;
  primary: number;
  knockOn: number;
  timetable: number;
  recovered: number;
  exit: number;
}

export const ACCOUNT_PARTS = ['entry', 'primary', 'knockOn', 'timetable', 'recovered', 'exit'] as const;

/** `approach` is a conflict before the first station. It is the train's knock-on, but counts to no section. */
export type CauseKind = 'conflict' | 'turnaround' | 'connection' | 'approach';
export const CAUSE_KINDS: readonly CauseKind[] = ['conflict', 'turnaround', 'connection', 'approach'];

/** One loss of time, with the delays that the two trains had when it began. Without a cause it is primary delay. */
export interface Loss {
  train: { run: TrainRun };
  cause: { run: TrainRun } | undefined;
  kind: CauseKind;
  /** The way to which it counts. */
  way: number;
  amount: number;
  ownDelay: number;
  causeDelay: number;
}

/** An entry to be filled in and reused. Its numbers start at 0.5 so that the JavaScript engine stores them as floating point. */
export function blankLoss(train: Loss['train']): Loss {
  return { train, cause: undefined, kind: 'conflict', way: 0, amount: 0.5, ownDelay: 0.5, causeDelay: 0.5 };
}

/** What a method of simulation tells of one replication. It holds until the next. */
export interface Outcome {
  /** The first `lossCount` of `losses`, in the order in which they began. */
  readonly losses: readonly Loss[];
  readonly lossCount: number;
  /** How many trains were run to their end: all the counted ones, and the traffic around them. */
  readonly finished: number;
  entryDelayOf(run: TrainRun): number;
  /** Fills in the account of a counted run. */
  accountOf(run: TrainRun, account: Account): void;
  /** Infinity if the run has not got that far. */
  arrivalOf(run: TrainRun, timing: number): number;
  departureOf(run: TrainRun, timing: number): number;
  /** Whether a climb brought the run down to a crawl. */
  hasCrawled(run: TrainRun): boolean;
  /** Whether its portions were put together in a siding, to keep the line free of deadlock. */
  wasShunted?(run: TrainRun): boolean;
}
