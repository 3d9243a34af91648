// The parts of a run's report that show trains moving.
import type { SpeedProfile } from '../../../core/analysis/timetable/speed-profiles.js';
import { groupBy, last } from '../../../core/model/collections.js';
import { KILOMETRE } from '../../../core/model/units.js';
import type { Pictures } from '../../../core/study/pictures/pictures.js';
import { BAD_SHARE } from '../../../core/study/pictures/sample.js';
import { LEAST_MARKED, type Showing } from '../../../core/study/pictures/train-graph.js';
import { colourOf, type Lines, NEUTRAL, type Timeline, type View } from '../charts.js';
import { html, note } from '../markup.js';
import { directionName } from '../matrix.js';
import type { Page } from '../page.js';

/** So many track rows fit on a sheet. */
const TRACKS_PER_VIEW = 44;

function showingNames({ words: { t, number } }: Page, { sample }: Pictures): Record<Showing, string> {
  const described = (own: NonNullable<Pictures['sample']>['bad'] | undefined): [number, string] => [
    own?.replication ?? 0,
    number(own?.knockOn ?? 0, 1),
  ];
  return {
    planned: t('planned'),
    typical:
      sample?.replications === 1
        ? t('replication {0} ({1} min of knock-on)', ...described(sample.typical))
        : t('typical replication {0} ({1} min of knock-on)', ...described(sample?.typical)),
    bad: t('bad replication {0} ({1} min of knock-on)', ...described(sample?.bad)),
  };
}

/** `line` is the one to open with. */
export function addTrainGraph(page: Page, pictures: Pictures, line: number): void {
  const { t, number } = page.words;
  const { graph, sample } = pictures;
  const names = showingNames(page, pictures);
  const lines = graph.lines.map(({ name, points }) => ({
    name: `${t('Line {0}', name)}, ${points[0].name} – ${last(points).name}`,
    points: points.map((point) => ({ ...point, kmText: number(point.km, 1) })),
  }));
  page.data.graph = {
    data: { ...graph, lines },
    colours: graph.categories.map((_, index) => colourOf(index)),
    words: {
      ...names,
      conflict: t('conflict'),
      heldBy: t('{0} loses {2} min to {1}', '{0}', '{1}', '{2}'),
      tooSoonAfter: t('{0} is planned {2} min too soon after {1}', '{0}', '{1}', '{2}'),
      late: t('{0} min late', '{0}'),
      zoomIn: t('Zoom in to see blocking times.'),
    },
  };
  const showings = Object.keys(graph.conflicts) as Showing[];
  const hasStairways = graph.trains[0].blocking !== undefined;
  const zoom = (axis: string, label: string) =>
    html`<span>${label} <button name="${axis}-in" aria-label="${label} +">+</button> <button name="${axis}-out" aria-label="${label} −">−</button></span>`;
  const controls = html`<select name="line" aria-label="${t('Line')}"${lines.length === 1 && html` hidden`}>${lines.map(({ name }, index) => html`<option value="${index}"${index === line && html` selected`}>${name}</option>`)}</select>
<select name="showing" aria-label="${t('Replication')}">${showings.map((showing) => html`<option value="${showing}"${showing === last(showings) && html` selected`}>${names[showing]}</option>`)}</select>
<label${!hasStairways && html` hidden`}><input type="checkbox" name="stairways"> ${t('Blocking times')}</label>
${zoom('time', t('Time'))} ${zoom('km', t('Distance'))} <button name="reset">${t('Reset')}</button>`;
  page.section(
    'train-graph',
    t('Train graph'),
    note([
      !sample && t('The section method has no running trains to show, so this is the plan alone.'),
      sample &&
        sample.replications > 1 &&
        t(
          'Of the first {0} replications, the typical one has the median knock-on, and the bad one is at {1} % of the ranking.',
          sample.replications,
          100 * BAD_SHARE,
        ),
      ' ',
      t(
        'Rings mark conflicts of {0} s or more; in a replication, halfway along the section that they count to.',
        LEAST_MARKED,
      ),
      !hasStairways && [' ', t('The timetable is too large for its blocking times to be shown.')],
      html` <span class="screen">${t('Drag to pan, use Ctrl and the wheel to zoom, and point at a train for its times.')}</span>`,
    ]),
    page.frame('train-graph', controls),
  );
}

