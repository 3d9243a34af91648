import { message } from '../messages/message.js';
import { getOrCreate } from '../model/collections.js';
import { GENERIC_VEHICLE } from '../model/defaults.js';
import { type Fault, FaultList } from '../model/faults.js';
import type { Category, Scenario, Train, Vehicle } from '../model/scenario.js';
import { buildRailway } from '../railway/build-railway.js';
import type { LineTrack, Railway, Route, Track } from '../railway/layout.js';
import { choicesOf } from '../railway/track-choices.js';
import type { Path } from '../signalling/path.js';
import { allocateTracks } from './allocation.js';
import { chancesOf } from './chances.js';
import { placeDisruptions } from './disruptions.js';
import { lineupOf, shareTracks } from './formations.js';
import { isAtHalt, keepToLineTracks } from './halt-stands.js';
import { linkRuns } from './links.js';
import { type Model, plannedEnd, plannedRequest, type TrainRun, type Use } from './model.js';
import { keepToOpenRoutes } from './open-routes.js';
import type { PathRequest } from './path/build-path.js';
import { LeastTimes } from './path/least-times.js';
import { PathStore } from './path/path-store.js';
import { servicesOf } from './services.js';
import { planOptionalStops } from './stops.js';

/** What all runs of one train share. */
interface Plan {
  category: Category;
  request: PathRequest;
  /** Before tracks are allocated. Undefined only beside a fault. */
  path: Path | undefined;
  /** By allocated tracks, and where on the first of them it starts. */
  paths: Map<string, Path | undefined>;
}

/** What does not depend on which runs there are. */
interface Planning {
  scenario: Scenario;
  railway: Railway;
  store: PathStore;
  plans: Map<Train, Plan>;
}

const PLANNINGS = new WeakMap<Railway, Planning>();

/** A path also depends on where its train could stand aside: there it must have cleared all behind it. */
const signatureOf = ({ length }: Vehicle, tracks: Track[][], lineTracks: LineTrack[][], start?: number): string =>
  [
    start,
    lineTracks[0][0].index,
    ...tracks.map((list) => [list[0]?.lateral, list.some((track) => track.length >= length)]),
  ].join();

/** Who is served first where two runs want something in the same instant. The order of rows must not decide that. */
const byPrecedence = (a: TrainRun, b: TrainRun): number =>
  b.category.priority - a.category.priority || plannedEnd(a) - plannedEnd(b) || (a.name < b.name ? -1 : 1);

function planTrains(
  scenario: Scenario,
  railway: Railway,
  store: PathStore,
  faults: FaultList,
  doubts: FaultList,
): Map<Train, Plan> {
  const vehicles = new Map(scenario.vehicles.map((vehicle) => [vehicle.name, vehicle]));
  const categories = new Map(scenario.categories.map((category) => [category.name, category]));
  const generic = { ...GENERIC_VEHICLE, length: scenario.genericLength ?? GENERIC_VEHICLE.length };
  const leastTimes = new LeastTimes(scenario);
  const plans = new Map<Train, Plan>();
  for (const train of scenario.trains) {
    const route = railway.routes.get(train) as Route;
    const category = categories.get(train.category) as Category;
    const vehicle = vehicles.get(train.vehicle as string) ?? generic;
    const choices = choicesOf(route, vehicle, category.passenger, faults, doubts);
    const request: PathRequest = {
      railway,
      route,
      vehicle,
      choices,
      runningMargin: scenario.runningMargin,
      given: leastTimes.of(train),
      faults,
      doubts,
    };
    const path = store.pathFor(request);
    plans.set(train, {
      category,
      request,
      path,
      paths: new Map([
        [
          signatureOf(
            vehicle,
            choices.map(({ tracks }) => tracks),
            choices.map(({ lineTracks }) => lineTracks),
          ),
          path,
        ],
      ]),
    });
  }
  for (const { source, from, to } of leastTimes.unused)
    doubts.add(source, undefined, message('least-times.idle', { from, to }), message('least-times.idle.cure'));
  return plans;
}

/** The trains that can never run, because they fit nowhere that they must stop or would stall, and why. */
export function unrunnableTrains(scenario: Scenario): { trains: Set<Train>; faults: Fault[] } {
  const railway = buildRailway(scenario, new FaultList());
  const store = new PathStore();
  const found = scenario.trains.map((train) => {
    const faults = new FaultList();
    planTrains({ ...scenario, trains: [train] }, railway, store, faults, new FaultList());
    return { train, faults: faults.all };
  });
  return {
    trains: new Set(found.filter(({ faults }) => faults.length > 0).map(({ train }) => train)),
    faults: found.flatMap(({ faults }) => faults),
  };
}

/** Where trains turn or a track is closed, a train cannot count on its own main track, and may take the opposing one. */
function crowdedStations({ links, disruptions }: Scenario): Set<string> {
  return new Set(
    [...links, ...disruptions].flatMap((row) =>
      ('fromTrain' in row && row.kind !== 'connection') || row.kind === 'track-closed' ? [row.point] : [],
    ),
  );
}

