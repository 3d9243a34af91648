// Whether delays grow without end. From an empty start, the mean queue of a line that can carry its trains levels off;
// at exactly full load it grows as the root of time, and beyond that in proportion to time. So the timetable is kept up
// for four equal spans, and the queues of the last are set against those of the second, over several replications.

import jStat from 'jstat';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { LEAST_GROWTH } from '../../analysis/balance/overload.js';
import { QueueGauge } from '../../analysis/balance/queues.js';
import { ROUND } from '../../delays/streams.js';
import { type Message, message } from '../../messages/message.js';
import { leastBy } from '../../model/collections.js';
import { InputError } from '../../model/faults.js';
import { firstDeparture, type Scenario, type Train } from '../../model/scenario.js';
import { clamp, DAY, HOUR, MINUTE, round } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { workOf } from '../../plan/model.js';
import { countedSpan } from '../../plan/services.js';
import { turnTaker } from '../jobs/executor.js';
import { type Conditions, DEFAULT_REPLICATIONS } from '../jobs/options.js';
import { Replicator } from '../jobs/replicator.js';

/** The least length of a span in each round. A round picks the ways that are worth the next. */
const SPANS = [3 * HOUR, 12 * HOUR, 48 * HOUR];
/** In the first round a shorter wait may yet level off, as when a dispatcher's patience ends. */
const LONG_WAIT = HOUR;
/** By round, the share of a default run's work that it may take; and the work that any round may, in train-sections. */
const WORK_SHARES = [0.03, 0.25, 0.25];
const LEAST_WORK = [5000, 100_000, 100_000];
/** The numbers of replications after which a round looks at its evidence. */
const LOOKS = [4, 8, 16, 32];
/** The last span's queue over the second's. The root of time gives √(3.5 / 1.5) = 1.53, and time itself 2.33. */
const OVERLOADED = 1.6;
const STILL_GROWING = 1.25;
/** At each look. */
const FALSE_ALARMS = 0.001;
/** Without a period, a series that runs for this long is tested as if it went on. */
const LONG_SERIES = 3 * HOUR;

/** The queue for one way, in the second and the last span of each replication. */
interface Trend {
  way: number;
  early: number[];
  late: number[];
}

/** Whether the late queue is over `ratio` times the early one, by so many standard errors. */
function exceeds({ early, late }: Trend, ratio: number, errors: number): boolean {
  const excess = late.map((queue, index) => queue - ratio * early[index]);
  const error = excess.length > 1 ? sampleStandardDeviation(excess) / Math.sqrt(excess.length) : 0;
  return mean(late) - mean(early) > LEAST_GROWTH && mean(excess) > errors * error;
}

/** The trains that can be kept up: all of a repeating timetable, or else the long series at the time when most run. */
function lastingTrains({ trains, period }: Scenario): Train[] {
  if (period !== undefined) return trains;
  const long = trains.filter((train) => (train.until ?? -Infinity) - firstDeparture(train) >= LONG_SERIES);
  const runningAt = (time: number): Train[] =>
    long.filter((train) => firstDeparture(train) <= time && time < (train.until as number));
  return leastBy([...new Set(long.map(firstDeparture))].map(runningAt), ({ length }) => -length) ?? [];
}