export function addDelayAlongLines(page: Page, { sample, graph }: Pictures): void {
  if (!sample) return;
  const { t } = page.words;
  const views = [...groupBy(sample.along, ({ line, direction }) => directionName(page, line, direction))].map(
    ([label, groups]): View => {
      const all = new Map(
        groups.flatMap(({ stations }) => stations.map(({ position, point }) => [position / KILOMETRE, point])),
      );
      const ticks = [...all].sort(([a], [b]) => a - b).map(([value, point]) => ({ value, label: point }));
      const rank = ({ category }: (typeof groups)[number]): number => graph.categories.indexOf(category);
      const charts = groups
        .sort((a, b) => rank(a) - rank(b))
        .map((group, index): Lines => {
          const colour = colourOf(rank(group));
          const band = (low: number, high: number, opacity: number, text: string) => ({
            label: index === 0 ? text : '',
            colour,
            opacity,
            points: group.stations.map(({ position, percentiles }): [number, number, number] => [
              position / KILOMETRE,
              percentiles[low],
              percentiles[high],
            ]),
          });
          return {
            kind: 'lines',
            height: 135,
            x: { label: '', ticks, reverse: group.direction === 'down' },
            y: { label: t('{0}: delay, min', group.category) },
            series: [
              {
                label: index === 0 ? t('mean') : '',
                colour,
                points: group.stations.map(({ position, mean }) => [position / KILOMETRE, mean]),
              },
            ],
            bands: [band(0, 3, 0.14, t('5 to 95 % of trains')), band(1, 2, 0.3, t('25 to 75 % of trains'))],
          };
        });
      return { label, charts };
    },
  );
  const title = t('Delay along the line');
  page.section(
    'delay-along-line',
    title,
    note(
      t(
        'All delay, primary included, as trains leave each station or end there. From the first {0} replications.',
        sample.replications,
      ),
    ),
    page.figure(
      'delay-along-line',
      title,
      views.sort((a, b) => b.charts.length - a.charts.length),
    ),
  );
}

export function addTrackOccupation(page: Page, pictures: Pictures): void {
  const { t } = page.words;
  const { graph, stations, trackUses } = pictures;
  const names = showingNames(page, pictures);
  const { span } = graph;
  const sheets: { names: string[]; resources: number[] }[] = [];
  const stationNames: string[][] = [];
  for (const { name, tracks } of stations.filter((station) => station.tracks.length > 0)) {
    if (!(last(sheets)?.names.length + tracks.length <= TRACKS_PER_VIEW)) {
      sheets.push({ names: [], resources: [] });
      stationNames.push([]);
    }
    last(stationNames).push(name);
    last(sheets).names.push(...tracks.map((track) => `${name} ${track.name}`));
    last(sheets).resources.push(...tracks.map(({ resource }) => resource));
  }
  const legend = graph.categories.map((label, index) => ({ label, colour: colourOf(index) }));
  const views = (Object.keys(trackUses) as Showing[]).flatMap((showing) => {
    const inSpan = groupBy(
      (trackUses[showing] ?? []).filter(({ from, to }) => to > span[0] && from < span[1]),
      ({ resource }) => resource,
    );
    return sheets.map(({ names: rows, resources }, sheet): View => {
      const uses = resources.flatMap((resource, row) => (inSpan.get(resource) ?? []).map((use) => ({ ...use, row })));
      const trains = [...new Set(uses.map(({ train }) => train))];
      const chart: Timeline = {
        kind: 'timeline',
        rows,
        span,
        legend,
        bars: uses.map(({ row, from, to, train }) => [row, from, to, trains.indexOf(train)]),
        holders: trains.map((train) => ({
          label: graph.trains[train].name,
          colour: colourOf(graph.trains[train].category),
        })),
      };
      return { label: `${stationNames[sheet][0]} – ${last(stationNames[sheet])}: ${names[showing]}`, charts: [chart] };
    });
  });
  const title = t('Station tracks');
  page.section(
    'track-occupation',
    title,
    note(t('Each bar runs from the setting of the route to the release of the track.')),
    page.figure('track-occupation', title, views),
  );
}

/** `all` is the number of trains in the timetable. */
export function addSpeeds(page: Page, profiles: SpeedProfile[], all: number): void {
  const { t } = page.words;
  const views = profiles.map(({ train, hasVehicle, speeds, limits, points }): View => {
    const chart: Lines = {
      kind: 'lines',
      x: {
        label: t('distance: {0} km in all', Math.round(10 * (last(speeds)[0] - speeds[0][0])) / 10),
        ticks: points.map(({ point, km }) => ({ value: km, label: point })),
      },
      y: { label: 'km/h' },
      series: [
        ...(limits.length > 0
          ? [{ label: t('permitted speed'), colour: '#777', points: limits, style: 'dashed' } as const]
          : []),
        {
          label: hasVehicle ? t('fastest run') : t('a generic train at the speed of the timetable'),
          colour: NEUTRAL,
          points: speeds,
        },
      ],
    };
    return { label: train, charts: [chart] };
  });
  const title = t('Speed against distance');
  page.section(
    'speed',
    title,
    profiles.length < all && note(t('Only the first {0} of {1} trains are offered.', profiles.length, all)),
    page.figure('speed', title, views),
  );
}
