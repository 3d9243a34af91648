import { type Message, message, namesUpTo } from '../../messages/message.js';
import { formatClock } from '../../model/clock.js';
import { getOrCreate, groupBy, leastBy } from '../../model/collections.js';
import { formatDay, parseDay } from '../../model/days.js';
import { InputError } from '../../model/faults.js';
import {
  journeyKey,
  type LeftOut,
  LeftOutRows,
  leftOutBecause,
  noneUsable,
  type PointRecord,
  type Records,
} from '../../model/records.js';
import { DAY, MINUTE, round } from '../../model/units.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { countedSpan } from '../../plan/services.js';
import {
  distanceTo,
  type Event,
  eventsAt,
  type Occurrence,
  PLANNED_TOLERANCE,
  type Placed,
  plannedGap,
  plannedTime,
  Timetable,
  timingsAt,
} from './timetable.js';

/** What one run did on one day. */
export interface RecordedRun {
  /** A run has one of these a day. Where the timetable repeats, each turn of it is a day, named by date and time. */
  day: string;
  run: TrainRun;
  /**
   * By timing of the run's path: seconds behind the scenario's time, negative if early; undefined if not recorded.
   * There is no arrival at the first timing, and no departure from the last.
   */
  arrival: (number | undefined)[];
  departure: (number | undefined)[];
  /** By timing: the rows that these come from. */
  rows: PointRecord[][];
}

export interface MatchedRecords {
  file: string;
  /** In order. */
  days: string[];
  /** By day, then as in the model. A run outside the window is here too: see `run.counted`. */
  runs: RecordedRun[];
  /** The step of the records in seconds; 0 if they are exact. */
  resolution: number;
  /** Every row of the file: those used and those left out. */
  total: number;
  used: number;
  leftOut: LeftOut[];
  /** What was used, and what was left out and why, in sentences. */
  notes: Message[];
  warnings: Message[];
}

interface Tied extends Occurrence {
  row: PointRecord;
  timing: number;
}

const MOST_NAMES = 8;

/** Rows with their runs and timings, in the order of the file. */
function tie(timetable: Timetable, rows: PointRecord[], leftOut: LeftOutRows): Tied[] {
  const placed = rows.flatMap((row): Placed[] => {
    const point = timetable.pointNamed(row.point);
    if (row.day === '' || row.point === '') leftOut.add('unnamed', row.source);
    else if (point === undefined) leftOut.add('unknown-point', row.source, row.point);
    else return [{ row, point }];
    return [];
  });
  return [...groupBy(placed, ({ row }) => journeyKey(row)).values()].flatMap((journey) => {
    let reached = -1;
    return timetable.occurrencesOf(journey).flatMap((occurrence, index): Tied[] => {
      const { row, point } = journey[index];
      if (typeof occurrence === 'string') {
        leftOut.add(occurrence, row.source, row.train);
        return [];
      }
      // At a point that the train passes twice, the planned time tells which is meant, or else the order of the rows.
      const timing = leastBy(
        timingsAt(occurrence.run, point),
        (each) => distanceTo(row, occurrence, each) ?? Number(each <= reached),
      );
      if (timing === undefined) leftOut.add('off-route', row.source, row.train);
      else if ((distanceTo(row, occurrence, timing) ?? 0) > PLANNED_TOLERANCE)
        leftOut.add('other-time', row.source, row.train);
      else {
        reached = timing;
        return [{ run: occurrence.run, shift: occurrence.shift, row, timing }];
      }
      return [];
    });
  });
}

/**
 * Names each row's day. After midnight some files keep the date on which the train started, and others go on to the
 * next: the reading that leaves fewer journeys in pieces holds.
 */
function dayNamer(tied: Tied[], model: Model, timetable: Timetable, isByCalendar = false): (each: Tied) => string {
  const dates = new Map([...new Set(tied.map(({ row }) => row.day))].map((day) => [day, parseDay(day)]));
  const { start } = countedSpan(model.scenario);
  const repeats = timetable.cycle !== undefined && tied.some(({ shift }) => shift !== 0);
  const [byStart, byCalendar] = [false, true].map((calendar) => ({ row, run, shift, timing }: Tied): string => {
    const date = dates.get(row.day);
    // A turn that began before midnight is one of the day before.
    const turn = repeats ? Math.floor((start + shift) / DAY) : 0;
    const time = shift + plannedTime(run, timing, eventsAt(run, timing)[0]);
    const back = calendar ? Math.floor(time / DAY) - turn : 0;
    const day = date === undefined || back === 0 ? row.day : formatDay(date - back);
    return repeats ? `${day} ${formatClock(start + shift - turn * DAY)}` : day;
  });
  const journeys = (dayOf: (each: Tied) => string): number =>
    new Set(tied.map((each) => `${each.run.index} ${dayOf(each)}`)).size;
  return isByCalendar || journeys(byCalendar) < journeys(byStart) ? byCalendar : byStart;
}

