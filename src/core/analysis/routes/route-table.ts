import { message } from '../../messages/message.js';
import { type Worded, worded } from '../../messages/wording.js';
import { FaultList, faultMessage, InputError, optionError } from '../../model/faults.js';
import type { GivenRoute, RouteEnd, Scenario } from '../../model/scenario.js';
import { suggestion } from '../../model/suggest.js';
import { KMH, round } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import { buildRailway } from '../../railway/build-railway.js';
import type { Railway, Station } from '../../railway/layout.js';
import { lineLabelOf, neighbourOf, type Terminal } from '../../railway/route-table/moves.js';
import {
  cross,
  journeysByJunction,
  type NamedRoute,
  namedRoutesOf,
  plannedTraffic,
  type Traffic,
} from './named-routes.js';

/** A row of routes.csv, which a scenario takes as it is. */
export interface RouteRow {
  point: string;
  route: string;
  from: string;
  from_track: string | null;
  to: string;
  to_track: string | null;
  conflicts: string;
  elements: string;
  speed_kmh: number | null;
  setting_s: number | null;
  from_line: string | null;
  to_line: string | null;
}

export interface RoutesOptions {
  /** Only this station or junction. */
  point?: string;
}

export interface RoutesPoint {
  point: string;
  name: string;
  /** Whether the scenario has a route table for it. */
  given: boolean;
  routes: number;
  /** The pairs of routes that the timetable uses and that conflict without sharing a track. */
  crossings: [string, string][];
}

export interface RoutesResult extends Worded<'warning'> {
  scenario: string;
  points: RoutesPoint[];
  routes: RouteRow[];
}

export interface StationRoutes {
  station: Station;
  routes: NamedRoute[];
}

function rowOf(point: string, route: Omit<GivenRoute, 'source'>): RouteRow {
  const { name, from, to, conflicts, elements, speedLimit, settingTime } = route;
  return {
    point,
    route: name,
    from: from.point,
    from_track: from.track ?? null,
    to: to.point,
    to_track: to.track ?? null,
    conflicts: conflicts.join(conflicts.some((other) => other.includes(' ')) ? ', ' : ' '),
    elements: elements.join(' '),
    speed_kmh: speedLimit === undefined ? null : round(speedLimit / KMH, 6),
    setting_s: settingTime === undefined ? null : round(settingTime, 6),
    from_line: from.line ?? null,
    to_line: to.line ?? null,
  };
}

/** Each conflict is written once, so that taking it out of one cell removes it. */
function rowsOf({ station: { point }, routes }: StationRoutes): RouteRow[] {
  if (point.routes) return point.routes.map((route) => rowOf(point.code, route));
  const endOf = ({ end, lineTrack = 0, track }: Terminal): RouteEnd =>
    end
      ? { point: neighbourOf(end).point.code, track: String(lineTrack + 1), line: lineLabelOf(end) }
      : { point: point.code, track: track?.name };
  return routes.map((named, index) =>
    rowOf(point.code, {
      name: named.name,
      from: endOf(named.move.from),
      to: endOf(named.move.to),
      conflicts: routes.slice(index + 1).flatMap((other) => (cross(named, other) ? other.name : [])),
      elements: [],
      settingTime: named.route.settingTime,
    }),
  );
}

export function crossingsOf({ routes }: StationRoutes): [NamedRoute, NamedRoute][] {
  const used = routes.filter(({ trains }) => trains > 0);
  return used.flatMap((one, index) =>
    used.slice(index + 1).flatMap((other): [NamedRoute, NamedRoute][] => (cross(one, other) ? [[one, other]] : [])),
  );
}

export function stationRoutesOf(railway: Railway, traffic: Traffic, stations = railway.stations): StationRoutes[] {
  const journeys = journeysByJunction(railway);
  return stations.map((station) => ({ station, routes: namedRoutesOf(station, journeys.get(station) ?? [], traffic) }));
}

/** The routes are wanted most when a train cannot run over them, so that is only a warning here. */
function surveyOf(scenario: Scenario): { railway: Railway; traffic: Traffic; faults: InputError['faults'] } {
  try {
    const model = compile(scenario);
    return { railway: model.railway, traffic: plannedTraffic(model), faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { railway: buildRailway(scenario, new FaultList()), traffic: new Map(), faults: error.faults };
  }
}

/** The routes of each station and junction, as rows of routes.csv and for drawing. */
export function routeTable(
  scenario: Scenario,
  { point }: RoutesOptions = {},
): { result: RoutesResult; stations: StationRoutes[] } {
  const { railway, traffic, faults } = surveyOf(scenario);
  const chosen = railway.stations.filter((station) => point === undefined || station.point.code === point);
  if (chosen.length === 0) {
    const codes = railway.stations.map((station) => station.point.code);
    const cure = suggestion(String(point), codes, message('routes.give-point'));
    throw optionError('option point', message('routes.no-such-point', { point: String(point) }), cure);
  }
  const stations = stationRoutesOf(railway, traffic, chosen);
  const points = stations.map((all): RoutesPoint => {
    const { code, name, routes: given } = all.station.point;
    const crossings = crossingsOf(all).map(([one, other]): [string, string] => [one.name, other.name]);
    return { point: code, name, given: given !== undefined, routes: (given ?? all.routes).length, crossings };
  });
  const warnings = [
    ...(faults.length > 0 ? [message('routes.no-traffic')] : []),
    ...[...faults, ...scenario.warnings].map(faultMessage),
  ];
  const routes = stations.flatMap(rowsOf);
  return { result: { scenario: scenario.name, points, routes, ...worded('warning', warnings) }, stations };
}
