import { type Message, message } from '../../../core/messages/message.js';
import { DEFAULT_TRACK_LENGTH } from '../../../core/model/defaults.js';
import type { Railway, Section, Station } from '../../../core/railway/layout.js';
import type { ScenarioData } from '../load.js';

/** A new number of blocks or line tracks for a section, or of tracks for a station. No addition changes an index. */
export interface Addition {
  kind: 'blocks' | 'line-tracks' | 'station-tracks';
  index: number;
  count: number;
}

export const subjectOf = ({ kind, index }: Addition): string => `${kind} ${index}`;

/** Of several additions to one thing, the last holds. */
const latest = (additions: Addition[]): Addition[] => [
  ...new Map(additions.map((addition) => [subjectOf(addition), addition])).values(),
];

/** The rows of points.csv at which a section starts and ends. The first object of a table is row 2. */
const rowsOf = ({ low, high }: Section): number[] =>
  [low, high].map(({ linePoint }) => (linePoint.source.row as number) - 2).sort((a, b) => a - b);

/** `railway` is that of `data`, which stays as it is. */
export function withAdditions(data: ScenarioData, railway: Railway, additions: Addition[]): ScenarioData {
  if (additions.length === 0) return data;
  const points = (data.points ?? []).map((row) => ({ ...row }));
  const tracks = [...(data.tracks ?? [])];
  const addTracks = ({ point, tracks: present }: Station, count: number): void => {
    if (!tracks.some((row) => row.point === point.code))
      for (const { name, length, platformLength } of present)
        tracks.push({ point: point.code, track: name, length_m: length, platform_m: platformLength });
    const length = Math.max(DEFAULT_TRACK_LENGTH, ...present.map((track) => track.length));
    const names = new Set(tracks.filter((row) => row.point === point.code).map((row) => String(row.track)));
    for (let number = 1; names.size < count; number++) {
      if (names.has(String(number))) continue;
      names.add(String(number));
      const row = { point: point.code, track: String(number), length_m: length, platform_m: length };
      tracks.splice(tracks.findLastIndex((other) => other.point === point.code) + 1, 0, row);
    }
  };
  // A blank cell takes the row above, which may be about to change.
  if (additions.some(({ kind }) => kind === 'line-tracks'))
    for (const section of railway.sections) points[rowsOf(section)[0]].line_tracks = section.tracks.length;
  for (const { kind, index, count } of latest(additions)) {
    if (kind === 'station-tracks') {
      addTracks(railway.stations[index], count);
      continue;
    }
    const [first, end] = rowsOf(railway.sections[index]);
    points[first][kind === 'blocks' ? 'blocks' : 'line_tracks'] = count;
    if (kind === 'line-tracks') for (const halt of points.slice(first + 1, end)) halt.line_tracks &&= count;
  }
  return { ...data, points, ...(tracks.length > 0 && { tracks }) };
}

export const blocksOf = ({ blockSignals }: Section): number => blockSignals.up.length + 1;

export const sectionName = ({ low, high }: Section): string => `${low.station.point.name} – ${high.station.point.name}`;

/** A sentence for each kind, with every place. */
export function describeAdditions(railway: Railway, additions: Addition[]): Message[] {
  return (['blocks', 'station-tracks', 'line-tracks'] as const).flatMap((kind) => {
    const changes = latest(additions)
      .filter((addition) => addition.kind === kind)
      .sort((a, b) => a.index - b.index)
      .map(({ index, count: after }) => {
        if (kind === 'station-tracks') {
          const { point, tracks } = railway.stations[index];
          return message('mend.change', { place: point.name, before: tracks.length, after });
        }
        const section = railway.sections[index];
        const before = kind === 'blocks' ? blocksOf(section) : section.tracks.length;
        return message('mend.change', { place: sectionName(section), before, after });
      });
    return changes.length > 0 ? [message(`mend.added-${kind}`, { changes })] : [];
  });
}
