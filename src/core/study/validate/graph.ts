import { last } from '../../model/collections.js';
import type { Replicator } from '../jobs/replicator.js';
import { GraphBuilder, type GraphPattern, type GraphTrain, type TrainGraph } from '../pictures/train-graph.js';
import { type Sighting, sightingsOf } from './recorded-day.js';
import type { ReplayedDay } from './replay.js';

/** More would make the page too large. */
export const MOST_DAYS_DRAWN = 14;

const eventOf = ({ timing, departs }: Sighting): number => 2 * timing + Number(departs);

/** Between two records the delay changes evenly. */
function recordedTimes(planned: number[], sightings: Sighting[]): number[] {
  return planned.map((time, event) => {
    const before = sightings.findLast((each) => eventOf(each) <= event) ?? sightings[0];
    const after = sightings.find((each) => eventOf(each) >= event) ?? last(sightings);
    const share = after.planned > before.planned ? (time - before.planned) / (after.planned - before.planned) : 0;
    return Math.round(time + before.delay + share * (after.delay - before.delay));
  });
}

/**
 * The replayed days as one train graph, which has every line once for each day. The replay takes the place of the
 * plan, and the records that of the typical replication. A train is drawn as far as it was recorded.
 */
export function replayGraph(replicator: Replicator, days: ReplayedDay[]): TrainGraph {
  const { graph } = new GraphBuilder(replicator);
  const planned = new Map(graph.trains.map((train) => [train.name, train]));
  const drawn = days.slice(0, MOST_DAYS_DRAWN);
  const patterns: GraphPattern[] = [];
  const trains = drawn.flatMap(({ day, times }, index) =>
    day.runs
      .filter(({ run }) => run.counted)
      .map((recorded): GraphTrain => {
        const { name, series, category, pattern, times: plan } = planned.get(recorded.run.name) as GraphTrain;
        const sightings = sightingsOf(recorded);
        const { points, legs } = graph.patterns[pattern];
        const seen = legs.flatMap(({ line, first: start, km: all }) => {
          const first = Math.max(start, sightings[0].timing);
          const km = all.slice(first - start, Math.max(0, last(sightings).timing + 1 - start));
          return km.length > 1 ? { line: index * graph.lines.length + line, first, km } : [];
        });
        return {
          name,
          series,
          category,
          pattern: patterns.push({ points, legs: seen, blocks: [] }) - 1,
          times: { planned: times.get(name) as number[], typical: recordedTimes(plan.planned, sightings) },
        };
      }),
  );
  return {
    ...graph,
    lines: drawn.flatMap(() => graph.lines),
    patterns,
    trains,
    conflicts: { planned: [], typical: [] },
  };
}
