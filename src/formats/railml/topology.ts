// Lays railML's tracks, each with its own positions and direction, along lines with one scale.
import { message } from '../../core/messages/message.js';
import { getOrCreate, groupBy, last } from '../../core/model/collections.js';
import type { XmlElement } from '../bytes/xml.js';
import { all, first, isTrue, type RailmlDocument, textOf, uniqueNames } from './document.js';
import type { Ocp } from './ocps.js';

/** A track's own mileage is trusted within this of its neighbour's, as loops are a little longer than the line. */
const MILEAGE_TOLERANCE = 100;
/** The tracks of one point lie within this of each other. */
const POINT_SPREAD = 1000;

/** A train from a branch goes on up the track (+1) or down it (-1). */
const SIDES = new Map<string | undefined, number>([
  ['incoming', 1],
  ['outgoing', -1],
]);

export interface Track {
  element: XmlElement;
  id: string;
  begin: number;
  end: number;
  isMain: boolean;
  /** Also true of a closed track, which gives distances but carries no train. */
  isSiding: boolean;
  isClosed: boolean;
  links: { pos: number; other: Track; otherPos: number; isHeadOn: boolean; speed?: number }[];
  crossSections: { ocp: Ocp; pos: number }[];
}

/** Position on the line = offset + sign · position on the track. */
export interface Placed {
  track: Track;
  offset: number;
  sign: number;
  /** Where the line joins and leaves the track, if it takes only a part. */
  part?: number[];
}

export interface RailmlLine {
  name: string;
  points: { ocp: Ocp; position: number }[];
  /** None for a line that is known only from the timetable. */
  tracks: Placed[];
}

export const along = ({ offset, sign }: Placed, pos: number): number => offset + sign * pos;
export const extentOf = (placed: Placed): number[] =>
  placed.part ?? [along(placed, placed.track.begin), along(placed, placed.track.end)].sort((a, b) => a - b);

export function posOf(document: RailmlDocument, element: XmlElement): number {
  if (!textOf(element, 'pos'))
    document.fault(element, 'pos', message('railml.attribute.missing'), message('railml.give-position'));
  return document.number(element, 'pos') ?? 0;
}

const OUT_OF_USE = ['conceptual', 'planned', 'disabled', 'closed', 'dismantled'];
const STATE_LIMITS = ['startTime', 'endTime', 'startDateTime', 'endDateTime', 'startDate', 'endDate'];

/** Whether the whole track is out of use all day. Lesser closures are named as left out. */
function isClosed(document: RailmlDocument, track: XmlElement, holdsToday: (state: XmlElement) => boolean): boolean {
  const closures = all(track, 'states/state').filter(
    (state) => (isTrue(state, 'disabled') || OUT_OF_USE.includes(textOf(state, 'status') ?? '')) && holdsToday(state),
  );
  if (closures.length === 0) return false;
  const isWhole = closures.some(
    (state) => !textOf(state, ...STATE_LIMITS) && !first(state, 'from') && !first(state, 'to'),
  );
  document.omit(
    message(isWhole ? 'railml.omitted.closed-tracks' : 'railml.omitted.closures'),
    textOf(track, 'name', 'id'),
  );
  return isWhole;
}

export function readTracks(
  document: RailmlDocument,
  ocps: Map<string | undefined, Ocp>,
  holdsToday: (state: XmlElement) => boolean,
): Track[] {
  const joints = new Map<string | undefined, { track: Track; pos: number; side: number; connection: XmlElement }>();
  const tracks = all(document.root, 'infrastructure/tracks/track').flatMap((element) => {
    const [begin, end] = ['trackBegin', 'trackEnd'].map((name) => first(element, `trackTopology/${name}`));
    if (!begin || !end) {
      document.omit(message('railml.omitted.endless-tracks'), textOf(element, 'id'));
      return [];
    }
    const type = textOf(element, 'type') ?? 'mainTrack';
    const crossSections = all(element, 'trackTopology/crossSections/crossSection').flatMap((section) => {
      const ocp = document.target(section, 'ocpRef', ocps);
      return ocp ? [{ ocp, pos: posOf(document, section) }] : [];
    });
    // A file without switches shows its points as nodes at the ends of tracks.
    for (const node of [begin, end]) {
      const ocp = document.target(first(node, 'macroscopicNode'), 'ocpRef', ocps);
      if (ocp) crossSections.push({ ocp, pos: posOf(document, node) });
    }
    const closed = isClosed(document, element, holdsToday);
    const track: Track = {
      element,
      id: textOf(element, 'id') ?? '',
      begin: posOf(document, begin),
      end: posOf(document, end),
      isMain: type === 'mainTrack' && !closed,
      isSiding: type === 'sidingTrack' || closed,
      isClosed: closed,
      links: [],
      crossSections,
    };
    const switches = ['switch', 'crossing'].flatMap((name) => all(element, `trackTopology/connections/${name}`));
    for (const _ of switches) document.omit(message('railml.omitted.switches'));
    for (const node of [begin, end, ...switches])
      for (const connection of all(node, 'connection')) {
        const side = node === begin ? 1 : node === end ? -1 : (SIDES.get(textOf(connection, 'orientation')) ?? 0);
        joints.set(textOf(connection, 'id') ?? '', { track, pos: posOf(document, node), side, connection });
      }
    return [track];
  });
  for (const { track, pos, side, connection } of joints.values()) {
    const far = joints.get(textOf(connection, 'ref'));
    const speed = document.number(far?.connection, 'maxSpeed');
    if (far) track.links.push({ pos, other: far.track, otherPos: far.pos, isHeadOn: side * far.side > 0, speed });
  }
  return tracks;
}

