import { english } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import { last } from '../../model/collections.js';
import { describeFault } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { DAY, HOUR, KILOMETRE, MINUTE, POSITION_TOLERANCE, round } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';
import { otherDayWarnings } from '../check/clock-warnings.js';
import { berthsAt, Legs, requiredDwell } from './legs.js';
import { codeAt, type InsertOptions, type Request, readRequest } from './request.js';
import { describePath, type Meeting, meetingsOf, type PathPoint, rowsOf, type TimetableRow } from './rows.js';
import { type Move, Search } from './search.js';
import { Traffic } from './traffic.js';
import { runsToAvoid, Verifier } from './verify.js';

/** A condition that stands in the way of a path. */
export interface FailedCondition {
  condition: 'tracks' | 'vehicle' | 'water' | 'arrival' | 'departure' | 'stops' | 'traffic' | 'verification';
  message: string;
}

export interface InsertResult {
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
  warnings: string[];
}

/** So many paths are verified before the search gives up. */
const MOST_TRIES = 40;

interface Attempt {
  moves?: Move[];
  /** Why paths with free blocking times were turned down. */
  objections: string[];
}

const arrivalOf = (moves: Move[]): number => last(moves).departure + last(moves).leg.duration;
const journeyOf = (moves: Move[]): number => round((arrivalOf(moves) - moves[0].departure) / MINUTE, 2);
const kilometres = (distance: number): string => `${round(distance / KILOMETRE, 1)} km`;

/** Stops that no track allows, and stretches that are too long for one filling. */
function impossibilities(request: Request): FailedCondition[] {
  const { route, vehicle, category, water, distances } = request;
  const failures: FailedCondition[] = [];
  let watered = 0;
  route.stations.forEach((_, visit) => {
    const [code, canStop] = [codeAt(request, visit), berthsAt(request, visit, true).length > 0];
    if (!canStop && requiredDwell(request, visit) !== undefined) {
      const message = `The train must stop at "${code}", which has no track${category.passenger ? ' and platform' : ''} for its ${vehicle.length} m.`;
      failures.push({ condition: 'tracks', message });
    }
    if (!water || !(visit === route.ways.length || (canStop && water.points.has(code)))) return;
    const gap = distances[visit] - distances[watered];
    if (gap > water.range + POSITION_TOLERANCE) {
      const message = `From "${codeAt(request, watered)}" to "${code}" is ${kilometres(gap)} with no station at which the train can take water, but a filling lasts ${kilometres(water.range)}.`;
      failures.push({ condition: 'water', message });
    }
    watered = visit;
  });
  return failures;
}

/** Loosens one condition at a time, and tells which of them would give a path. */
function diagnose(request: Request, alone: Move[], attempt: (request: Request) => Attempt): FailedCondition[] {
  const { earliest, latest, arriveBy, water, stops } = request;
  const failures: FailedCondition[] = [];
  const relax = (condition: FailedCondition['condition'], words: string, change: Partial<Request>): void => {
    const { moves } = attempt({ ...request, ...change });
    if (!moves) return;
    const times = `leaves at ${formatClock(moves[0].departure)} and arrives at ${formatClock(arrivalOf(moves))}`;
    failures.push({ condition, message: `${words}, a path ${times}.` });
  };
  if (arriveBy !== undefined && arrivalOf(alone) > arriveBy) {
    const message = `Even alone on the line the train takes ${journeyOf(alone)} min, and cannot arrive before ${formatClock(arrivalOf(alone))}.`;
    failures.push({ condition: 'arrival', message });
  }
  if (arriveBy !== undefined) relax('arrival', 'Without the latest arrival', { arriveBy: undefined });
  // The window widens by degrees, so that the path offered is near the time that was asked for.
  for (let wider = 15 * MINUTE; wider < DAY / 2 && !failures.some((own) => own.condition === 'departure'); wider *= 2) {
    const window = { earliest: Math.max(0, earliest - wider), latest: latest + wider };
    relax('departure', `With the departure window ${wider / MINUTE} min wider at each end`, window);
  }
  if (water) relax('water', 'Without water stops', { water: undefined });
  if (stops.size > 0) relax('stops', 'Without the stops that were asked for', { stops: new Map() });
  if (failures.length > 0) return failures;
  const message = 'The other trains leave no path, and loosening any one condition gives none.';
  return [{ condition: 'traffic', message }];
}

