import { mean, quantileSorted } from 'simple-statistics';
import { getOrCreate } from '../../model/collections.js';
import { MINUTE, round } from '../../model/units.js';
import { plannedArrival, plannedDeparture, type TrainRun } from '../../plan/model.js';
import { extentOf } from '../../railway/halts.js';
import type { SectionEnd, Way } from '../../railway/layout.js';
import type { Replicator } from '../jobs/replicator.js';
import { glimpseOf, picturedCount } from '../run/watched.js';

/** A bad replication is worse than this share of them. */
export const BAD_SHARE = 0.95;
export const PERCENTILES = [5, 25, 75, 95];

/** The delays of a category at a station, in minutes. Early counts as 0. */
export interface StationDelay {
  point: string;
  position: number;
  mean: number;
  /** As in PERCENTILES. */
  percentiles: number[];
}

export interface Sample {
  replications: number;
  /** The numbers of two replications, with the knock-on of all counted trains in each, in minutes. */
  typical: { replication: number; knockOn: number };
  bad: { replication: number; knockOn: number };
  along: { line: string; direction: Way['direction']; category: string; stations: StationDelay[] }[];
}

/** What tallies do not keep: the spread of delays along the lines, and which replications are worth a look. */
export function sampleOf(replicator: Replicator, available: number): Sample {
  const { model, tallier } = replicator;
  const replications = Math.min(available, picturedCount(model));
  const glimpses = Array.from({ length: replications }, (_, index) => glimpseOf(replicator, index + 1));
  const lines = new Map(model.scenario.lines.map((line, index) => [line, index]));
  const groups = new Map<string, { way: Way; category: string; delays: Map<SectionEnd['linePoint'], number[]> }>();
  const note = (run: TrainRun, way: Way, place: SectionEnd['linePoint'], at: number, planned: number): void => {
    const key = `${lines.get(way.section.line)} ${way.direction} ${run.category.name}`;
    const { delays } = getOrCreate(groups, key, () => ({ way, category: run.category.name, delays: new Map() }));
    const minutes = getOrCreate(delays, place, () => []);
    for (const { times } of glimpses) minutes.push(Math.max(0, times[at] - planned) / MINUTE);
  };
  let next = 0;
  // A train is taken as it leaves each station, and as it arrives at its last on a line.
  for (const { run } of tallier.measures.runs) {
    const { visits, route } = run.path;
    visits.forEach(({ inbound, outbound }, visit) => {
      const goesOn = inbound?.section.line === outbound?.section.line && inbound?.direction === outbound?.direction;
      if (outbound) note(run, outbound, extentOf(route, visit)[0], next + 1, plannedDeparture(run, visit));
      if (inbound && !goesOn) note(run, inbound, extentOf(route, visit - 1)[1], next, plannedArrival(run, visit));
      next += 2;
    });
  }
  const totals = glimpses
    .map(({ knockOn }, index) => ({ replication: index + 1, knockOn: knockOn / MINUTE }))
    .sort((a, b) => a.knockOn - b.knockOn);

  const along = [...groups.values()].map(({ way, category, delays }) => ({
    line: way.section.line.name,
    direction: way.direction,
    category,
    stations: [...delays]
      .sort(([a], [b]) => a.position - b.position)
      .map(([{ point, position }, delays]) => {
        const minutes = Array.from(new Float64Array(delays).sort());
        const percentiles = PERCENTILES.map((percent) => round(quantileSorted(minutes, percent / 100), 2));
        return { point, position, mean: round(mean(minutes), 2), percentiles };
      }),
  }));
  const at = (share: number): Sample['typical'] => totals[Math.ceil(share * replications) - 1];
  return { replications, typical: at(0.5), bad: at(BAD_SHARE), along };
}
