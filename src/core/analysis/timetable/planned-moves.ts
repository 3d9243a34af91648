import { getOrCreate, last } from '../../model/collections.js';
import { isAtHalt } from '../../plan/halt-stands.js';
import { type Model, plannedArrival, plannedDeparture, type TrainRun } from '../../plan/model.js';
import { shifted } from '../../plan/path/schedule.js';
import type { LineTrack, Way } from '../../railway/layout.js';
import type { Path } from '../../signalling/path.js';
import { type Blocking, stairwayOf, unhinderedTimes } from '../../signalling/stairway.js';
import { plannedTracks } from '../../signalling/steps.js';

/** A run as it would go if it were alone, on its planned tracks. */
export class PlannedRun {
  readonly stairway: Blocking[];
  private readonly times: Float64Array;

  /** `times` are by node. */
  constructor(
    readonly run: TrainRun,
    times = shifted(unhinderedTimes(run.path), run.offset),
  ) {
    this.times = times;
    this.stairway = stairwayOf(run.path, plannedTracks(run), times);
    // At a halt, what the train stands on stays taken until the train that it forms has it.
    if (!run.forms || !isAtHalt(run.forms)) return;
    const [end, handedOver] = [last(times), plannedDeparture(run.forms.departing[0], 0)];
    for (const blocking of this.stairway.filter(({ cleared }) => cleared === end && end < handedOver))
      blocking.cleared = blocking.to = handedOver;
  }

  timeAt(node: number): number {
    return this.times[node];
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
export interface PlannedSection {
  planned: PlannedRun;
  visit: number;
  way: Way;
  lineTrack: LineTrack;
  departure: number;
  arrival: number;
  /** Of the line track as a whole. */
  blocking: Blocking;
  firstBlockCleared: number;
}

export function sectionsOf(planned: PlannedRun): PlannedSection[] {
  const { path, lineTracks } = planned.run;
  const locks = new Set(lineTracks.map((choices) => choices[0]?.lock));
  const sections: PlannedSection[] = [];
  planned.stairway.forEach((blocking, index, stairway) => {
    if (!locks.has(blocking.resource)) return;
    const visit = sections.length;
    sections.push({
      planned,
      visit,
      way: path.visits[visit].outbound as Way,
      lineTrack: lineTracks[visit][0],
      departure: planned.departure(visit),
      arrival: planned.arrival(visit + 1),
      blocking,
      // An exit takes its block just before the lock.
      firstBlockCleared: stairway[index - 1].cleared,
    });
  });
  return sections;
}

/** Whether two trains are timetabled to be on one line track at once, from opposite ends. */
export function meetHeadOn(one: PlannedSection, other: PlannedSection): boolean {
  const entersBeforeEnd = (section: PlannedSection, { planned, visit }: PlannedSection): boolean =>
    plannedDeparture(section.planned.run, section.visit) < plannedArrival(planned.run, visit + 1);
  const areOpposed = one.lineTrack === other.lineTrack && one.way !== other.way;
  return areOpposed && entersBeforeEnd(one, other) && entersBeforeEnd(other, one);
}

export function planRuns({ runs }: Model): PlannedRun[] {
  const times = new Map<Path, Float64Array>();
  const timesOf = (path: Path): Float64Array => getOrCreate(times, path, () => unhinderedTimes(path));
  return runs.map((run) => new PlannedRun(run, shifted(timesOf(run.path), run.offset)));
}
