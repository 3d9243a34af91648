import { groupBy, last } from '../../core/model/collections.js';
import { MINUTE } from '../../core/model/units.js';
import type { RowData } from '../scenario/load.js';
import type { Journey, Visit } from './journeys.js';
import type { Trip } from './trips.js';

/** The least time in which vehicles pass to another train, unless the timetable gives less. */
export const HANDOVER_TIME = 4 * MINUTE;
/** Vehicles that stand longer are taken to go to a siding. */
export const LONGEST_HANDOVER = 60 * MINUTE;

/** Turnarounds, splits and joins, between trains that still end and start where their trips do. */
export function handoverLinks(handovers: [Trip, Trip][], journeys: Journey[]): RowData<'links'>[] {
  const parts = groupBy(journeys, ({ trip }) => trip);
  const [after, before] = [0, 1].map((side) => groupBy(handovers, (pair) => pair[side]));
  return handovers.flatMap(([from, to]) => {
    const [end, start] = [last(from.times), to.times[0]];
    const arriving = parts
      .get(from)
      ?.find(({ visits }) => last(visits).place === end.place && last(visits).arrival === end.arrival);
    const leaving = parts
      .get(to)
      ?.find(({ visits: [first] }) => first.place === start.place && first.departure === start.departure);
    const stay = (start.departure as number) - (end.arrival as number);
    if (!arriving || !leaving || stay > LONGEST_HANDOVER) return [];
    const kind = after.get(from)?.[1] ? 'split' : before.get(to)?.[1] ? 'join' : 'turnaround';
    const min_s = Math.min(stay, HANDOVER_TIME);
    return { from_train: arriving.name, to_train: leaving.name, point: end.place.name, kind, min_s };
  });
}

/** A train waits for a portion that it takes on, and a portion for the train that brings it. The train stays whole. */
export function portionLinks(journeys: Journey[]): RowData<'links'>[] {
  const parts = groupBy(journeys, ({ trip }) => trip);
  const linksAt = (portion: Journey, end: Visit): RowData<'links'>[] =>
    (parts.get(end.carrier as Trip) ?? []).flatMap(({ name, visits }) => {
      const [call, again] = visits.filter(({ place }) => place === end.place);
      if (!call?.stops || again || !end.stops) return [];
      const link = { point: end.place.name, kind: 'connection', min_s: 0 };
      if (end.onward)
        return call !== visits[0] && call.arrival <= end.departure
          ? { from_train: name, to_train: portion.name, ...link }
          : [];
      return call.onward && end.arrival <= call.departure ? { from_train: portion.name, to_train: name, ...link } : [];
    });
  return journeys.flatMap((portion) =>
    [portion.visits[0], last(portion.visits)].flatMap((end) => linksAt(portion, end)),
  );
}
