import { getOrCreate, last } from '../../model/collections.js';
import { DEFAULT_MINIMUM_DWELL, DEFAULT_REVERSAL_TIME } from '../../model/defaults.js';
import { FaultList } from '../../model/faults.js';
import type { Call } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { TrainRun } from '../../plan/model.js';
import { buildPath } from '../../plan/path/build-path.js';
import type { Railway, Route, Track } from '../../railway/layout.js';
import { meetsRouteTable } from '../../railway/route-table/reach.js';
import { type Choices, choicesOf } from '../../railway/track-choices.js';
import { PlannedRun } from '../timetable/planned-moves.js';
import { codeAt, type Request, SOURCE } from './request.js';

// From a stand to a stand, a train's blocking times do not depend on the rest of its run. So each such leg is built
// once, by the code that builds every train, and then only shifted in time.

/** A junction has no track. */
export type Berth = Track | undefined;

/** From a stop at the station of visit `from` to the next stop at a station, leaving at time zero. */
export interface Leg {
  key: string;
  from: number;
  to: number;
  duration: number;
  /** From `from` to `to`: the tracks that all give these running times, the best first. */
  berths: Berth[][];
  /** The stops at halts, each with the visit before it. */
  halts: { visit: number; call: Call }[];
  /** The leg with the train on this track at one visit. Visit `from` is the run's visit `lead`. */
  over(visit: number, berth: Berth): PlannedRun;
  lead: number;
}

export const roundUp = (time: number, step: number): number => Math.ceil((time - TIME_TOLERANCE) / step) * step;

/** The least dwell where the train has to stop; undefined where it may pass. */
export function requiredDwell(request: Request, visit: number): number | undefined {
  const asked = request.stops.get(codeAt(request, visit));
  if (visit === 0) return asked ?? 0;
  if (request.reversals[visit]) return asked ?? DEFAULT_REVERSAL_TIME;
  return visit === request.route.ways.length ? (asked ?? DEFAULT_MINIMUM_DWELL) : asked;
}

/** What the train may use where nothing is named. It throws if a route table leaves it no way through. */
function freeChoices({ route, vehicle }: Request): Choices[] {
  const unnamed = { ...route, stations: route.stations.map(({ station }) => ({ station })) };
  const faults = new FaultList();
  const choices = choicesOf(unnamed, vehicle, false, faults, new FaultList());
  faults.throwIfAny();
  return choices;
}

/** Of more than two line tracks, the train keeps to the outermost of its direction. */
export function lineTrackAfter(request: Request, visit: number): number | undefined {
  const { route } = request;
  const way = route.ways[visit]?.way;
  if (!way || way.section.tracks.length <= 2) return undefined;
  if (meetsRouteTable(route)) return freeChoices(request)[visit].lineTracks[0].index + 1;
  return way.direction === 'up' ? way.section.tracks.length : 1;
}

/** The tracks on which the train may stop or pass, those nearest to its line track first. */
export function berthsAt(request: Request, visit: number, stops: boolean): Berth[] {
  const { route, vehicle, category } = request;
  const { tracks } = route.stations[visit].station;
  if (tracks.length === 0) return stops && requiredDwell(request, visit) === undefined ? [] : [undefined];
  const choices = freeChoices(request)[visit];
  const needsPlatform = category.passenger && tracks.some(({ platformLength }) => platformLength > 0);
  return [...choices.tracks, ...choices.opposingMains].filter(
    ({ length, platformLength }) =>
      !stops || (length >= vehicle.length && (!needsPlatform || platformLength >= vehicle.length)),
  );
}

export class Legs {
  /** Why legs could not be built: climbs that are too steep. */
  readonly faults = new FaultList();
  private readonly built = new Map<string, Leg[]>();
  private readonly groups = new Map<string, Berth[][]>();

  constructor(
    private readonly railway: Railway,
    private readonly request: Request,
  ) {}

  /** Every way to run between two stops. At most one station is passed on a track that changes the run. */
  between(from: number, to: number): Leg[] {
    return getOrCreate(this.built, `${from} ${to}`, () => {
      const passed = Array.from({ length: to - from - 1 }, (_, index) => this.groupsAt(from + 1 + index, false));
      const usual = passed.map((groups) => groups[0]);
      const middles = [usual, ...passed.flatMap((groups, at) => groups.slice(1).map((group) => usual.with(at, group)))];
      return this.groupsAt(from, true)
        .flatMap((start) => this.groupsAt(to, true).flatMap((end) => middles.map((middle) => [start, ...middle, end])))
        .flatMap((berths, index) => this.build(`${from} ${to} ${index}`, from, to, berths) ?? []);
    });
  }

