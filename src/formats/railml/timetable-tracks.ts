// Tracks for the stations that the infrastructure gives none.
import { message } from '../../core/messages/message.js';
import { groupBy } from '../../core/model/collections.js';
import { DEFAULT_LINE_TRACKS, DEFAULT_TRACK_LENGTH } from '../../core/model/defaults.js';
import { MINUTE } from '../../core/model/units.js';
import { listed, type RailmlDocument } from './document.js';
import type { Journey } from './journeys.js';
import type { Ocp } from './ocps.js';
import type { StationTrack } from './stations.js';
import type { Visit } from './visits.js';

/** A track is taken for so long before a train arrives and after it leaves. */
const TRACK_MARGIN = MINUTE;

function mostAtOnce(visits: Visit[]): number {
  const changes = visits.flatMap(({ arrival, departure }) => {
    const [from, to] = [arrival ?? departure, departure ?? arrival];
    return from === undefined || to === undefined
      ? []
      : [
          [from - TRACK_MARGIN, 1],
          [to + TRACK_MARGIN, -1],
        ];
  });
  let [present, most] = [0, 0];
  for (const [, change] of changes.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    present += change;
    most = Math.max(most, present);
  }
  return most;
}

/** A station has the tracks that the timetable names, and at least one for each train that is there at once. */
export function addTimetableTracks(
  document: RailmlDocument,
  stations: Map<Ocp, StationTrack[]>,
  journeys: Journey[],
): void {
  const sized: string[] = [];
  for (const [ocp, visits] of groupBy(
    journeys.flatMap((journey) => journey.visits),
    (visit) => visit.ocp,
  )) {
    if (ocp.kind !== 'station' || stations.has(ocp)) continue;
    const names = new Set(visits.flatMap(({ trackName }) => trackName ?? []));
    const needed = mostAtOnce(visits);
    if (Math.max(names.size, needed) <= DEFAULT_LINE_TRACKS) continue;
    if (names.size > 0) document.assume(message('railml.note.named-tracks', { length: DEFAULT_TRACK_LENGTH }));
    if (needed > names.size) sized.push(`${ocp.code} ${needed}`);
    for (let number = 1; names.size < needed; number++) names.add(String(number));
    const rows = [...names]
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .map((track) => ({ point: ocp.code, track, length_m: DEFAULT_TRACK_LENGTH, platform_m: DEFAULT_TRACK_LENGTH }));
    stations.set(ocp, rows);
  }
  if (sized.length > 0) document.assume(message('railml.note.sized-stations', { stations: listed(sized) }));
}
