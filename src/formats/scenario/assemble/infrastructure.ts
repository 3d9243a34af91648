import { groupBy, last } from '../../../core/model/collections.js';
import type { Source } from '../../../core/model/faults.js';
import type { Line, Point, Range } from '../../../core/model/scenario.js';
import { formatKm, KILOMETRE } from '../../../core/model/units.js';
import type { Tables } from '../tables.js';
import type { Names, Reading } from './references.js';

/** Signals and limits may lie this far outside a line's first and last point. */
const OUTSKIRTS = 5 * KILOMETRE;

export function readTracks(
  rows: Tables['tracks'],
  points: Names<Point>,
  lines: Names<Line[]>,
  { faults }: Reading,
): void {
  for (const row of rows) {
    const point = points.find(row.point, row.source, 'point');
    lines.find(row.line, row.source, 'line');
    if (!point || row.track === undefined) continue;
    if (point.kind === 'halt') {
      faults.add(
        row.source,
        'point',
        `"${point.code}" is a halt, which has no tracks of its own`,
        'Remove the row, or make the point a station',
      );
    } else if (point.tracks.some((track) => track.name === row.track)) {
      faults.add(
        row.source,
        'track',
        `track ${row.track} of "${point.code}" appears twice`,
        'Rename or remove one of the rows',
      );
    } else if (
      row.main !== undefined &&
      point.tracks.some((track) => track.main === row.main && track.line === row.line)
    ) {
      const cure = 'Keep main on one of them, or name the line of each in the column line';
      faults.add(row.source, 'main', `two tracks of "${point.code}" continue line track ${row.main}`, cure);
    }
    point.tracks.push({
      name: row.track,
      length: row.length_m,
      platformLength: row.platform_m ?? 0,
      main: row.main,
      line: row.line,
      speedLimit: row.speed_kmh,
    });
  }
}

export function readIntervals(rows: Tables['intervals'], points: Names<Point>, { faults }: Reading): void {
  for (const row of rows) {
    const point = points.find(row.point, row.source, 'point');
    if (!point || row.faulty) continue;
    if (point.kind === 'halt')
      faults.add(
        row.source,
        'point',
        `"${point.code}" is a halt, which has no intervals`,
        'Name a station or junction',
      );
    if (point.intervals.some(({ kind, towards }) => kind === row.kind && towards === row.towards)) {
      faults.add(
        row.source,
        'kind',
        `"${point.code}" has two ${row.kind} intervals`,
        'Remove one, or say in the column towards which side each is for',
      );
    }
    point.intervals.push({ kind: row.kind, time: row.minutes, towards: row.towards, source: row.source });
  }
}

/** The stretches of a line that a row means; reports a row that is on none, or could be on either side of a restart. */
function stretchesAt(
  stretches: Line[],
  from: number,
  to: number,
  source: Source,
  column: string,
  { faults }: Reading,
): Line[] {
  const within = (reach: number): Line[] =>
    stretches.filter((line) => to >= line.points[0].position - reach && from <= last(line.points).position + reach);
  const found = within(0).length > 0 ? within(0) : within(OUTSKIRTS);
  const shareKm = found.some((line, index) =>
    found.slice(0, index).some((other) => {
      const low = Math.max(line.points[0].position, other.points[0].position, from);
      return low <= Math.min(last(line.points).position, last(other.points).position, to);
    }),
  );
  if (shareKm) {
    const problem = `the line "${found[0].name}" has km ${formatKm(from)} twice, as its kilometres restart`;
    faults.add(source, column, problem, 'Give each part of the line its own name');
  } else if (found.length === 0 && stretches.length > 0) {
    const extent = stretches.map(
      (line) => `${formatKm(line.points[0].position)} to ${formatKm(last(line.points).position)}`,
    );
    faults.add(
      source,
      column,
      `km ${formatKm(from)} is not on the line "${stretches[0].name}"`,
      `Give a km from ${extent.join(' or ')}`,
    );
  }
  return shareKm ? [] : found;
}

export function readSignals(
  rows: Tables['signals'],
  points: Names<Point>,
  lines: Names<Line[]>,
  reading: Reading,
): void {
  for (const { line, km, direction, kind, point, source, faulty } of rows) {
    const stretches = lines.find(line, source, 'line');
    const isKnown = point === undefined || points.find(point, source, 'point');
    if (!stretches?.length || !isKnown || faulty) continue;
    const owned = kind !== 'block' && point !== undefined;
    const candidates = owned
      ? stretches.filter((stretch) => stretch.points.some((own) => own.point === point))
      : stretches;
    if (owned && (candidates.length === 0 || points.get(point)?.kind === 'halt')) {
      reading.faults.add(
        source,
        'point',
        `"${point}" is no station or junction of the line "${line}"`,
        'Name the station that the signal belongs to',
      );
      continue;
    }
    stretchesAt(candidates, km, km, source, 'km', reading)[0]?.signals.push({
      position: km,
      direction,
      kind,
      point,
      source,
    });
  }
}

function rangeOf(row: { from_km: number; to_km: number }, value: number): Range {
  return { from: Math.min(row.from_km, row.to_km), to: Math.max(row.from_km, row.to_km), value };
}

export function readSpeeds(rows: Tables['speeds'], lines: Names<Line[]>, reading: Reading): void {
  for (const row of rows) {
    const stretches = lines.find(row.line, row.source, 'line');
    if (!stretches || row.faulty) continue;
    const range = { ...rangeOf(row, row.speed_kmh), direction: row.direction };
    for (const line of stretchesAt(stretches, range.from, range.to, row.source, 'from_km', reading))
      line.speeds.push(range);
  }
}

export function readGradients(rows: Tables['gradients'], lines: Names<Line[]>, reading: Reading): void {
  for (const [name, own] of groupBy(
    rows.filter((row) => !row.faulty),
    (row) => row.line,
  )) {
    const ranges = own.map((row) => ({ range: rangeOf(row, row.permille), source: row.source }));
    ranges.sort((a, b) => a.range.from - b.range.from);
    ranges.forEach(({ range, source }, index) => {
      const stretches = lines.find(name, source, 'line') ?? [];
      const before = ranges[index - 1];
      if (before && range.from < before.range.to) {
        reading.faults.add(
          source,
          'from_km',
          `the gradient overlaps that of row ${before.source.row}`,
          'Let one end where the other starts',
        );
      }
      for (const line of stretchesAt(stretches, range.from, range.to, source, 'from_km', reading))
        line.gradients.push(range);
    });
  }
}
