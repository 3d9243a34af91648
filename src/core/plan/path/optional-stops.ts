import { FaultList } from '../../model/faults.js';
import type { Call } from '../../model/scenario.js';
import type { Route, Track } from '../../railway/layout.js';
import type { Path } from '../../signalling/path.js';
import { buildPath, type PathRequest } from './build-path.js';

/** Ten request stops in a row make a thousand paths; beyond so many, they are built anew each time. */
const MOST_KEPT = 256;

export interface OptionalStop {
  timing: number;
  call: Call;
  /** It must be known whether the train stops before it passes this position, or asks for the route of this step. */
  decidedAt: number;
  decidedBy: number;
}

/** A train's way when it leaves out some stops. It has the steps, visits and timings of the planned one, but other nodes. */
export interface Variant {
  path: Path;
  /** By visit, the best first. */
  tracks: Track[][];
}

const passing = (call: Call): Call => {
  const time = call.departure ?? call.arrival;
  return { ...call, stop: false, arrival: time, departure: time };
};

function routePassing({ train, stations, ways }: Route, passed: Call[]): Route {
  const passes = new Map(passed.map((call) => [call, passing(call)]));
  const changed = (call: Call): Call => passes.get(call) ?? call;
  return {
    train: { ...train, calls: train.calls.map(changed) },
    stations: stations.map((entry) => ({ ...entry, call: entry.call && changed(entry.call) })),
    ways: ways.map((entry) => ({
      ...entry,
      halts: entry.halts.map((halt) => ({ ...halt, call: changed(halt.call) })),
    })),
  };
}

function optionalStopAt(path: Path, timing: number, call: Call): OptionalStop {
  const { position, speedSquared, timings, visits, vehicle } = path;
  const { arrival, arrivalNode, visit, isHalt } = timings[timing];
  let node = arrivalNode;
  while (node > 0 && position[node] + speedSquared[node] / (2 * vehicle.braking) >= arrival - 1) node--;
  // A train that passes a request stop on time spreads what it saves over the whole leg before.
  const legStart = call.optional === 'request' ? timings[timing - 1].departure : Infinity;
  return {
    timing,
    call,
    decidedAt: Math.min(position[node], legStart),
    decidedBy: isHalt ? Infinity : visits[visit].entryStep,
  };
}

/** The request and operational stops of the runs that share a path, and their paths without some of them. */
export class OptionalStops {
  /** In running order. */
  readonly stops: OptionalStop[] = [];
  /** Those that must be made after all. */
  readonly kept: Call[] = [];
  private readonly variants = new Map<string, Variant | undefined>();

  /** `isBound` tells the timings at which a link or a hold needs the train to stand. */
  constructor(
    private readonly path: Path,
    private readonly request: PathRequest,
    isBound: (timing: number) => boolean,
  ) {
    path.timings.forEach(({ row, arrival, departure }, timing) => {
      const call = path.route.train.calls[row as number];
      if (!call?.optional) return;
      const stop = optionalStopAt(path, timing, call);
      if (departure === arrival && !isBound(timing) && this.without([stop])) this.stops.push(stop);
      else this.kept.push(call);
    });
  }

  /** Undefined if the train could not wait at the same signals, on which the deadlock guard counts. */
  without(passed: OptionalStop[]): Variant | undefined {
    const key = passed.map(({ timing }) => timing).join();
    if (this.variants.has(key)) return this.variants.get(key);
    const variant = this.build(passed);
    if (this.variants.size < MOST_KEPT) this.variants.set(key, variant);
    return variant;
  }

  private build(passed: OptionalStop[]): Variant | undefined {
    const { path: stopping, request } = this;
    const passedVisits = passed
      .map(({ timing }) => stopping.timings[timing])
      .filter(({ isHalt }) => !isHalt)
      .map(({ visit }) => visit);
    const speedOf = ({ speedLimit }: Track): number => speedLimit ?? Number.MAX_VALUE;
    // A train that passes takes the fastest of the tracks that it could have stopped on.
    const choices = request.choices.map((choice, visit) =>
      passedVisits.includes(visit)
        ? { ...choice, tracks: choice.tracks.toSorted((a, b) => speedOf(b) - speedOf(a)) }
        : choice,
    );
    const route = routePassing(
      stopping.route,
      passed.map(({ call }) => call),
    );
    const path = buildPath({ ...request, route, choices, stopping, faults: new FaultList(), doubts: new FaultList() });
    const isAlike = path?.steps.every(({ canWait }, step) => canWait === stopping.steps[step].canWait);
    return path && isAlike ? { path, tracks: choices.map(({ tracks }) => tracks) } : undefined;
  }
}