/** A repeating timetable is spelt out over all the time that a search may reach. */
function modelAround(scenario: Scenario, { earliest, latest }: Request): Model {
  return compile({ ...scenario, window: { start: earliest - DAY / 2, end: latest + 1.5 * DAY } });
}

function warningsOf(scenario: Scenario, { moves, objections }: Attempt): string[] {
  const { period, disruptions, warnings } = scenario;
  return [
    ...warnings.map(describeFault),
    period !== undefined && `The timetable repeats every ${period / MINUTE} min, and so will the extra train.`,
    disruptions.length > 0 && 'The path takes no account of disruptions.csv.',
    moves &&
      objections.length > 0 &&
      `Paths with free blocking times failed verification (${objections.length}), so a quicker one may exist. The first: ${objections[0]}.`,
  ].filter((own) => typeof own === 'string');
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
    warnings: warningsOf(scenario, { objections: [] }),
  };
  if (result.failures.length > 0) return result;

  const legs = new Legs(railway, request);
  const unbound = { ...request, latest: request.earliest + request.step, arriveBy: undefined };
  const alone = new Search(unbound, legs, new Traffic(railway, [])).quickest();
  if (!alone) {
    const messages = legs.faults.all.slice(0, 1).map(({ problem, cure }) => `${problem}. ${cure}.`);
    return { ...result, failures: [{ condition: 'vehicle', message: messages[0] ?? 'The run takes over a day.' }] };
  }
  result.alone_min = journeyOf(alone);

  const [planned, late] = runsToAvoid(model);
  const verifier = new Verifier(scenario, request.earliest);
  const attemptUntil = (asked: Request, arriveBy: number): Attempt => {
    const own = { ...asked, arriveBy };
    const span = {
      start: own.earliest - (requiredDwell(own, 0) ?? 0) - HOUR,
      end: arriveBy + (requiredDwell(own, own.route.ways.length) ?? 0) + HOUR,
    };
    const traffic = new Traffic(railway, [...late, ...planned], span);
    const search = new Search(own, own.stops === request.stops ? legs : new Legs(railway, own), traffic);
    const objections: string[] = [];
    while (objections.length < MOST_TRIES) {
      const moves = search.quickest();
      const objection = moves && verifier.objectionTo(describePath(own, moves).train);
      if (!objection) return { moves, objections };
      objections.push(objection.reason);
      search.bar(moves.findLast(({ departure }) => departure <= objection.time) ?? moves[0]);
    }
    return { objections };
  };
  // A path found in a short horizon is the best of all if an equal journey from the window's end would fit in too.
  const attempt = (own: Request): Attempt => {
    const limit = own.arriveBy ?? own.latest + DAY;
    const reach = 2 * journeyOf(alone) * MINUTE + HOUR / 2;
    const first = attemptUntil(own, Math.min(limit, own.latest + reach));
    const isFinal =
      own.latest + reach >= limit ||
      (first.moves ? journeyOf(first.moves) * MINUTE <= reach : first.objections.length >= MOST_TRIES);
    return isFinal ? first : attemptUntil(own, limit);
  };

  const { moves, objections } = attempt(request);
  if (!moves) {
    if (objections.length > 0) {
      const message = `Paths with free blocking times failed verification (${objections.length}), and another may exist. The first: ${objections[0]}.`;
      result.failures.push({ condition: 'verification', message });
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
    warnings: [
      ...warningsOf(scenario, { moves, objections }),
      ...otherDayWarnings(model, { start: moves[0].departure, end: arrivalOf(moves) }).map(english),
    ],
  };
}
