import { message } from '../../../core/messages/message.js';
import { groupBy, last } from '../../../core/model/collections.js';
import { DEFAULT_TRACK_LENGTH } from '../../../core/model/defaults.js';
import type { Source } from '../../../core/model/faults.js';
import type { Category, Line, Point, Range } from '../../../core/model/scenario.js';
import { KILOMETRE } from '../../../core/model/units.js';
import { kmFigure } from '../../../core/railway/km-figure.js';
import { anyOf } from '../../tables/cells.js';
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
        message('scenario.tracks-at-halt', { point: point.code }),
        message('scenario.tracks-at-halt.cure'),
      );
    } else if (point.tracks.some((track) => track.name === row.track)) {
      faults.add(
        row.source,
        'track',
        message('scenario.doubled-track', { track: row.track, point: point.code }),
        message('scenario.rename-or-remove-row'),
      );
    } else if (
      row.main !== undefined &&
      point.tracks.some((track) => track.main === row.main && track.line === row.line)
    ) {
      const cure = message('scenario.doubled-main.cure');
      faults.add(row.source, 'main', message('scenario.doubled-main', { point: point.code, main: row.main }), cure);
    }
    point.tracks.push({
      name: row.track,
      length: row.length_m ?? DEFAULT_TRACK_LENGTH,
      platformLength: row.platform_m ?? 0,
      main: row.main,
      line: row.line,
      speedLimit: row.speed_kmh,
      divided: row.divided,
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
        message('scenario.interval-at-halt', { point: point.code }),
        message('scenario.interval-at-halt.cure'),
      );
    if (point.intervals.some(({ kind, towards }) => kind === row.kind && towards === row.towards)) {
      faults.add(
        row.source,
        'kind',
        message('scenario.doubled-interval', { point: point.code, kind: row.kind }),
        message('scenario.doubled-interval.cure'),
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
    const problem = message('scenario.ambiguous-km', { line: found[0].name, km: kmFigure(from) });
    faults.add(source, column, problem, message('scenario.ambiguous-km.cure'));
  } else if (found.length === 0 && stretches.length > 0) {
    const extent = stretches.map((line) =>
      message('scenario.km-range', {
        from: kmFigure(line.points[0].position),
        to: kmFigure(last(line.points).position),
      }),
    );
    faults.add(
      source,
      column,
      message('scenario.km-off-line', { km: kmFigure(from), line: stretches[0].name }),
      message('scenario.km-off-line.cure', { ranges: anyOf(extent) }),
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
    const namesStation = kind !== 'block' && point !== undefined;
    const candidates = namesStation
      ? stretches.filter((stretch) => stretch.points.some((linePoint) => linePoint.point === point))
      : stretches;
    if (namesStation && (candidates.length === 0 || points.get(point)?.kind === 'halt')) {
      reading.faults.add(
        source,
        'point',
        message('scenario.signal-of-no-station', { point, line }),
        message('scenario.signal-of-no-station.cure'),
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

export function readSpeeds(
  rows: Tables['speeds'],
  lines: Names<Line[]>,
  categories: Names<Category>,
  reading: Reading,
): void {
  for (const row of rows) {
    categories.find(row.category, row.source, 'category');
    const stretches = lines.find(row.line, row.source, 'line');
    if (!stretches || row.faulty) continue;
    const range = { ...rangeOf(row, row.speed_kmh), direction: row.direction, category: row.category };
    for (const line of stretchesAt(stretches, range.from, range.to, row.source, 'from_km', reading))
      line.speeds.push(range);
  }
}

export function readGradients(rows: Tables['gradients'], lines: Names<Line[]>, reading: Reading): void {
  for (const [name, lineRows] of groupBy(
    rows.filter((row) => !row.faulty),
    (row) => row.line,
  )) {
    const ranges = lineRows.map((row) => ({ range: rangeOf(row, row.permille), source: row.source }));
    ranges.sort((a, b) => a.range.from - b.range.from);
    ranges.forEach(({ range, source }, index) => {
      const stretches = lines.find(name, source, 'line') ?? [];
      const before = ranges[index - 1];
      if (before && range.from < before.range.to) {
        reading.faults.add(
          source,
          'from_km',
          message('scenario.gradients-overlap', { row: before.source.row as number }),
          message('scenario.gradients-overlap.cure'),
        );
      }
      for (const line of stretchesAt(stretches, range.from, range.to, source, 'from_km', reading))
        line.gradients.push(range);
    });
  }
}
