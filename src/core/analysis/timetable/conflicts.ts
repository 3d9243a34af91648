import { getOrCreate, groupBy } from '../../model/collections.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { endsOf, type Way } from '../../railway/layout.js';
import { StepKind } from '../../railway/path.js';
import type { Blocking } from '../../signalling/stairway.js';
import { givenInterval, type Passage, type PlannedRun, passagesOf } from './planned-moves.js';

/** No route is asked for longer ahead than this, in seconds. */
const LONGEST_LEAD = 600;

/** Two trains that the timetable puts too close together. */
export interface Conflict {
  first: TrainRun;
  second: TrainRun;
  /** The station or section, and the resource or interval that is most exceeded there. */
  place: string;
  over: string;
  time: number;
  /** How much later the second would have to be. */
  overlap: number;
}

interface Claim {
  planned: PlannedRun;
  blocking: Blocking;
}

type Report = (conflict: Conflict) => void;

const sectionName = (way: Way): string => Object.values(endsOf(way)).join('–');

function overlapsOn(
  claims: Claim[],
  { name, kind }: Model['railway']['resources'][number],
  passages: Map<PlannedRun, Passage[]>,
  report: Report,
): void {
  const passageOf = ({ planned, blocking }: Claim): Passage | undefined => {
    const step = planned.run.path.steps[blocking.step];
    return passages.get(planned)?.[step.visit - Number(step.kind === StepKind.Entry)];
  };
  claims.sort((a, b) => a.blocking.needed - b.blocking.needed);
  let open: Claim[] = [];
  for (const second of claims) {
    const { run } = second.planned;
    const step = run.path.steps[second.blocking.step];
    open = open.filter((claim) => claim.blocking.to > second.blocking.needed - LONGEST_LEAD);
    for (const first of open) {
      if (first.planned === second.planned || (kind === 'track' && first.planned.run.forms?.departing === run))
        continue;
      const [before, after] = [passageOf(first), passageOf(second)];
      if (kind === 'lock' && before?.way === after?.way) continue;
      // A given interval stands in for release and setting, so only the trains themselves must be clear of each other.
      const isTimed =
        step.kind === StepKind.Exit &&
        before &&
        after &&
        before.lineTrack === after.lineTrack &&
        givenInterval(before, after) !== undefined;
      const overlap = isTimed
        ? first.blocking.cleared - second.blocking.needed
        : first.blocking.to - second.blocking.from;
      const place =
        kind === 'block' || kind === 'lock'
          ? sectionName((after as Passage).way)
          : run.path.visits[step.visit].station.point.code;
      report({ first: first.planned.run, second: run, place, over: name, time: second.blocking.needed, overlap });
    }
    open.push(second);
  }
}

function missedLineIntervals(passages: Passage[], report: Report): void {
  for (const own of groupBy(passages, ({ lineTrack }) => lineTrack).values()) {
    own.sort((a, b) => a.departure - b.departure);
    own.slice(1).forEach((second, index) => {
      const first = own[index];
      const interval = givenInterval(first, second);
      if (interval === undefined || first.planned === second.planned) return;
      const follows = first.way === second.way;
      const [firstBlock, ...otherBlocks] = first.lineTrack.blocks[first.way.direction];
      const reference =
        follows && otherBlocks.length > 0
          ? first.planned.stairway.find(({ resource, step }) => resource === firstBlock && step === first.blocking.step)
              ?.cleared
          : first.arrival;
      const over = `the ${follows ? 'following' : 'crossing'} interval at ${endsOf(second.way).from}`;
      const overlap = (reference as number) + interval - second.departure;
      report({
        first: first.planned.run,
        second: second.planned.run,
        place: sectionName(second.way),
        over,
        time: second.departure,
        overlap,
      });
    });
  }
}

function missedArrivalIntervals(passages: Passage[], report: Report): void {
  for (const [station, own] of groupBy(passages, ({ way }) => way.to.station)) {
    const latest: (Passage | undefined)[] = [];
    for (const second of own.sort((a, b) => a.arrival - b.arrival)) {
      const { side, intervals } = second.way.to;
      const first = latest[1 - side];
      latest[side] = second;
      const interval = intervals['successive-arrival'];
      if (!first || first.planned === second.planned || (interval === undefined && station.point.simultaneousEntry))
        continue;
      const { entryStep } = second.planned.run.path.visits[second.visit + 1];
      const routeSet = second.planned.stairway.find(({ step }) => step >= entryStep)?.from ?? second.arrival;
      const overlap =
        interval === undefined
          ? first.arrival + station.times.release - routeSet
          : first.arrival + interval - second.arrival;
      report({
        first: first.planned.run,
        second: second.planned.run,
        place: station.point.code,
        over: 'the successive-arrival interval',
        time: second.arrival,
        overlap,
      });
    }
  }
}

/** Where the blocking times of trains that each run to their timetable overlap: for each pair and place, the worst. */
export function plannedConflicts(model: Model, runs: PlannedRun[]): Conflict[] {
  const worst = new Map<string, Conflict>();
  const report: Report = (conflict) => {
    if (conflict.overlap <= TIME_TOLERANCE) return;
    const key = `${conflict.first.index} ${conflict.second.index} ${conflict.place}`;
    if (conflict.overlap > getOrCreate(worst, key, () => conflict).overlap) worst.set(key, conflict);
  };
  const passages = new Map(runs.map((planned) => [planned, passagesOf(planned)]));
  const claims = runs.flatMap((planned) => planned.stairway.map((blocking) => ({ planned, blocking })));
  for (const [resource, own] of groupBy(claims, ({ blocking }) => blocking.resource))
    overlapsOn(own, model.railway.resources[resource], passages, report);
  const all = [...passages.values()].flat();
  missedLineIntervals(all, report);
  missedArrivalIntervals(all, report);
  return [...worst.values()].sort((a, b) => a.time - b.time);
}
