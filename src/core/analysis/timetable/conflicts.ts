import { message, type Value } from '../../messages/message.js';
import { getOrCreate, groupBy, leastBy } from '../../model/collections.js';
import { round, TIME_TOLERANCE } from '../../model/units.js';
import { isAtHalt } from '../../plan/halt-stands.js';
import type { RunAtStation } from '../../plan/headways.js';
import type { Formation, Model, TrainRun } from '../../plan/model.js';
import { type Stand, sharing, standOf } from '../../plan/stands.js';
import { endsOf, isParallel, type Resource, type Station, type Way } from '../../railway/layout.js';
import { excludes } from '../../signalling/separation.js';
import { claimName, lineIntervalName, wayName } from './places.js';
import { meetHeadOn, type PlannedRun, type PlannedSection, sectionsOf } from './planned-moves.js';
import {
  type Claim,
  claimsOf,
  overlapOfArrivals,
  overlapOfClaims,
  overlapOfDepartures,
  type Succession,
  successiveArrivals,
  successiveDepartures,
  untilArrival,
} from './planned-separation.js';

/** No route is asked for longer ahead than this, in seconds. */
const LONGEST_LEAD = 600;

/** Two trains that the timetable puts too close together. */
export interface Conflict {
  first: TrainRun;
  second: TrainRun;
  /** The station or section by its codes and by its names, and the resource or interval that is most exceeded there. */
  place: string;
  placeName: string;
  over: Value;
  time: number;
  /** The second train's step that it could not take. */
  step: number;
  /** If they meet head-on: the visits from which the two enter the section, in the order in which they do. */
  headOn?: [RunAtStation, RunAtStation];
  /** How much later the second would have to be. */
  overlap: number;
}

type Report = (conflict: Conflict) => void;

export const sectionName = (way: Way): string =>
  Object.values(endsOf(way)).join('–') + (isParallel(way.section) ? ` (${way.section.line.name})` : '');

const visitOf = ({ planned, step }: Claim): number => planned.run.path.steps[step].visit;
const standIn = (claim: Claim): Stand | undefined => standOf(claim.planned.run, visitOf(claim));

function formationOf({ planned: { run }, step }: Claim): Formation | undefined {
  return step === 0 ? run.formedBy : step === run.path.steps.length - 1 ? run.forms : undefined;
}

/** What a train must wait for of the earlier claims on its station track: those that may stay need only have stopped. */
export function obstaclesOnTrack(earlier: Claim[], second: Claim): Claim[] {
  const { run } = second.planned;
  const formation = formationOf(second);
  const others = earlier.filter((first) => {
    if (!formation || formationOf(first) !== formation) return true;
    return second.step > 0 && (first.step > 0 || formation.entersAfter.get(run)?.includes(first.planned.run));
  });
  const [track] = run.tracks[visitOf(second)];
  if (!track.divided) return others;
  const neighbours = others.filter((first) => sharing(track, standIn(first), standIn(second)));
  const neighbour = leastBy(neighbours, ({ to }) => -to);
  return others.map((first) => (first === neighbour ? untilArrival(first) : first));
}

/** At a halt a train hands its line track over to the one that it forms. */
export function isOneVehicle({ planned: one }: Claim, { planned: other }: Claim, kind: Resource['kind']): boolean {
  const forms = ({ run }: PlannedRun, next: PlannedRun): boolean =>
    run.forms !== undefined && run.forms === next.run.formedBy && isAtHalt(run.forms);
  return one === other || (kind !== 'track' && (forms(one, other) || forms(other, one)));
}

type Site = Pick<Conflict, 'place' | 'placeName' | 'headOn'>;

const atStation = ({ point }: Station): Site => ({ place: point.code, placeName: point.name });
const onLine = (first: PlannedSection, second: PlannedSection): Site => ({
  place: sectionName(second.way),
  placeName: wayName(second.way),
  ...(meetHeadOn(first, second) && {
    headOn: [first, second]
      .sort((a, b) => a.departure - b.departure)
      .map(({ planned, visit }) => ({ run: planned.run, visit })) as Conflict['headOn'],
  }),
});

