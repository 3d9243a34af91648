import { join } from 'node:path';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError, importGtfs } from '../../../src/index.js';
import { knockon, readFiles, SLOW, tempFolder } from '../../support/cli.js';
import { feedFiles, imported, STOPS } from './small-feed.js';

const TWO = { 1: 'A 6:00, B 6:05, C 6:10', 2: 'C 7:00, B 7:05, A 7:10' };
const trainsOf = ({ scenario }) => scenario.trains.map((row) => row.train);
const zipOf = (files, folder = '') =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, strToU8(text)]))));
const importZip = (zip) => importGtfs(join(tempFolder({ 'feed.zip': zip }), 'feed.zip'));

test('exceptions add and remove days, and the first of the busiest weekdays is chosen', () => {
  const more = {
    'trips.txt': 'route_id,service_id,trip_id\nr,week,1\nr,extra,2\n',
    'calendar_dates.txt': 'service_id,date,exception_type\nweek,20260106,2\nextra,20260106,1\nextra,20260114,1\n',
  };
  expect(trainsOf(imported(TWO, more, { date: '2026-01-05' }))).toEqual(['1']);
  expect(trainsOf(imported(TWO, more, { date: '20260106' }))).toEqual(['2']);
  expect(imported(TWO, more)).toMatchObject({ date: '2026-01-14', trips: 2 });
  const datesOnly = {
    'calendar.txt': undefined,
    'calendar_dates.txt': 'service_id,date,exception_type\nextra,20260106,1\n',
  };
  expect(imported(TWO, { ...more, ...datesOnly }).omissions).toContain(
    'Trips of the service "week", which is in no calendar: 1.',
  );
  expect(() => imported(TWO, more, { date: '2026-01-10' })).toThrow(/Saturday 2026-01-10.*nearest.*2026-01-09/);
  expect(() => imported(TWO, more, { date: '2026-02-30' })).toThrow(/not a date/);
});

test('only rail is read, and filters take ids or names', () => {
  const trips = { ...TWO, 3: 'A 8:00, C 8:10' };
  const more = {
    'agency.txt': 'agency_id,agency_name\na,České dráhy\nb,Other\n',
    'routes.txt': 'route_id,agency_id,route_short_name,route_type\nr,a,S1,109\ns,b,R9,102\nbus,a,100,3\n',
    'trips.txt': 'route_id,service_id,trip_id\nr,week,1\ns,week,2\nbus,week,3\n',
  };
  const all = imported(trips, more);
  expect(all.scenario.trains).toEqual([
    { train: '1', category: 'S1' },
    { train: '2', category: 'R9' },
  ]);
  expect(all.scenario.categories.map((row) => [row.category, row.priority])).toEqual([
    ['R9', 2.5],
    ['S1', 1],
  ]);
  expect(all.omissions).toContain('Trips of route_type 3, which --route-type would admit: 1.');
  expect(trainsOf(imported(trips, more, { agency: ['ceske drahy'] }))).toEqual(['1']);
  expect(trainsOf(imported(trips, more, { route: ['R9'] }))).toEqual(['2']);
  expect(() => imported(trips, more, { agency: ['Othr'] })).toThrow(/Did you mean "Other"/);
});

test('a frequency runs up to but not at its end', () => {
  const frequency = (seconds, end = '09:00:00') => ({
    'frequencies.txt': `trip_id,start_time,end_time,headway_secs\n1,08:00:00,${end},${seconds}\n`,
  });
  const result = imported(TWO, frequency(1200));
  expect(trainsOf(result)).toEqual(['2', '1 08:00', '1 08:20', '1 08:40']);
  expect(result.scenario.timetable.at(-1)).toMatchObject({ point: 'C', arrival: '08:50' });
  expect(() => imported(TWO, frequency(0))).toThrow(/frequencies.txt, row 2, column headway_secs/);
  expect(() => imported(TWO, frequency(1, '99:00:00'))).toThrow(/more than 200000 runs/);
});

test('platforms merge by parent or by name, and distant namesakes stay apart', () => {
  const stops = `stop_id,stop_name,stop_lat,stop_lon,parent_station
P,Main,50,14,\nP1,One,50.001,14,P\nP2,Two,50.002,14,P
Q1,Mill Platform 1,50.05,14,\nQ2,Mill Platform 2,50.051,14,\nR,Mill,50.1,14,\n`;
  const { scenario } = imported(
    { 1: 'P1 6:00, Q1 6:05, R 6:10', 2: 'R 7:00, Q2 7:05, P2 7:10' },
    { 'stops.txt': stops },
  );
  expect(scenario.points.map((row) => row.point)).toEqual(['Main', 'Mill (Q1)', 'Mill (R)']);
});

