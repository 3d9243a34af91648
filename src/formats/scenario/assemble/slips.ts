import { sum } from 'simple-statistics';
import { message } from '../../../core/messages/message.js';
import { formatClock } from '../../../core/model/clock.js';
import { groupBy, last, leastBy } from '../../../core/model/collections.js';
import type { FaultList, Source } from '../../../core/model/faults.js';
import { type Call, firstDeparture, type Scenario, type Train } from '../../../core/model/scenario.js';
import { DAY, HOUR, KILOMETRE, KMH, MINUTE, round } from '../../../core/model/units.js';
import { type Railway, type Route, sectionLength, type Way } from '../../../core/railway/layout.js';
import type { Tables } from '../tables.js';
import { warnOfIdleRows } from './idle-rows.js';
import { withOthers } from './with-others.js';

// Values that are possible, but far more likely to be slips. Each bound lies well beyond what railways do.

/** No night's pause is as long. */
const LONGEST_PAUSE = 18 * HOUR;
const LONG_PAUSE = 3 * HOUR;
/** More trains than this, together on another day, are taken to be meant. */
const MOST_STRAYS = 3;
const WALKING_PACE = 5 * KMH;
/** A shorter crawl may be a shunting move, or hide a stop. */
const LONGEST_CRAWL = 30 * MINUTE;
const FASTEST_MEAN = 400 * KMH;
/** A mean speed that would be a likely one if the kilometres were metres. */
const PACE_IN_METRES = KILOMETRE * WALKING_PACE;

/** A least time of so many times what the timetable allows is no measured one. */
const FAR_LONGER = 3;
/** Trains that follow each other within two minutes stop more often than this. */
const LONGEST_METRO_LEG = 4 * KILOMETRE;

/** Trains that run with no long pause between them. */
interface Spell {
  trains: Train[];
  start: number;
  end: number;
}

function spellsOf(trains: Train[]): Spell[] {
  const spells: Spell[] = [];
  for (const train of [...trains].sort((a, b) => firstDeparture(a) - firstDeparture(b))) {
    const start = firstDeparture(train);
    if (spells.length === 0 || start - last(spells).end > LONG_PAUSE) spells.push({ trains: [], start, end: start });
    const spell = last(spells);
    spell.trains.push(train);
    spell.end = Math.max(spell.end, (last(train.calls).arrival as number) + (train.until ?? start) - start);
  }
  return spells;
}