/** Equal lists become one, which a large network then finds in the processor's cache. */
function shareTrackLists(runs: TrainRun[]): void {
  const [tracks, lineTracks] = [new Map<string, Track[]>(), new Map<string, LineTrack[]>()];
  for (const run of runs) {
    run.tracks = run.tracks.map((list) => getOrCreate(tracks, list.map(({ resource }) => resource).join(), () => list));
    run.lineTracks = run.lineTracks.map((list) =>
      getOrCreate(lineTracks, list.map(({ lock }) => lock).join(), () => list),
    );
  }
}

function usesOf(runs: TrainRun[], railway: Railway): Use[][] {
  const uses = railway.ways.map((): Use[] => []);
  for (const run of runs) {
    run.path.visits.forEach(({ outbound, exitStep }, visit) => {
      if (outbound) uses[outbound.index].push({ run, visit, plannedRequest: plannedRequest(run, exitStep) });
    });
  }
  return uses.map((list) => list.sort((a, b) => a.plannedRequest - b.plannedRequest));
}

/**
 * Works out everything that is the same in every replication. Throws an InputError if the timetable can never run.
 * `extraTime` lengthens a repeating timetable, for a train that is known to run late. The runs named in `absent` do not run.
 */
export function compile(scenario: Scenario, extraTime = 0, absent: string[] = []): Model {
  const [faults, doubts] = [new FaultList(), new FaultList()];
  const railway = buildRailway(scenario, faults);
  const store = new PathStore();
  const plans = planTrains(scenario, railway, store, faults, doubts);
  faults.throwIfAny();
  const planning = { scenario, railway, store, plans };
  const model = modelOf(planning, extraTime, absent, doubts);
  if (scenario.period !== undefined) PLANNINGS.set(railway, planning);
  return model;
}

/** A repeating timetable that goes on for longer, on the same railway and paths. */
export function lengthened({ railway }: Model, extraTime: number): Model {
  return modelOf(PLANNINGS.get(railway) as Planning, extraTime, [], new FaultList());
}

function modelOf(
  { scenario, railway, store, plans }: Planning,
  extraTime: number,
  absent: string[],
  doubts: FaultList,
): Model {
  const faults = new FaultList();
  const planOf = (train: Train): Plan => plans.get(train) as Plan;

  const leftOut = new Set(absent);
  const services = servicesOf(scenario, extraTime).filter(({ name }) => !leftOut.has(name));
  const runs = services.map(({ name, train, offset, counted }): TrainRun => {
    const { category, path, request } = planOf(train);
    return {
      name,
      train,
      offset,
      counted,
      index: 0,
      category,
      path: path as Path,
      tracks: request.choices.map(({ tracks }) => tracks),
      lineTracks: request.choices.map(({ lineTracks }) => lineTracks),
      formedBy: undefined,
      forms: undefined,
      optionalStops: undefined,
      connections: [],
    };
  });
  runs.sort(byPrecedence);
  const formations = linkRuns(scenario, runs, faults, doubts);
  const crowded = crowdedStations(scenario);
  for (const run of runs) {
    planOf(run.train).request.choices.forEach(({ tracks, opposingMains }, visit) => {
      if (crowded.has(run.path.visits[visit].station.point.code)) run.tracks[visit] = [...tracks, ...opposingMains];
    });
  }
  keepToLineTracks(scenario, runs, faults, doubts);
  for (const formation of formations) if (!isAtHalt(formation)) shareTracks(formation, scenario, faults, doubts);
  keepToOpenRoutes(runs, scenario, railway, faults);
  faults.throwIfAny();

  allocateTracks(runs, scenario.period);
  const starts = new Map(formations.flatMap((formation) => [...lineupOf(formation).starts]));
  const onAllocatedTracks = (run: TrainRun): PathRequest => {
    const { request } = planOf(run.train);
    return {
      ...request,
      start: starts.get(run),
      choices: request.choices.map((choices, visit) => ({
        ...choices,
        tracks: run.tracks[visit],
        lineTracks: run.lineTracks[visit],
      })),
    };
  };
  for (const run of runs)
    run.path =
      getOrCreate(
        planOf(run.train).paths,
        signatureOf(run.path.vehicle, run.tracks, run.lineTracks, starts.get(run)),
        () => store.pathFor(onAllocatedTracks(run)),
      ) ?? run.path;
  shareTrackLists(runs);
  runs.sort((a, b) => plannedRequest(a, 0) - plannedRequest(b, 0));
  runs.forEach((run, index) => {
    run.index = index;
  });
  const disruptions = placeDisruptions(scenario, railway, runs, faults);
  faults.throwIfAny();
  planOptionalStops(scenario, runs, disruptions.holds, onAllocatedTracks, doubts);
  const chances = chancesOf(scenario, runs, doubts);
  return { scenario, railway, runs, chances, uses: usesOf(runs, railway), ...disruptions, doubts: doubts.all };
}
