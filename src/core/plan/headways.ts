import { message, type Value } from '../messages/message.js';
import { getOrCreate, groupBy, leastBy } from '../model/collections.js';
import type { HeadwayType } from '../model/scenario.js';
import { endsOf, type LineTrack, type Way } from '../railway/layout.js';
import type { Path } from '../signalling/path.js';
import {
  earliestDeparture,
  excludes,
  givenLineInterval,
  lineIntervalKind,
  overlapOf,
} from '../signalling/separation.js';
import { type Blocking, stairwayOf, unhinderedTimes } from '../signalling/stairway.js';
import { plannedTracks } from '../signalling/steps.js';
import type { Model, TrainRun, Use } from './model.js';

/** How a train, running to its timetable, takes one section. Its times count from its departure. */
export interface SectionRun {
  way: Way;
  lineTrack: LineTrack;
  type: string;
  runningTime: number;
  /** From the first block and the exit throat to the next station's track. */
  stairway: Blocking[];
  exitStep: number;
  /** The track at the far end; whether the train stops on it; and whether it could take another. */
  farTrack: number | undefined;
  stopsThere: boolean;
  hasChoice: boolean;
}

export interface ComputedHeadway {
  time: number;
  /** The resource or the interval that sets it. */
  critical: Value;
}

/** A run on the section after one of its visits. */
export type RunAtStation = Pick<Use, 'run' | 'visit'>;

const keyOf = (...parts: unknown[]): string => JSON.stringify(parts);

/** The least times between two trains entering a section on one line track, such that the second is not hindered. */
export class Headways {
  private readonly given: Map<string, number>;
  private readonly types: Map<string, HeadwayType[]>;
  private readonly sectionRuns = new Map<Path, SectionRun[]>();
  private readonly times = new Map<SectionRun, Map<SectionRun, number>>();

  constructor(private readonly model: Model) {
    const { headways, headwayTypes } = model.scenario;
    this.given = new Map(
      headways.map(({ from, to, first, second, opposing, time, line }) => [
        keyOf(from, to, first, second, opposing, line),
        time,
      ]),
    );
    this.types = groupBy(headwayTypes, ({ from, to }) => keyOf(from, to));
  }

  typeOf(use: RunAtStation): string {
    return this.sectionRunOf(use).type;
  }

  /** From departure to departure: as headways.csv gives it, or else computed. The second train may be an opposing one. */
  between(first: RunAtStation, second: RunAtStation): number {
    const [ahead, behind] = [this.sectionRunOf(first), this.sectionRunOf(second)];
    return getOrCreate(
      getOrCreate(this.times, ahead, () => new Map()),
      behind,
      () => this.givenBetween(ahead, behind) ?? this.computed(ahead, behind).time,
    );
  }

  isGiven(first: RunAtStation, second: RunAtStation): boolean {
    return this.givenBetween(this.sectionRunOf(first), this.sectionRunOf(second)) !== undefined;
  }

  givenBetween(first: SectionRun, second: SectionRun): number | undefined {
    if (this.given.size === 0) return undefined;
    const { from, to } = endsOf(first.way);
    const on = (line?: string): number | undefined =>
      this.given.get(keyOf(from, to, first.type, second.type, first.way !== second.way, line));
    return on(first.way.section.line.name) ?? on();
  }

  /** Pushes the second train's blocking-time stairway up against the first's. */
  computed(first: SectionRun, second: SectionRun): ComputedHeadway {
    const { resources } = this.model.railway;
    const isGiven = givenLineInterval(first.way, second.way) !== undefined;
    let headway: ComputedHeadway = {
      time: earliestDeparture(first.way, second.way, first.runningTime, first.stairway[0].cleared),
      critical: message(`separation.${lineIntervalKind(first.way, second.way)}`, { point: endsOf(second.way).from }),
    };
    for (const ahead of first.stairway) {
      const { name, kind } = resources[ahead.resource];
      const behind = second.stairway.find(({ resource }) => resource === ahead.resource);
      if (!behind || !excludes(kind, first.way, second.way)) continue;
      // A train that stops does not keep the next one out of a station that has another track for it.
      if (ahead.resource === first.farTrack && first.stopsThere && second.hasChoice) continue;
      const time = overlapOf(ahead, behind, isGiven && behind.step === second.exitStep);
      if (time > headway.time) headway = { time, critical: name };
    }
    return headway;
  }

  /** Runs of one train on the same tracks share theirs. */
  sectionRunOf({ run, visit }: RunAtStation): SectionRun {
    return getOrCreate(this.sectionRuns, run.path, () => this.sectionRunsOf(run))[visit];
  }

  private sectionRunsOf({ path, tracks, lineTracks, train }: TrainRun): SectionRun[] {
    const times = unhinderedTimes(path);
    const used = plannedTracks({ tracks, lineTracks });
    const byStep = groupBy(stairwayOf(path, used, times), ({ step }) => step);
    return path.visits.slice(1).map((far, visit): SectionRun => {
      const near = path.visits[visit];
      const [start, end] = [path.timings[near.timing], path.timings[far.timing]];
      const way = near.outbound as Way;
      const zero = times[start.departureNode];
      const runningTime = times[end.arrivalNode] - zero;
      const steps = Array.from({ length: far.entryStep - near.exitStep + 1 }, (_, index) => near.exitStep + index);
      const pattern = `${start.stops ? 'Z' : 'P'}${end.stops ? 'Z' : 'P'}`;
      return {
        way,
        lineTrack: lineTracks[visit][0],
        type:
          path.route.stations[visit].call?.headwayType ??
          this.nearestType(way, pattern, runningTime) ??
          [train.category, train.vehicle, pattern].filter(Boolean).join('-'),
        runningTime,
        stairway: steps
          .flatMap((step) => byStep.get(step) ?? [])
          .map((blocking) => ({
            ...blocking,
            from: blocking.from - zero,
            needed: blocking.needed - zero,
            cleared: blocking.cleared - zero,
            to: blocking.to - zero,
          })),
        exitStep: near.exitStep,
        farTrack: used.tracks[visit + 1]?.resource,
        stopsThere: end.stops,
        hasChoice: tracks[visit + 1].length > 1,
      };
    });
  }

  /** Of the types with this stopping pattern, the one nearest in running time. */
  private nearestType(way: Way, pattern: string, runningTime: number): string | undefined {
    const { from, to } = endsOf(way);
    const fitting = this.types
      .get(keyOf(from, to))
      ?.filter(({ type, line }) => type.endsWith(pattern) && (!line || line === way.section.line.name));
    return leastBy(fitting ?? [], (type) => Math.abs(type.runningTime - runningTime))?.type;
  }
}
