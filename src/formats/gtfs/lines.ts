import { getOrCreate, last } from '../../core/model/collections.js';
import type { Journey } from './journeys.js';
import { type Link, otherEnd } from './network.js';
import type { Place } from './stops.js';

/** `links[i]` joins `places[i]` to the next. */
export interface Chain {
  name: string;
  places: Place[];
  links: Link[];
}

/** Strings the links in use into lines, the busiest first. At a junction a line goes on where most of its trains do. */
export function linesOf(journeys: Journey[]): Chain[] {
  const trains = new Map<Link, number>();
  const through = new Map<Link, Map<Link, number>>();
  const linksAt = new Map<Place, Set<Link>>();
  for (const { visits } of journeys) {
    visits.forEach(({ onward }, index) => {
      if (!onward) return;
      trains.set(onward, (trains.get(onward) ?? 0) + 1);
      for (const end of onward.ends) getOrCreate(linksAt, end, () => new Set()).add(onward);
      const inward = visits[index - 1]?.onward;
      if (!inward) return;
      for (const [one, other] of [
        [inward, onward],
        [onward, inward],
      ]) {
        const counts = getOrCreate(through, one, () => new Map<Link, number>());
        counts.set(other, (counts.get(other) ?? 0) + 1);
      }
    });
  }
  const free = new Set([...trains].sort((a, b) => b[1] - a[1]).map(([link]) => link));
  const lines: Chain[] = [];
  const names = new Set<string>();
  for (const seed of free) {
    free.delete(seed);
    const [places, links] = [[...seed.ends], [seed]];
    for (let end = 0; end < 2; end++) {
      for (;;) {
        const [here, counts] = [last(places), through.get(last(links))];
        const all = [...(linksAt.get(here) ?? [])];
        const [next] = all
          .filter((link) => free.has(link) && !places.includes(otherEnd(link, here)))
          .filter((link) => all.length === 2 || counts?.has(link))
          .sort((a, b) => (counts?.get(b) ?? 0) - (counts?.get(a) ?? 0));
        if (!next) break;
        free.delete(next);
        links.push(next);
        places.push(otherEnd(next, here));
      }
      places.reverse();
      links.reverse();
    }
    const ends = `${places[0].name} - ${last(places).name}`;
    const name = names.has(ends) ? `${ends} (${lines.length + 1})` : ends;
    names.add(name);
    lines.push({ name, places, links });
  }
  return lines;
}
