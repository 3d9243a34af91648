// What records tell of their trains by themselves, where no scenario says which runs they are.
import { message } from '../../messages/message.js';
import { getOrCreate, groupBy, leastBy } from '../../model/collections.js';
import type { Source } from '../../model/faults.js';
import { followsTrains, journeyKey, LeftOutRows, type PointRecord, type Records } from '../../model/records.js';
import { withinDay } from './timetable.js';

/** A train at a point, from all the rows that tell of it. */
export interface Stop extends PointRecord {
  sources: Source[];
}

export type Stops = Omit<Records, 'rows'> & { rows: Stop[] };

const DELAYS = ['delay', 'arrivalDelay', 'departureDelay'] as const;
const PLANNED = ['plannedArrival', 'plannedDeparture'] as const;

const plannedOf = (row: PointRecord): number | undefined => row.plannedDeparture ?? row.plannedArrival;

/** Joins a train's rows at one point, and leaves out those that a later one repeats or corrects. */
export function stopsOf(records: Records): Stops {
  const leftOut = new LeftOutRows(records.leftOut);
  const isFollowed = followsTrains(records);
  const known = new Map<string, Stop[]>();
  const stops: Stop[] = [];
  const repeats: Source[] = [];
  for (const row of [...records.rows].reverse()) {
    const here = row.day && row.train ? getOrCreate(known, `${journeyKey(row)}\n${row.point}`, () => []) : [];
    const same = here.find((stop) => PLANNED.every((time) => (row[time] ?? stop[time]) === (stop[time] ?? row[time])));
    const given = DELAYS.filter((delay) => row[delay] !== undefined);
    const isNews = same && given.some((delay) => same[delay] === undefined);
    // A name without a time may be that of a whole series, so only rows that follow trains are sure to be of one.
    if (!same || !(isNews || isFollowed || plannedOf(row) !== undefined)) {
      if (here.length > 0) repeats.push(here[here.length - 1].source);
      here.push({ ...row, sources: [row.source] });
      stops.push(here[here.length - 1]);
    } else if (isNews) Object.assign(same, { ...row, ...same, sources: [row.source, ...same.sources] });
    else leftOut.add(given.every((delay) => same[delay] === row[delay]) ? 'duplicate' : 'superseded', row.source);
  }
  const first = leastBy(repeats, ({ row = 0 }) => row);
  const doubts = first ? [message('records.repeated', { count: repeats.length, row: first.row ?? 0 })] : [];
  return { ...records, rows: stops.reverse(), leftOut: leftOut.all, warnings: [...records.warnings, ...doubts] };
}

/** By train: its points in order, from the day on which most were recorded. Planned times go before the order of rows. */
export function routesOf(rows: PointRecord[]): Map<string, string[]> {
  const routes = new Map<string, string[]>();
  for (const journey of groupBy(rows, journeyKey).values()) {
    const [{ train }] = journey;
    const start = plannedOf(journey[0]) ?? 0;
    const since = (row: PointRecord): number => withinDay((plannedOf(row) as number) - start);
    if (journey.every((row) => plannedOf(row) !== undefined)) journey.sort((a, b) => since(a) - since(b));
    const points = [...new Set(journey.map(({ point }) => point))].filter(Boolean);
    if (points.length > (routes.get(train)?.length ?? 0)) routes.set(train, points);
  }
  return routes;
}
