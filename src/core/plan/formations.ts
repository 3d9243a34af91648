import { message } from '../messages/message.js';
import { groupBy, last } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import { POSITION_TOLERANCE } from '../model/units.js';
import { locate } from '../railway/geometry.js';
import { extentOf, isHalt } from '../railway/halts.js';
import type { SectionEnd, Side, Way } from '../railway/layout.js';
import type { Visit } from '../signalling/path.js';
import {
  type Formation,
  feedersOf,
  hasPortions,
  plannedDeparture,
  plannedEnd,
  type TrainRun,
  type Turnaround,
} from './model.js';

// A turnaround, a split and a join are one thing: runs that end on a track, and runs that start there with their vehicles.

/** Lengths that differ by no more than this, in metres, add up. */
const LENGTH_ROUNDING = 1;

/** A halt's sides are those of its line: 1 towards the higher km. */
const sideAt = ({ station }: Visit, end: SectionEnd): Side => (isHalt(station) ? (end.leadsUp ? 1 : 0) : end.side);
const entrySide = ({ path: { visits } }: TrainRun): Side => sideAt(last(visits), (last(visits).inbound as Way).to);
const exitSide = ({ path: { visits } }: TrainRun): Side => sideAt(visits[0], (visits[0].outbound as Way).from);
const lengthOf = ({ path }: TrainRun): number => path.vehicle.length;
const totalLength = (runs: TrainRun[]): number => runs.reduce((sum, run) => sum + lengthOf(run), 0);

/** Its planned departure, or later if the timetable is too tight for its vehicles. */
const readyTime = (run: TrainRun): number =>
  Math.max(plannedDeparture(run, 0), ...feedersOf(run).map(({ arriving, minimum }) => plannedEnd(arriving) + minimum));

function putInOrder(formation: Formation): void {
  const { arriving, departing, entersAfter, leavesAfter } = formation;
  const byName = (a: TrainRun, b: TrainRun): number => (a.name < b.name ? -1 : 1);
  arriving.sort((a, b) => plannedEnd(a) - plannedEnd(b) || byName(a, b));
  departing.sort((a, b) => plannedDeparture(a, 0) - plannedDeparture(b, 0) || byName(a, b));
  if (!hasPortions(formation)) return;
  const isFedBy = (run: TrainRun, feeder: TrainRun): boolean => feedersOf(run).some((one) => one.arriving === feeder);
  for (const run of arriving)
    entersAfter.set(
      run,
      departing.filter((other) => other !== run && !isFedBy(other, run) && readyTime(other) < plannedEnd(run)),
    );
  departing.forEach((run, index) => {
    const isInFront = (other: TrainRun): boolean =>
      exitSide(other) === exitSide(run) && feedersOf(other).every((one) => isFedBy(run, one.arriving));
    leavesAfter.set(run, departing.slice(0, index).filter(isInFront));
  });
}

/** Gathers the turnarounds that share an arrival or a departure, and gives their runs that formation. */
export function formationsOf(turnarounds: Turnaround[]): Formation[] {
  const byArriving = groupBy(turnarounds, ({ arriving }) => arriving);
  const byDeparting = groupBy(turnarounds, ({ departing }) => departing);
  return turnarounds.flatMap((first) => {
    if (first.arriving.forms) return [];
    const tied = new Set([first]);
    for (const { arriving, departing } of tied)
      for (const other of [...(byArriving.get(arriving) ?? []), ...(byDeparting.get(departing) ?? [])]) tied.add(other);
    const feeders = groupBy(tied, ({ departing }) => departing);
    const formation: Formation = {
      arriving: [...new Set([...tied].map(({ arriving }) => arriving))],
      departing: [...feeders.keys()],
      feeders,
      entersAfter: new Map(),
      leavesAfter: new Map(),
      link: Math.max(...[...tied].map(({ link }) => link)),
    };
    for (const run of formation.arriving) run.forms = formation;
    for (const run of formation.departing) run.formedBy = formation;
    putInOrder(formation);
    return [formation];
  });
}

/** How far beyond its last point's km the head of a train stops. */
function overshootOf({ path: { geometry, visits, route } }: TrainRun): number {
  const { direction } = last(visits).inbound as Way;
  const [, to] = extentOf(route, visits.length - 2);
  const { position } = locate(geometry, last(geometry.spots).arrival);
  return (direction === 'up' ? 1 : -1) * (position - to.position);
}

interface Lineup {
  /** For each departing run: how far beyond the point's km its head stands. */
  starts: Map<TrainRun, number>;
  /** The most that stands on the track at once. */
  length: number;
}