/** The row's delays, counted from the scenario's times. */
function delaysOf(tied: Tied): [Event, number, number][] {
  const { row, run, timing } = tied;
  const events = eventsAt(run, timing);
  const gapAt = (event: Event): number => round(plannedGap(row, tied, timing, event) ?? 0, 3);
  if (row.delay !== undefined) {
    const event = leastBy(events, (each) => Math.abs(gapAt(each))) as Event;
    return [[event, row.delay + gapAt(event), gapAt(event)]];
  }
  return events.flatMap((event): [Event, number, number][] => {
    const delay = row[`${event}Delay`];
    return delay === undefined ? [] : [[event, delay + gapAt(event), gapAt(event)]];
  });
}

const leftOutNote = (each: LeftOut): Message =>
  message('records.left-out', { count: each.rows, row: each.first_row, reason: leftOutBecause(each) });

/** Ties each row to a run and a timing of the model, or counts it as left out. Throws if no row can be used. */
export function matchRecords(model: Model, records: Records): MatchedRecords {
  const matched = matchAny(model, records);
  if (matched.used === 0) throw new InputError([noneUsable(matched.file, matched.leftOut)]);
  return matched;
}

/** The same, though it may find nothing. */
export function matchAny(model: Model, records: Records): MatchedRecords {
  const { file, total, resolution } = records;
  const timetable = new Timetable(model);
  const leftOut = new LeftOutRows(records.leftOut);
  const tied = tie(timetable, records.rows, leftOut);
  const dayOf = dayNamer(tied, model, timetable, records.isByCalendar);
  const recorded = new Map<string, RecordedRun>();
  const moved: { row: number; gap: number }[] = [];
  // From the end, as a later row corrects an earlier one.
  for (const each of tied.sort((a, b) => (b.row.source.row ?? 0) - (a.row.source.row ?? 0))) {
    const { row, run, timing } = each;
    const delays = delaysOf(each);
    if (delays.length === 0) {
      leftOut.add('outside-run', row.source);
      continue;
    }
    const day = dayOf(each);
    const { timings } = run.path;
    const blank = (): undefined[] => timings.map(() => undefined);
    const ofRun = getOrCreate(recorded, `${run.index} ${day}`, () => ({
      day,
      run,
      arrival: blank(),
      departure: blank(),
      rows: timings.map(() => []),
    }));
    const fresh = delays.filter(([event]) => ofRun[event][timing] === undefined);
    if (fresh.length === 0) {
      const isSame = delays.every(([event, delay]) => ofRun[event][timing] === delay);
      leftOut.add(isSame ? 'duplicate' : 'superseded', row.source);
      continue;
    }
    for (const [event, delay] of fresh) ofRun[event][timing] = delay;
    ofRun.rows[timing].unshift(row);
    const gap = Math.max(...fresh.map(([, , gap]) => Math.abs(gap)));
    if (gap >= 1 && timings[timing].row !== undefined) moved.push({ row: row.source.row ?? 0, gap });
  }

  const present = new Set([...recorded.values()].map(({ day }) => day));
  const days = [...new Set(tied.reverse().map(dayOf))].filter((day) => present.has(day));
  // Other names than dates stay in the order of the file.
  if (days.every((day) => parseDay(day.slice(0, 10)) !== undefined)) days.sort();
  const places = new Map(days.map((day, place) => [day, place]));
  const placeOf = ({ day }: RecordedRun): number => places.get(day) as number;
  const runs = [...recorded.values()].sort((a, b) => placeOf(a) - placeOf(b) || a.run.index - b.run.index);
  const used = runs.reduce((sum, { rows }) => sum + rows.flat().length, 0);
  const seen = new Set(runs.map(({ run }) => run));
  const unseen = model.runs.filter((run) => run.counted && !seen.has(run)).map(({ name }) => name);
  const byTime = [...new Set(tied.map(({ row }) => row.train))].filter((name) => name && !timetable.knows(name));
  const notes = [
    message('records.used', { used, total, file, runs: runs.length, days: days.length }),
    ...leftOut.all.map(leftOutNote),
    byTime.length > 0 && message('records.by-time', { names: namesUpTo(MOST_NAMES, byTime) }),
    tied.some(({ shift }) => shift !== 0) && message('records.by-period', { minutes: (timetable.cycle ?? 0) / MINUTE }),
    moved.length > 0 &&
      message('records.other-times', {
        count: moved.length,
        row: moved[moved.length - 1].row,
        minutes: round(moved.reduce((most, { gap }) => Math.max(most, gap), 0) / MINUTE, 1),
      }),
  ].filter((note) => note !== false);
  const warnings = [...records.warnings];
  if (unseen.length > 0)
    warnings.push(message('records.never-seen', { count: unseen.length, names: namesUpTo(MOST_NAMES, unseen) }));
  return { file, days, runs, resolution, total, used, leftOut: leftOut.all, notes, warnings };
}

/** The same records on some of their days only. The counts of rows and the notes still speak of the whole file. */
export function onDays(records: MatchedRecords, days: Iterable<string>): MatchedRecords {
  const kept = new Set(days);
  return {
    ...records,
    days: records.days.filter((day) => kept.has(day)),
    runs: records.runs.filter(({ day }) => kept.has(day)),
  };
}
