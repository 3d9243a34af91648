import { type Message, message } from '../../messages/message.js';
import { parseClock } from '../../model/clock.js';
import { last } from '../../model/collections.js';
import { FaultList } from '../../model/faults.js';
import type { Category, Scenario, Train, Vehicle } from '../../model/scenario.js';
import { suggestion } from '../../model/suggest.js';
import { DAY, KILOMETRE, MINUTE } from '../../model/units.js';
import { isHalt } from '../../railway/halts.js';
import { findRoutes } from '../../railway/journeys.js';
import { type Railway, type Route, sectionLength } from '../../railway/layout.js';

export interface InsertOptions {
  from: string;
  to: string;
  /** Points to lead the route over, in running order. */
  via?: string[];
  vehicle: string;
  category: string;
  /** The new train's name. Default `extra`. */
  name?: string;
  /** The departure window, such as `08:00-10:00`, both ends included; or one time. */
  depart: string;
  /** The latest arrival. Default: a day after the end of the window. */
  arriveBy?: string;
  /** The least dwell in minutes, by point. */
  stops?: Record<string, number>;
  /** The least dwell in minutes at every station, and at every halt, on the way. */
  stationStops?: number;
  haltStops?: number;
  /** Kilometres between water stops, how many more are tolerated (default a tenth), and the minutes that one takes. */
  waterEvery?: number;
  waterLeeway?: number;
  waterMinutes?: number;
  /** The points with water, in place of those of points.csv. */
  waterAt?: string[];
  /** Per cent added to the shortest running times. Default 0. */
  supplement?: number;
  /** Arrivals and departures are multiples of so many seconds. Default 30. */
  step?: number;
}

export interface Water {
  /** The farthest that the train may go on one filling. */
  range: number;
  dwell: number;
  points: Set<string>;
}

/** The options, validated and in SI units. */
export interface Request {
  name: string;
  vehicle: Vehicle;
  category: Category;
  route: Route;
  /** By visit: metres from the start, and whether the train reverses there. */
  distances: number[];
  reversals: boolean[];
  /** The least dwell by point. */
  stops: Map<string, number>;
  earliest: number;
  latest: number;
  arriveBy: number | undefined;
  water: Water | undefined;
  supplement: number;
  step: number;
}

export const SOURCE = { file: 'the extra train' };
const DEFAULT_STEP = 30;
const DEFAULT_LEEWAY_SHARE = 0.1;

const MISSING = message('analysis.option-missing');

type Refuse = (option: string, problem: Message, cure: Message) => void;

function checkNumbers(options: InsertOptions, refuse: Refuse): void {
  const within = (
    option: string,
    value: number | undefined,
    least: number,
    most: number,
    unit: 'minutes' | 'kilometres' | 'per-cent',
  ): void => {
    if (value !== undefined && !(typeof value === 'number' && value >= least && value <= most))
      refuse(
        option,
        message('option.impossible', { value: String(value) }),
        message(`analysis.give-${unit}`, { least, most }),
      );
  };
  for (const minutes of Object.values(options.stops ?? {})) within('stop', minutes, 0, 720, 'minutes');
  within('station-stops', options.stationStops, 0, 720, 'minutes');
  within('halt-stops', options.haltStops, 0, 720, 'minutes');
  within('water-every', options.waterEvery, 1, 10_000, 'kilometres');
  within('water-leeway', options.waterLeeway, 0, 10_000, 'kilometres');
  within('water-minutes', options.waterMinutes, 0, 720, 'minutes');
  within('supplement', options.supplement, 0, 100, 'per-cent');
  if (![6, 10, 15, 30, 60].includes(options.step ?? DEFAULT_STEP))
    refuse('step', message('option.impossible', { value: String(options.step) }), message('insert.give-step'));
  const { waterEvery, waterMinutes, waterLeeway, waterAt } = options;
  if ([waterEvery, waterMinutes, waterLeeway, waterAt].every((value) => value === undefined)) return;
  if (waterEvery === undefined) refuse('water-every', MISSING, message('insert.give-water-distance'));
  if (waterMinutes === undefined) refuse('water-minutes', MISSING, message('insert.give-water-time'));
}

function readTimes(options: InsertOptions, refuse: Refuse): Pick<Request, 'earliest' | 'latest' | 'arriveBy'> {
  const ends = String(options.depart ?? '')
    .split(/[-–]/)
    .map(parseClock);
  const [earliest = 0, end = earliest] = ends;
  const step = options.step ?? DEFAULT_STEP;
  // As in a timetable, a step back of more than half a day is the next day.
  const after = (time: number): number => (earliest - time > DAY / 2 ? time + DAY : time);
  const latest = after(end);
  if (ends.length > 2 || ends.includes(undefined) || latest < earliest || latest > earliest + DAY)
    refuse(
      'depart',
      message('insert.bad-window', { value: String(options.depart ?? '') }),
      message('insert.write-window'),
    );
  else if (Math.ceil(earliest / step) * step > latest)
    refuse('depart', message('insert.window-off-step', { step }), message('insert.widen-window'));
  if (options.arriveBy === undefined) return { earliest, latest, arriveBy: undefined };
  const arriveBy = after(parseClock(String(options.arriveBy)) ?? NaN);
  if (!(arriveBy > earliest && arriveBy <= latest + DAY))
    refuse(
      'arrive-by',
      message('insert.bad-arrival', { value: String(options.arriveBy) }),
      message('insert.write-arrival'),
    );
  return { earliest, latest, arriveBy };
}

