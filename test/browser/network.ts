import { stringify } from 'csv-stringify/sync';
import { calls, vehicle } from '../support/scenarios.js';

export const AWKWARD = ['<script>', '=1+1', 'Žďár "n/S"', '</script>', '$&'];

const csv = (rows) => stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });

/** A main line A–D, and a single-track branch from the junction J. The train Turn reverses at C to reach the branch. */
export const JUNCTION = {
  'scenario.yaml': 'format: 1\nname: A junction and a reversal\nwindow: 06:00-08:00\nperiod_min: 120\n',
  'points.csv': `line,point,km,name,kind,line_tracks,blocks
Main,A,0,Horní Lhota,station,2,3
Main,B,8,Lhota předměstí,station,2,2
Main,J,11,Odbočka Rozcestí,junction,2,2
Main,C,16,Dolní Lhota hlavní nádraží,station,2,3
Main,D,25,Újezd,station,2,1
Branch,J,0,Odbočka Rozcestí,junction,1,1
Branch,E,6,Podlesí,station,1,1
Branch,F,13,Zálesí,station,1,1
`,
  'vehicles.csv': csv([vehicle('unit')]),
  'trains.csv': 'train,category,vehicle,every_min\nFast,R,unit,30\nBack,R,unit,30\nTurn,Os,unit,60\nLocal,Os,unit,60\n',
  'timetable.csv': csv(
    [
      ...calls('Fast', 'A 6:00, B 6:08-6:09, C 6:17-6:18, D 6:27'),
      ...calls('Back', 'D 6:05, C 6:14-6:15, B 6:23-6:24, A 6:32'),
      ...calls('Turn', 'A 6:06, B 6:14-6:15, J, C 6:23-6:28, J, E 6:39-6:40, F 6:48'),
      ...calls('Local', 'F 6:31, E 6:39-6:41, J, C 6:52'),
    ].map(({ category, vehicle, ...row }) => row),
  ),
};

/** Each name is a line, a station on it, a category and a train. All lines meet at Hub. */
export const AWKWARD_NAMES = {
  'scenario.yaml': `format: 1\nname: ${JSON.stringify(AWKWARD.join(' '))}\n`,
  'points.csv': csv(
    AWKWARD.flatMap((name) => [
      { line: name, point: name, km: 0 },
      { line: name, point: 'Hub', km: 8 },
    ]),
  ),
  'vehicles.csv': csv([vehicle('unit')]),
  'categories.csv': csv(
    AWKWARD.map((category) => ({ category, priority: 1, delay_probability: 0.8, delay_mean_min: 4, limit_min: 0.1 })),
  ),
  'timetable.csv': csv(
    AWKWARD.flatMap((name, index) =>
      calls(name, `from 6:0${index}, Hub 6:1${index}-6:1${index + 2}, to 6:2${index + 2}`, { category: name }).map(
        (row, call) => ({ ...row, point: [name, 'Hub', AWKWARD[(index + 1) % AWKWARD.length]][call] }),
      ),
    ),
  ),
};

/** `count` trains in a day, each on a stretch of 13 stations of a double-track line with 121. */
export function longLine(count: number) {
  const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const timetable = Array.from({ length: count }, (_, index) => {
    const [stretch, isDown, slot] = [index % 10, Math.floor(index / 10) % 2, Math.floor(index / 20)];
    return Array.from({ length: 13 }, (_, call) => {
      const time = 240 + 12 * slot + 3 * stretch + 6 * call;
      return {
        train: String(10_000 + index),
        point: `S${12 * stretch + (isDown ? 12 - call : call)}`,
        arrival: call > 0 ? clock(time - 1) : '',
        departure: call < 12 ? clock(time) : '',
        category: ['Os', 'Sp', 'R'][slot % 3],
        vehicle: 'unit',
      };
    });
  });
  const points = Array.from({ length: 121 }, (_, index) => ({
    line: 'Long',
    point: `S${index}`,
    name: `Station ${index}`,
    km: 5 * index,
    blocks: 3,
  }));
  return {
    'scenario.yaml': `format: 1\nname: ${count} trains\n`,
    'points.csv': csv(points),
    'vehicles.csv': csv([vehicle('unit', { max_speed_kmh: 100 })]),
    'timetable.csv': csv(timetable.flat()),
  };
}
