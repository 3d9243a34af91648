import type { FaultList } from '../../model/faults.js';
import { suggest } from '../../model/suggest.js';
import type { Railway, Way } from '../../railway/layout.js';
import { type CapacityOptions, reject } from './options.js';

/** The ways between the options' two stations, over the fewest sections. None if no stretch is asked for. */
export function stretchOf({ stations, ways }: Railway, { from, to, limit }: CapacityOptions, faults: FaultList): Way[] {
  if (from === undefined && to === undefined && limit === undefined) return [];
  if (limit !== undefined && !(limit >= 1 && limit <= 100))
    reject(faults, 'limit', limit, 'Give a percentage from 1 to 100, such as 75');
  const codes = stations.map(({ point }) => point.code);
  const [first, last] = Object.entries({ from, to }).map(([option, code]) => {
    const cure = 'Give the station or junction at this end of the stretch to compress';
    const station = stations.find(({ point }) => point.code === code);
    if (!station) reject(faults, option, code, code === undefined ? cure : suggest(code, codes, cure));
    return station;
  });
  if (!first || !last) return [];
  // A map is walked in the order of insertion, so this is a breadth-first search.
  const routes = new Map([[first, [] as Way[]]]);
  for (const [station, route] of routes) {
    for (const way of ways)
      if (way.from.station === station && !routes.has(way.to.station)) routes.set(way.to.station, [...route, way]);
  }
  const stretch = routes.get(last) ?? [];
  if (stretch.length === 0) reject(faults, 'to', to, `Give another station that a line joins to "${from}"`);
  return stretch;
}
