import { type Message, message } from '../../messages/message.js';
import { english, type Worded, worded } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import { groupBy, last } from '../../model/collections.js';
import { faultMessage } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { KILOMETRE, KMH, MINUTE, round } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import { plannedAt, type TrainRun } from '../../plan/model.js';
import { distanceOn } from '../../railway/halts.js';
import { endsOf } from '../../railway/layout.js';
import { clockWarnings } from '../check/clock-warnings.js';
import { inMinutes } from '../intervals/interval-parts.js';
import { fleetsOf, type Trip, unitsOf } from './trainsets.js';

/** The departures from one stop towards one station. With a single one and no period there is no gap, and no figure. */
export interface RegularityRow {
  point: string;
  towards: string;
  /** Absent in the row for all passenger categories together. */
  category?: string;
  departures: number;
  mean_gap_min?: number;
  mean_wait_min?: number;
  random_wait_min?: number;
  irregularity_min2?: number;
  above_mean_min?: number;
  below_mean_min?: number;
}

/** Of a train; without `train`, of a category; without either, of all trains. */
export interface SpeedRow {
  category?: string;
  train?: string;
  runs: number;
  train_km: number;
  running_min: number;
  dwell_min: number;
  technical_kmh: number;
  section_kmh: number;
  speed_coefficient: number;
}

/** Of the trains that turnarounds tie together. */
export interface TrainsetRow {
  trains: string;
  trainsets?: number;
}

export interface IndicatorsResult extends Worded<'warning'> {
  scenario: string;
  /** Which runs are counted, in words. */
  counted: string;
  counted_message?: Message;
  regularity: RegularityRow[];
  speeds: SpeedRow[];
  trainsets: TrainsetRow[];
  /** Trains with no turnaround, whose sets are not counted. */
  unlinked_trains: string[];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** In a repeating timetable the last gap reaches round to the first departure. */
function gapsBetween(times: number[], period: number | undefined): number[] {
  const sorted = times.map((time) => (period ? time % period : time)).sort((a, b) => a - b);
  if (period) sorted.push(sorted[0] + period);
  return sorted.slice(1).map((time, index) => time - sorted[index]);
}

function regularityOf(gaps: number[]): Partial<RegularityRow> {
  if (gaps.length === 0) return {};
  const total = sum(gaps);
  const mean = total / gaps.length;
  return {
    mean_gap_min: inMinutes(mean),
    mean_wait_min: inMinutes(mean / 2),
    random_wait_min: total > 0 ? inMinutes(sum(gaps.map((gap) => gap ** 2)) / (2 * total)) : 0,
    // The same as ΣI² − (ΣI)² / n.
    irregularity_min2: round(sum(gaps.map((gap) => (gap - mean) ** 2)) / MINUTE ** 2, 2),
    above_mean_min: inMinutes(gaps.reduce((a, b) => Math.max(a, b)) - mean),
    below_mean_min: inMinutes(mean - gaps.reduce((a, b) => Math.min(a, b))),
  };
}

function regularityRows(runs: TrainRun[], { period, points }: Scenario): RegularityRow[] {
  const order = new Map(points.map(({ code }, index) => [code, index]));
  const departures = runs
    .filter(({ category }) => category.passenger)
    .flatMap((run) =>
      run.path.timings
        .slice(0, -1)
        .filter(({ stops }) => stops)
        .map(({ point, visit, departureNode }) => {
          const { way } = run.path.route.ways[visit];
          return { point, way, category: run.category.name, time: plannedAt(run, departureNode) };
        }),
    )
    .sort((a, b) => (order.get(a.point) ?? 0) - (order.get(b.point) ?? 0) || a.way.index - b.way.index);
  return [...groupBy(departures, ({ point, way }) => `${way.index} ${point}`).values()].flatMap((all) => {
    const services: [string | undefined, typeof all][] = [...groupBy(all, ({ category }) => category)];
    if (services.length > 1) services.push([undefined, all]);
    return services.map(([category, ofCategory]) => {
      const times = ofCategory.map(({ time }) => time);
      const { point, way } = ofCategory[0];
      return {
        point,
        towards: endsOf(way).to,
        category,
        departures: ofCategory.length,
        ...regularityOf(gapsBetween(times, period)),
      };
    });
  });
}

function tripOf(run: TrainRun): Trip {
  const { timings } = run.path;
  const [departure, arrival] = [timings[0].departureNode, last(timings).arrivalNode].map((node) =>
    plannedAt(run, node),
  );
  return { train: run.train.name, departure, arrival };
}

function speedsOf(runs: TrainRun[]): SpeedRow {
  const distance = sum(runs.flatMap(({ path }) => path.route.ways.map((_, visit) => distanceOn(path.route, visit))));
  const journey = sum(runs.map(tripOf).map(({ departure, arrival }) => arrival - departure));
  const dwell = sum(
    runs.flatMap(({ path: { timings, planned } }) =>
      timings.slice(1, -1).map(({ arrivalNode, departureNode }) => planned[departureNode] - planned[arrivalNode]),
    ),
  );
  const running = journey - dwell;
  return {
    runs: runs.length,
    train_km: round(distance / KILOMETRE, 3),
    running_min: inMinutes(running),
    dwell_min: inMinutes(dwell),
    technical_kmh: round(distance / running / KMH, 1),
    section_kmh: round(distance / journey / KMH, 1),
    speed_coefficient: round(running / journey, 3),
  };
}

function speedRows(runs: TrainRun[]): SpeedRow[] {
  const rows = [...groupBy(runs, ({ category }) => category.name)].flatMap(([category, ofCategory]) => [
    ...[...groupBy(ofCategory, ({ train }) => train.name)].map(([train, series]) => ({
      category,
      train,
      ...speedsOf(series),
    })),
    { category, ...speedsOf(ofCategory) },
  ]);
  return [...rows, speedsOf(runs)];
}

function describeCounted({ period, window }: Scenario): Message {
  if (period) return message('indicators.counted.period', { period: inMinutes(period) });
  if (!window) return message('indicators.counted.all');
  return message('indicators.counted.window', { start: formatClock(window.start), end: formatClock(window.end) });
}

/** Figures of the timetable as planned, without any delay. */
export function indicators(scenario: Scenario): IndicatorsResult {
  const { period, links } = scenario;
  // Without its window, a repeating timetable counts one period.
  const model = compile({ ...scenario, window: period ? undefined : scenario.window, disruptions: [] });
  const runs = model.runs.filter(({ counted }) => counted);
  const units = unitsOf(model.runs);
  const trips = runs.flatMap((run) => Array.from({ length: units(run) }, () => tripOf(run)));
  const fleets = fleetsOf(trips, links, period);
  const linked = new Set(fleets.flatMap(({ trains }) => trains));
  const counted = describeCounted(scenario);
  return {
    scenario: scenario.name,
    counted: english(counted),
    counted_message: counted,
    regularity: regularityRows(runs, scenario),
    speeds: speedRows(runs),
    trainsets: fleets.map(({ trains, trainsets }) => ({ trains: trains.join(', '), trainsets })),
    unlinked_trains: [...new Set(runs.map(({ train }) => train.name))].filter((name) => !linked.has(name)),
    ...worded('warning', [...[...scenario.warnings, ...model.doubts].map(faultMessage), ...clockWarnings(model)]),
  };
}
