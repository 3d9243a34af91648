import { expect, test } from 'vitest';
import { formatClock } from '../../src/core/model/clock.js';
import { loadScenario } from '../../src/node/files/load.js';
import { refusalOf, smallStudy } from '../support/small-study.js';

const POINTS = 'line,point,km,name\nL,A,0,Dolní Lhota\nL,B,10,Březí\nL,C,20,';
const load = (text) =>
  loadScenario(smallStudy({ 'points.csv': POINTS, 'timetable.csv': text.replaceAll(' / ', '\n') }));
const clock = (time) => (time === undefined ? '' : formatClock(time));
const told = ({ name, calls }) =>
  `${name}: ${calls.map(({ point, stop, arrival, departure }) => (stop ? `${point} ${clock(arrival)}-${clock(departure)}` : `${point} |${clock(departure)}`)).join(', ')}`;

const DOWN = '1: A -06:00, B 06:08-06:09, C 06:17-';
const UP = '2: C -07:00, B 07:08-07:09, A 07:17-';

test.each([
  ['markers in a column', 'train,,1 / A,dep,6:00 / B,arr,6:08 / ,dep,6:09 / C,arr,6:17', [DOWN]],
  ['markers after names', 'Title / ,1 / Dolní Lhota d,6.00 / Březí a,6.08 / Březí d,6.09 / C a,6.17', [DOWN]],
  ['Czech words and km', 'km;Vlak;;1 / 0;A;odj.;6 00 / 10;B;příj.;6 08 / 10;B;odj.;6 09 / 20;C;příj.;6 17', [DOWN]],
  ['km after the station', 'station,km,1 / A,0,6:00 / B,10,6:08 / B,10,6:09 / C,20,6:17', [DOWN]],
  ['no markers, both ways', 'point,1,2 / A,6:00,7:17 / B,6:08,7:09 / B,6:09,7:08 / C,6:17,7:00', [DOWN, UP]],
  ['markers for one way', 'train,,1,2 / A,d,6:00,7:17 / B,a,6:08,7:09 / B,d,6:09,7:08 / C,a,6:17,7:00', [DOWN, UP]],
  ['markers for both ways', 'train,,2 / A,a,7:17 / B,a,7:08 / B,d,7:09 / C,d,7:00', [UP]],
  [
    'a block for each way',
    'train,1 / A,6:00 / B,6:08 / B,6:09 / C,6:17 /  / train,2 / C,7:00 / B,7:08 / B,7:09 / A,7:17',
    [DOWN, UP],
  ],
  [
    'half minutes',
    ';1;2 / A;6:00,5;7:00,5 / C;6:17,5;7:17,5',
    ['1: A -06:00:30, C 06:17:30-', '2: A -07:00:30, C 07:17:30-'],
  ],
  ['midnight, up the page', 'train,1 / A,0:10 / B,0:01 / C,23:50', ['1: C -23:50, B -24:01, A 24:10-']],
  ['a name in the corner', 'Line 221,1 / A,6:00 / B,6:08 / B,6:09 / C,6:17', [DOWN]],
  [
    'a departure alone, going up',
    'train,2 / A,7:17 / B arr, / B dep,7:09 / C,7:00',
    ['2: C -07:00, B -07:09, A 07:17-'],
  ],
  ['a short run', 'train,1 / A,… / B,6:09 / C,6:17', ['1: B -06:09, C 06:17-']],
  [
    'passes',
    'train,1,2,3 / A,6:00,7:00,8:00 / B arr,|,|, / B dep,|,7:07,(8:07) / C,6:17,7:17,8:17',
    ['1: A -06:00, B |, C 06:17-', '2: A -07:00, B |07:07, C 07:17-', '3: A -08:00, B |08:07, C 08:17-'],
  ],
])('a wide timetable with %s', (_, text, trains) => {
  expect(load(text).trains.map(told)).toEqual(trains);
});

test('rows for the category and the track count, and what is guessed or ignored is told', () => {
  const { trains, warnings } = load(
    'category,R,Os / train,1,2 / days,Mon,Sat / A,6:00,7:17 / B,6:08, / B track,2, / C,6:17,7:00',
  );
  expect(trains).toMatchObject([{ category: 'R', calls: [{}, { track: '2' }, {}] }, { category: 'Os' }]);
  expect(warnings).toMatchObject([{ problem: expect.stringMatching(/up the page: 2$/) }, { row: 3 }]);
});

test.each([
  ['train,1,2 / A,6:00,7:00 / B arr,6:08,7:78 / B dep,6:09,7:09 / C,6:17,7:17', 3, 'C (train 2)', /not a time/],
  ['train,1 / A,6:00 / B arr,6:08 / B dep,6:07 / C,6:17', 4, 'B (train 1)', /earlier/],
  ['train,1,2 / A,6:00,7:00 / Bb,6:08,7:08 / C,6:17,7:17', 3, 'A', /Did you mean "B"/],
  ['train,1 / category,EX / A,6:00 / C,6:17', 2, 'B (train 1)', /Did you mean "Ex"/],
  ['train,1 / vehicle,x / A,6:00 / C,6:17', 2, 'B (train 1)', /vehicle "x" is not known/],
  ['train,1,1 / A,6:00,7:00 / C,6:17,7:17', 1, 'C', /also in cell B1/],
  ['train,1, / A,6:00,7:00 / C,6:17,7:17', 1, 'C', /no train/],
  ['train,1,2 / A,6:00, / C,6:17,', 1, 'C', /no times/],
  ['train,1 / A,6:00 / B,6:08 / C,|', 4, 'B (train 1)', /no time at its last/],
  ['trein,point,arrival,departure / 1,A,,6:00 / 1,C,6:17,', 1, 'train', /Rename "trein"/],
  ['train,station,departure / 1,A,6:00 / 1,C,6:17', 1, 'point', /missing/],
])('%s is faulty in the cell that the user sees', (text, row, column, words) => {
  const { faults, message } = refusalOf(() => load(text));
  expect(faults).toMatchObject([{ row, column }]);
  expect(message).toMatch(words);
});
