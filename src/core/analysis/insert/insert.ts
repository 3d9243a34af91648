import { type Message, message } from '../../messages/message.js';
import { type Worded, worded } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import { last } from '../../model/collections.js';
import { cureOf, FaultList, faultMessage, problemOf } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { DAY, HOUR, KILOMETRE, MINUTE, POSITION_TOLERANCE, round } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';
import type { Railway } from '../../railway/layout.js';
import { warnOfWeakBrakes } from '../../railway/weak-brakes.js';
import { otherDayWarnings } from '../check/clock-warnings.js';
import { type Statement, stated } from '../sentences.js';
import { berthsAt, Legs, requiredDwell } from './legs.js';
import { codeAt, type InsertOptions, type Request, readRequest } from './request.js';
import { describePath, type Meeting, meetingsOf, type PathPoint, rowsOf, type TimetableRow } from './rows.js';
import { type Move, Search } from './search.js';
import { Traffic } from './traffic.js';
import { runsToAvoid, Verifier } from './verify.js';

/** A condition that stands in the way of a path. */
export interface FailedCondition extends Statement {
  condition: 'tracks' | 'vehicle' | 'water' | 'arrival' | 'departure' | 'stops' | 'traffic' | 'verification';
}

export interface InsertResult extends Worded<'warning'> {
  scenario: string;
  train: string;
  found: boolean;
  departure: string | null;
  arrival: string | null;
  journey_min: number | null;
  /** The quickest journey with the same stops and water if there were no other trains. */
  alone_min: number | null;
  path: PathPoint[];
  meetings: Meeting[];
  timetable: TimetableRow[];
  failures: FailedCondition[];
}

/** So many paths are verified before the search gives up. */
const MOST_TRIES = 40;

interface Attempt {
  moves?: Move[];
  /** Why paths with free blocking times were turned down. */
  objections: Message[];
}

const arrivalOf = (moves: Move[]): number => last(moves).departure + last(moves).leg.duration;
const journeyOf = (moves: Move[]): number => round((arrivalOf(moves) - moves[0].departure) / MINUTE, 2);
const kilometres = (distance: number): number => round(distance / KILOMETRE, 1);
const failure = (condition: FailedCondition['condition'], reason: Message): FailedCondition => ({
  condition,
  ...stated(reason),
});

/** Stops that no track allows, and stretches that are too long for one filling. */
function impossibilities(request: Request): FailedCondition[] {
  const { route, vehicle, category, water, distances } = request;
  const failures: FailedCondition[] = [];
  let watered = 0;
  route.stations.forEach((_, visit) => {
    const [code, canStop] = [codeAt(request, visit), berthsAt(request, visit, true).length > 0];
    if (!canStop && requiredDwell(request, visit) !== undefined) {
      const lacking = category.passenger ? 'insert.no-platform' : 'insert.no-track';
      failures.push(failure('tracks', message(lacking, { point: code, length: vehicle.length })));
    }
    if (!water || !(visit === route.ways.length || (canStop && water.points.has(code)))) return;
    const gap = distances[visit] - distances[watered];
    if (gap > water.range + POSITION_TOLERANCE) {
      const stretch = { from: codeAt(request, watered), to: code, gap: kilometres(gap) };
      failures.push(failure('water', message('insert.no-water', { ...stretch, range: kilometres(water.range) })));
    }
    watered = visit;
  });
  return failures;
}

/** Loosens one condition at a time, and tells which of them would give a path. */
function diagnose(request: Request, alone: Move[], attempt: (request: Request) => Attempt): FailedCondition[] {
  const { earliest, latest, arriveBy, water, stops } = request;
  const failures: FailedCondition[] = [];
  const relax = (condition: FailedCondition['condition'], loosened: Message, change: Partial<Request>): void => {
    const { moves } = attempt({ ...request, ...change });
    if (!moves) return;
    const times = { departure: formatClock(moves[0].departure), arrival: formatClock(arrivalOf(moves)) };
    failures.push(failure(condition, message('insert.path-if', { loosened, ...times })));
  };
  if (arriveBy !== undefined && arrivalOf(alone) > arriveBy) {
    const fastest = { minutes: journeyOf(alone), arrival: formatClock(arrivalOf(alone)) };
    failures.push(failure('arrival', message('insert.too-slow', fastest)));
  }
  if (arriveBy !== undefined) relax('arrival', message('insert.without-arrival'), { arriveBy: undefined });
  const hasOtherDeparture = (): boolean => failures.some(({ condition }) => condition === 'departure');
  // The window widens by degrees, so that the path offered is near the time that was asked for.
  for (let wider = 15 * MINUTE; wider < DAY / 2 && !hasOtherDeparture(); wider *= 2) {
    const window = { earliest: Math.max(0, earliest - wider), latest: latest + wider };
    relax('departure', message('insert.with-wider-window', { minutes: wider / MINUTE }), window);
  }
  if (water) relax('water', message('insert.without-water'), { water: undefined });
  if (stops.size > 0) relax('stops', message('insert.without-stops'), { stops: new Map() });
  return failures.length > 0 ? failures : [failure('traffic', message('insert.no-room'))];
}