const mileageChanges = ({ element }: Track): XmlElement[] => all(element, 'trackTopology/mileageChanges/mileageChange');

/** A track's place by its own absPos values, up to its first change of mileage. `sign` needs two of them. */
function mileageOf(
  document: RailmlDocument,
  track: Track,
): { pos: number; absolute: number; sign?: number } | undefined {
  const until = Math.min(...mileageChanges(track).map((change) => posOf(document, change)));
  const marked = (element: XmlElement): XmlElement[] =>
    textOf(element, 'absPos') && textOf(element, 'pos') ? [element] : element.children.flatMap(marked);
  const marks = marked(track.element)
    .map((mark) => ({ pos: posOf(document, mark), absolute: document.number(mark, 'absPos') ?? 0 }))
    .filter(({ pos }) => pos < until)
    .sort((a, b) => a.pos - b.pos);
  return marks[0] && { ...marks[0], sign: Math.sign(last(marks).absolute - marks[0].absolute) || undefined };
}

/** Starts from the lowest mileage and follows the connections, so that distances are true across changes of mileage. */
function place(document: RailmlDocument, tracks: Track[]): Map<Track, Placed> {
  const mileages = new Map(tracks.map((track) => [track, mileageOf(document, track)]));
  const keepsMileage = tracks.every((track) => mileageChanges(track).length === 0);
  const placed = new Map<Track, Placed>();
  const start = (track: Track): number => mileages.get(track)?.absolute ?? Number.MAX_SAFE_INTEGER;
  for (const root of tracks.toSorted((a, b) => Number(b.isMain) - Number(a.isMain) || start(a) - start(b))) {
    if (placed.has(root)) continue;
    const { pos = 0, absolute = 0, sign = 1 } = mileages.get(root) ?? {};
    const queue = [{ track: root, sign, offset: absolute - sign * pos }];
    for (let here = queue.shift(); here; here = queue.shift()) {
      if (placed.has(here.track)) continue;
      placed.set(here.track, here);
      for (const link of here.track.links.filter(({ other }) => mileages.has(other))) {
        const mileage = mileages.get(link.other);
        const sign = (keepsMileage ? mileage?.sign : undefined) ?? (link.isHeadOn ? -here.sign : here.sign);
        const joined = along(here, link.pos) - sign * link.otherPos;
        const stated = keepsMileage && mileage ? mileage.absolute - sign * mileage.pos : Infinity;
        const next = {
          track: link.other,
          sign,
          offset: Math.abs(stated - joined) < MILEAGE_TOLERANCE ? stated : joined,
        };
        if (link.other.isMain) queue.unshift(next);
        else queue.push(next);
      }
    }
  }
  if (!keepsMileage) document.assume(message('railml.note.true-distances'));
  return placed;
}

function pointsOn(tracks: Placed[]): RailmlLine['points'] {
  const positions = new Map<Ocp, number>();
  for (const placed of tracks.toSorted((a, b) => Number(a.track.isMain) - Number(b.track.isMain)))
    for (const { ocp, pos } of placed.track.crossSections) positions.set(ocp, along(placed, pos));
  return [...positions].map(([ocp, position]) => ({ ocp, position })).sort((a, b) => a.position - b.position);
}