function overlapsOn(claims: Claim[], { kind }: Resource, report: Report): void {
  claims.sort((a, b) => a.needed - b.needed);
  let open: Claim[] = [];
  claims.forEach((second) => {
    const { run } = second.planned;
    open = open.filter((claim) => claim.to > second.needed - LONGEST_LEAD);
    (kind === 'track' && open.length > 0 ? obstaclesOnTrack(open, second) : open).forEach((first) => {
      const overlap = overlapOfClaims(first, second);
      if (overlap <= TIME_TOLERANCE || isOneVehicle(first, second, kind)) return;
      if (!excludes(kind, first.section?.way, second.section?.way)) return;
      report({
        first: first.planned.run,
        second: run,
        ...(kind === 'block' || kind === 'lock'
          ? onLine(first.section as PlannedSection, second.section as PlannedSection)
          : atStation(run.path.visits[visitOf(second)].station)),
        over: claimName(second, kind),
        time: second.needed,
        step: second.step,
        overlap,
      });
    });
    open.push(second);
  });
}

function missedIntervals(sections: PlannedSection[], report: Report): void {
  const eachMiss = (
    successions: Succession[],
    overlapOf: (...succession: Succession) => number,
    describe: (...succession: Succession) => Omit<Conflict, 'first' | 'second' | 'overlap'>,
  ): void =>
    successions.forEach(({ 0: first, 1: second }) => {
      const overlap = first.planned === second.planned ? 0 : overlapOf(first, second);
      if (overlap > TIME_TOLERANCE)
        report({ first: first.planned.run, second: second.planned.run, ...describe(first, second), overlap });
    });
  eachMiss(successiveDepartures(sections), overlapOfDepartures, (first, second) => ({
    ...onLine(first, second),
    over: lineIntervalName(first.way, second.way),
    time: second.departure,
    step: second.blocking.step,
  }));
  eachMiss(successiveArrivals(sections), overlapOfArrivals, (_, second) => ({
    ...atStation(second.way.to.station),
    over: message('separation.missed-arrival'),
    time: second.arrival,
    step: second.planned.run.path.visits[second.visit + 1].entryStep,
  }));
}

/** Where the blocking times of trains that each run to their timetable overlap: for each pair and place, the worst. */
export function plannedConflicts(model: Model, runs: PlannedRun[]): Conflict[] {
  const worst = new Map<string, Conflict>();
  const report: Report = (conflict) => {
    const key = `${conflict.first.index} ${conflict.second.index} ${conflict.place}`;
    if (conflict.overlap > getOrCreate(worst, key, () => conflict).overlap) worst.set(key, conflict);
  };
  const sections = runs.map(sectionsOf);
  const claims = new Map<number, Claim[]>();
  runs.forEach((planned, index) => {
    claimsOf(planned, sections[index]).forEach((claim) => {
      getOrCreate(claims, claim.resource, () => []).push(claim);
    });
  });
  for (const [resource, held] of claims) overlapsOn(held, model.railway.resources[resource], report);
  missedIntervals(sections.flat(), report);
  return [...worst.values()].sort((a, b) => a.time - b.time);
}

/** Of the conflicts that touch a counted train, the worst of each two series at each place, and how often they meet there. */
export function conflictsOfSeries(conflicts: Conflict[]): { worst: Conflict; count: number }[] {
  const groups = groupBy(
    conflicts.filter(({ first, second }) => first.counted || second.counted),
    ({ first, second, place }) => JSON.stringify([first.train.name, second.train.name, place]),
  );
  return [...groups.values()].map((repeats) => ({
    worst: leastBy(repeats, ({ overlap, second }) => -round(overlap, 1) - Number(second.counted) / 100) as Conflict,
    count: repeats.length,
  }));
}
