import type { Schematic } from '../../core/analysis/routes/schematic.js';
import type { StationChart } from '../html/charts.js';
import { type Drawing, drawLegend, fitted, WIDTH, widthOf } from './canvas.js';
import { CROSSING, drawConflicts, SHARING } from './route-conflicts.js';

const [TRACK, USED, UNUSED, PLATFORM] = ['#1c1c1c', '#0072b2', '#cfcfcf', '#e6b85c'];
const ROW = 36;
/** From the left edge: where the line tracks end, and where the station tracks begin. */
const [LINE_END, TRACK_START] = [190, 390];
const SMALL = 11;
/** The routes in and out between the same two tracks lie this far to either side, so that both are seen. */
const ASIDE = 2.5;

type Spot = [x: number, y: number];
type Segment = [Spot, Spot];

const onSide = (side: number, x: number): number => (side === 0 ? x : WIDTH - x);

/** The row of each line track: opposite the track that it meets, and moved apart from others that meet it too. */
function rowsOf({ lineTracks }: Schematic): number[] {
  const rows = lineTracks.map(({ lateral }) => lateral);
  for (const side of [0, 1]) {
    const order = [...rows.keys()].filter((line) => lineTracks[line].side === side);
    order.forEach((line, index) => {
      if (index > 0) rows[line] = Math.max(rows[line], rows[order[index - 1]] + 1);
    });
    const shift = order.reduce((sum, line) => sum + rows[line] - lineTracks[line].lateral, 0) / order.length;
    for (const line of order) rows[line] -= shift;
  }
  return rows;
}

function meeting([[x1, y1], [x2, y2]]: Segment, [[x3, y3], [x4, y4]]: Segment): Spot | undefined {
  const skew = (x2 - x1) * (y4 - y3) - (y2 - y1) * (x4 - x3);
  const along = ((x3 - x1) * (y4 - y3) - (y3 - y1) * (x4 - x3)) / skew;
  const alongOther = ((x3 - x1) * (y2 - y1) - (y3 - y1) * (x2 - x1)) / skew;
  const isWithin = [along, alongOther].every((part) => part >= 0 && part <= 1);
  return isWithin ? [x1 + along * (x2 - x1), y1 + along * (y2 - y1)] : undefined;
}

const partWay = ([[x1, y1], [x2, y2]]: Segment, part: number): Spot => [x1 + part * (x2 - x1), y1 + part * (y2 - y1)];

function stroke(svg: Drawing, path: string, colour: string, width: number) {
  return svg.append('path').attr('d', path).attr('fill', 'none').attr('stroke', colour).attr('stroke-width', width);
}

function drawTracks(svg: Drawing, { station: { tracks, lineTracks }, words }: StationChart, heights: number[]): void {
  const label = (text: string, x: number, y: number, anchor: string, room: number): void => {
    const shown = fitted(text, room, SMALL);
    svg.append('text').attr('x', x).attr('y', y).attr('text-anchor', anchor).attr('font-size', SMALL).text(shown);
  };
  const span = WIDTH - 2 * TRACK_START;
  tracks.forEach(({ name, length, platform }, place) => {
    const y = heights[place];
    const half = (Math.min(1, platform / length) * span) / 2;
    stroke(svg, `M${TRACK_START} ${y}h${span}`, TRACK, 3);
    if (platform > 0) stroke(svg, `M${WIDTH / 2 - half} ${y + 7}h${2 * half}`, PLATFORM, 6);
    const lengths = `${Math.round(length)} m`;
    label(name, TRACK_START + 4, y - 6, 'start', span - widthOf(lengths, SMALL) - 16);
    label(lengths, WIDTH - TRACK_START - 4, y - 6, 'end', span);
  });
  const hasSeveralLines = lineTracks.some(({ line }) => line !== lineTracks[0].line);
  lineTracks.forEach(({ side, neighbour, line, number, flies }, index) => {
    const y = heights[tracks.length + index];
    const [outer, inner] = side === 0 ? ['start', 'end'] : ['end', 'start'];
    stroke(svg, `M${onSide(side, 0)} ${y}H${onSide(side, LINE_END)}`, TRACK, 3);
    label(hasSeveralLines ? `${neighbour} (${line})` : neighbour, onSide(side, 2), y - 6, outer, LINE_END - 22);
    if (flies) label(words.flyover, onSide(side, LINE_END - 4), y + 13, inner, LINE_END);
    if (number > 0) label(String(number), onSide(side, LINE_END - 4), y - 6, inner, 20);
  });
}