/** The points that are met first going up from a position, each with the tracks that lead there. */
function nextPoints(placed: Map<Track, Placed>, start: Placed, position: number, from: Ocp): RailmlLine[] {
  const found: RailmlLine[] = [];
  const seen = new Set<unknown>();
  const queue = [{ at: position, tracks: [start] }];
  for (const { at, tracks } of queue) {
    const here = last(tracks);
    const next = pointsOn([here]).find((point) => point.ocp !== from && point.position >= at);
    if (next && next.position > position) found.push({ name: '', points: [{ ocp: from, position }, next], tracks });
    for (const link of here.track.links) {
      const [other, joint] = [placed.get(link.other), along(here, link.pos)];
      if (!other || seen.has(link) || joint < at || joint > (next?.position ?? Infinity)) continue;
      seen.add(link);
      const entry = along(other, link.otherPos);
      const left = { ...here, part: [extentOf(here)[0], joint] };
      const joined = { ...other, part: [entry, extentOf(other)[1]] };
      if (joined.part[1] > entry) queue.push({ at: entry, tracks: [...tracks.slice(0, -1), left, joined] });
    }
  }
  return found;
}

function united(parts: Placed[]): Placed {
  const bounds = parts.flatMap(extentOf);
  return { ...parts[0], part: [Math.min(...bounds), Math.max(...bounds)] };
}

/** Tracks that the file puts on no line may branch, so their lines are found by following them. */
function traceLines(placed: Map<Track, Placed>, isNew: (way: RailmlLine) => boolean): RailmlLine[] {
  const ways = [...placed.values()].flatMap((start) =>
    pointsOn([start]).flatMap(({ ocp, position }) => nextPoints(placed, start, position, ocp).filter(isNew)),
  );
  const sections = [
    ...groupBy(ways, ({ points }) =>
      points
        .map(({ ocp }) => ocp.code)
        .sort()
        .join('\n'),
    ).values(),
  ]
    .map((same) => ({ ...same[0], tracks: same.flatMap(({ tracks }) => tracks) }))
    .sort((a, b) => a.points[0].position - b.points[0].position || a.points[1].position - b.points[1].position);
  const leaving = groupBy(sections, ({ points }) => points[0].ocp);
  const lines: RailmlLine[] = [];
  const ending = new Map<Ocp, RailmlLine[]>();
  for (const section of sections) {
    const [from, to] = section.points;
    // A track that runs past a point without naming it is one more track of that point's line.
    const passed = new Set([section]);
    for (const { points } of passed)
      for (const other of leaving.get(points === section.points ? from.ocp : points[1].ocp) ?? [])
        if (other.points[1].position <= to.position + POINT_SPREAD) passed.add(other);
    const others = [...passed].slice(1);
    if (others.some(({ points }) => points[1].ocp === to.ocp)) {
      const line = lines.find(({ points }) => points.some(({ ocp }) => ocp === from.ocp));
      line?.tracks.push(...section.tracks);
      if (line) continue;
    }
    const open = ending.get(from.ocp) ?? [];
    const index = open.findIndex(({ points }) => Math.abs(last(points).position - from.position) < POINT_SPREAD);
    const line = index >= 0 ? open.splice(index, 1)[0] : { name: '', points: [from], tracks: [] };
    if (index < 0) lines.push(line);
    line.points.push(to);
    line.tracks.push(...section.tracks);
    getOrCreate(ending, to.ocp, () => []).push(line);
  }
  return lines.map((line) => ({
    ...line,
    tracks: [...groupBy(line.tracks, ({ track }) => track).values()].map(united),
  }));
}

export function readLines(document: RailmlDocument, tracks: Track[]): RailmlLine[] {
  const tracksById = new Map<string | undefined, Track>(tracks.map((track) => [track.id, track]));
  const loose = new Set(tracks);
  const lines = all(document.root, 'infrastructure/trackGroups/line').flatMap((element) => {
    const members = all(element, 'trackRef').flatMap((one) => document.target(one, 'ref', tracksById) ?? []);
    const placed = [...place(document, members).values()];
    const line = { name: textOf(element, 'name', 'code', 'id') ?? '', points: pointsOn(placed), tracks: placed };
    // A line that cannot stand alone, or whose tracks nothing puts in order, is traced instead.
    if (
      line.points.length < 2 ||
      line.points.some((point, index) => point.position === line.points[index - 1]?.position)
    )
      return [];
    if (members.filter((track) => track.links.length === 0 && !mileageOf(document, track)).length > 1) return [];
    for (const track of members) loose.delete(track);
    return [line];
  });
  if (loose.size === 0) return lines;
  const isNew = (way: RailmlLine): boolean =>
    way.tracks.some(({ track }) => loose.has(track)) &&
    !lines.some(({ points }) => way.points.every(({ ocp }) => points.some((point) => point.ocp === ocp)));
  return [...lines, ...traceLines(place(document, tracks), isNew)];
}

/** Names a line without a name after its ends. */
export function nameLines(lines: RailmlLine[]): RailmlLine[] {
  const unique = uniqueNames();
  return lines.map((line) => ({
    ...line,
    name: unique(line.name || `${line.points[0].ocp.code}–${last(line.points).ocp.code}`),
  }));
}
