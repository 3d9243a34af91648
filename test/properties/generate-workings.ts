// Trains that a walk from station to station does not give: over junctions, in portions, and to and from halts.
import { seconds, sectionsOf } from './checker/survey.js';
import { armsAt } from './checker/throats.js';

export const NOON = 12 * 3600;

export const clock = (time) =>
  [time / 3600, (time / 60) % 60, time % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');

export const rowsOf = (tables, train) => tables.timetable.filter((row) => row.train === train);
const kindOf = (tables, point) => tables.points.find((row) => row.point === point).kind;

/** A railcar that takes `minutes` to each point, and stops for 4 at those between that are no junction. */
function addRailcar(tables, train, points, start, minutes) {
  tables.trains.push({ train, category: 'Os', vehicle: 'railcar' });
  let time = start;
  points.forEach((point, index) => {
    const stops = kindOf(tables, point) !== 'junction';
    const arrival = index > 0 && stops ? clock(time) : undefined;
    if (index > 0 && index < points.length - 1 && stops) time += 240;
    const departure = index < points.length - 1 ? clock(time) : undefined;
    tables.timetable.push({ train, point, arrival, departure, stop: stops ? 'yes' : 'no' });
    if (departure) time += minutes * 60;
  });
  return time;
}

/** A train each way between a branch and the main line on the far side of its junction. */
export function addJunctionTrains(tables, { point, line, side }, { whole }) {
  const arms = armsAt(sectionsOf(tables), point);
  const branch = arms.find(({ section }) => section.line === line);
  const isMain = ({ section }) => arms.filter((arm) => arm.section.line === section.line).length === 2;
  const main = arms.find((arm) => isMain(arm) && arm.leads !== side);
  const way = [main.neighbour, point, branch.neighbour];
  if (way.filter((code) => kindOf(tables, code) === 'station').length < 2) return;
  for (const points of [way, way.toReversed()])
    addRailcar(tables, `j${tables.trains.length}`, points, NOON + whole(0, 30) * 60, 6);
}

/** The rows with their times changed. Where that turns time round, they are run backwards. */
function retimed(rows, train, change) {
  const isBack = change(1) < change(0);
  const timeOf = (text) => text && clock(change(seconds(text)));
  const changed = (isBack ? rows.toReversed() : rows).map(({ point, stop, arrival, departure }) => {
    const [first, second] = isBack && stop === 'yes' ? [departure, arrival] : [arrival, departure];
    const times = stop === 'yes' ? [first, second] : [undefined, departure ?? arrival];
    return { train, point, stop, arrival: timeOf(times[0]), departure: timeOf(times[1]) };
  });
  const [first, final] = [changed[0], changed.at(-1)];
  Object.assign(first, { departure: first.departure ?? first.arrival, arrival: undefined });
  Object.assign(final, { arrival: final.arrival ?? final.departure, departure: undefined });
  return changed;
}

/** Along the way of a short train, a pair of railcars parts at a stop: both go on, or one goes back. A join is that backwards. */
export function addPortions(tables, kind, { chance, pick, whole }) {
  const isShort = ({ vehicle }) => vehicle === 'railcar' || vehicle === 'unit';
  const places = tables.trains.filter(isShort).flatMap(({ train }) => {
    const rows = rowsOf(tables, train);
    const isPlace = (row, index) => index > 0 && row.stop === 'yes' && kindOf(tables, row.point) === 'station';
    return rows.flatMap((row, index) => (isPlace(row, index) ? [[rows.slice(0, index + 1), rows.slice(index)]] : []));
  });
  if (places.length === 0) return;
  if (!tables.vehicles.some(({ vehicle }) => vehicle === 'pair'))
    tables.vehicles = [...tables.vehicles, { ...tables.vehicles[0], vehicle: 'pair', length_m: 90 }];
  for (let left = whole(1, 2); left > 0; left--) {
    const [before, after] = pick(places);
    const { point, arrival } = after[0];
    const name = `${kind}${left}`;
    const meeting = NOON + whole(20, 60) * 60;
    const sense = kind === 'split' ? 1 : -1;
    const add = (train, vehicle, rows, fromMeeting) => {
      tables.trains.push({ train, category: 'Os', vehicle });
      tables.timetable.push(...retimed(rows, train, (time) => meeting + sense * fromMeeting(time)));
    };
    add(name, 'pair', before, (time) => time - seconds(arrival));
    for (const [portion, gap] of Object.entries({ a: 240, b: whole(5, 15) * 60 })) {
      const train = name + portion;
      if (after.length > 1 && chance(0.7))
        add(train, 'railcar', after, (time) => time - seconds(after[0].departure) + gap);
      else add(train, 'railcar', before, (time) => seconds(arrival) - time + gap);
      const [from_train, to_train] = kind === 'split' ? [name, train] : [train, name];
      tables.links.push({ from_train, to_train, point, kind: pick([kind, 'turnaround']), min_s: 180 });
    }
  }
}

/** Railcars that start, end, reverse or turn round at halts. */
export function addHaltTrains(tables, { chance, pick, whole }) {
  for (const { ends, halts } of sectionsOf(tables)) {
    const stations = Object.keys(ends).filter((point) => kindOf(tables, point) === 'station');
    for (const halt of Object.keys(halts).filter(() => stations.length > 0)) {
      for (const working of ['starts', 'ends', 'reverses', 'turns'].filter(() => chance(0.5))) {
        const [train, station, start] = [`${working}${halt}`, pick(stations), NOON + whole(0, 45) * 60];
        const points = { starts: [halt, station], reverses: [station, halt, station] }[working] ?? [station, halt];
        const end = addRailcar(tables, train, points, start, 5);
        if (working !== 'turns') continue;
        addRailcar(tables, `${train}r`, [halt, station], end + whole(4, 10) * 60, 5);
        tables.links.push({ from_train: train, to_train: `${train}r`, point: halt, kind: 'turnaround', min_s: 180 });
      }
    }
  }
}
