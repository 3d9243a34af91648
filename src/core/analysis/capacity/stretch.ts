import { message } from '../../messages/message.js';
import type { FaultList } from '../../model/faults.js';
import { suggestion } from '../../model/suggest.js';
import type { Railway, Way } from '../../railway/layout.js';
import { type CapacityOptions, reject } from './options.js';

/** The ways between the options' two stations, over the fewest sections. None if no stretch is asked for. */
export function stretchOf({ stations, ways }: Railway, { from, to, limit }: CapacityOptions, faults: FaultList): Way[] {
  if (from === undefined && to === undefined && limit === undefined) return [];
  if (limit !== undefined && !(limit >= 1 && limit <= 100))
    reject(faults, 'limit', limit, message('capacity.give-limit'));
  const codes = stations.map(({ point }) => point.code);
  const [first, last] = Object.entries({ from, to }).map(([option, code]) => {
    const cure = message('capacity.give-stretch-end');
    const station = stations.find(({ point }) => point.code === code);
    if (!station) reject(faults, option, code, code === undefined ? cure : suggestion(code, codes, cure));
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
  if (stretch.length === 0)
    reject(faults, 'to', to, message('capacity.give-joined-station', { from: first.point.code }));
  return stretch;
}
