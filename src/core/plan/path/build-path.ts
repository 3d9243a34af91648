import type { Course } from '../../dynamics/course.js';
import { Forces } from '../../dynamics/forces.js';
import { firstNodeAt, withNodesAt } from '../../dynamics/nodes.js';
import { type Profile, Stall } from '../../dynamics/profile.js';
import { type Message, message } from '../../messages/message.js';
import { last } from '../../model/collections.js';
import { tableFile } from '../../model/faults.js';
import type { Range } from '../../model/scenario.js';
import { KILOMETRE, PERMILLE, round } from '../../model/units.js';
import { courseOf, type Geometry, locate, unroll } from '../../railway/geometry.js';
import {
  cellAt,
  type Mark,
  MarkKind,
  Marks,
  type Path,
  paceOf,
  type Step,
  StepKind,
  type Timing,
  type Visit,
} from '../../signalling/path.js';
import { routeLimits } from '../../signalling/route-speeds.js';
import { approachesOf } from './approaches.js';
import { type Draft, draftSteps } from './draft-steps.js';
import { fastestRun, stallAfterRestart } from './fastest-run.js';
import { finishSteps } from './finish-steps.js';
import { firstChoices, type PathRequest } from './request.js';
import { cruisingSpeeds, pacedProfile, scheduleOf, timingsOf } from './schedule.js';
import { supervisionOf } from './supervision.js';

export type { PathRequest };

function describePlace(geometry: Geometry, position: number): Message {
  const place = locate(geometry, position);
  const after = geometry.stations.findLast(({ spot }) => spot.departure <= position) ?? geometry.stations[0];
  return message('stall.place', {
    km: round(place.position / KILOMETRE, 3),
    line: place.line,
    point: after.spot.point,
  });
}

const climbOf = (stall: Stall): number => round(stall.gradient / PERMILLE, 1);

/** Takes away the signals from which the train could not get going again: it is given a clear run past them. */
function barStalling(
  drafts: Draft[],
  geometry: Geometry,
  course: Course,
  { vehicle, route, doubts }: PathRequest,
): void {
  for (const draft of drafts.slice(1)) {
    const standsAnyway = draft.isWait || (draft.kind === StepKind.Exit && geometry.stations[draft.visit].spot.stops);
    const stall = draft.canWait && !standsAnyway && stallAfterRestart(geometry, vehicle, course, draft.position);
    if (!stall) continue;
    draft.canWait = false;
    const params = { train: route.train.name, place: describePlace(geometry, draft.position), climb: climbOf(stall) };
    doubts.add(route.train.source, 'vehicle', message('stall.no-restart', params), message('stall.no-restart.cure'));
  }
}

function visitsOf(
  steps: Step[],
  drafts: Draft[],
  geometry: Geometry,
  profile: Profile,
  timings: Timing[],
  request: PathRequest,
): Visit[] {
  const { route, vehicle, choices } = request;
  const forces = new Forces(vehicle);
  const entrySteps = [...steps.keys()].filter((index) => steps[index].kind === StepKind.Entry).concat(steps.length);
  const stationTimings = [...timings.keys()].filter((index) => !timings[index].isHalt);
  return geometry.stations.map(({ home, throatEnd }, visit): Visit => {
    const entryStep = entrySteps[visit];
    const throatClearNode = (step: number): number => firstNodeAt(profile, drafts[step]?.throatClear ?? -Infinity);
    const speed = Math.sqrt(profile.speedSquared[steps[entryStep + 1]?.brakeNode ?? 0]);
    return {
      station: route.stations[visit].station,
      inbound: route.ways[visit - 1]?.way,
      outbound: route.ways[visit]?.way,
      timing: stationTimings[visit],
      entryStep,
      exitStep: entryStep + 1,
      lastBlockStep: entrySteps[visit + 1] - 1,
      entryClearNode: throatClearNode(entryStep),
      exitClearNode: throatClearNode(entryStep + 1),
      routeStart: home,
      routeEnd: throatEnd + vehicle.length,
      speedLimit: choices[visit].tracks[0]?.speedLimit ?? Infinity,
      brakingTime: speed / vehicle.braking,
      stoppingCost: Math.max(0, forces.startingLoss(speed) - speed / (2 * vehicle.braking)),
    };
  });
}

function marksOf(steps: Step[], visits: Visit[], timings: Timing[]): Mark[] {
  const marks: Mark[] = steps.map((step, subject) => ({
    node: step.clearNode,
    kind: step.kind === StepKind.Entry ? MarkKind.ClearTrack : MarkKind.ClearBlock,
    subject,
  }));
  for (const visit of visits) {
    if (visit.inbound)
      marks.push({ node: visit.entryClearNode, kind: MarkKind.ClearEntryThroat, subject: visit.entryStep });
    if (visit.outbound)
      marks.push({ node: visit.exitClearNode, kind: MarkKind.ClearExitThroat, subject: visit.exitStep });
  }
  timings.forEach((timing, subject) => {
    if (timing.stops) marks.push({ node: timing.arrivalNode, kind: MarkKind.Arrival, subject });
    marks.push({ node: timing.departureNode, kind: MarkKind.Departure, subject });
  });
  return marks.sort((a, b) => a.node - b.node || a.kind - b.kind);
}