/** The timetable kept up for four spans of whole cycles, with nothing that happens only once. */
function prolonged(
  { scenario, runs }: Model,
  conditions: Conditions,
  leastSpan: number,
): { replicator: Replicator; start: number; span: number } | undefined {
  const { period, delayRules } = scenario;
  const trains = lastingTrains(scenario);
  if (trains.length === 0) return undefined;
  const cycle = period ?? trains.reduce((most, { every = 0 }) => Math.max(most, every), 0);
  // A peak of delays that the night clears is no growth.
  const least = delayRules.some(({ start }) => start !== undefined) ? DAY * Math.ceil(leastSpan / DAY) : leastSpan;
  const span = cycle * Math.ceil(least / cycle);
  const start =
    period === undefined
      ? trains.reduce((latest, train) => Math.max(latest, firstDeparture(train)), 0)
      : countedSpan(scenario).start;
  const end = start + 4 * span;
  const kept = new Set(trains);
  const series = new Set(runs.filter((run) => kept.has(run.train)).map((run) => run.train.name));
  const delays = Object.fromEntries(
    Object.entries(conditions.delays).filter(([name]) => series.has(name.normalize('NFC'))),
  );
  const lasting = period === undefined ? trains.map((train) => ({ ...train, until: end + HOUR })) : trains;
  const links = scenario.links.filter(({ fromTrain, toTrain }) => series.has(fromTrain) && series.has(toTrain));
  try {
    const longer = { ...scenario, trains: lasting, links, window: { start, end }, disruptions: [] };
    return { replicator: new Replicator(longer, { ...conditions, delays }), start, span };
  } catch (error) {
    // More runs than can be simulated.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The evidence that delays grow without end under the conditions of a run, if they do. */
export async function endlessGrowth(original: Replicator, signal?: AbortSignal): Promise<Message | undefined> {
  const { model, conditions } = original;
  const takeTurn = turnTaker(signal);
  let suspects = model.railway.ways.map(({ index }) => index);
  for (const [stage, leastSpan] of SPANS.entries()) {
    await takeTurn();
    const trial = prolonged(model, conditions, leastSpan);
    if (!trial) return undefined;
    const { replicator, start, span } = trial;
    const allowed = Math.max(LEAST_WORK[stage], WORK_SHARES[stage] * DEFAULT_REPLICATIONS * workOf(model));
    const affordable = Math.floor(allowed / workOf(replicator.model));
    const count = conditions.random ? clamp(affordable, LOOKS[0], LOOKS[LOOKS.length - 1]) : 1;
    const isLast = stage === SPANS.length - 1 || (stage > 0 && affordable < 4 * LOOKS[0]);
    const [second, fourth] = [1, 3].map(
      (spans) => new QueueGauge(replicator.model, { start: start + spans * span, end: start + (spans + 1) * span }),
    );
    let trends = suspects.map((way): Trend => ({ way, early: [], late: [] }));
    for (let done = 1; done <= count && trends.length > 0; done++) {
      await takeTurn();
      // Rounds of its own, as the draws of the stage before chose the suspects.
      const outcome = replicator.outcomeOf(stage * ROUND * Math.ceil(LOOKS[LOOKS.length - 1] / ROUND) + done);
      const [early, late] = [second.read(outcome), fourth.read(outcome)];
      for (const trend of trends) {
        trend.early.push(early[trend.way]);
        trend.late.push(late[trend.way]);
      }
      if (done < count && !LOOKS.includes(done)) continue;
      const errors = done > 1 ? jStat.studentt.inv(1 - FALSE_ALARMS / suspects.length, done - 1) : 0;
      const ratio = isLast && done === count ? STILL_GROWING : OVERLOADED;
      const isTelling = ({ late }: Trend): boolean => stage > 0 || mean(late) > LONG_WAIT;
      const growing = trends.filter((trend) => isTelling(trend) && exceeds(trend, ratio, errors));
      const worst = leastBy(growing, (trend) => -mean(trend.late));
      if (worst)
        return message('settling.growing-queue', {
          from: model.railway.ways[worst.way].from.station.point.name,
          to: model.railway.ways[worst.way].to.station.point.name,
          early: Math.round(mean(worst.early) / MINUTE),
          late: Math.round(mean(worst.late) / MINUTE),
          first: round((1.5 * span) / HOUR, 0),
          second: round((3.5 * span) / HOUR, 0),
        });
      trends = trends.filter((trend) => exceeds(trend, STILL_GROWING, done < count ? -1 : 0));
    }
    suspects = trends.map(({ way }) => way);
    if (isLast || suspects.length === 0) break;
  }
  return undefined;
}
