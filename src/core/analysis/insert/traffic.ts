import { getOrCreate, groupBy, last } from '../../model/collections.js';
import type { TimeSpan } from '../../plan/model.js';
import type { LineTrack, Railway, Station, Track } from '../../railway/layout.js';
import { StepKind } from '../../railway/path.js';
import type { Blocking } from '../../signalling/stairway.js';
import { givenInterval, type Passage, type PlannedRun, passagesOf } from '../timetable/planned-moves.js';

// The rules of conflicts.ts turned round: not whether two trains conflict, but by which shifts of one they would.

/** Told each open interval of times that is ruled out. */
export type Forbid = (after: number, before: number) => void;

interface Claim extends Blocking {
  /** The section that the train enters with it or, for an entry route, leaves. */
  passage: Passage | undefined;
  isExit: boolean;
}

function claimsOf(planned: PlannedRun, passages: Passage[]): Claim[] {
  return planned.stairway.map((blocking) => {
    const { kind, visit } = planned.run.path.steps[blocking.step];
    return { ...blocking, passage: passages[visit - Number(kind === StepKind.Entry)], isExit: kind === StepKind.Exit };
  });
}

/** A turning train keeps its track between its two runs. */
function turnaroundsOf(runs: PlannedRun[]): Claim[] {
  const plannedOf = new Map(runs.map((planned) => [planned.run, planned]));
  return runs.flatMap(({ run, stairway }) => {
    const resource = last(run.tracks)[0]?.resource;
    const arriving = stairway.findLast((own) => own.resource === resource);
    const departing = run.forms && plannedOf.get(run.forms.departing)?.stairway[0];
    if (!arriving || !departing) return [];
    return [{ ...arriving, cleared: departing.cleared, to: departing.to, passage: undefined, isExit: false }];
  });
}

// Each of these says how much later the second train would have to be.

function overlapOfClaims(first: Claim, second: Claim): number {
  const [before, after] = [first.passage, second.passage];
  const isTimed =
    second.isExit && before && before.lineTrack === after?.lineTrack && givenInterval(before, after) !== undefined;
  return Math.max(first.needed - second.needed, isTimed ? first.cleared - second.needed : first.to - second.from);
}

function overlapOfDepartures(first: Passage, second: Passage): number {
  const interval = givenInterval(first, second) ?? -Infinity;
  const [firstBlock, ...otherBlocks] = first.lineTrack.blocks[first.way.direction];
  const block =
    first.way === second.way && otherBlocks.length > 0
      ? first.planned.stairway.find(({ resource, step }) => resource === firstBlock && step === first.blocking.step)
      : undefined;
  return Math.max(first.departure, (block?.cleared ?? first.arrival) + interval) - second.departure;
}

function overlapOfArrivals(first: Passage, second: Passage): number {
  const { station, intervals } = second.way.to;
  const interval = intervals['successive-arrival'];
  if (interval !== undefined || station.point.simultaneousEntry)
    return first.arrival + Math.max(0, interval ?? 0) - second.arrival;
  const { entryStep } = second.planned.run.path.visits[second.visit + 1];
  const routeSet = second.planned.stairway.find(({ step }) => step >= entryStep)?.from ?? second.arrival;
  return first.arrival + station.times.release - routeSet;
}

/** What the other trains take within a span of time. */
export class Traffic {
  private readonly claims: Map<number, Claim[]>;
  private readonly departures: Map<LineTrack, Passage[]>;
  private readonly arrivals: Map<Station, Passage[]>;

  constructor(
    private readonly railway: Railway,
    runs: PlannedRun[],
    { start, end }: TimeSpan = { start: -Infinity, end: Infinity },
  ) {
    const matters = ({ from, to }: Blocking): boolean => to > start && from < end;
    const passages = runs.map(passagesOf);
    const claims = [...runs.flatMap((planned, index) => claimsOf(planned, passages[index])), ...turnaroundsOf(runs)];
    this.claims = groupBy(claims.filter(matters), ({ resource }) => resource);
    const near = passages.flat().filter(({ blocking }) => matters(blocking));
    this.departures = groupBy(near, ({ lineTrack }) => lineTrack);
    this.arrivals = groupBy(near, ({ way }) => way.to.station);
  }

  /** The times at which a track is taken. */
  forbidStanding(track: Track, forbid: Forbid): void {
    for (const { from, to } of this.claims.get(track.resource) ?? []) forbid(from, to);
  }

  /** The shifts of a run at which it cannot enter a station, or leave it and run through the section beyond. */
  forbidShifts(planned: PlannedRun, visit: number, { enters, leaves }: Record<string, boolean>, forbid: Forbid): void {
    const keepApart = <Use>(own: Use, others: Use[], overlap: (first: Use, second: Use) => number): void => {
      for (const other of others) forbid(-overlap(own, other), overlap(other, own));
    };
    const passages = passagesOf(planned);
    for (const own of claimsOf(planned, passages)) {
      const step = planned.run.path.steps[own.step];
      const { kind } = this.railway.resources[own.resource];
      const isPart = kind === 'track' || (step.kind === StepKind.Entry ? enters : leaves);
      if (step.visit !== visit || !isPart) continue;
      const others = getOrCreate(this.claims, own.resource, () => []);
      const rivals = kind === 'lock' ? others.filter(({ passage }) => passage?.way !== own.passage?.way) : others;
      // Before a reversal, the way in belongs to the leg before.
      const claim = kind === 'track' && !enters && visit > 0 ? { ...own, from: 0, needed: 0 } : own;
      keepApart(claim, rivals, overlapOfClaims);
    }
    if (leaves) keepApart(passages[visit], this.departures.get(passages[visit].lineTrack) ?? [], overlapOfDepartures);
    if (!enters) return;
    const { station, side } = passages[visit - 1].way.to;
    const opposing = (this.arrivals.get(station) ?? []).filter(({ way }) => way.to.side !== side);
    keepApart(passages[visit - 1], opposing, overlapOfArrivals);
  }
}
