import { groupBy, leastBy } from '../../model/collections.js';
import { DAY, MINUTE } from '../../model/units.js';
import type { Headways, RunAtStation } from '../../plan/headways.js';
import { plannedArrival, plannedDeparture } from '../../plan/model.js';
import { endsOf, parallelLineOf, type Railway, type Section } from '../../railway/layout.js';
import type { PlannedSection } from '../timetable/planned-moves.js';
import type { SingleTrackPeriod } from '../timetable/single-track.js';
import { type BufferRule, dailyClosure } from './d24.js';
import { loadRow, minutes } from './load.js';
import type { D24Options } from './options.js';
import type { CapacityRow, PeriodRow } from './result.js';
import { isPeak, lengthOf, shiftInto, type Window } from './windows.js';

/** What every window of one study shares. */
export interface Study {
  railway: Railway;
  headways: Headways;
  passages: PlannedSection[];
  periods: SingleTrackPeriod[];
  daily: boolean;
  rule: BufferRule;
  options: D24Options;
}

/** The speed of points.csv, or else the highest of speeds.csv; infinite where neither gives one. */
export function lineSpeedOf({ limits }: Railway, { line, low, high, halts }: Section): number {
  const nominal = [low.linePoint, ...halts].flatMap(({ speedLimit }) => speedLimit ?? []);
  const local = Object.values(limits.get(line) ?? {})
    .flat()
    .filter(({ from, to, value }) => to > low.linePoint.position && from < high.linePoint.position && value < Infinity)
    .map(({ value }) => value);
  const speeds = nominal.length > 0 ? nominal : local;
  return speeds.length > 0 ? Math.max(...speeds) : Infinity;
}

function closureOf({ options, railway }: Study, section: Section, window: Window): number {
  if (options.closure !== undefined) return options.closure * MINUTE;
  return isPeak(window) ? 0 : (dailyClosure(lineSpeedOf(railway, section)) * lengthOf(window)) / DAY;
}

const useOf = ({ planned, visit }: PlannedSection): RunAtStation => ({ run: planned.run, visit });

/** `passages` are those of one line track, in order. The last is followed by the first, round the period. */
function trackRow(study: Study, window: Window, passages: PlannedSection[]): CapacityRow {
  const { headways, options, rule } = study;
  const pairs = passages.map((passage, index) => [useOf(passage), useOf(passages[(index + 1) % passages.length])]);
  const isBothWays = passages.some(({ way }) => way !== passages[0].way);
  const { way, lineTrack } = passages.find((passage) => passage.way.direction === 'up') ?? passages[0];
  const load = {
    period: lengthOf(window),
    closure: closureOf(study, way.section, window),
    fixed: (options.fixed ?? 0) * MINUTE,
    trains: passages.length,
    occupation: pairs.reduce((sum, [first, second]) => sum + headways.between(first, second), 0),
  };
  return {
    window: window.name,
    ...endsOf(way),
    line: way.section.line.name,
    line_track: lineTrack.index + 1,
    direction: isBothWays ? 'both' : way.direction,
    ...loadRow(load, rule),
    limiting: false,
    given_headways: pairs.filter(([first, second]) => headways.isGiven(first, second)).length,
  };
}

/** A row for each line track that a train enters within the window. */
export function capacityRows(study: Study, window: Window): CapacityRow[] {
  const inOrder = study.passages
    .flatMap((passage) => {
      const shift = shiftInto(window, passage.departure, study.daily);
      return shift === undefined ? [] : [{ passage, time: passage.departure + shift }];
    })
    .sort((a, b) => a.time - b.time)
    .map(({ passage }) => passage);
  const rows = [...groupBy(inOrder, ({ lineTrack }) => lineTrack).values()]
    .sort(([a], [b]) => a.way.section.index - b.way.section.index || b.lineTrack.index - a.lineTrack.index)
    .map((onTrack) => trackRow(study, window, onTrack));
  const utilisation = (row: CapacityRow): number => Math.min(row.trains / row.practical, Number.MAX_VALUE);
  const [limiting] = [...rows].sort((a, b) => utilisation(b) - utilisation(a) || b.occupancy - a.occupancy);
  return rows.map((row) => ({ ...row, limiting: row === limiting }));
}

const timetabledStart = ({ planned, visit }: PlannedSection): number => plannedDeparture(planned.run, visit);
const timetabledRun = (passage: PlannedSection): number =>
  plannedArrival(passage.planned.run, passage.visit + 1) - timetabledStart(passage);

function fastestRun({ planned, visit }: PlannedSection): number {
  const { minimum, timings, visits } = planned.run.path;
  return minimum[timings[visits[visit + 1].timing].arrivalNode] - minimum[timings[visits[visit].timing].departureNode];
}

/** A period is quoted from the timetable's running times, but must fit with those that the vehicles can keep. */
function periodRow(window: Window, { passages, crossingIntervals }: SingleTrackPeriod): PeriodRow {
  const [out, back, next] = passages;
  const period = timetabledRun(out) + timetabledRun(back) + crossingIntervals[0] + crossingIntervals[1];
  const lacking = [out, back].reduce(
    (sum, passage) => sum + Math.max(0, fastestRun(passage) - timetabledRun(passage)),
    0,
  );
  const available = timetabledStart(next) - timetabledStart(out);
  return {
    window: window.name,
    ...endsOf(out.way),
    train: out.planned.run.name,
    opposing_train: back.planned.run.name,
    running_min: minutes(timetabledRun(out)),
    crossing_to_min: minutes(crossingIntervals[0]),
    running_back_min: minutes(timetabledRun(back)),
    crossing_from_min: minutes(crossingIntervals[1]),
    period_min: minutes(period),
    attainable_min: minutes(period + lacking),
    available_min: minutes(available),
    fits: minutes(period + lacking) <= minutes(available),
    ...parallelLineOf(out.way),
  };
}

export function periodRows({ periods, daily }: Study, window: Window): PeriodRow[] {
  const within = periods.filter(({ passages }) => shiftInto(window, passages[0].departure, daily) !== undefined);
  return [...groupBy(within, ({ section }) => section)]
    .sort(([a], [b]) => a.index - b.index)
    .map(([, periods]) => periods.map((period) => periodRow(window, period)))
    .map((rows) => leastBy(rows, (row) => row.available_min - row.attainable_min) as PeriodRow);
}
