import { message } from '../messages/message.js';
import { getOrCreate, last, leastBy } from '../model/collections.js';
import type { FaultList } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import { MINUTE } from '../model/units.js';
import type { Track } from '../railway/layout.js';
import { plannedAt, plannedRequest, type TimeSpan, type TrainRun } from './model.js';

// Where the timetable names no track, a planner would still not put two trains on one. Planning the tracks here keeps
// a planned crossing or overtaking from showing as a change of track, and so as knock-on.

const BUCKET = 10 * MINUTE;

/** The time that one vehicle spends at a station: one visit, or the two of a turnaround. */
interface Stay extends TimeSpan {
  visits: { run: TrainRun; visit: number }[];
  tracks: Track[];
  /** Named tracks are booked first, then passing trains, which need the main track most. */
  rank: number;
}

const modulo = (value: number, period: number | undefined): number =>
  period ? ((value % period) + period) % period : value;

/** What is booked on each track, by the clock or round the period. */
class Bookings {
  private readonly spans = new Map<string, TimeSpan[]>();

  constructor(private readonly period: number | undefined) {}

  private *pieces(track: Track, { start, end }: TimeSpan): Generator<[TimeSpan[], TimeSpan]> {
    for (let time = modulo(start, this.period), left = end - start; left > 0; time = modulo(time, this.period)) {
      const bucket = Math.floor(time / BUCKET);
      const until = Math.min(time + left, (bucket + 1) * BUCKET, this.period ?? Infinity);
      yield [getOrCreate(this.spans, `${track.resource} ${bucket}`, () => []), { start: time, end: until }];
      left = until === time + left ? 0 : left - (until - time);
      time = until;
    }
  }

  overlap(track: Track, span: TimeSpan): number {
    let total = 0;
    for (const [booked, { start, end }] of this.pieces(track, span)) {
      for (const other of booked) total += Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    }
    return total;
  }

  book(track: Track, span: TimeSpan): void {
    for (const [booked, piece] of this.pieces(track, span)) booked.push(piece);
  }
}

function stayOf(run: TrainRun, visit: number): Stay {
  const visits = [{ run, visit }];
  if (run.forms && visit === run.path.visits.length - 1) visits.push({ run: run.forms.departing, visit: 0 });
  const leaving = last(visits);
  const { clearNode, release } = leaving.run.path.steps[leaving.run.path.visits[leaving.visit].entryStep];
  const tracks = run.tracks[visit];
  const calls = visits.map((part) => part.run.path.route.stations[part.visit].call);
  const named = tracks.filter((track) => calls.some((call) => call?.track === track.name));
  return {
    visits,
    start: plannedRequest(run, run.path.visits[visit].entryStep),
    end: plannedAt(leaving.run, clearNode) + release,
    tracks: named.length > 0 ? [named[0]] : tracks,
    rank: named.length > 0 || tracks.length === 1 ? 0 : calls[0]?.stop ? 2 : 1,
  };
}

/** A turning train stays where it arrived, so both runs get the tracks that suit both. */
export function shareTurnaroundTracks(
  runs: TrainRun[],
  scenario: Scenario,
  faults: FaultList,
  doubts: FaultList,
): void {
  for (const { forms } of runs) {
    if (!forms) continue;
    const { arriving, departing, link } = forms;
    const { source, point } = scenario.links[link];
    const end = arriving.path.visits.length - 1;
    const length = Math.max(arriving.path.vehicle.length, departing.path.vehicle.length);
    const [inward, outward] = [arriving.tracks[end], departing.tracks[0]];
    const calls = [last(arriving.train.calls), departing.train.calls[0]];
    const named = [...inward, ...outward].filter((track) => calls.some((call) => call.track === track.name));
    const suitable = [...named, ...inward.filter((track) => outward.includes(track))].filter(
      (track) => track.length >= length,
    );
    const shared =
      suitable.length > 0
        ? suitable
        : arriving.path.visits[end].station.tracks.filter((track) => track.length >= length);
    if (shared.length === 0)
      faults.add(
        source,
        'point',
        message('railway.no-turnaround-track', { point }),
        message('railway.no-turnaround-track.cure'),
      );
    if (calls[0].track !== undefined && calls[1].track !== undefined && calls[0].track !== calls[1].track) {
      doubts.add(
        source,
        'kind',
        message('railway.turnaround-tracks-differ', {
          departing: departing.train.name,
          arriving: arriving.train.name,
          track: calls[1].track,
        }),
        message('railway.turnaround-tracks-differ.cure'),
      );
    }
    arriving.tracks[end] = departing.tracks[0] = [...new Set(shared)];
  }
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
