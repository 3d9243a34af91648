// Other descriptions of one railway, by the rules of docs/format.md.
import { FaultList } from '../../src/core/model/faults.js';
import { buildRailway } from '../../src/core/railway/build-railway.js';
import { createScenario } from '../../src/formats/scenario/load.js';

const OPPOSITES = { left: 'right', right: 'left', up: 'down', down: 'up' };

const mapRows = (tables, change) =>
  Object.fromEntries(
    Object.entries(tables).map(([table, rows]) => [
      table,
      Array.isArray(rows) ? rows.map((row) => ({ ...row, ...change(row, table) })) : rows,
    ]),
  );

/** The sections that meet a point, each with its line, its tracks and the length of its unbroken kilometres. */
function armsAt({ points }, point) {
  const follows = (index) =>
    points[index]?.line === points[index - 1]?.line && points[index].point !== points[index - 1].point;
  return points.flatMap((row, index) => {
    if (row.point !== point) return [];
    let [first, last] = [index, index];
    while (follows(first)) first--;
    while (follows(last + 1)) last++;
    const length = Math.abs(points[last].km - points[first].km);
    return [index, index + 1].filter(follows).map((next) => ({ row, length, count: points[next - 1].line_tracks }));
  });
}

/** The line along which a station's left and right are taken. */
function mainLineAt(tables, point) {
  const arms = armsAt(tables, point);
  const reach = ({ row }) => arms.filter((other) => other.row.line === row.line).length;
  const merits = [
    reach,
    ({ row }) => !row.hand,
    ({ row }) => !row.flyover,
    ({ count }) => count,
    ({ length }) => length,
  ];
  return arms.sort((a, b) => merits.map((merit) => merit(b) - merit(a)).find(Boolean) ?? 0)[0].row.line;
}

/**
 * Adds hands, flyovers and running sides. A `main` stays only where its mirror image can be written down: one number
 * cannot name both the left track of a double line and the single line that continues the right one.
 */
export function withJoins(tables, { chance, pick }) {
  const hasMains = (point) => {
    const arms = armsAt(tables, point);
    const mainTracks = tables.tracks.filter((row) => row.point === point && row.main);
    const widest = arms.filter(({ count }) => count === mainTracks.length);
    const through = arms.filter(({ row }) => arms.filter((other) => other.row.line === row.line).length > 1);
    return (through.length === 2 ? through : arms).every((arm) => widest.includes(arm)) && chance(0.7);
  };
  const mains = new Set([...new Set(tables.tracks.map(({ point }) => point))].filter(hasMains));
  const usual = pick(['left', 'right']);
  let side = usual;
  return mapRows(tables, (row, table) => {
    if (table === 'tracks' && !mains.has(row.point)) return { main: undefined };
    if (table !== 'points') return {};
    if (row.kind !== 'halt') side = chance(0.1) ? OPPOSITES[usual] : usual;
    const joins =
      row.line !== mainLineAt(tables, row.point) &&
      armsAt(tables, row.point).filter((arm) => arm.row.line === row.line).length === 1;
    return {
      running_side: side,
      hand: joins ? pick(['left', 'right', undefined, undefined]) : undefined,
      flyover: joins && chance(0.2) ? 'yes' : undefined,
    };
  });
}

/** Swaps left and right on the lines that `isTurned`, and at the stations whose main line they are. */
function turnLines(tables, isTurned) {
  const scenario = createScenario(tables);
  const { routes, sections } = buildRailway(scenario, new FaultList());
  const otherTrack = (section, track) =>
    track && isTurned(section.line.name) ? section.tracks.length + 1 - track : track;
  const isStationTurned = (point) => isTurned(mainLineAt(tables, point));
  const turned = mapRows(tables, (row, table) => {
    if (table === 'points' && row.hand && isStationTurned(row.point)) return { hand: OPPOSITES[row.hand] };
    if (table === 'tracks' && row.main && isStationTurned(row.point))
      return { main: tables.tracks.filter(({ point, main }) => point === row.point && main).length + 1 - row.main };
    if (table === 'disruptions' && row.from) return { track: otherTrack(sectionOf(sections, row), row.track) };
    if (table !== 'timetable' || !row.line_track) return {};
    const train = scenario.trains.find(({ name }) => name === row.train);
    const call = train.calls[tables.timetable.filter((other) => other.train === row.train).indexOf(row)];
    const { stations, ways } = routes.get(train);
    return {
      line_track: otherTrack(ways[stations.findIndex((visit) => visit.call === call)].way.section, row.line_track),
    };
  });
  const { tracks } = turned;
  turned.tracks = [
    ...tracks.filter(({ point }) => !isStationTurned(point)),
    ...tracks.filter(({ point }) => isStationTurned(point)).reverse(),
  ];
  return { turned, sections };
}

const sectionOf = (sections, { from, to }) =>
  sections.find(({ low, high }) =>
    [from, to].every((code) => [low, high].some((end) => end.station.point.code === code)),
  );

/** The mirror image, in which trains keep to the other side. */
export function mirrored(tables) {
  const { turned } = turnLines(tables, () => true);
  return mapRows(turned, (row, table) => (table === 'points' ? { running_side: OPPOSITES[row.running_side] } : {}));
}

export function withKilometresReversed(tables, { pick }) {
  const { line } = pick(tables.points);
  const { turned, sections } = turnLines(tables, (name) => name === line);
  const back = (km) => (km === undefined ? undefined : Math.round((500 - km) * 1000) / 1000);
  return mapRows(turned, (row, table) => {
    const rowLine = table === 'disruptions' && row.from ? sectionOf(sections, row).line.name : row.line;
    if (rowLine !== line) return {};
    const change = {
      km: back,
      from_km: back,
      to_km: back,
      direction: (way) => OPPOSITES[way],
      permille: (rise) => -rise,
    };
    return Object.fromEntries(
      Object.keys(change)
        .filter((column) => column in row)
        .map((column) => [column, change[column](row[column])]),
    );
  });
}

/** Gives points, lines and station tracks names that sort the other way. */
export const newName = (name) => [...name].map((letter) => 999 - letter.charCodeAt(0)).join('x');

export function renamed(tables) {
  return mapRows(tables, (row) => {
    const columns = ['line', 'point', 'from', 'to', 'towards', ...(row.point ? ['track'] : [])];
    return Object.fromEntries(columns.filter((column) => row[column]).map((column) => [column, newName(row[column])]));
  });
}

/** Shuffles every table. The rows of one line, station or train stay in their order, which has a meaning. */
export function reordered(tables, { whole }) {
  const groups = { points: 'line', tracks: 'point', timetable: 'train' };
  const shuffle = (rows, column) => {
    const keyOf = (row) => (column ? row[column] : row);
    const places = new Map(rows.map((row) => [keyOf(row), whole(0, 1e9)]));
    return rows.toSorted((a, b) => places.get(keyOf(a)) - places.get(keyOf(b)));
  };
  return Object.fromEntries(
    Object.entries(tables).map(([table, rows]) => [table, Array.isArray(rows) ? shuffle(rows, groups[table]) : rows]),
  );
}