/** A repeating timetable is spelt out over all the time that a search may reach. */
function modelAround(scenario: Scenario, { earliest, latest }: Request): Model {
  return compile({ ...scenario, window: { start: earliest - DAY / 2, end: latest + 1.5 * DAY } });
}

function warningsOf(
  scenario: Scenario,
  railway: Railway,
  { route, vehicle }: Request,
  objections: Message[] = [],
): Message[] {
  const { period, disruptions, warnings } = scenario;
  const extra = new FaultList();
  warnOfWeakBrakes(railway, [route], [vehicle], extra);
  return [
    ...[...warnings, ...extra.all].map(faultMessage),
    ...(route.guesses ?? []).map(({ chosen, others }) => message('journey.extra-guessed', { chosen, others })),
    period !== undefined && message('insert.repeats', { period: period / MINUTE }),
    disruptions.length > 0 && message('insert.undisturbed'),
    objections.length > 0 &&
      message('insert.quicker-unverified', { count: objections.length, objection: objections[0] }),
  ].filter((warning) => warning !== false);
}

/** The quickest path for one more train that moves no other, or the conditions that rule one out. */
export function insert(scenario: Scenario, options: InsertOptions): InsertResult {
  let model = compile(scenario);
  let request = readRequest(scenario, model.railway, options);
  if (scenario.period !== undefined) {
    model = modelAround(scenario, request);
    request = readRequest(scenario, model.railway, options);
  }
  const { railway } = model;
  const result: InsertResult = {
    scenario: scenario.name,
    train: request.name,
    found: false,
    departure: null,
    arrival: null,
    journey_min: null,
    alone_min: null,
    path: [],
    meetings: [],
    timetable: [],
    failures: impossibilities(request),
    ...worded('warning', warningsOf(scenario, railway, request)),
  };
  if (result.failures.length > 0) return result;

  const legs = new Legs(railway, request);
  const unbound = { ...request, latest: request.earliest + request.step, arriveBy: undefined };
  const alone = new Search(unbound, legs, new Traffic(railway, [])).quickest();
  if (!alone) {
    const [fault] = legs.faults.all;
    const reason = fault
      ? message('insert.cannot-run', { problem: problemOf(fault), cure: cureOf(fault) })
      : message('insert.over-a-day');
    return { ...result, failures: [failure('vehicle', reason)] };
  }
  result.alone_min = journeyOf(alone);

  const [planned, late] = runsToAvoid(model);
  const verifier = new Verifier(scenario, request.earliest);
  const attemptUntil = (asked: Request, arriveBy: number): Attempt => {
    const bounded = { ...asked, arriveBy };
    const span = {
      start: bounded.earliest - (requiredDwell(bounded, 0) ?? 0) - HOUR,
      end: arriveBy + (requiredDwell(bounded, bounded.route.ways.length) ?? 0) + HOUR,
    };
    const traffic = new Traffic(railway, [...late, ...planned], span);
    const search = new Search(bounded, bounded.stops === request.stops ? legs : new Legs(railway, bounded), traffic);
    const objections: Message[] = [];
    while (objections.length < MOST_TRIES) {
      const moves = search.quickest();
      const objection = moves && verifier.objectionTo(describePath(bounded, moves).train);
      if (!objection) return { moves, objections };
      objections.push(objection.reason);
      search.bar(moves.findLast(({ departure }) => departure <= objection.time) ?? moves[0]);
    }
    return { objections };
  };
  // A path found in a short horizon is the best of all if an equal journey from the window's end would fit in too.
  const attempt = (asked: Request): Attempt => {
    const limit = asked.arriveBy ?? asked.latest + DAY;
    const reach = 2 * journeyOf(alone) * MINUTE + HOUR / 2;
    const first = attemptUntil(asked, Math.min(limit, asked.latest + reach));
    const isFinal =
      asked.latest + reach >= limit ||
      (first.moves ? journeyOf(first.moves) * MINUTE <= reach : first.objections.length >= MOST_TRIES);
    return isFinal ? first : attemptUntil(asked, limit);
  };

  const { moves, objections } = attempt(request);
  if (!moves) {
    if (objections.length > 0) {
      const reason = message('insert.unverified', { count: objections.length, objection: objections[0] });
      result.failures.push(failure('verification', reason));
    }
    if (objections.length < MOST_TRIES) result.failures.push(...diagnose(request, alone, attempt));
    return result;
  }
  const { train, points } = describePath(request, moves);
  return {
    ...result,
    found: true,
    departure: formatClock(moves[0].departure),
    arrival: formatClock(arrivalOf(moves)),
    journey_min: journeyOf(moves),
    path: points,
    meetings: meetingsOf(request, moves, planned),
    timetable: rowsOf(train),
    ...worded('warning', [
      ...warningsOf(scenario, railway, request, objections),
      ...otherDayWarnings(model, { start: moves[0].departure, end: arrivalOf(moves) }),
    ]),
  };
}
