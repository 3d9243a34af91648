import { getOrCreate } from '../../model/collections.js';
import type { Railway, SectionEnd } from '../../railway/layout.js';

/**
 * Leaves in the guessed throats only the conflicts that every layout has: between routes that share a line track, or
 * one end of a station track. Times and speeds stay, so a compiled timetable still holds.
 */
export function freeThroats({ stations, resources }: Railway): void {
  for (const { point, tracks, ends } of stations.filter(({ guesses }) => guesses.throat)) {
    const added = new Map<string, number>();
    const resourceAt = (place: string): number =>
      getOrCreate(added, place, () => resources.push({ name: `${point.code} ${place}`, kind: 'throat' }) - 1);
    for (const end of ends) {
      // At a junction, a route's other end is a line track too.
      const otherEnd = (index: number): string =>
        tracks.length > 0 ? `track ${index} end ${end.side}` : `line track ${index}`;
      const freed = (routes: SectionEnd['entries']): SectionEnd['entries'] =>
        routes.map((ofLineTrack, lineTrack) =>
          ofLineTrack.map((route, other) => {
            const places = new Set([`line track ${end.firstLineTrack + lineTrack}`, otherEnd(other)]);
            return route && { ...route, resources: [...places].map(resourceAt) };
          }),
        );
      end.entries = freed(end.entries);
      end.exits = freed(end.exits);
    }
  }
}
