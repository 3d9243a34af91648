import { getOrCreate, leastBy } from '../model/collections.js';
import { MINUTE } from '../model/units.js';
import type { Track } from '../railway/layout.js';
import { plannedAt, plannedRequest, type TimeSpan, type TrainRun } from './model.js';
import { type Stand, sharing, standOf } from './stands.js';

// Where the timetable names no track, a planner would still not put two trains on one. Planning the tracks here keeps
// a planned crossing or overtaking from showing as a change of track, and so as knock-on.

const BUCKET = 10 * MINUTE;

/** Standing beside another train weighs this much against a conflict: a track to itself is still better. */
const WEIGHT_OF_SHARING = 1e-6;

/** The time that vehicles spend together at a station: one visit, or all those of a formation. */
interface Stay extends TimeSpan {
  visits: { run: TrainRun; visit: number }[];
  tracks: Track[];
  stand: Stand | undefined;
  /** Named tracks are booked first, then passing trains, which need the main track most. */
  rank: number;
}

const modulo = (value: number, period: number | undefined): number =>
  period ? ((value % period) + period) % period : value;

/** A part of a stay, which is moved by `shift` into the period. */
interface Booking extends TimeSpan {
  stay: Stay;
  shift: number;
}

const overlapOf = (a: TimeSpan, b: TimeSpan): number =>
  Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));

function canShare(track: Track, ...bookings: [Booking, Booking]): boolean {
  const [first, second] = bookings
    .sort((a, b) => a.stay.start + a.shift - (b.stay.start + b.shift))
    .map(({ stay: { stand }, shift }) => stand && { ...stand, leaves: stand.leaves + shift });
  return sharing(track, first, second) !== undefined;
}

/** What is booked on each track, by the clock or round the period. */
class Bookings {
  private readonly spans = new Map<string, Booking[]>();

  constructor(private readonly period: number | undefined) {}

  private *pieces(track: Track, stay: Stay): Generator<[Booking[], Booking]> {
    const { start, end } = stay;
    for (let time = modulo(start, this.period), left = end - start; left > 0; time = modulo(time, this.period)) {
      const bucket = Math.floor(time / BUCKET);
      const until = Math.min(time + left, (bucket + 1) * BUCKET, this.period ?? Infinity);
      const piece = { start: time, end: until, stay, shift: time - (end - left) };
      yield [getOrCreate(this.spans, `${track.resource} ${bucket}`, () => []), piece];
      left = until === time + left ? 0 : left - (until - time);
      time = until;
    }
  }

  overlap(track: Track, stay: Stay): number {
    let total = 0;
    for (const [booked, piece] of this.pieces(track, stay)) {
      const met = booked.filter((other) => overlapOf(piece, other) > 0);
      for (const other of met) {
        const isAlone = track.divided && met.every((third) => third === other || overlapOf(third, other) === 0);
        total += overlapOf(piece, other) * (isAlone && canShare(track, other, piece) ? WEIGHT_OF_SHARING : 1);
      }
    }
    return total;
  }

  book(track: Track, stay: Stay): void {
    for (const [booked, piece] of this.pieces(track, stay)) booked.push(piece);
  }
}

function stayOf(run: TrainRun, visit: number): Stay {
  const formation = visit === run.path.visits.length - 1 ? run.forms : undefined;
  const visits = formation
    ? [
        ...formation.arriving.map((arriving) => ({ run: arriving, visit: arriving.path.visits.length - 1 })),
        ...formation.departing.map((departing) => ({ run: departing, visit: 0 })),
      ]
    : [{ run, visit }];
  const ends = visits.slice(formation?.arriving.length).map((part) => {
    const { clearNode, release } = part.run.path.steps[part.run.path.visits[part.visit].entryStep];
    return plannedAt(part.run, clearNode) + release;
  });
  const [first] = visits;
  const tracks = run.tracks[visit];
  const calls = visits.map((part) => part.run.path.route.stations[part.visit].call);
  const named = tracks.filter((track) => calls.some((call) => call?.track === track.name));
  return {
    visits,
    start: plannedRequest(first.run, first.run.path.visits[first.visit].entryStep),
    end: Math.max(...ends),
    tracks: named.length > 0 ? [named[0]] : tracks,
    stand: tracks.some(({ divided }) => divided) ? standOf(run, visit) : undefined,
    rank: named.length > 0 || tracks.length === 1 ? 0 : calls[0]?.stop ? 2 : 1,
  };
}

/** Puts first, among each visit's tracks, one that the timetable leaves free. */
export function allocateTracks(runs: TrainRun[], period: number | undefined): void {
  // Every repetition of a run gets the same track, so that the plan does not depend on the window.
  const keyOf = (run: TrainRun, visit: number): string => `${visit} ${modulo(run.offset, period)} ${run.train.name}`;
  const all = runs.flatMap((run) =>
    run.tracks.flatMap((tracks, visit) =>
      tracks.length === 0 || (visit === 0 && run.formedBy) ? [] : [stayOf(run, visit)],
    ),
  );
  const stays = new Map<string, Stay>();
  for (const stay of all.sort((a, b) => b.visits.length - a.visits.length)) {
    const keys = stay.visits.map(({ run, visit }) => keyOf(run, visit));
    if (!stays.has(keys[0])) for (const key of keys) stays.set(key, stay);
  }

  const bookings = new Bookings(period);
  const chosen = new Map<Stay, Track>();
  const ordered = [...new Set(stays.values())].sort(
    (a, b) => a.rank - b.rank || modulo(a.start, period) - modulo(b.start, period),
  );
  for (const stay of ordered) {
    const track = leastBy(stay.tracks, (candidate) => bookings.overlap(candidate, stay)) as Track;
    bookings.book(track, stay);
    chosen.set(stay, track);
  }
  for (const run of runs) {
    run.tracks = run.tracks.map((tracks, visit) => {
      const track = chosen.get(stays.get(keyOf(run, visit)) as Stay);
      return !track || track === tracks[0] || !tracks.includes(track)
        ? tracks
        : [track, ...tracks.filter((other) => other !== track)];
    });
  }
}
