import { formatClock } from '../../model/clock.js';
import { last } from '../../model/collections.js';
import type { Call, Train } from '../../model/scenario.js';
import { KILOMETRE, round } from '../../model/units.js';
import { endsOf, parallelLineOf } from '../../railway/layout.js';
import { type PlannedRun, type PlannedSection, sectionsOf } from '../timetable/planned-moves.js';
import { lineTrackAfter, requiredDwell, roundUp } from './legs.js';
import { codeAt, type Request, SOURCE } from './request.js';
import type { Move } from './search.js';

/** A row of timetable.csv. */
export interface TimetableRow {
  train: string;
  point: string;
  arrival: string | null;
  departure: string | null;
  stop: boolean;
  track: string | null;
  line_track: number | null;
  min_dwell_s: number | null;
  category: string;
  vehicle: string | null;
  headway_type: string | null;
  /** Only where the row names one. */
  line?: string;
}

/** The extra train at one point, with the time of a pass worked out. */
export interface PathPoint {
  point: string;
  km: number;
  arrival: string | null;
  departure: string | null;
  track: string | null;
  /** `wait` is a stop made only for other trains. */
  purpose: 'start' | 'pass' | 'stop' | 'water' | 'wait' | 'end';
  /** Standing time beyond the least dwell. */
  wait_s: number;
}

/** What the extra train does to another at a station. */
export interface Meeting {
  point: string;
  train: string;
  kind: 'crosses' | 'overtakes' | 'overtaken';
  /** When the other train arrives or passes. */
  time: string;
}

const clockOf = (time: number | undefined): string | null => (time === undefined ? null : formatClock(time));

export function rowsOf({ name, category, vehicle, calls }: Train): TimetableRow[] {
  return calls.map((call) => ({
    train: name,
    point: call.point,
    arrival: call.stop ? clockOf(call.arrival) : null,
    departure: clockOf(call.departure),
    stop: call.stop,
    track: call.track ?? null,
    line_track: call.lineTrack ?? null,
    min_dwell_s: call.minimumDwell ?? null,
    category,
    vehicle: vehicle ?? null,
    headway_type: call.headwayType ?? null,
    ...(call.line && { line: call.line }),
  }));
}

/** A pass has no time in the rows: rounding it would cost running time, and move the blocking times. */
export function describePath(request: Request, moves: Move[]): { train: Train; points: PathPoint[] } {
  const { route, distances, water, step } = request;
  const calls: Call[] = [];
  const points: PathPoint[] = [];
  const add = (call: Call, distance: number, purpose: PathPoint['purpose'], passing?: number): void => {
    const { point, arrival, departure, track = null, minimumDwell = 0 } = call;
    const dwell = arrival === undefined || departure === undefined ? 0 : departure - arrival;
    calls.push(call);
    points.push({
      point,
      km: round(distance / KILOMETRE, 3),
      arrival: clockOf(arrival),
      departure: clockOf(departure ?? passing),
      track,
      purpose,
      wait_s: Math.max(0, dwell - roundUp(minimumDwell, step)),
    });
  };
  const callAt = (visit: number, move: Move, stop: boolean): Call => ({
    point: codeAt(request, visit),
    stop,
    track: move.berths[visit - move.leg.from]?.name,
    line: route.ways[visit] && parallelLineOf(route.ways[visit].way).line,
    lineTrack: lineTrackAfter(request, visit),
    source: SOURCE,
  });
  let arrival: number | undefined;
  for (const move of moves) {
    const { leg, departure, waters } = move;
    const required = requiredDwell(request, leg.from);
    if (leg.from === 0 && required) arrival = departure - roundUp(required, step);
    const minimumDwell = waters && water ? Math.max(water.dwell, required ?? 0) : leg.from > 0 ? required : undefined;
    const purpose = leg.from === 0 ? 'start' : waters ? 'water' : required === undefined ? 'wait' : 'stop';
    add({ ...callAt(leg.from, move, true), arrival, departure, minimumDwell }, distances[leg.from], purpose);
    const planned = leg.over(leg.from, undefined);
    for (let visit = leg.from; visit < leg.to; visit++) {
      const passing = departure + planned.departure(visit - leg.from + leg.lead);
      if (visit > leg.from) add(callAt(visit, move, false), distances[visit], 'pass', passing);
      const { from, section } = route.ways[visit].way;
      for (const { call } of leg.halts.filter((halt) => halt.visit === visit)) {
        const position = section.halts.find(({ point }) => point === call.point)?.position as number;
        const times = { arrival: departure + (call.arrival ?? 0), departure: departure + (call.departure ?? 0) };
        add({ ...call, ...times }, distances[visit] + Math.abs(position - from.linePoint.position), 'stop');
      }
    }
    arrival = departure + leg.duration;
  }
  const end = route.ways.length;
  const minimumDwell = request.stops.get(codeAt(request, end));
  add({ ...callAt(end, last(moves), true), arrival, minimumDwell }, distances[end], 'end');
  points[0].wait_s = 0;
  const { name, category, vehicle } = request;
  return { train: { name, category: category.name, vehicle: vehicle.name, calls, source: SOURCE }, points };
}

/** Crossings where single track begins or ends, and changes of order, at the stations on the way. */
export function meetingsOf(request: Request, moves: Move[], others: PlannedRun[]): Meeting[] {
  const extra = moves.flatMap(({ leg, departure }) =>
    sectionsOf(leg.over(leg.from, undefined))
      .slice(leg.lead, leg.lead + leg.to - leg.from)
      .map(({ way, ...times }) => ({
        way,
        departure: departure + times.departure,
        arrival: departure + times.arrival,
      })),
  );
  const found: (Meeting & { order: number; at: number })[] = [];
  for (const planned of others) {
    const passages = sectionsOf(planned);
    for (let visit = 1; visit < request.route.ways.length; visit++) {
      const [inward, outward] = [extra[visit - 1], extra[visit]];
      const point = endsOf(outward.way).from;
      const isSingle = [inward, outward].some(({ way }) => way.section.tracks.length === 1);
      passages.slice(1).forEach((leaving: PlannedSection, index) => {
        const coming = passages[index];
        if (leaving.way.from.station !== outward.way.from.station) return;
        const meet = (kind: Meeting['kind']): void => {
          const at = coming.arrival;
          found.push({ point, train: planned.run.name, kind, time: formatClock(at), order: visit, at });
        };
        const [isInFirst, isOutFirst] = [coming.arrival < inward.arrival, leaving.departure < outward.departure];
        if (coming.way === inward.way && leaving.way === outward.way) {
          if (isInFirst !== isOutFirst) meet(isInFirst ? 'overtakes' : 'overtaken');
        } else if (isSingle && coming.way.section === outward.way.section && leaving.way.section === inward.way.section)
          if (coming.departure < outward.departure && leaving.arrival > inward.arrival) meet('crosses');
      });
    }
  }
  return found.sort((a, b) => a.order - b.order || a.at - b.at).map(({ order, at, ...meeting }) => meeting);
}
