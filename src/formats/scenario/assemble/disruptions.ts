import { message } from '../../../core/messages/message.js';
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
  const form =
    allows.length > 0
      ? message('scenario.disruption-columns-and-optional', { needs, allows })
      : message('scenario.disruption-columns', { needs });
  const missing = needs.filter((column) => row[column] === undefined);
  if (row.from_km !== row.to_km)
    missing.push(...(['from_km', 'to_km'] as const).filter((column) => row[column] === undefined));
  for (const column of missing) faults.add(source, column, message('tables.empty-cell'), form);
  for (const [column, value] of Object.entries(row)) {
    if (value !== undefined && !['source', 'faulty', 'kind', ...needs, ...allows].includes(column))
      faults.add(source, column, message('scenario.meaningless-cell'), form);
  }
  for (const column of ['point', 'from', 'to'] as const) points.find(row[column], source, column);
  if (missing.length > 0) return undefined;

  const { point, from, to, track, train, minutes, start, end, speed_kmh } = row as Required<DisruptionRow>;
  if (kind === 'hold') return { kind, train, point, duration: minutes, source };
  if (end === start)
    faults.add(source, 'end', message('scenario.instant-disruption'), message('scenario.instant-disruption.cure'));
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
    faults.add(
      source,
      'track',
      message('scenario.not-a-line-track', { track }),
      message('scenario.not-a-line-track.cure'),
    );
  return { kind, from, to, lineTrack: track === undefined ? undefined : Number(track), ...timed };
}

export function readDisruptions(rows: DisruptionRow[], points: Names<Point>, reading: Reading): Disruption[] {
  return rows.flatMap((row) => (row.faulty ? [] : (readDisruption(row, points, reading) ?? [])));
}