function warnOfLoneTrains({ trains, period }: Scenario, warnings: FaultList): void {
  if (period !== undefined) return;
  const runsOf = (some: Train[]): number =>
    sum(some.map((train) => 1 + (train.every ? ((train.until as number) - firstDeparture(train)) / train.every : 0)));
  const spells = spellsOf(trains);
  const main = leastBy(spells, (spell) => -runsOf(spell.trains)) as Spell;
  const strays = spells.filter((spell, index) => {
    if (spell === main || spell.trains.length > MOST_STRAYS) return false;
    const pause = Math.min(
      spell.start - (spells[index - 1]?.end ?? -Infinity),
      (spells[index + 1]?.start ?? Infinity) - spell.end,
    );
    // Only a night away from a whole day's traffic, it still belongs there if it would run among that traffic.
    const fitsIn = [DAY, -DAY].some((day) => spell.start + day >= main.start && spell.start + day <= main.end);
    return pause > LONGEST_PAUSE || fitsIn;
  });
  const lone = strays.flatMap((spell) => spell.trains);
  // The same few trains on each of several days are a timetable too.
  if (runsOf(lone) >= runsOf(main.trains)) return;
  for (const train of lone) {
    const start = firstDeparture(train);
    const problem = message('slip.lone-train', { train: train.name, time: formatClock(start) });
    const meant = formatClock(
      start < main.start ? start + DAY : start - DAY * Math.max(1, Math.round((start - main.end) / DAY)),
    );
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
    const end = { position: way.to.linePoint.position, call: stations[index + 1].call };
    for (const { position, call } of [...halts, end]) {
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

/** By two points that follow each other in a timetable: the longest time from the one to the other, with its stop. */
function timetabledLegs(routes: Route[]): Map<string, number> {
  const times = new Map<string, number>();
  for (const { train } of routes) {
    const timed = train.calls.filter(({ arrival, departure }) => (arrival ?? departure) !== undefined);
    timed.slice(1).forEach((to, index) => {
      const from = timed[index];
      const time = ((to.arrival ?? to.departure) as number) - ((from.arrival ?? from.departure) as number);
      const key = `${from.point}\n${to.point}`;
      times.set(key, Math.max(time, times.get(key) ?? 0));
    });
  }
  return times;
}

function warnOfTimeUnits({ punctuality }: Scenario, tables: Tables, routes: Route[], warnings: FaultList): void {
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
    const { source } = odd[0];
    const problem = withOthers(message('slip.many-minutes', { minutes }), odd);
    warnings.add(source, source.row === undefined ? undefined : column, problem, cure);
  };
  inSeconds(tables.timetable, 'min_dwell_s', 5);
  inSeconds(tables.links, 'min_s', 15);
  inSeconds(tables.links, 'max_wait_s', 15);
  inMinutes(tables.headways, 'minutes', 2 * HOUR);
  inMinutes(tables['headway-types'], 'running_min', 3 * HOUR);
  inMinutes(tables.categories, 'delay_mean_min', 3 * HOUR);
  inMinutes(tables.categories, 'limit_min', 30 * MINUTE);
  inMinutes(tables.intervals, 'minutes', 30 * MINUTE);
  inMinutes([{ source: { file: 'setting punctuality_min' }, punctuality_min: punctuality }], 'punctuality_min', HOUR);
  // Long intervals are believed if they come round each day.
  const undaily = tables.trains.filter(({ every_min: every = DAY }) => every % DAY !== 0 && DAY % every !== 0);
  inMinutes(undaily, 'every_min', 5 * HOUR);
  const legs = tables['least-times'].length > 0 ? timetabledLegs(routes) : undefined;
  for (const column of ['running_min', 'dwell_min'] as const) {
    const beyondTimetable = tables['least-times'].filter(
      (row) => (row[column] ?? 0) > FAR_LONGER * ((legs?.get(`${row.from}\n${row.to}`) ?? Infinity) + MINUTE),
    );
    inMinutes(beyondTimetable, column, 10 * MINUTE);
  }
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
  const cure = message('slip.hours.cure', { meant: round(minutes * (HOUR / MINUTE), 1) });
  warnings.add({ file: 'setting period_min' }, undefined, message('slip.short-period', { minutes }), cure);
}

function warnOfShortIntervals(routes: Route[], warnings: FaultList): void {
  const odd = routes.filter((route) => {
    const { every = Infinity } = route.train;
    return (
      every === MINUTE || (every === 2 * MINUTE && legsOf(route).every(({ length }) => length > LONGEST_METRO_LEG))
    );
  });
  if (odd.length === 0) return;
  const { name, every, source } = odd[0].train;
  const minutes = (every as number) / MINUTE;
  const problem = withOthers(message('slip.short-interval', { train: name, minutes }), odd);
  warnings.add(source, 'every_min', problem, message('slip.hours.cure', { meant: minutes * (HOUR / MINUTE) }));
}

/** For a scenario without faults. */
export function warnOfSlips(scenario: Scenario, tables: Tables, railway: Railway, warnings: FaultList): void {
  warnOfLoneTrains(scenario, warnings);
  const routes = [...railway.routes.values()];
  warnOfSpeeds(routes, warnings);
  warnOfTimeUnits(scenario, tables, routes, warnings);
  warnOfShortIntervals(routes, warnings);
  warnOfPeriod(scenario, routes, warnings);
  warnOfIdleRows(scenario, tables, railway, warnings);
}
