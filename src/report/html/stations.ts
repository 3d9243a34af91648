import type { RoutesResult, StationRoutes } from '../../core/analysis/routes/route-table.js';
import { busiest, type Schematic, schematicOf } from '../../core/analysis/routes/schematic.js';
import type { Words } from '../language.js';
import type { StationChart, View } from './charts.js';
import { note } from './markup.js';
import { Page } from './page.js';
import { warningsLink } from './parts.js';

const MOST_ON_ROUTES_PAGE = 300;

function viewOf(station: Schematic, { say }: Words): View {
  const words: StationChart['words'] = {
    used: say('schematic.used'),
    unused: say('schematic.unused'),
    platform: say('schematic.platform'),
    flyover: say('schematic.flyover'),
    crossing: say(station.given ? 'schematic.crossing-given' : 'schematic.crossing-derived'),
    sharing: say('schematic.sharing'),
    trains: say('schematic.trains'),
  };
  const { name, point, given, crossing } = station;
  const label = say('schematic.label', {
    name: name === point ? name : `${name} (${point})`,
    source: say(given ? 'routes.given' : 'routes.derived'),
    count: crossing.length,
  });
  return { label, charts: [{ kind: 'station', station, words }] };
}

function addFigure(page: Page, id: string, title: string, schematics: Schematic[], ...notes: (string | false)[]): void {
  const views = schematics.map((schematic) => viewOf(schematic, page.words));
  page.section(id, title, note(notes.filter(Boolean).join(' ')), page.figure(id, title, views));
}

/** The section of a page that shows these of `count` stations. It opens on the one with the most crossings. */
export function addStations(page: Page, schematics: Schematic[], count: number): void {
  const { say } = page.words;
  addFigure(
    page,
    'stations',
    say('schematic.title'),
    schematics.toSorted((a, b) => b.crossing.length - a.crossing.length),
    say('schematic.legend'),
    count > schematics.length && say('schematic.only-busiest', { shown: schematics.length, count }),
  );
}

export function routesPage(result: RoutesResult, stations: StationRoutes[], words: Words): Page {
  const { say, rewordAll } = words;
  const page = new Page(words, say('routes.page'), result.scenario);
  const warnings = rewordAll('warning', result);
  const derived = result.points.filter(({ given }) => !given);
  const crossed = derived.filter(({ crossings }) => crossings.length > 0).length;
  page.verdict(
    crossed > 0 || warnings.length > 0 ? 'doubtful' : 'good',
    say('routes.summary', { derived: derived.length, count: stations.length, crossed }),
    note(say('routes.how-to-correct')),
    warningsLink(words, warnings),
  );
  const shown = busiest(stations, MOST_ON_ROUTES_PAGE);
  const used = shown.map((station) => schematicOf(station));
  addStations(page, used, stations.length);
  if (shown.length === 1) {
    const all = schematicOf(shown[0], true);
    const [compared, count] = [all.compared.length, all.routes.length];
    const cut = compared < count && say('report.first-rows', { shown: compared, count });
    addFigure(page, 'all-routes', say('schematic.all-routes'), [all], say('schematic.all-routes.legend'), cut);
  }
  page.basis([], [], warnings);
  return page;
}
