import { message } from '../../../core/messages/message.js';
import { groupBy } from '../../../core/model/collections.js';
import { tableFile } from '../../../core/model/faults.js';
import type { GivenRoute, Point } from '../../../core/model/scenario.js';
import { suggestion } from '../../../core/model/suggest.js';
import { KMH, round } from '../../../core/model/units.js';
import type { RowOf, Tables } from '../tables.js';
import type { Names, Reading } from './references.js';

/** Commas, semicolons or spaces part a list, but a `known` name keeps its spaces. */
function namesIn(cell: string | undefined, known: string[] = []): string[] {
  if (cell !== undefined && known.includes(cell)) return [cell];
  const parts = (cell ?? '').split(/[,;]/).map((part) => part.trim());
  return parts.flatMap((part) => (known.includes(part) ? part : part.split(' '))).filter(Boolean);
}

function routeOf(row: RowOf<'routes'>, names: string[], { faults }: Reading): GivenRoute {
  const conflicts = namesIn(row.conflicts, names);
  for (const name of conflicts.filter((other) => !names.includes(other)))
    faults.add(
      row.source,
      'conflicts',
      message('routes.unknown', { point: row.point, route: name }),
      suggestion(name, names, message('routes.unknown.cure')),
    );
  return {
    name: row.route,
    from: { point: row.from, track: row.from_track, line: row.from_line },
    to: { point: row.to, track: row.to_track, line: row.to_line },
    conflicts,
    elements: namesIn(row.elements),
    speedLimit: row.speed_kmh,
    settingTime: row.setting_s,
    source: row.source,
  };
}

function warnOfSlowerTrack(point: Point, { from, to, speedLimit, source }: GivenRoute, { warnings }: Reading): void {
  const track = point.tracks.find(({ name }) => [from, to].some((at) => at.point === point.code && at.track === name));
  if (speedLimit === undefined || track?.speedLimit === undefined || speedLimit <= track.speedLimit) return;
  warnings.add(
    source,
    'speed_kmh',
    message('routes.track-slower', { track: track.name, speed: round(track.speedLimit / KMH, 1) }),
    message('routes.track-slower.cure', { table: tableFile('tracks') }),
  );
}

/** What the rows' tracks and neighbours mean is settled as the railway is laid out. */
export function readRoutes(rows: Tables['routes'], points: Names<Point>, reading: Reading): void {
  const { faults } = reading;
  for (const [code, pointRows] of groupBy(rows, (row) => row.point)) {
    const names = pointRows.flatMap((row) => row.route ?? []);
    pointRows.forEach((row, index) => {
      const point = points.find(code, row.source, 'point');
      if (!point || row.faulty) return;
      if (point.kind === 'halt') {
        faults.add(row.source, 'point', message('routes.at-halt', { point: code }), message('scenario.remove-row'));
      } else if (pointRows.findIndex((other) => other.route === row.route) < index) {
        const problem = message('routes.doubled', { point: code, route: row.route });
        faults.add(row.source, 'route', problem, message('scenario.rename-or-remove-row'));
      } else {
        const route = routeOf(row, names, reading);
        warnOfSlowerTrack(point, route, reading);
        point.routes ??= [];
        point.routes.push(route);
      }
    });
  }
}