test('a stop may lack its times, and times may pass or wrap at midnight', () => {
  const { timetable } = imported({ 1: 'A 23:55, B, C 24:05, D 0:10' }).scenario;
  expect(timetable.map((row) => [row.arrival, row.departure, row.stop])).toEqual([
    [undefined, '23:55', true],
    [undefined, undefined, true],
    ['24:05', '24:05', true],
    ['24:10', undefined, true],
  ]);
});

test('each trip that cannot be used is named with its reason', () => {
  const result = imported({
    ...TWO,
    back: 'A 9:00, B 8:00',
    lone: 'A 9:00',
    lost: 'A 9:00, Z 9:05',
    open: 'A 9:00, B',
    twin: TWO[1],
  });
  expect(result.trips).toBe(7);
  expect(trainsOf(result)).toEqual(['1', '2']);
  expect(result.omissions.slice(1)).toEqual([
    'Trip back: in row 9 of stop_times.txt, 08:00 cannot follow 09:00.',
    'Trip lone: it calls at fewer than two stations.',
    'Trip lost: row 12 of stop_times.txt names the stop "Z", which stops.txt lacks.',
    'Trip open: its first or last stop has no time.',
    'Trip twin: it has the times of 1, so they count as one train.',
  ]);
});

test('faults are told together, each with its place', () => {
  expect(() => imported({ 1: 'A 6:75, B 7:00' }, { 'stops.txt': STOPS.replace('50.05', 'north') })).toThrow(
    /stop_times.txt, row 2, column arrival_time[\s\S]*stops.txt, row 3, column stop_lat/,
  );
  expect(() => imported(TWO, { 'stops.txt': undefined })).toThrow(/no stops.txt/);
});

test('a zip reads as its folder does, also with the folder inside', () => {
  const { timetable, points } = imported(TWO).scenario;
  for (const folder of ['', 'Export/'])
    expect(importZip(zipOf(feedFiles(TWO), folder)).scenario).toMatchObject({ timetable, points });
});

test('a zip that is too large, larger than it says, or damaged is refused', () => {
  const withEntry = (offset, value) => {
    const zip = zipOf(feedFiles(TWO));
    zip.writeUInt32LE(value, zip.lastIndexOf('stop_times.txt') - 46 + offset);
    return zip;
  };
  const [checksum, size] = [16, 24];
  expect(() => importZip(withEntry(size, 2 ** 31))).toThrow(/unpacks to more than 256 MiB/);
  expect(() => importZip(withEntry(size, 100))).toThrow(/damaged/);
  expect(() => importZip(withEntry(checksum, 1))).toThrow(/damaged/);
  expect(() => importZip(Buffer.from('<html>'))).toThrow(/not a zip file/);
});

test('a damaged feed imports or is refused, and never crashes', SLOW, () => {
  const files = feedFiles({ ...TWO, 3: 'A 6:20, X 6:40' });
  const scrap = fc.constantFrom('', ',', '\n', '"', '-', '0', '99', 'A', '\0', ':');
  const damage = fc.tuple(fc.constantFrom(...Object.keys(files)), fc.nat(), fc.nat(12), scrap);
  const property = fc.property(damage, ([name, place, length, text]) => {
    const at = place % files[name].length;
    const folder = tempFolder({ ...files, [name]: files[name].slice(0, at) + text + files[name].slice(at + length) });
    try {
      importGtfs(folder);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      for (const { file } of error.faults) expect(file).toContain(folder);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('the command writes a scenario whose results say that the infrastructure is assumed', SLOW, () => {
  const cwd = tempFolder({ 'feed.zip': zipOf(feedFiles(TWO)) });
  expect(knockon(['import', 'gtfs', 'feed.zip'], { cwd }).stdout).toContain('Thursday 2026-01-01');
  const before = readFiles(join(cwd, 'feed-scenario'));
  expect(knockon(['import', 'gtfs', 'feed.zip', '--date', '2026-01-02'], { cwd }).status).toBe(2);
  expect(readFiles(join(cwd, 'feed-scenario'))).toEqual(before);
  expect(knockon(['run', 'feed-scenario', '--replications', '2'], { cwd }).stdout).toContain(
    'infrastructure is assumed',
  );
});
