import type { RoutesResult } from '../../core/analysis/routes/route-table.js';
import { namesUpTo } from '../../core/messages/message.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const MOST_POINTS = 40;
const MOST_CROSSINGS = 6;

export function formatRoutes(result: RoutesResult, terminal: Terminal, words: Words): string {
  const { say, word, rewordAll } = words;
  const { points } = result;
  const header = [say('routes.label.point'), say('routes.label.source'), say('routes.label.count')];
  const rows = points
    .slice(0, MOST_POINTS)
    .map(({ point, given, routes }) => [printable(point), say(given ? 'routes.given' : 'routes.derived'), `${routes}`]);
  const crossings = points
    .filter((point) => point.crossings.length > 0)
    .map(({ point, crossings: pairs }) => {
      const names = pairs.map((pair) => pair.join(' × '));
      return `${point}: ${word(namesUpTo(MOST_CROSSINGS, names))}`;
    });
  const more = say('report.more-in', { count: points.length - MOST_POINTS, file: 'routes.csv' });
  return [
    coloursOf(terminal).bold(printable(result.scenario)),
    ...alignColumns([header, ...rows], 2),
    ...(points.length > MOST_POINTS ? [`  ${more}`] : []),
    ...bulleted(say('routes.used-that-cross'), itemsUpTo(MOST_POINTS, crossings, 'routes.html', words), terminal),
    '',
    ...wrap(say('routes.how-to-correct'), terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
