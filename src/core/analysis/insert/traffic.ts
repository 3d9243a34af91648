import { getOrCreate, groupBy } from '../../model/collections.js';
import type { TimeSpan } from '../../plan/model.js';
import type { LineTrack, Railway, Station, Track } from '../../railway/layout.js';
import { excludes, oppositeSide } from '../../signalling/separation.js';
import type { Blocking } from '../../signalling/stairway.js';
import { type PlannedRun, type PlannedSection, sectionsOf } from '../timetable/planned-moves.js';
import {
  type Claim,
  claimsOf,
  overlapOfArrivals,
  overlapOfClaims,
  overlapOfDepartures,
} from '../timetable/planned-separation.js';

// The separation rules turned round: not whether two trains conflict, but by which shifts of one they would.

/** Told each open interval of times that is ruled out. */
export type Forbid = (after: number, before: number) => void;

/** What the other trains take within a span of time. */
export class Traffic {
  private readonly claims: Map<number, Claim[]>;
  private readonly departures: Map<LineTrack, PlannedSection[]>;
  private readonly arrivals: Map<Station, PlannedSection[]>;

  constructor(
    private readonly railway: Railway,
    runs: PlannedRun[],
    { start, end }: TimeSpan = { start: -Infinity, end: Infinity },
  ) {
    const matters = ({ from, to }: Blocking): boolean => to > start && from < end;
    const sections = runs.map(sectionsOf);
    const claims = runs.flatMap((planned, index) => claimsOf(planned, sections[index]));
    this.claims = groupBy(claims.filter(matters), ({ resource }) => resource);
    const near = sections.flat().filter(({ blocking }) => matters(blocking));
    this.departures = groupBy(near, ({ lineTrack }) => lineTrack);
    this.arrivals = groupBy(near, ({ way }) => way.to.station);
  }

  /** The times at which a track is taken. */
  forbidStanding(track: Track, forbid: Forbid): void {
    for (const { from, to } of this.claims.get(track.resource) ?? []) forbid(from, to);
  }

  /** The shifts of a run at which it cannot enter a station, or leave it and run through the section beyond. */
  forbidShifts(planned: PlannedRun, visit: number, { enters, leaves }: Record<string, boolean>, forbid: Forbid): void {
    // Whatever a rule allows, the second of two trains is not the earlier.
    const keepApart = <Use>(
      use: Use,
      others: Use[],
      overlap: (first: Use, second: Use) => number,
      timeOf: (use: Use) => number,
    ): void => {
      const shift = (first: Use, second: Use): number =>
        Math.max(timeOf(first) - timeOf(second), overlap(first, second));
      for (const other of others) forbid(-shift(use, other), shift(other, use));
    };
    const sections = sectionsOf(planned);
    const { steps, visits } = planned.run.path;
    for (const claim of claimsOf(planned, sections)) {
      const { kind } = this.railway.resources[claim.resource];
      const isPart = kind === 'track' || (claim.step === visits[visit].entryStep ? enters : leaves);
      if (steps[claim.step].visit !== visit || !isPart) continue;
      const others = getOrCreate(this.claims, claim.resource, () => []);
      const rivals = others.filter(({ section }) => excludes(kind, section?.way, claim.section?.way));
      // Before a reversal, the way in belongs to the leg before.
      const part = kind === 'track' && !enters && visit > 0 ? { ...claim, from: 0, needed: 0 } : claim;
      keepApart(part, rivals, overlapOfClaims, ({ needed }) => needed);
    }
    if (leaves) {
      const onTrack = this.departures.get(sections[visit].lineTrack) ?? [];
      keepApart(sections[visit], onTrack, overlapOfDepartures, ({ departure }) => departure);
    }
    if (!enters) return;
    const end = sections[visit - 1].way.to;
    const opposing = (this.arrivals.get(end.station) ?? []).filter(({ way }) => way.to.side === oppositeSide(end));
    keepApart(sections[visit - 1], opposing, overlapOfArrivals, ({ arrival }) => arrival);
  }
}
