import { type Message, message } from '../../../core/messages/message.js';
import { formatClock } from '../../../core/model/clock.js';
import { groupBy, last } from '../../../core/model/collections.js';
import type { FaultList, Source } from '../../../core/model/faults.js';
import { type Call, firstDeparture, type Scenario, type Train } from '../../../core/model/scenario.js';
import { DAY, HOUR, KILOMETRE, KMH, MINUTE, round } from '../../../core/model/units.js';
import { type Railway, type Route, sectionLength, type Way } from '../../../core/railway/layout.js';
import type { Tables } from '../tables.js';

// Values that are possible, but far more likely to be slips. Each bound lies well beyond what railways do.

/** No night's pause is as long. */
const LONGEST_PAUSE = 18 * HOUR;
const WALKING_PACE = 5 * KMH;
/** A shorter crawl may be a shunting move, or hide a stop. */
const LONGEST_CRAWL = 30 * MINUTE;
const FASTEST_MEAN = 400 * KMH;
/** A mean speed that would be a likely one if the kilometres were metres. */
const PACE_IN_METRES = KILOMETRE * WALKING_PACE;

/** The first of some rows stands for all, so that one slip is one warning. */
const withOthers = (problem: Message, rows: unknown[]): Message =>
  rows.length > 1 ? message('slip.and-others', { problem, count: rows.length - 1 }) : problem;

function warnOfLoneTrains({ trains, period }: Scenario, warnings: FaultList): void {
  if (period !== undefined) return;
  const groups: Train[][] = [];
  let busyUntil = -Infinity;
  for (const train of [...trains].sort((a, b) => firstDeparture(a) - firstDeparture(b))) {
    const start = firstDeparture(train);
    if (start - busyUntil > LONGEST_PAUSE) groups.push([]);
    last(groups).push(train);
    busyUntil = Math.max(busyUntil, (last(train.calls).arrival as number) + (train.until ?? start) - start);
  }
  const lone = groups.filter((group) => group.length === 1 && group[0].every === undefined).flat();
  // One train a day is a timetable too.
  if (2 * lone.length >= trains.length) return;
  for (const train of lone) {
    const start = firstDeparture(train);
    const problem = message('slip.lone-train', { train: train.name, time: formatClock(start) });
    const meant = formatClock(start < DAY ? start + DAY : start % DAY);
    warnings.add(train.calls[0].source, 'departure', problem, message('slip.lone-train.cure', { meant }));
  }
}

/** From one row of a train that has a time to the next. `way` is the longest that it touches. */
interface Leg {
  train: Train;
  from: Call;
  to: Call;
  length: number;
  time: number;
  way: Way;
}

function legsOf({ train, stations, ways }: Route): Leg[] {
  const legs: Leg[] = [];
  let before: Call | undefined;
  let length = 0;
  let touched: Way[] = [];
  const reach = (call: Call | undefined): void => {
    const arrival = call?.arrival ?? call?.departure;
    if (!call || arrival === undefined) return;
    if (before && touched.length > 0) {
      const way = touched.reduce((a, b) => (sectionLength(b.section) > sectionLength(a.section) ? b : a));
      const time = arrival - ((before.departure ?? before.arrival) as number);
      legs.push({ train, from: before, to: call, length, time, way });
    }
    [before, length, touched] = [call, 0, []];
  };
  reach(stations[0].call);
  ways.forEach(({ way, halts }, index) => {
    let here = way.from.linePoint.position;
    for (const { position, call } of [...halts, { ...way.to.linePoint, call: stations[index + 1].call }]) {
      length += Math.abs(position - here);
      here = position;
      touched.push(way);
      reach(call);
    }
  });
  return legs;
}

function warnOfSpeeds(routes: Route[], warnings: FaultList): void {
  const legs = routes.flatMap(legsOf);
  // Times may be rounded to the minute.
  const leastSpeed = ({ length, time }: Leg): number => length / (time + MINUTE);
  const figuresOf = ({ train, from, to, length, time }: Leg) => ({
    train: train.name,
    from: from.point,
    to: to.point,
    km: round(length / KILOMETRE, 1),
    minutes: round(time / MINUTE, 1),
  });
  const lineOf = ({ way }: Leg): string => way.section.line.name;
  const inMetres = groupBy(
    legs.filter((leg) => leastSpeed(leg) > PACE_IN_METRES && leg.time > 0),
    lineOf,
  );
  for (const [leg] of inMetres.values()) {
    const { source, position } = leg.way.section.high.linePoint;
    const cure = message('slip.metres.cure', { km: round(position / KILOMETRE / KILOMETRE, 3) });
    warnings.add(source, 'km', message('slip.too-fast', figuresOf(leg)), cure);
  }
  const isCrawl = ({ length, time }: Leg): boolean => time > LONGEST_CRAWL && length / time < WALKING_PACE;
  const absurd = legs.filter((leg) => isCrawl(leg) || (leastSpeed(leg) > FASTEST_MEAN && !inMetres.has(lineOf(leg))));
  for (const alike of groupBy(absurd, (leg) => JSON.stringify([leg.from.point, leg.to.point, isCrawl(leg)])).values()) {
    const [leg] = alike;
    const problem = isCrawl(leg)
      ? message('slip.too-slow', { ...figuresOf(leg), speed: round(leg.length / leg.time / KMH, 1) })
      : message('slip.too-fast', figuresOf(leg));
    const column = leg.to.stop ? 'arrival' : 'departure';
    warnings.add(leg.to.source, column, withOthers(problem, alike), message('slip.speed.cure'));
  }
}

