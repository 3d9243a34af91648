import type { Disruption, Point } from '../../../core/model/scenario.js';
import { DAY } from '../../../core/model/units.js';
import type { RowOf } from '../tables.js';
import type { Names, Reading } from './references.js';

type DisruptionRow = RowOf<'disruptions'>;
type Column = Exclude<keyof DisruptionRow, 'source' | 'faulty' | 'kind'>;

/** The columns that each form of row needs, and those that it may have. */
const FORMS = {
  hold: { needs: ['train', 'point', 'minutes'], allows: [] },
  speed: { needs: ['from', 'to', 'start', 'end', 'speed_kmh'], allows: ['from_km', 'to_km'] },
  'track-closed': { needs: ['point', 'track', 'start', 'end'], allows: [] },
  'line-closed': { needs: ['from', 'to', 'start', 'end'], allows: ['track'] },
} satisfies Record<Disruption['kind'], { needs: Column[]; allows: Column[] }>;

function readDisruption(row: DisruptionRow, points: Names<Point>, { faults }: Reading): Disruption | undefined {
  const { source } = row;
  const kind = row.kind === 'closed' ? (row.point === undefined ? 'line-closed' : 'track-closed') : row.kind;
  const { needs, allows }: { needs: Column[]; allows: Column[] } = FORMS[kind];
  const form = `This kind of row needs ${needs.join(', ')}${allows.length > 0 ? `, and may have ${allows.join(', ')}` : ''}`;
  const missing = needs.filter((column) => row[column] === undefined);
  if (row.from_km !== row.to_km)
    missing.push(...(['from_km', 'to_km'] as const).filter((column) => row[column] === undefined));
  for (const column of missing) faults.add(source, column, 'the cell is empty', form);
  for (const [column, value] of Object.entries(row)) {
    if (value !== undefined && !['source', 'faulty', 'kind', ...needs, ...allows].includes(column))
      faults.add(source, column, 'the cell has no meaning here', form);
  }
  for (const column of ['point', 'from', 'to'] as const) points.find(row[column], source, column);
  if (missing.length > 0) return undefined;

  const { point, from, to, track, train, minutes, start, end, speed_kmh } = row as Required<DisruptionRow>;
  if (kind === 'hold') return { kind, train, point, duration: minutes, source };
  if (end === start) faults.add(source, 'end', 'the disruption ends as it starts', 'Give a later end');
  const timed = { start, end: end < start ? end + DAY : end, source };
  if (kind === 'track-closed') return { kind, point, track, ...timed };
  if (kind === 'speed') {
    const range =
      row.from_km === undefined
        ? undefined
        : ([row.from_km, row.to_km as number].sort((a, b) => a - b) as [number, number]);
    return { kind, from, to, speedLimit: speed_kmh, range, ...timed };
  }
  if (track !== undefined && !/^[1-4]$/.test(track))
    faults.add(source, 'track', `"${track}" is no line track`, 'Give its number from 1, or nothing to close all');
  return { kind, from, to, lineTrack: track === undefined ? undefined : Number(track), ...timed };
}

export function readDisruptions(rows: DisruptionRow[], points: Names<Point>, reading: Reading): Disruption[] {
  return rows.flatMap((row) => (row.faulty ? [] : (readDisruption(row, points, reading) ?? [])));
}
