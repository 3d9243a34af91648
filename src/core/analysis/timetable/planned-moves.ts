import type { Model, TrainRun } from '../../plan/model.js';
import type { LineTrack, SectionEnd, Way } from '../../railway/layout.js';
import { type Blocking, stairwayOf, unhinderedTimes } from '../../signalling/stairway.js';

/** A run as it would go if it were alone, on its planned tracks. */
export class PlannedRun {
  readonly stairway: Blocking[];
  private readonly times: Float64Array;

  /** `times` are by node. */
  constructor(
    readonly run: TrainRun,
    times = unhinderedTimes(run.path).map((time) => time + run.offset),
  ) {
    this.times = times;
    const used = {
      tracks: run.tracks.map((tracks) => tracks[0]),
      lineTracks: run.lineTracks.map((lineTracks) => lineTracks[0]),
    };
    this.stairway = stairwayOf(run.path, used, times);
  }

  arrival(visit: number): number {
    const { timings, visits } = this.run.path;
    return this.times[timings[visits[visit].timing].arrivalNode];
  }

  departure(visit: number): number {
    const { timings, visits } = this.run.path;
    return this.times[timings[visits[visit].timing].departureNode];
  }
}

/** A planned run over one section, from the station of `visit`. */
export interface Passage {
  planned: PlannedRun;
  visit: number;
  way: Way;
  lineTrack: LineTrack;
  departure: number;
  arrival: number;
  /** Of the line track as a whole. */
  blocking: Blocking;
}

export function passagesOf(planned: PlannedRun): Passage[] {
  const { path, lineTracks } = planned.run;
  const locks = new Set(lineTracks.map((own) => own[0]?.lock));
  return planned.stairway
    .filter(({ resource }) => locks.has(resource))
    .map((blocking, visit) => ({
      planned,
      visit,
      way: path.visits[visit].outbound as Way,
      lineTrack: lineTracks[visit][0],
      departure: planned.departure(visit),
      arrival: planned.arrival(visit + 1),
      blocking,
    }));
}

export const planRuns = (model: Model): PlannedRun[] => model.runs.map((run) => new PlannedRun(run));

/** The interval of intervals.csv that times the second train's departure after the first on the same line track. */
export function givenInterval(first: Passage, second: Passage): number | undefined {
  const { intervals }: SectionEnd = second.way.from;
  return first.way === second.way ? intervals.following : intervals.crossing;
}

/** From one train's arrival off a single track to the opposing train's departure onto it: given, or j1 + r + p + j2 + d. */
export function crossingInterval(first: Passage, second: Passage): number {
  const given = givenInterval(first, second);
  if (given !== undefined) return given;
  const entryStep = first.planned.run.path.visits[first.visit + 1].entryStep;
  const route = new Set(
    second.planned.stairway.filter(({ step }) => step === second.blocking.step).map(({ resource }) => resource),
  );
  const throat = first.planned.stairway.filter(({ step, resource }) => step === entryStep && route.has(resource));
  const released = Math.max(first.blocking.to, ...throat.map(({ to }) => to));
  return released - first.arrival + (second.departure - second.blocking.from);
}
