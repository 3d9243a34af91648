import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { loadScenario } from '../../src/node/files/load.js';
import { tempFolder } from '../support/cli.js';
import { refusalOf, SMALL_STUDY, smallStudy } from '../support/small-study.js';

const refusal = (files) => refusalOf(() => loadScenario(smallStudy(files)));
const placesOf = ({ faults }) => faults.map(({ file, row, column }) => [basename(file), row, column]);
const timetable = (rows) => `train,point,arrival,departure\n${rows}`;

// One slip makes one fault, in the cell that holds it.
test.each([
  ['scenario.yaml', 'format: 2', 1, undefined, /later version/],
  ['scenario.yaml', 'name: x\nperiod_mn: 60', 2, undefined, /Did you mean "period_min"/],
  ['scenario.yaml', 'window: 6-8', 1, undefined, /06:00-08:00/],
  ['scenario.yaml', 'window: a: b', 1, undefined, /quotation marks/],
  ['points.csv', 'line,point,kms\nL,A,0', 1, 'km', /Rename "kms"/],
  ['points.csv', 'line,point,km\nL,A,0\n\nL,B,10 km\nL,C,20', 4, 'km', /not a number/],
  ['points.csv', 'line,point,km\nL,A,0\nL,B,10,5\nL,C,20', 3, undefined, /more cells/],
  ['points.csv', 'line,point,km\nL,A,0\nL,B,30\nL,C,20', 4, 'km', /in order/],
  ['points.csv', 'line,point,km\nL,A,0\nL,"B,10\nL,C,20', 3, undefined, /never closed/],
  ['points.csv', 'PK\x03\x04\0\0', undefined, undefined, /Save it from the spreadsheet as CSV/],
  ['tracks.csv', 'point,track,length_m\nB,1,"1,200"', 2, 'length_m', /could be 1200/],
  ['tracks.csv', 'point,track,length_m\nB,1,700\nB,1,700', 3, 'track', /twice/],
  ['signals.csv', 'line,km,direction,kind\nL,5,up,blok', 2, 'kind', /Did you mean "block"/],
  ['speeds.csv', 'line,from_km,to_km,speed_kmh\nL,80,90,60', 2, 'from_km', /not on the line/],
  ['speeds.csv', '', undefined, undefined, /the file is empty/],
  ['gradients.csv', 'line,from_km,to_km,permille\nL,0,5,1\nL,4,6,2', 3, 'from_km', /overlaps/],
  ['vehicles.csv', 'vehicle,length_m,max_speed_kmh,brake_ms2\nv,80,120,0.5', 2, 'max_accel_ms2', /accelerates/],
  ['tractive-effort.csv', 'vehicle,speed_kmh,force_kn\nv,0,100', 2, 'vehicle', /vehicles.csv/],
  [
    'categories.csv',
    'category,priority,delay_probability,delay_mean_min,limit_min\nOs,1,33,4,1',
    2,
    'delay_probability',
    /0 to 1/,
  ],
  ['trains.csv', 'train,category\nslow,Os\nfast,EX', 3, 'category', /Did you mean "Ex"/],
  ['timetable.csv', timetable('1,A,,6:00\n1,c,6:20,'), 3, 'point', /Did you mean "C"/],
  ['timetable.csv', timetable('1,A,,6:00\n1,C,5:20,'), 3, 'arrival', /earlier/],
  ['timetable.csv', timetable('1,A,,6:00\n1,B,60:08,6:09\n1,C,6:20,'), 3, 'arrival', /more than a day/],
  ['timetable.csv', timetable('1,A,,6:00\n1,C,,'), 3, 'arrival', /Give its arrival/],
  ['timetable.csv', timetable('1,A,,6:00'), 2, 'point', /only one row/],
  ['headways.csv', 'from,to,first,second,minutes\nA,B,x,y,3\nA,B,x,y,4', 3, undefined, /also in row 2/],
  ['headway-types.csv', 'from,to,type,running_min\nA,Nowhere,x,3', 2, 'to', /not known/],
  ['intervals.csv', 'point,kind,minutes\nB,crossing,', 2, 'minutes', /empty/],
  ['links.csv', 'from_train,to_train,point,kind,min_s\nslow,fast,C,turnaround,60', 2, 'point', /does not start/],
  ['disruptions.csv', 'kind,train,point\nhold,slow,A', 2, 'minutes', /needs train, point, minutes/],
])('%s as %j', (file, content, row, column, words) => {
  const error = refusal({ [file]: content });
  expect(placesOf(error)).toEqual([[file, row, column]]);
  expect(error.message).toMatch(words);
});

test('an empty folder asks for both required tables', () => {
  const error = refusalOf(() => loadScenario(tempFolder()));
  expect(error.faults.map(({ file }) => basename(file))).toEqual(['points.csv', 'timetable.csv']);
});

test('two files for one table are not chosen between', () => {
  const content = 'from,to,type,running_min\n';
  expect(refusal({ 'headway-types.csv': content, 'headway_types.csv': content }).message).toMatch(/same table/);
});

test('a warning that explains a fault is told with it', () => {
  const misspelt = SMALL_STUDY['timetable.csv'].replace('departure', 'departur');
  expect(refusal({ 'timetable.csv': misspelt }).message).toMatch(/Warning: .*Did you mean "departure"/);
});

test.each([
  ['track.csv', /Did you mean "tracks.csv"/],
  ['tracks.ods', /Save it as tracks.csv/],
  ['tracks.csv.txt', /Save it as tracks.csv/],
  ['scenario.yaml.txt', /Rename it/],
])('%s is not passed over in silence', (file, cure) => {
  expect(loadScenario(smallStudy({ [file]: 'x' })).warnings).toMatchObject([{ cure: expect.stringMatching(cure) }]);
});

test('a workbook beside its CSV export is no cause for a warning', () => {
  expect(loadScenario(smallStudy({ 'points.xlsx': 'x', 'notes.txt': 'x' })).warnings).toEqual([]);
});
