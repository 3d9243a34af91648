// A recorded day run again from its entry delays. Later records only say where to look, and judge the outcome.
import { mean, median, quantile } from 'simple-statistics';
import { dayLevelAt } from '../../delays/days.js';
import type { Outcome } from '../../engine/outcome.js';
import { leastBy } from '../../model/collections.js';
import { MINUTE, round } from '../../model/units.js';
import type { Replicator } from '../jobs/replicator.js';
import { HIGH, LOW, minutes } from './compare.js';
import { type DaySimulator, type RecordedDay, type Sighting, sightingsOf } from './recorded-day.js';
import type { Replay, ReplayRow } from './result.js';

/** So many levels of the day are tried, and so many of them kept. */
const LEVELS_TRIED = 60;
const LEVELS_KEPT = 15;
const ENTRY_TRIALS = 10;
/** Where a recorded value lies in its step, on average. */
const MIDDLES = { nearest: 0, down: 0.5, up: -0.5 };

/** The most replications that a day's replay needs beyond its own. */
export const REPLAY_TRIALS = LEVELS_TRIED + ENTRY_TRIALS;

export interface ReplayedDay {
  day: RecordedDay;
  rows: ReplayRow[];
  /** Recorded counted trains without an entry, or without an arrival after it. */
  unjudged: number;
  /** By run name: an arrival and a departure for each timing, in the replication nearest to the predictions. */
  times: Map<string, number[]>;
}

type Step = () => Promise<void>;

/** Its first recorded departure. One in the second half of the run would give the end away. */
const entryOf = (sightings: Sighting[]): Sighting | undefined =>
  sightings.find(({ departs, timing, run }) => departs && 2 * timing < run.path.timings.length - 1);

async function repeat<Value>(
  replicator: Replicator,
  count: number,
  step: Step,
  read: (outcome: Outcome) => Value,
): Promise<Value[]> {
  const values: Value[] = [];
  for (let replication = 1; replication <= count; replication++) {
    await step();
    values.push(read(replicator.outcomeOf(replication)));
  }
  return values;
}

/** Late entries tell of a bad day: keeps the levels whose simulated entries are most like the recorded ones. */
async function likelyLevels(simulator: DaySimulator, entries: Sighting[], step: Step): Promise<number[] | undefined> {
  const { daySpread } = simulator.replicator.model.scenario;
  if (!daySpread || entries.length === 0) return undefined;
  const levels = Array.from({ length: LEVELS_TRIED }, (_, index) =>
    dayLevelAt(daySpread, (index + 0.5) / LEVELS_TRIED),
  );
  // By roots, so that one very late train does not make a bad day.
  const lateness = (delayAt: (entry: Sighting) => number): number =>
    mean(entries.map((entry) => Math.sqrt(Math.max(0, delayAt(entry)))));
  const recorded = lateness(({ delay }) => delay);
  const distances = await repeat(simulator.given({ dayLevels: levels }), LEVELS_TRIED, step, (outcome) =>
    Math.abs(lateness((entry) => simulator.recordedDelay(outcome, entry)) - recorded),
  );
  // All that tie are kept: entries that say nothing must not pick a level.
  const furthest = distances.toSorted((a, b) => a - b)[LEVELS_KEPT - 1];
  const kept = levels.filter((_, index) => distances[index] <= furthest);
  return kept.length < 2 * LEVELS_KEPT ? kept : undefined;
}

async function replicatorFrom(simulator: DaySimulator, entries: Sighting[], step: Step): Promise<Replicator> {
  const { resolution, rounding } = simulator.recording;
  const counted = entries.filter(({ run }) => run.counted);
  const dayLevels = await likelyLevels(simulator, counted, step);
  const exact = ({ delay }: Sighting): number => delay + (delay > 0 ? MIDDLES[rounding] * resolution : 0);
  const entering = (delayOf: (entry: Sighting) => number): Replicator => {
    // NaN has a delay drawn, where a run would else take that of the run whose name its train bears.
    const delays = new Map([...simulator.runs.keys()].map((name) => [name, NaN]));
    for (const entry of entries)
      delays.set(entry.run.name, Math.max(-(entry.run.category.early ?? 0), delayOf(entry)) / MINUTE);
    return simulator.given({ dayLevels, delays: Object.fromEntries(delays) });
  };
  // A train first seen on its way starts so that it has about that delay there.
  const onTheWay = counted.filter(({ timing }) => timing > 0);
  if (onTheWay.length === 0) return entering(exact);
  const trials = await repeat(entering(exact), ENTRY_TRIALS, step, (outcome) =>
    onTheWay.map((entry) => simulator.exactDelay(outcome, entry) - exact(entry)),
  );
  const gains = new Map(onTheWay.map((entry, index) => [entry, median(trials.map((trial) => trial[index]))]));
  return entering((entry) => exact(entry) - (gains.get(entry) ?? 0));
}

export async function replayDay(
  simulator: DaySimulator,
  day: RecordedDay,
  replications: number,
  step: Step,
): Promise<ReplayedDay> {
  const journeys = day.runs.filter(({ run }) => simulator.runs.has(run.name)).map(sightingsOf);
  const replicator = await replicatorFrom(
    simulator,
    journeys.flatMap((journey) => entryOf(journey) ?? []),
    step,
  );
  const judged = journeys.flatMap((journey) => {
    const [entry, end] = [entryOf(journey), journey.findLast(({ departs }) => !departs)];
    return entry?.run.counted && end && end.timing > entry.timing ? { entry, end } : [];
  });
  const finals = await repeat(replicator, replications, step, (outcome) =>
    judged.map(({ end }) => simulator.recordedDelay(outcome, end)),
  );
  const rows = judged.map(({ entry, end }, index): ReplayRow => {
    const delays = finals.map((final) => final[index]);
    const { name, category, path } = entry.run;
    return {
      day: day.name,
      train: name,
      category: category.name,
      entry_point: path.timings[entry.timing].point,
      entry_delay_min: minutes(Math.max(0, entry.delay)),
      final_point: path.timings[end.timing].point,
      recorded_min: minutes(Math.max(0, end.delay)),
      predicted_min: minutes(median(delays)),
      predicted_low_min: minutes(quantile(delays, LOW)),
      predicted_high_min: minutes(quantile(delays, HIGH)),
      predicted_mean_min: minutes(mean(delays)),
    };
  });

  // One whole replication is drawn, as median times could have trains cross between stations.
  const typical = leastBy(finals.keys(), (replication) =>
    rows.reduce((sum, row, index) => sum + Math.abs(finals[replication][index] / MINUTE - row.predicted_min), 0),
  ) as number;
  const outcome = replicator.outcomeOf(typical + 1);
  const counted = replicator.model.runs.filter((run) => run.counted);
  const times = counted.map((run): [string, number[]] => [
    run.name,
    run.path.timings.flatMap((_, timing) =>
      [outcome.arrivalOf(run, timing), outcome.departureOf(run, timing)].map(Math.round),
    ),
  ]);
  return { day, rows, unjudged: day.runs.filter(({ run }) => run.counted).length - rows.length, times: new Map(times) };
}

export function replayOf(days: ReplayedDay[]): Replay {
  const trains = days.flatMap(({ rows }) => rows);
  const errorOf = (prediction: 'predicted_min' | 'entry_delay_min'): number | null =>
    trains.length > 0 ? round(mean(trains.map((row) => Math.abs(row[prediction] - row.recorded_min))), 3) : null;
  return {
    days: days.map(({ day }) => day.name),
    error_min: errorOf('predicted_min'),
    as_entered_error_min: errorOf('entry_delay_min'),
    trains,
  };
}
