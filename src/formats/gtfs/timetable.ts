import { formatClock } from '../../core/model/clock.js';
import type { RowData } from '../scenario/load.js';
import type { Journey, Visit } from './journeys.js';
import type { Chain } from './lines.js';
import type { Link } from './network.js';
import type { Place } from './stops.js';

/** Of four tracks, the inner one of each direction. Trains that name none take the outer. */
const FAST_TRACK = { up: 3, down: 2 };

function overtakesInSection(visits: Visit[], start: number, stations: Set<Place>): boolean {
  for (let index = start; index === start || !stations.has(visits[index].place); index++)
    if (visits[index].overtakes) return true;
  return false;
}

/** Rows for the stops, the fitted passing times, and where a train changes line or takes the fast track. */
export function timetableOf(journeys: Journey[], lines: Chain[], stations: Set<Place>): RowData<'timetable'>[] {
  const onLine = new Map<Link | undefined, { line: Chain; lowEnd: Place }>(
    lines.flatMap((line) => line.links.map((link, index) => [link, { line, lowEnd: line.places[index] }])),
  );
  return journeys.flatMap(({ name, visits }) =>
    visits.flatMap(({ place, stops, timing, arrival, departure, onward }, index) => {
      const isTimed = timing !== 'interpolated';
      const ahead = onLine.get(onward);
      const isFast = onward?.tracks === 4 && stations.has(place) && overtakesInSection(visits, index, stations);
      if (!stops && !isTimed && !isFast && ahead?.line === onLine.get(visits[index - 1].onward)?.line) return [];
      return {
        train: name,
        point: place.name,
        arrival: isTimed && index > 0 && (stops || !onward) ? formatClock(arrival) : undefined,
        departure: isTimed && onward ? formatClock(departure) : undefined,
        stop: stops,
        line: ahead?.line.name,
        line_track: isFast ? FAST_TRACK[ahead?.lowEnd === place ? 'up' : 'down'] : undefined,
      };
    }),
  );
}