/** The time that the timetable has to spare between two nodes, and the time that it lacks. */
function marginsOf(
  minimum: Float64Array,
  planned: Float64Array,
  first: number,
  end: number,
): Pick<Path, 'slack' | 'shortfall'> {
  let slack = 0;
  let shortfall = 0;
  for (let node = first; node < end; node++) {
    const spare = planned[node + 1] - planned[node] - (minimum[node + 1] - minimum[node]);
    if (spare > 0) slack += spare;
    else shortfall -= spare;
  }
  return { slack, shortfall };
}

function pathOver(geometry: Geometry, request: PathRequest): Path {
  const { railway, route, vehicle, choices, runningMargin, stopping } = request;
  const lineCourse = courseOf(geometry, railway, route.train.category);
  const { isGeneric } = vehicle;
  const turnouts = geometry.stations.map(({ home, throatEnd }, visit) => ({
    from: home,
    to: throatEnd,
    value: choices[visit].tracks[0]?.speedLimit ?? Infinity,
  }));
  const { gradients } = lineCourse;
  const binding = (limits: Range[]): Range[] => limits.filter(({ value }) => value < vehicle.maxSpeed);
  const limits = binding([...lineCourse.limits, ...turnouts, ...routeLimits(route, geometry, firstChoices(choices))]);
  const cruising = isGeneric ? cruisingSpeeds(stopping?.geometry ?? geometry, vehicle, runningMargin) : [];
  const curves = supervisionOf(geometry, { gradients, limits }, request);
  const course: Course = { gradients, limits: [...limits, ...binding(cruising)], curves };

  const drafts = draftSteps(geometry, request);
  const fastest = fastestRun(geometry, vehicle, course, drafts[0].system.longestApproach(vehicle));
  if (vehicle.traction) barStalling(drafts, geometry, course, request);
  const paceAt =
    stopping && (isGeneric || request.given)
      ? (position: number): number => paceOf(stopping, cellAt(stopping, position))
      : undefined;
  const vehicleless = isGeneric ? { margin: runningMargin, course: lineCourse, maxSpeed: vehicle.maxSpeed } : undefined;
  const rough = withNodesAt(
    fastest,
    geometry.spots.map((spot) => spot.arrival),
  );
  const roughSchedule = scheduleOf(geometry, timingsOf(geometry, rough, route.train), rough, vehicleless, paceAt);
  const approaches = approachesOf(drafts, geometry, {
    vehicle,
    gradients,
    profiles: [fastest, pacedProfile(rough, roughSchedule)],
  });
  const nodes: number[] = [];
  drafts.forEach(({ position, clear, throatClear = clear }, step) => {
    const { points } = approaches[step];
    nodes.push(points[0], points[1], position, clear, throatClear);
  });
  const profile = withNodesAt(rough, nodes);
  const timings = timingsOf(geometry, profile, route.train);
  const { minimum, planned } = scheduleOf(geometry, timings, profile, vehicleless, paceAt);
  const steps = finishSteps(drafts, approaches, profile, { minimum, planned }, timings, request);
  // A train that starts here is on its track by the time that its exit route is set.
  if (timings[0].stops) steps[0].lead = Math.max(0, steps[1].lead - (planned[timings[0].departureNode] - planned[0]));
  const visits = visitsOf(steps, drafts, geometry, profile, timings, request);
  // A junction has one route, that of its exit step, which a route table may make quick to set.
  for (const { station, outbound, entryStep, exitStep } of visits)
    if (station.point.kind === 'junction' && outbound)
      steps[entryStep].lead = Math.min(steps[entryStep].lead, steps[exitStep].lead);

  const { slack, shortfall } = marginsOf(minimum, planned, steps[0].pacedNode, last(timings).arrivalNode);
  return {
    route,
    vehicle,
    forces: new Forces(vehicle),
    geometry,
    position: new Float64Array(profile.position),
    speedSquared: new Float64Array(profile.speedSquared),
    gradient: new Float64Array(profile.gradient),
    minimum,
    planned,
    steps,
    marks: new Marks(marksOf(steps, visits, timings)),
    visits,
    timings,
    slack,
    shortfall,
  };
}

/** The path of a train; undefined, with a fault, if it would stall. */
export function buildPath(request: PathRequest): Path | undefined {
  const { route, vehicle, faults } = request;
  const geometry = unroll(route, vehicle, request.start);
  if (request.given)
    for (const spot of geometry.spots) spot.given = spot.call && request.given[route.train.calls.indexOf(spot.call)];
  try {
    return pathOver(geometry, request);
  } catch (error) {
    if (!(error instanceof Stall)) throw error;
    const params = { train: route.train.name, place: describePlace(geometry, error.position), climb: climbOf(error) };
    faults.add(
      route.train.source,
      'vehicle',
      message('stall', params),
      message('stall.cure', { table: tableFile('gradients') }),
    );
    return undefined;
  }
}
