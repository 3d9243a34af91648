import { settingTime } from './interlocking-times.js';
import type { Resource, Station, StationRoute } from './layout.js';

/**
 * Derives a station's routes. A throat has an element for each of `width` positions across the station, and a route
 * takes all those from its line track to its station track, with one switch for each step sideways.
 */
export function deriveThroats(station: Station, width: number, resources: Resource[]): void {
  const { point, tracks, ends, times } = station;
  const addThroat = (label: string): number[] =>
    Array.from(
      { length: width },
      (_, lateral) =>
        resources.push({ name: `${point.code} ${label} ${tracks[lateral]?.name ?? lateral + 1}`, kind: 'throat' }) - 1,
    );
  const lower = addThroat(tracks.length > 0 ? 'lower throat' : 'junction');
  const throats = [lower, tracks.length > 0 ? addThroat('upper throat') : lower];
  const lineLaterals = ends.flatMap((end) => end.laterals);
  let firstLineTrack = 0;
  for (const end of ends) {
    const across = (from: number, to: number, speedLimit = Infinity): StationRoute => ({
      resources: throats[end.side].slice(Math.min(from, to), Math.max(from, to) + 1),
      settingTime: settingTime(times, Math.abs(from - to)),
      speedLimit,
    });
    end.entries = end.laterals.map((from) => tracks.map((track) => across(from, track.lateral, track.speedLimit)));
    end.exits =
      tracks.length > 0 ? end.entries : end.laterals.map((to) => lineLaterals.map((from) => across(from, to)));
    end.firstLineTrack = firstLineTrack;
    firstLineTrack += end.laterals.length;
  }
}