  /** Tracks are alike to a train if they have the same speed limit for it, and it fits both or neither. */
  private groupsAt(visit: number, stops: boolean): Berth[][] {
    const { maxSpeed, length } = this.request.vehicle;
    return getOrCreate(this.groups, `${visit} ${stops}`, () => {
      const groups = new Map<string, Berth[]>();
      const hasRouteSpeeds = this.request.route.stations[visit].station.point.routes?.some((route) => route.speedLimit);
      for (const berth of berthsAt(this.request, visit, stops)) {
        const likeness = berth && `${Math.min(maxSpeed, berth.speedLimit ?? Infinity)} ${berth.length >= length}`;
        getOrCreate(groups, (hasRouteSpeeds ? berth?.name : likeness) ?? '', () => []).push(berth);
      }
      return [...groups.values()];
    });
  }

  /** Where the train reverses, the route takes in the station beyond, so that it stands as it will in the whole run. */
  private routeOf(from: number, to: number, berths: Berth[][]): Route {
    const { request } = this;
    const { route, reversals, stops, step } = request;
    const [first, final] = [from - Number(reversals[from]), to + Number(reversals[to])];
    const stations = route.stations.slice(first, final + 1).map(({ station }, index) => {
      const visit = first + index;
      const isEnd = visit === 0 || visit === route.ways.length;
      const dwell = isEnd ? (requiredDwell(request, visit) as number) : 0;
      const call: Call = {
        point: station.point.code,
        stop: visit <= from || visit >= to,
        track: berths[visit - from]?.[0]?.name,
        lineTrack: lineTrackAfter(request, visit),
        minimumDwell: dwell,
        ...(index === 0 ? { arrival: -roundUp(dwell, step), departure: 0 } : {}),
        source: SOURCE,
      };
      return { station, call };
    });
    const ways = route.ways.slice(first, final).map(({ way }) => ({
      way,
      halts: (way.direction === 'up' ? way.section.halts : way.section.halts.toReversed())
        .filter(({ point }) => stops.has(point))
        .map(({ point, position }) => ({
          position,
          call: { point, stop: true, minimumDwell: stops.get(point), source: SOURCE },
        })),
    }));
    return { train: route.train, stations, ways };
  }

  private build(key: string, from: number, to: number, berths: Berth[][]): Leg | undefined {
    const { railway, request } = this;
    const { vehicle, category, step, supplement } = request;
    const route = this.routeOf(from, to, berths);
    const choices = choicesOf(route, vehicle, category.passenger, new FaultList(), new FaultList());
    const faults = new FaultList();
    const path = buildPath({ railway, route, vehicle, choices, runningMargin: 0, faults, doubts: faults });
    for (const fault of faults.all) this.faults.include({ ...fault, column: undefined });
    if (!path || faults.all.length > 0) return undefined;

    const lead = Number(request.reversals[from]);
    const [start, end] = [lead, lead + to - from].map((visit) => path.visits[visit].timing);
    const stops = path.timings.slice(start, end + 1).filter((timing) => timing.stops);
    const { minimum } = path;
    const times = minimum.map((time) => time - minimum[stops[0].departureNode]);
    const halts: Leg['halts'] = [];
    stops.slice(1).forEach(({ arrivalNode, departureNode, minimumDwell, isHalt, visit }, index) => {
      const { call } = path.geometry.spots[path.timings.indexOf(stops[index + 1])];
      const before = stops[index].departureNode;
      const least = minimum[arrivalNode] - minimum[before];
      const stretch = roundUp(least * (1 + supplement), step) / least;
      for (let node = before + 1; node <= arrivalNode; node++)
        times[node] = times[before] + (minimum[node] - minimum[before]) * stretch;
      const arrival = Math.round(times[arrivalNode]);
      const departure = arrival + (isHalt ? roundUp(minimumDwell, step) : minimumDwell);
      times.fill(departure, departureNode);
      if (isHalt) halts.push({ visit: from + visit - lead, call: { ...(call as Call), arrival, departure } });
    });
    const lineTracks = choices.map((choice) => choice.lineTracks);
    const over = (visit: number, berth: Berth): PlannedRun => {
      const tracks = choices.map((choice, index) => (berth && index === visit - from + lead ? [berth] : choice.tracks));
      return new PlannedRun({ path, tracks, lineTracks } as TrainRun, times);
    };
    return { key, from, to, duration: Math.round(times[last(stops).arrivalNode]), berths, halts, over, lead };
  }
}