function stopsOf(route: Route, scenario: Scenario, options: InsertOptions, refuse: Refuse): Map<string, number> {
  const stations = route.stations.map(({ station }) => station.point);
  const halts = route.ways.flatMap(({ way }) => way.section.halts.map(({ point }) => point));
  const ends = [stations[0].code, last(stations).code];
  const stops = new Map<string, number>();
  for (const { code, kind } of scenario.points.filter((point) => !ends.includes(point.code))) {
    const minutes = kind === 'halt' ? options.haltStops : kind === 'station' ? options.stationStops : undefined;
    if (minutes !== undefined) stops.set(code, minutes * MINUTE);
  }
  const passed = new Set([...stations.map(({ code }) => code), ...halts]);
  for (const [point, minutes] of Object.entries(options.stops ?? {})) {
    const code = point.normalize('NFC');
    if (!passed.has(code))
      refuse('stop', message('insert.off-route', { point }), suggestion(code, passed, message('insert.lead-via')));
    stops.set(code, minutes * MINUTE);
  }
  return stops;
}

/** Throws an InputError with every fault of the options. */
export function readRequest(scenario: Scenario, railway: Railway, options: InsertOptions): Request {
  const faults = new FaultList();
  const refuse: Refuse = (option, problem, cure) => faults.add({ file: `option ${option}` }, undefined, problem, cure);
  const finder =
    <Item>(noun: 'point' | 'vehicle' | 'category', known: Map<string, Item>) =>
    (option: string, typed: string | undefined): Item => {
      const name = String(typed ?? '').normalize('NFC');
      const problem = typed === undefined ? MISSING : message(`insert.unknown.${noun}`, { name });
      if (!known.has(name))
        refuse(option, problem, suggestion(name, known.keys(), message(`insert.name-known.${noun}`)));
      return known.get(name) as Item;
    };
  const byName = <Item extends { name: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.name, item]));
  const findPoint = finder('point', new Map(scenario.points.map((point) => [point.code, point])));
  const vehicle = finder('vehicle', byName(scenario.vehicles))('vehicle', options.vehicle);
  const category = finder('category', byName(scenario.categories))('category', options.category);
  const via = (options.via ?? []).map((point) => findPoint('via', point));
  const points = [findPoint('from', options.from), ...via, findPoint('to', options.to)];
  const waterPoints =
    options.waterAt?.map((point) => findPoint('water-at', point)) ?? scenario.points.filter(({ water }) => water);
  const name = (options.name ?? 'extra').trim().normalize('NFC');
  // Such a name would not come back from a table as it went in.
  if (!/^[^=+\-#@\p{Cc}][^@\p{Cc}]*$/u.test(name))
    refuse('name', message('insert.bad-name', { name }), message('insert.write-name'));
  if (scenario.trains.some((train) => train.name === name))
    refuse('name', message('insert.name-taken', { name }), message('insert.give-other-name'));
  checkNumbers(options, refuse);
  const times = readTimes(options, refuse);
  points.forEach((point, index) => {
    const option = index === 0 ? 'from' : index === points.length - 1 ? 'to' : 'via';
    if (point?.kind === 'halt' && option !== 'via')
      refuse(option, message('insert.end-at-halt', { point: point.code }), message('insert.end-at-station'));
    if (point && point === points[index - 1])
      refuse(option, message('insert.point-twice', { point: point.code }), message('insert.give-far-end'));
  });
  const isRoutable = points.every((point, index) => point && point !== points[index - 1]);
  if (!isRoutable || points[0].kind === 'halt' || last(points).kind === 'halt') faults.throwIfAny();

  const calls = points.map(({ code }) => ({ point: code, stop: true, source: SOURCE }));
  const outline: Train = { name, category: category?.name, vehicle: vehicle?.name, calls, source: SOURCE };
  const route = findRoutes([outline], railway.ways, faults).get(outline) as Route;
  for (const { station } of route?.stations.filter((visited) => isHalt(visited.station)) ?? [])
    refuse(
      'via',
      message('journey.extra-reverses', { point: station.point.code }),
      message('journey.extra-reverses.cure'),
    );
  const stops = route && stopsOf(route, scenario, options, refuse);
  faults.throwIfAny();

  const distances = [0];
  for (const { way } of route.ways) distances.push(last(distances) + sectionLength(way.section));
  const reversals = route.stations.map(({ station }, visit) => {
    const inbound = route.ways[visit - 1]?.way.to;
    return station.point.kind === 'station' && !!inbound && inbound.side === route.ways[visit]?.way.from.side;
  });
  const { waterEvery, waterLeeway, waterMinutes = 0, supplement = 0, step = DEFAULT_STEP } = options;
  const water =
    waterEvery === undefined
      ? undefined
      : {
          range: (waterEvery + (waterLeeway ?? waterEvery * DEFAULT_LEEWAY_SHARE)) * KILOMETRE,
          dwell: waterMinutes * MINUTE,
          points: new Set(waterPoints.map(({ code }) => code)),
        };
  return {
    name,
    vehicle,
    category,
    route,
    distances,
    reversals,
    stops,
    ...times,
    water,
    supplement: supplement / 100,
    step,
  };
}

export const codeAt = ({ route }: Request, visit: number): string => route.stations[visit].station.point.code;
