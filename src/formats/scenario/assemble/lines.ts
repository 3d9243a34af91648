import { groupBy, last } from '../../../core/model/collections.js';
import { DEFAULT_LINE_TRACKS } from '../../../core/model/defaults.js';
import type { Line, LinePoint, Point } from '../../../core/model/scenario.js';
import { formatKm } from '../../../core/model/units.js';
import type { RowOf } from '../tables.js';
import { type Names, namesIn, type Reading } from './references.js';

type PointRow = RowOf<'points'>;

/** One point for each code. A point on several lines may give its properties on any of its rows. */
export function readPoints(rows: PointRow[], reading: Reading): Names<Point> {
  const points = namesIn<Point>(reading, 'point', 'points');
  for (const [code, own] of groupBy(rows, (row) => row.point)) {
    const agreed = <Column extends 'kind' | 'interlocking' | 'simultaneous_entry' | 'water'>(
      column: Column,
    ): PointRow[Column] => {
      const [first, ...others] = own.filter((row) => row[column] !== undefined);
      for (const row of others.filter((other) => other[column] !== first[column])) {
        const problem = `"${code}" has another ${column} in row ${first.source.row}`;
        reading.faults.add(row.source, column, problem, 'Make the two agree, or leave one blank');
      }
      return first?.[column];
    };
    const { source } = own[0];
    const point: Point = {
      code,
      name: own.find((row) => row.name)?.name ?? code,
      kind: agreed('kind') ?? 'station',
      interlocking: agreed('interlocking') ?? 'electronic',
      simultaneousEntry: agreed('simultaneous_entry') ?? true,
      water: agreed('water'),
      tracks: [],
      intervals: [],
      source,
    };
    points.define(code, point, source);
  }
  return points;
}

/** Fills in the blanks that repeat the row above, and cuts the line where a point is listed twice in a row. */
function stretchesOf(rows: PointRow[], points: Names<Point>, { faults }: Reading): LinePoint[][] {
  const stretches: LinePoint[][] = [];
  let above: LinePoint | undefined;
  for (const row of rows) {
    const linePoint: LinePoint = {
      point: row.point,
      position: row.km,
      lineTracks: row.line_tracks ?? above?.lineTracks ?? DEFAULT_LINE_TRACKS,
      blocks: row.blocks ?? 1,
      speedLimit: row.speed_kmh ?? above?.speedLimit,
      side: row.side,
      source: row.source,
    };
    if (above && points.get(row.point)?.kind === 'halt') {
      const cure = 'Give it at the station before, or make this point a station or junction';
      if (linePoint.lineTracks !== above.lineTracks)
        faults.add(row.source, 'line_tracks', 'the number of tracks cannot change at a halt', cure);
      if (linePoint.blocks !== 1 && linePoint.blocks !== above.blocks)
        faults.add(row.source, 'blocks', 'a halt starts no section', cure);
      linePoint.blocks = above.blocks;
    }
    if (above?.point === row.point && above.position === row.km) {
      faults.add(row.source, 'point', `"${row.point}" repeats the row above`, 'Remove one of the rows');
      continue;
    }
    if (!above || above.point === row.point) stretches.push([]);
    last(stretches).push(linePoint);
    above = linePoint;
  }
  return stretches;
}

/** Turns a stretch that is listed with falling kilometres. Each row described the line to the next row. */
function upwards(stretch: LinePoint[]): LinePoint[] {
  if (last(stretch).position >= stretch[0].position) return stretch;
  return stretch
    .map((linePoint, index) => {
      const { lineTracks, blocks, speedLimit } = stretch[Math.max(0, index - 1)];
      return { ...linePoint, lineTracks, blocks, speedLimit };
    })
    .reverse();
}

function checkStretch(name: string, stretch: LinePoint[], points: Names<Point>, { faults }: Reading): void {
  if (stretch.length < 2) {
    faults.add(
      stretch[0].source,
      'line',
      `the line "${name}" has only one point here`,
      'Add the points that it leads to, or correct the name',
    );
    return;
  }
  const steps = stretch.slice(1).map((linePoint, index) => linePoint.position - stretch[index].position);
  const sign = Math.sign(steps.reduce((votes, step) => votes + Math.sign(step), 0)) || Math.sign(steps[0]) || 1;
  steps.forEach((step, index) => {
    if (step * sign >= 1) return;
    const [above, here] = [stretch[index], stretch[index + 1]];
    faults.add(
      here.source,
      'km',
      `km ${formatKm(here.position)} does not carry on from "${above.point}" at km ${formatKm(above.position)}`,
      'List the points in order along the line. Where the kilometres restart, list that station twice, with each km',
    );
  });
  for (const end of [stretch[0], last(stretch)]) {
    if (points.get(end.point)?.kind !== 'halt') continue;
    faults.add(end.source, 'kind', `the line "${name}" ends at the halt "${end.point}"`, 'Make it a station');
  }
}

export function readLines(rows: PointRow[], points: Names<Point>, reading: Reading): Names<Line[]> {
  const lines = namesIn<Line[]>(reading, 'line', 'points');
  for (const [name, own] of groupBy(rows, (row) => row.line)) {
    const sound = own.every((row) => !row.faulty);
    const stretches = sound ? stretchesOf(own, points, reading) : [];
    for (const stretch of stretches) checkStretch(name, stretch, points, reading);
    const parts = stretches.map((stretch) => ({
      name,
      points: upwards(stretch),
      signals: [],
      speeds: [],
      gradients: [],
    }));
    lines.define(name, parts, own[0].source);
  }
  for (const [code, own] of groupBy(rows, (row) => row.point)) {
    if (own.length < 2 || points.get(code)?.kind !== 'halt') continue;
    reading.faults.add(
      own[1].source,
      'kind',
      `the halt "${code}" is listed twice`,
      'Lines meet only at stations and junctions: change its kind, or give each line its own halt',
    );
  }
  return lines;
}
