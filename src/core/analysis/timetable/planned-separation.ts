import { groupBy } from '../../model/collections.js';
import { feedersOf, plannedEnd } from '../../plan/model.js';
import { isHalt } from '../../railway/halts.js';
import {
  earliestArrival,
  earliestDeparture,
  earliestEntrySetting,
  givenLineInterval,
  oppositeSide,
  overlapOf,
} from '../../signalling/separation.js';
import type { Blocking } from '../../signalling/stairway.js';
import type { PlannedRun, PlannedSection } from './planned-moves.js';

// The separation rules applied to planned runs. An overlap is how much later the second train would have to be.

export interface Claim extends Blocking {
  planned: PlannedRun;
  /** The section that the train enters with it or, for an entry route, leaves. */
  section: PlannedSection | undefined;
  isExit: boolean;
}

/** A station's intervals do not hold for a train that starts or ends at a halt outside it. */
export const isAtStation = ({ planned, visit }: PlannedSection, end: 0 | 1): boolean =>
  !isHalt(planned.run.path.visits[visit + end].station);

export function claimsOf(planned: PlannedRun, sections: PlannedSection[]): Claim[] {
  const { run } = planned;
  const { steps, visits } = run.path;
  const claims = planned.stairway.map(({ resource, step, from, needed, cleared, to }): Claim => {
    const { visit, sectionVisit } = steps[step];
    const isExit = step === visits[visit].exitStep;
    return { resource, step, from, needed, cleared, to, planned, section: sections[sectionVisit], isExit };
  });
  // As in the simulation, a track passes to the departing train as its first vehicles arrive.
  const onTrack = (visit: number): Claim | undefined =>
    claims.find(
      ({ step, resource }) => step === visits[visit].entryStep && resource === run.tracks[visit][0]?.resource,
    );
  const [first, final] = [run.formedBy && onTrack(0), run.forms && onTrack(visits.length - 1)];
  if (first) first.from = first.needed = Math.min(...feedersOf(run).map(({ arriving }) => plannedEnd(arriving)));
  if (final) Object.assign(final, untilArrival(final));
  return claims;
}

/** The part of a claim on a station track up to the train's stop, after which another may be let in beside it. */
export function untilArrival(claim: Claim): Claim {
  const { planned, step } = claim;
  const { visit, release } = planned.run.path.steps[step];
  const cleared = step === 0 && planned.run.formedBy ? claim.from : planned.arrival(visit);
  return { ...claim, cleared, to: cleared + release };
}

export function overlapOfClaims(first: Claim, second: Claim): number {
  const before = first.section;
  const after = second.section;
  const isTimed =
    second.isExit &&
    before !== undefined &&
    before.lineTrack === after?.lineTrack &&
    isAtStation(after, 0) &&
    givenLineInterval(before.way, after.way) !== undefined;
  return overlapOf(first, second, isTimed);
}

/** For two trains on one line track. */
export function overlapOfDepartures(first: PlannedSection, second: PlannedSection): number {
  return earliestDeparture(first.way, second.way, first.arrival, first.firstBlockCleared) - second.departure;
}

/** For two trains that come into a station at its two ends. */
export function overlapOfArrivals(first: PlannedSection, second: PlannedSection): number {
  const { entryStep } = second.planned.run.path.visits[second.visit + 1];
  const routeSet = second.planned.stairway.find(({ step }) => step >= entryStep)?.from ?? second.arrival;
  return Math.max(
    earliestArrival(second.way.to, first.arrival) - second.arrival,
    earliestEntrySetting(second.way.to, first.arrival) - routeSet,
  );
}

export type Succession = [first: PlannedSection, second: PlannedSection];

/** Each train with the one before it on its line track, from either end. */
export function successiveDepartures(sections: PlannedSection[]): Succession[] {
  const successions: Succession[] = [];
  for (const onTrack of groupBy(sections, ({ lineTrack }) => lineTrack).values())
    onTrack
      .sort((a, b) => a.departure - b.departure)
      .forEach((second, index) => {
        if (index > 0 && isAtStation(second, 0)) successions.push([onTrack[index - 1], second]);
      });
  return successions;
}

/** Each train with the last one that came in at the station's other end. */
export function successiveArrivals(sections: PlannedSection[]): Succession[] {
  const successions: Succession[] = [];
  const arriving = sections.filter((section) => isAtStation(section, 1));
  for (const inbound of groupBy(arriving, ({ way }) => way.to.station).values()) {
    const latest: (PlannedSection | undefined)[] = [];
    for (const second of inbound.sort((a, b) => a.arrival - b.arrival)) {
      const first = latest[oppositeSide(second.way.to)];
      latest[second.way.to.side] = second;
      if (first) successions.push([first, second]);
    }
  }
  return successions;
}

/** From one train's arrival off a single track to the opposing train's departure onto it: given, or j1 + r + p + j2 + d. */
export function crossingInterval(first: PlannedSection, second: PlannedSection): number {
  const given = givenLineInterval(first.way, second.way);
  if (given !== undefined && isAtStation(second, 0)) return given;
  const released = Math.max(...sharedBlockings(first, second).map(({ to }) => to));
  return released - first.arrival + (second.departure - second.blocking.from);
}

/** What the first train holds of the exit route of the next one onto its line track. */
export function sharedBlockings(first: PlannedSection, second: PlannedSection): Blocking[] {
  const blockingsOf = ({ planned }: PlannedSection, step: number): Blocking[] =>
    planned.stairway.filter((blocking) => blocking.step === step);
  const route = new Set(blockingsOf(second, second.blocking.step).map(({ resource }) => resource));
  const held =
    first.way === second.way
      ? blockingsOf(first, first.blocking.step).filter((blocking) => blocking !== first.blocking)
      : [first.blocking, ...blockingsOf(first, first.planned.run.path.visits[first.visit + 1].entryStep)];
  return held.filter(({ resource }) => route.has(resource));
}