function warnOfTimeUnits(tables: Tables, warnings: FaultList): void {
  type Rows<Column extends string> = ({ source: Source } & Partial<Record<Column, number>>)[];
  const inSeconds = <Column extends string>(rows: Rows<Column>, column: Column, upTo: number): void => {
    const odd = rows.filter((row) => row[column] && row[column] <= upTo);
    if (odd.length === 0) return;
    const seconds = odd[0][column] as number;
    const cure = message('slip.few-seconds.cure', { meant: round(seconds * MINUTE, 1) });
    warnings.add(odd[0].source, column, withOthers(message('slip.few-seconds', { seconds }), odd), cure);
  };
  const inMinutes = <Column extends string>(rows: Rows<Column>, column: Column, from: number): void => {
    const odd = rows.filter((row) => row[column] && row[column] >= from);
    if (odd.length === 0) return;
    const minutes = round((odd[0][column] as number) / MINUTE, 1);
    const cure = message('slip.many-minutes.cure', { meant: round(minutes / MINUTE, 2) });
    warnings.add(odd[0].source, column, withOthers(message('slip.many-minutes', { minutes }), odd), cure);
  };
  inSeconds(tables.timetable, 'min_dwell_s', 5);
  inSeconds(tables.links, 'min_s', 15);
  inSeconds(tables.links, 'max_wait_s', 15);
  inMinutes(tables.headways, 'minutes', 2 * HOUR);
  inMinutes(tables.categories, 'delay_mean_min', 3 * HOUR);
  // A rare breakdown, or one train's delay, may well be that long.
  const usual = tables.delays.filter(({ probability, train }) => probability >= 0.1 && train === undefined);
  inMinutes(usual, 'mean_min', 3 * HOUR);
}

/** A short period is believed of a metro, whose trains from one point are all listed within it. */
function warnOfPeriod({ period }: Scenario, routes: Route[], warnings: FaultList): void {
  if (period === undefined || period > 24 * MINUTE) return;
  const spreads = [...groupBy(routes, ({ ways }) => ways[0]?.way).values()]
    .map((alike) => alike.map(({ train }) => firstDeparture(train)).sort((a, b) => a - b))
    .map((starts) => last(starts) - starts[0]);
  if (period > MINUTE && spreads.every((spread) => spread <= 2 * period)) return;
  const minutes = period / MINUTE;
  const cure = message('slip.short-period.cure', { meant: round(minutes * (HOUR / MINUTE), 1) });
  warnings.add({ file: 'setting period_min' }, undefined, message('slip.short-period', { minutes }), cure);
}

/** Unused vehicles and categories are no slip: they serve variants and extra trains. */
function warnOfIdleRows(tables: Tables, { ways }: Railway, warnings: FaultList): void {
  const sections = new Set(ways.map(({ from, to }) => `${from.station.point.code}\n${to.station.point.code}`));
  for (const rows of [tables.headways, tables['headway-types']]) {
    const idle = rows.filter(({ from, to }) => !sections.has(`${from}\n${to}`));
    if (idle.length === 0) continue;
    const [{ source, from, to }] = idle;
    const problem = withOthers(message('slip.no-section', { from, to }), idle);
    warnings.add(source, 'to', problem, message('slip.no-section.cure'));
  }
  const types = new Set([
    ...tables.timetable.map((row) => row.headway_type),
    ...tables['headway-types'].map(({ type }) => type),
  ]);
  // A type that is not given is named after its train, and ends in its stopping pattern. A table may hold spare types.
  const isType = (name: string): boolean => types.has(name) || /-[PZ]{2}$/.test(name);
  if (tables.headways.length > 0 && !tables.headways.some(({ first, second }) => isType(first) && isType(second))) {
    const [{ source, first, second }] = tables.headways;
    const [column, type] = isType(first) ? ['second', second] : ['first', first];
    warnings.add(
      source,
      column,
      withOthers(message('slip.no-type', { type }), tables.headways),
      message('slip.no-type.cure'),
    );
  }
  const empty = tables.gradients.filter((row) => row.from_km === row.to_km && row.permille !== 0);
  if (empty.length > 0)
    warnings.add(
      empty[0].source,
      'to_km',
      withOthers(message('slip.no-length'), empty),
      message('slip.no-length.cure'),
    );
}

/** For a scenario without faults. */
export function warnOfSlips(scenario: Scenario, tables: Tables, railway: Railway, warnings: FaultList): void {
  warnOfLoneTrains(scenario, warnings);
  const routes = [...railway.routes.values()];
  warnOfSpeeds(routes, warnings);
  warnOfTimeUnits(tables, warnings);
  warnOfPeriod(scenario, routes, warnings);
  warnOfIdleRows(tables, railway, warnings);
}