/** The vehicles on the track as planned: each arrival closes up to those that are there, and each departure takes an end. */
export function lineupOf({ arriving, departing }: Formation): Lineup {
  const moves = [
    ...arriving.map((run) => ({ run, time: plannedEnd(run), arrives: true })),
    ...departing.map((run) => ({ run, time: readyTime(run), arrives: false })),
  ].sort((a, b) => a.time - b.time);
  /** By side: how far the vehicles reach towards it from the point's km. */
  const reach = [0, 0];
  const overshoot = overshootOf(arriving[0]);
  reach[1 - entrySide(arriving[0])] = overshoot;
  reach[entrySide(arriving[0])] = -overshoot;
  const lineup: Lineup = { starts: new Map(), length: 0 };
  for (const { run, arrives } of moves) {
    if (arrives) reach[entrySide(run)] += lengthOf(run);
    else {
      lineup.starts.set(run, reach[exitSide(run)]);
      reach[exitSide(run)] -= lengthOf(run);
    }
    lineup.length = Math.max(lineup.length, reach[0] + reach[1]);
  }
  return lineup;
}

/** The lengths of trains without a vehicle are made up, and say nothing of portions. */
const hasVehicles = ({ arriving, departing }: Formation): boolean =>
  [...arriving, ...departing].every(({ train }) => train.vehicle !== undefined);

/** The runs of a formation stand on one track, so all get the tracks that suit all. */
export function shareTracks(formation: Formation, { links }: Scenario, faults: FaultList, doubts: FaultList): void {
  const { arriving, departing } = formation;
  const { source, point } = links[formation.link];
  const runs = [...arriving, ...departing];
  const calls = [...arriving.map(({ train }) => last(train.calls)), ...departing.map(({ train }) => train.calls[0])];
  const choices = [...arriving.map(({ tracks }) => last(tracks)), ...departing.map(({ tracks }) => tracks[0])];
  const { tracks } = last(arriving[0].path.visits).station;
  const longestTrain = Math.max(...runs.map(lengthOf));
  const longestTrack = Math.max(...tracks.map(({ length }) => length));
  const wanted = Math.max(longestTrain, hasVehicles(formation) ? lineupOf(formation).length - POSITION_TOLERANCE : 0);
  const length = Math.max(longestTrain, Math.min(wanted, longestTrack));

  const named = calls.flatMap((call, index) => choices[index].filter(({ name }) => name === call.track));
  const common = choices[0].filter((track) => choices.every((others) => others.includes(track)));
  const [suitable, fitting] = [[...named, ...common], tracks].map((some) => some.filter((one) => one.length >= length));
  const shared = [...new Set(suitable.length > 0 ? suitable : fitting)];
  if (shared.length === 0) {
    const cure = message('railway.no-turnaround-track.cure');
    faults.add(source, 'point', message('railway.no-turnaround-track', { point }), cure);
  }
  for (const run of arriving) run.tracks[run.tracks.length - 1] = shared;
  for (const run of departing) run.tracks[0] = shared;

  // At the edges of a repeating timetable a formation may lack some of its runs.
  const isWhole = runs.some(({ counted }) => counted);
  const names = (some: TrainRun[]): string[] => some.map(({ train }) => train.name);
  const short = [...named, ...shared].find((track) => track.length < wanted);
  if (hasPortions(formation) && isWhole && short) {
    const params = {
      trains: names(arriving),
      length: Math.round(wanted),
      point,
      track: short.name,
      room: short.length,
    };
    const cure = message('coupling.track-too-short.cure', { table: tableFile('tracks') });
    doubts.add(source, 'point', message('coupling.track-too-short', params), cure);
  }
  const [brought, taken] = [arriving, departing].map(totalLength);
  if (hasPortions(formation) && isWhole && hasVehicles(formation) && Math.abs(brought - taken) > LENGTH_ROUNDING) {
    const params = { arriving: names(arriving), brought, departing: names(departing), taken, point };
    const cure = message('coupling.lengths-differ.cure', { table: tableFile('vehicles') });
    doubts.add(source, 'to_train', message('coupling.lengths-differ', params), cure);
  }
  const first = calls.findIndex(({ track }) => track !== undefined);
  calls.forEach(({ track }, index) => {
    if (track === undefined || track === calls[first].track) return;
    const [train, other] = [runs[index], runs[first]].map((run) => run.train.name);
    const problem = hasPortions(formation)
      ? message('coupling.tracks-differ', { train, other, track, point })
      : message('railway.turnaround-tracks-differ', { departing: train, arriving: other, track });
    doubts.add(source, 'kind', problem, message('railway.turnaround-tracks-differ.cure'));
  });
}
