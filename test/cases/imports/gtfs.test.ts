import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { findings } from '../../../src/formats/scenario/imported.js';
import { mendImport } from '../../../src/formats/scenario/mend/mend.js';
import { importGtfs, run } from '../../../src/index.js';
import { imported as importedTrips } from '../../formats/gtfs/small-feed.js';

const imported = (name, options = {}) => importGtfs(fileURLToPath(new URL(`gtfs/${name}`, import.meta.url)), options);
const delaysOf = async (scenario, delays = {}) =>
  (await run(scenario, { random: false, crossChecks: false, workers: 1, delays })).train_delays;
const knockOn = async (scenario) => (await delaysOf(scenario)).reduce((sum, row) => sum + row.knock_on_min, 0);

test('a dense line gets the blocks that it needs, and they are listed', async () => {
  const derived = imported('dense-line');
  expect(derived.summary.at(-1)).toMatch(/0.0 min in all/);
  derived.scenario.points[0].blocks = 2;
  const { scenario, assumptions, summary } = mendImport({ scenario: derived.scenario, ...findings([], [], []) });
  expect(await knockOn(scenario)).toBe(0);
  expect(scenario.points[0].blocks).toBeLessThanOrEqual(6);
  expect(scenario.tracks).toHaveLength(4);
  expect(assumptions.at(-1)).toMatch(/^Blocks added.*A – E from 2 to/);
  expect(summary.at(-1)).toMatch(/knock-on is 0.00 min a train.* 0 of 60/);
});

test('given infrastructure is left alone, and a poor or impossible run is told', async () => {
  const { scenario } = imported('dense-line');
  scenario.points[0].blocks = 2;
  const result = mendImport({ scenario, ...findings([], [], []) }, false);
  expect(result.scenario).toEqual(scenario);
  expect(Number(/([\d.]+) min in all/.exec(result.summary[0])[1])).toBeCloseTo(await knockOn(scenario), 0);
  expect(result.summary.slice(1)).toEqual([expect.stringContaining('A – E'), expect.stringContaining('runs poorly')]);
  const broken = mendImport({ ...result, scenario: { ...scenario, points: scenario.points.slice(1) } });
  expect(broken.summary.at(-1)).toMatch(/^Warning: the scenario does not run/);
});

const callsOf = ({ timetable }, train) =>
  timetable
    .filter((row) => row.train === train)
    .map((row) => row.point)
    .join('');
const exitOf = async (scenario, delays, train) =>
  (await delaysOf(scenario, delays)).find((row) => row.train === train).exit_delay_min;

test('a train that is published as two trips carries its delay through', async () => {
  const { scenario } = imported('through-train');
  expect(scenario.trains).toHaveLength(1);
  expect(callsOf(scenario, '41')).toBe('ABCDE');
  // It makes up 5 % of 28 min.
  expect(await exitOf(scenario, { 41: 10 }, '41')).toBeCloseTo(8.6, 1);
});

const inBlock = (...ids) => ({
  'trips.txt': `route_id,service_id,trip_id,block_id\n${ids.map((id) => `r,week,${id},k\n`).join('')}`,
});
const linked = (...pairs) => ({ 'transfers.txt': `from_trip_id,to_trip_id,transfer_type\n${pairs.join('\n')}\n` });

test.each([
  ['a block', inBlock(2, 1), ['ABC']],
  ['an in-seat transfer', linked('1,2,4'), ['ABC']],
  ['a mere connection', linked('1,2,1'), ['AB', 'BC']],
])('two trips with %s', (_, files, calls) => {
  const { scenario } = importedTrips({ 1: 'A 6:00, B 6:05', 2: 'B 6:07, C 6:12' }, files);
  expect(scenario.trains.map(({ train }) => callsOf(scenario, train))).toEqual(calls);
});

test('a vehicle that turns back gets a turnaround, and one that parts a split', () => {
  expect(importedTrips({ 1: 'A 6:00, B 6:05', 2: 'B 6:15, A 6:20' }, inBlock(1, 2)).scenario.links).toEqual([
    { from_train: '1', to_train: '2', point: 'B', kind: 'turnaround', min_s: 240 },
  ]);
  const portions = { 1: 'B 6:00, C 6:05', 2: 'C 6:10, D 6:15', 3: 'C 6:14, X 6:20' };
  const { links } = importedTrips(portions, linked('1,2,4', '1,3,4')).scenario;
  expect(links.map((row) => `${row.kind} ${row.to_train}`)).toEqual(['split 2', 'split 3']);
});

test('through coaches whose arrivals are rounded otherwise are no second train', () => {
  const { scenario, omissions } = imported('through-coaches');
  expect(scenario.trains.map((row) => row.train)).toEqual(['63']);
  expect(omissions.at(-1)).toMatch(/^Trip 63 \/67: it has the times of 63/);
});

test('a delay passes along a trip that is coupled in its middle', async () => {
  const { scenario } = imported('parallel-trains');
  expect(await knockOn(scenario)).toBeLessThan(0.75);
  // Of 10 min, no more than 5 % of the 26 min can be made up.
  expect(await exitOf(scenario, { two: 10 }, 'two (part 2)')).toBeGreaterThanOrEqual(8.7);
});

test('a metro is read when its type is asked for', () => {
  expect(() => imported('metro')).toThrow(/--route-type/);
  expect(imported('metro', { routeType: ['1'] }).scenario.trains).toHaveLength(1);
  expect(() => imported('metro', { routeType: [3] })).toThrow(/the feed has 1/);
  expect(() => imported('metro', { routeType: ['metro'] })).toThrow(/Give numbers/);
});

test('two levels that share no route are two points', () => {
  const names = imported('two-levels').scenario.points.map((row) => row.point);
  expect(names.filter((name) => name.startsWith('Cross')).sort()).toEqual(['Cross lower level', 'Cross upper level']);
});

test('shape_dist_traveled gives the distances', () => {
  expect(imported('shape-dist').scenario.points.map((row) => row.km)).toEqual([0, 14, 19.5]);
});

test('the third side of a triangle is track of its own', () => {
  const { points } = imported('wye').scenario;
  const neighbours = points
    .slice(1)
    .flatMap((row, index) => (row.line === points[index].line ? [row.point, points[index].point].sort().join('') : []));
  expect(neighbours.sort()).toEqual(['EY', 'MN', 'NX', 'NY', 'WX', 'XY']);
});

test('a trip with over a day between two times is left out for that reason', () => {
  expect(imported('long-dwell-day').omissions.at(-1)).toMatch(/31:00 is over 24 h after 06:00/);
});

test('single track that trains in turn cannot get through is doubled', () => {
  // Each takes 5 min and the next leaves as it arrives, so no two meet, but no time is left for the signals.
  const clock = (minutes) => `${6 + Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  const trips = Array.from(
    { length: 12 },
    (_, turn) => `${'AB'[turn % 2]} ${clock(5 * turn)}, ${'BA'[turn % 2]} ${clock(5 * turn + 5)}`,
  );
  const { scenario, assumptions } = importedTrips({ ...trips });
  expect(scenario.points[0].line_tracks).toBe(2);
  expect(assumptions.join()).not.toContain('Line tracks added');
});