/** Each route as a straight line; none for a start at a junction. */
function segmentsOf({ tracks, lineTracks, routes }: Schematic, heights: number[]): (Segment | undefined)[] {
  const sideOf = (place: number): number | undefined => lineTracks[place - tracks.length]?.side;
  const spotOf = (place: number, other: number): Spot => [
    onSide(sideOf(place) ?? (sideOf(other) as number), place < tracks.length ? TRACK_START : LINE_END),
    heights[place],
  ];
  return routes.map(({ from, to, trains }) => {
    if (from < 0) return undefined;
    const [start, end] = [spotOf(from, to), spotOf(to, from)];
    const isBothWays = trains > 0 && routes.some((back) => back.from === to && back.to === from && back.trains > 0);
    const aside = isBothWays ? Math.sign(end[0] - start[0]) * ASIDE : 0;
    return [start, end].map(([x, y]) => [x, y + aside]) as Segment;
  });
}

function drawRoutes(svg: Drawing, station: Schematic, heights: number[]): void {
  const { routes, crossing } = station;
  const segments = segmentsOf(station, heights);
  const line = ([start, end]: Segment): string => `M${start}L${end}`;
  const unused = routes.flatMap(({ trains }, index) => (trains === 0 && segments[index] ? line(segments[index]) : []));
  const arrows = svg.append('g').attr('fill', USED);
  routes.forEach(({ name, trains, to }, index) => {
    const segment = segments[index];
    if (!segment || trains === 0) return;
    // The white edge makes a bridge of it, wherever no ring says that the routes meet.
    stroke(svg, line([partWay(segment, 0.12), partWay(segment, 0.88)]), 'white', 6);
    stroke(svg, line(segment), USED, 2).append('title').text(name);
    const [[x1, y1], [x2, y2]] = segment;
    const turn = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
    // Near the station track, where routes are furthest apart.
    const place = `translate(${partWay(segment, to < station.tracks.length ? 0.75 : 0.15)})rotate(${turn})`;
    arrows.append('path').attr('d', 'M-5-4L5 0L-5 4z').attr('transform', place);
  });
  arrows.raise();
  stroke(svg, unused.join(''), TRACK, 1).attr('stroke-opacity', 0.18).attr('pointer-events', 'none');
  for (const pair of crossing.filter((both) => both.every((route) => routes[route].trains > 0))) {
    const [one, other] = pair.map((route) => segments[route]);
    if (!one || !other) continue;
    const spot = meeting(one, other);
    // Routes may conflict without meeting in the picture.
    const mark = spot
      ? stroke(svg, `M${spot}m-6 0a6 6 0 0 0 12 0a6 6 0 0 0-12 0`, CROSSING, 2)
      : stroke(svg, line([partWay(one, 0.5), partWay(other, 0.5)]), CROSSING, 1.5).attr('stroke-dasharray', '4 3');
    mark.append('title').text(pair.map((route) => routes[route].name).join(' × '));
  }
}

/** Draws a station from `top` down, and returns where it ends. */
export function drawStation(svg: Drawing, chart: StationChart, top: number): number {
  const { station, words } = chart;
  const start = drawLegend(
    svg,
    [
      { label: words.used, colour: USED, symbol: 'line' },
      { label: words.unused, colour: UNUSED, symbol: 'line' },
      ...(station.tracks.some(({ platform }) => platform > 0) ? [{ label: words.platform, colour: PLATFORM }] : []),
      { label: words.crossing, colour: CROSSING, symbol: 'ring' },
      { label: words.sharing, colour: SHARING },
    ],
    top,
  );
  const rows = [...station.tracks.keys(), ...rowsOf(station)];
  const heights = rows.map((row) => start + ROW * (row - Math.min(...rows) + 0.8));
  drawRoutes(svg, station, heights);
  drawTracks(svg, chart, heights);
  return drawConflicts(svg, station, words.trains, Math.max(...heights) + 24);
}
