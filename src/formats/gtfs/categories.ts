import { type Message, message } from '../../core/messages/message.js';
import { groupBy } from '../../core/model/collections.js';
import { DEFAULT_CATEGORIES } from '../../core/model/defaults.js';
import type { Category } from '../../core/model/scenario.js';
import { MINUTE, round } from '../../core/model/units.js';
import type { RowData } from '../scenario/load.js';
import type { Journey } from './journeys.js';
import type { FeedRoute } from './routes.js';

/** With more route names than this, they name lines rather than kinds of train. */
const MOST_CATEGORIES = 12;

/** The extended route types that tell a train's rank, with the default category that each resembles. */
const TYPES: Record<number, { name: string; like: string }> = {
  101: { name: 'High speed', like: 'Ex' },
  102: { name: 'Long distance', like: 'Ex' },
  103: { name: 'Interregional', like: 'R' },
  105: { name: 'Sleeper', like: 'R' },
  106: { name: 'Regional', like: 'Os' },
  109: { name: 'Suburban', like: 'Os' },
};

/** Other routes rank by the share of places that their trains pass without stopping. */
function kindByStops(journeys: Journey[]): { name: string; like: string } {
  const visits = journeys.flatMap((journey) => journey.visits);
  const passed = visits.filter((visit) => !visit.stops).length / visits.length;
  if (passed > 1 / 2) return { name: 'Fast', like: 'R' };
  return passed > 1 / 4 ? { name: 'Semi-fast', like: 'Sp' } : { name: 'Stopping', like: 'Os' };
}

export interface Categories {
  rows: RowData<'categories'>[];
  byRoute: Map<FeedRoute, string>;
  /** Such as "Local as Os". */
  likenesses: Message[];
}

export function categoriesOf(journeys: Journey[]): Categories {
  const routes = groupBy(journeys, (journey) => journey.route);
  const kindOf = (trains: Journey[]): { name: string; like: string } =>
    TYPES[trains[0].route.type] ?? kindByStops(trains);
  const names = new Set([...routes.keys()].map((route) => route.shortName));
  const isNamed = names.size <= MOST_CATEGORIES && !names.has('');
  const byRoute = new Map(
    [...routes].map(([route, trains]) => [route, isNamed ? route.shortName : kindOf(trains).name]),
  );
  const categories = [...groupBy(journeys, (journey) => byRoute.get(journey.route) as string)].map(
    ([name, trains]) => ({
      name,
      model: DEFAULT_CATEGORIES.find((category) => category.name === kindOf(trains).like) as Category,
    }),
  );
  categories.sort((a, b) => b.model.priority - a.model.priority);
  return {
    byRoute,
    rows: categories.map(({ name, model }) => ({
      category: name,
      priority: model.priority,
      delay_probability: model.delayProbability,
      delay_mean_min: round(model.delayMean / MINUTE, 3),
      limit_min: round(model.limit / MINUTE, 3),
    })),
    likenesses: categories.map(({ name, model }) => message('import.category-like', { name, like: model.name })),
  };
}
