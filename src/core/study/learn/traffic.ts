import { leastBy } from '../../model/collections.js';
import type { Model } from '../../plan/model.js';
import type { RecordedDay } from './days.js';

/** Days with much the same trains, such as weekends, and the runs that none of them had. */
export interface Traffic {
  days: RecordedDay[];
  absent: string[];
}

/** Each kind of day needs a model of its own in every round. */
const MOST_KINDS = 4;
/** Days are of one kind if they differ in no more than this share of the trains. */
const ALIKE = 0.1;

/** A run that has no records at all, as freight often has not, is taken to run on every day. */
export function trafficOf({ runs }: Model, days: RecordedDay[]): Traffic[] {
  const everSeen = runs.filter(({ index }) => days.some(({ delays }) => delays[index]));
  const kinds: Traffic[] = [];
  for (const day of days) {
    const absent = new Set(everSeen.filter(({ index }) => !day.delays[index]).map(({ name }) => name));
    const shared = (kind: Traffic): string[] => kind.absent.filter((name) => absent.has(name));
    const distance = (kind: Traffic): number => absent.size + kind.absent.length - 2 * shared(kind).length;
    const nearest = leastBy(kinds, distance);
    if (nearest && (kinds.length === MOST_KINDS || distance(nearest) <= ALIKE * everSeen.length)) {
      nearest.absent = shared(nearest);
      nearest.days.push(day);
    } else kinds.push({ days: [day], absent: [...absent] });
  }
  return kinds;
}
