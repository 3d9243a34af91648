import { basename, resolve } from 'node:path';
import { DEFAULT_TRACK_LENGTH } from '../../core/model/defaults.js';
import { optionError } from '../../core/model/faults.js';
import { KILOMETRE } from '../../core/model/units.js';
import type { ImportResult } from '../scenario/imported.js';
import { createScenario } from '../scenario/load.js';
import { formatDay } from '../tables/days.js';
import { describeDay } from './calendar.js';
import { categoriesOf } from './categories.js';
import { Feed } from './feed.js';
import { infrastructureFor, LONGEST_GAP, LONGEST_SECTION, SHORTEST_BLOCK } from './infrastructure.js';
import { type Journey, journeyOf, withinCorridor, withoutCoupled } from './journeys.js';
import { linesOf } from './lines.js';
import { type Link, Network } from './network.js';
import type { RouteFilters } from './routes.js';
import { measureAlongShapes } from './shapes.js';
import { timetableOf } from './timetable.js';
import { readServiceDay } from './trips.js';

export interface GtfsOptions extends RouteFilters {
  /** The service day, as 2026-01-15. By default the first of the weekdays with the most rail trips. */
  date?: string;
  /** Two or more stations: only what runs on the shortest way through them is kept. */
  corridor?: string[];
}

export interface GtfsResult extends ImportResult {
  date: string;
  /** The day's rail trips that pass the route and agency filters. */
  trips: number;
}

const NOTE =
  'The infrastructure is assumed, not surveyed: lines, tracks, loops and blocks were derived from a GTFS timetable, ' +
  'which has none of them. Correct points.csv and tracks.csv before relying on a result; import-notes.md has the rules.';

/** A trip's short name may be another's id. */
function makeNamesUnique(journeys: Journey[]): void {
  const taken = new Set<string>();
  for (const journey of journeys) {
    const { name } = journey;
    for (let copy = 2; taken.has(journey.name); copy++) journey.name = `${name} (${copy})`;
    taken.add(journey.name);
  }
}

const kilometres = (links: Link[]): string =>
  `${Math.round(links.reduce((sum, link) => sum + link.length, 0) / KILOMETRE)} km`;

/** A scenario for one day of a GTFS feed, which is a folder or a zip file. */
export function importGtfs(path: string, options: GtfsOptions = {}): GtfsResult {
  const feed = new Feed(path);
  const { day, trips, published, inexact, omissions } = readServiceDay(feed, options);
  if (trips.length === 0)
    throw optionError(
      path,
      `no trip of ${formatDay(day)} can be used. ${omissions.at(-1)?.slice(0, -1)}`,
      'Correct the feed',
    );
  const network = new Network(trips);
  const shaped = measureAlongShapes(feed, trips, network);
  const whole = withoutCoupled(
    trips.map((trip) => journeyOf(trip, network)),
    omissions,
  );
  const journeys = options.corridor?.length ? withinCorridor(whole, options.corridor, network, omissions) : whole;
  if (journeys.length === 0) throw optionError('--corridor', 'no train runs in the corridor', 'Choose other stations');
  journeys.sort((a, b) => a.visits[0].departure - b.visits[0].departure);
  makeNamesUnique(journeys);
  const lines = linesOf(journeys);
  const { points, tracks, stations } = infrastructureFor(journeys, lines);
  const categories = categoriesOf(journeys);
  const scenario = {
    name: `${basename(resolve(path)).replace(/\.zip$/i, '')}, ${describeDay(day)}`,
    notes: [NOTE],
    points,
    tracks,
    categories: categories.rows,
    trains: journeys.map(({ name, route }) => ({ train: name, category: categories.byRoute.get(route) })),
    timetable: timetableOf(journeys, lines, stations),
  };
  // What is written must open.
  createScenario(scenario);

  const links = lines.flatMap((line) => line.links);
  const withTracks = (count: number): string => kilometres(links.filter((link) => link.tracks === count));
  const pointsOf = (kind: string): number =>
    new Set(points.filter((row) => row.kind === kind).map((row) => row.point)).size;
  const fitted = journeys.flatMap(({ visits }) => visits).filter(({ timing }) => timing === 'fitted').length;
  return {
    date: formatDay(day),
    trips: published,
    scenario,
    summary: [
      `${describeDay(day)}${options.date === undefined ? ', chosen as the busiest day, weekdays first' : ''}.`,
      `Rail trips: ${published}. Trains: ${journeys.length}. Lines: ${lines.length}, ${kilometres(links)}. Stations: ${pointsOf('station')}. Halts: ${pointsOf('halt')}.`,
    ],
    assumptions: [
      'Lines (points.csv) join the stops in the order that trains call. A train that skips stops shares the track of those that make them. Lines meet at stops only.',
      `Distances (km): ${kilometres(links.filter((link) => shaped.has(link)))} follow the feed's shapes, and ${kilometres(links.filter((link) => !shaped.has(link)))} are straight lines between stops, shorter than the real track.`,
      `Line tracks (line_tracks): ${withTracks(1)} single, ${withTracks(2)} double and ${withTracks(4)} quadruple. Track is double where opposing trains meet with neither waiting at a stop, and for up to ${LONGEST_GAP / KILOMETRE} km between such places; quadruple where one train overtakes another in that way. A quiet double line therefore comes out single.`,
      `Stations (kind) are the stops where lines meet, the number of tracks changes, or trains start, end, turn, cross or overtake, and enough others to divide sections of over ${LONGEST_SECTION / KILOMETRE} km. The rest are halts.`,
      `Station tracks (tracks.csv): as many as there are trains at once, and at least two; each ${DEFAULT_TRACK_LENGTH} m long, with a platform.`,
      `Blocks (blocks): as many as the closest following train needs, none under ${SHORTEST_BLOCK / KILOMETRE} km.`,
      `Passing times (timetable.csv, with stop "no"): ${fitted} were set, so that trains meet where one waits, or at a corridor's ends.`,
      `Categories (categories.csv) take TK-SIM's Czech priorities, delays and limits: ${categories.likenesses.join(', ')}.`,
      'No vehicles, speeds, turnarounds or connections are given. Running times come from the timetable, and a train takes no track before its first departure or after its last stop.',
      ...(inexact > 0 ? [`Runs for which the feed gives only a headway, taken to keep it exactly: ${inexact}.`] : []),
      ...feed.doubts,
    ],
    omissions: [
      'Freight and empty trains, which GTFS lacks, and night trains of the days before and after.',
      ...omissions,
    ],
  };
}
